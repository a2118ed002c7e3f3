<article>
  <title>The rule of twelfths</title>
  <p>A tide does not rise evenly. It takes about six
    hours, and half of the water comes in the middle two.</p>
  <p>Sailors count in twelfths of the range: one in the
    first hour, then two, three, three, two and one.</p>
  <p>The rule is only a guess. Before you cross a bar, read
    <link href="https://example.org/tides">the tide tables</link>.</p>
</article>
