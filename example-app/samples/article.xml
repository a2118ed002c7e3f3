<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE article PUBLIC "-//NLM//DTD JATS (Z39.96) Journal Publishing DTD v1.0 20120330//EN"
  "JATS-journalpublishing1.dtd">
<article xmlns:mml="http://www.w3.org/1998/Math/MathML" xmlns:xlink="http://www.w3.org/1999/xlink"
  article-type="research-article" dtd-version="1.0" xml:lang="en">
  <front>
    <journal-meta>
      <journal-id journal-id-type="publisher-id">samples</journal-id>
      <journal-title-group><journal-title>XmlSetup Samples</journal-title></journal-title-group>
      <issn>0000-0000</issn>
      <publisher><publisher-name>The XmlSetup project</publisher-name></publisher>
    </journal-meta>
    <article-meta>
      <article-categories>
        <subj-group><subject>Mechanics</subject><subject>Sample article</subject></subj-group>
      </article-categories>
      <title-group>
        <article-title>How far can a pendulum swing and still keep time?</article-title>
        <subtitle>A sample article in JATS</subtitle>
      </title-group>
      <contrib-group>
        <contrib contrib-type="author">
          <collab>The XmlSetup maintainers</collab>
          <xref ref-type="aff" rid="project"/>
          <xref ref-type="corresp" rid="contact"/>
        </contrib>
        <contrib contrib-type="author">
          <collab>The documentation group</collab>
          <role>Figures and tables</role>
          <xref ref-type="aff" rid="examples"/>
        </contrib>
      </contrib-group>
      <aff id="project"><institution>The XmlSetup project</institution></aff>
      <aff id="examples"><institution>Example application</institution><institution>The XmlSetup project</institution></aff>
      <author-notes>
        <corresp id="contact">Write to <email>samples@example.org</email>.</corresp>
        <fn fn-type="conflict"><p>The journal, its dates and its grant are placeholders.</p></fn>
      </author-notes>
      <pub-date pub-type="epub"><day>02</day><month>03</month><year>2026</year></pub-date>
      <volume>1</volume>
      <elocation-id>e1</elocation-id>
      <history>
        <date date-type="received"><day>5</day><month>1</month><year>2026</year></date>
        <date date-type="accepted"><day>16</day><month>2</month><year>2026</year></date>
      </history>
      <permissions>
        <copyright-statement>© The XmlSetup maintainers</copyright-statement>
      </permissions>
      <abstract>
        <p>The textbook period of a pendulum holds only for small swings. We compare it with the
          exact period, which the arithmetic–geometric mean gives in a few steps. It is
          longer by 0.19% at an amplitude of 10°, and by 18% at 90°.</p>
      </abstract>
      <kwd-group><kwd>pendulum</kwd><kwd>elliptic integral</kwd><kwd>circular error</kwd></kwd-group>
      <funding-group>
        <award-group><funding-source>Sample funder</funding-source><award-id>0001</award-id></award-group>
        <funding-statement>No money changed hands.</funding-statement>
      </funding-group>
    </article-meta>
  </front>
  <body>
    <sec id="period">
      <label>1</label>
      <title>The period</title>
      <p>Huygens showed that a bob on a circular path takes longer over a wide swing than over a
        narrow one [<xref ref-type="bibr" rid="huygens">1</xref>].<fn><p>His remedy was to lead the
        bob along a cycloid.</p></fn> For an amplitude
        <inline-formula><mml:math><mml:mi>θ</mml:mi></mml:math></inline-formula> the period is
        <disp-formula id="exact">
          <label>(1)</label>
          <mml:math>
            <mml:mi>T</mml:mi><mml:mo>=</mml:mo><mml:mn>4</mml:mn>
            <mml:msqrt><mml:mfrac><mml:mi>L</mml:mi><mml:mi>g</mml:mi></mml:mfrac></mml:msqrt>
            <mml:msubsup>
              <mml:mo>∫</mml:mo><mml:mn>0</mml:mn>
              <mml:mrow><mml:mi>π</mml:mi><mml:mo>/</mml:mo><mml:mn>2</mml:mn></mml:mrow>
            </mml:msubsup>
            <mml:mfrac>
              <mml:mrow><mml:mi mathvariant="normal">d</mml:mi><mml:mi>u</mml:mi></mml:mrow>
              <mml:msqrt>
                <mml:mn>1</mml:mn><mml:mo>−</mml:mo>
                <mml:msup><mml:mi>k</mml:mi><mml:mn>2</mml:mn></mml:msup>
                <mml:mspace width="0.17em"/>
                <mml:msup><mml:mi>sin</mml:mi><mml:mn>2</mml:mn></mml:msup>
                <mml:mspace width="0.17em"/><mml:mi>u</mml:mi>
              </mml:msqrt>
            </mml:mfrac>
            <mml:mo>,</mml:mo><mml:mspace width="1.5em"/>
            <mml:mi>k</mml:mi><mml:mo>=</mml:mo><mml:mi>sin</mml:mi>
            <mml:mfenced><mml:mfrac><mml:mi>θ</mml:mi><mml:mn>2</mml:mn></mml:mfrac></mml:mfenced>
          </mml:math>
        </disp-formula>
        which tends to the textbook value <italic>T</italic><sub>0</sub> as the swing dies down
        [<xref ref-type="bibr" rid="nelson">2</xref>].</p>
      <sec id="assumptions">
        <label>1.1</label>
        <title>Assumptions</title>
        <p>The model takes for granted that
          <list list-type="roman-lower">
            <list-item><p>the rod is rigid and has no mass,</p></list-item>
            <list-item>
              <p>nothing slows the bob:</p>
              <list list-type="bullet">
                <list-item><p>neither the air</p></list-item>
                <list-item><p>nor the pivot,</p></list-item>
              </list>
            </list-item>
          </list>
          and it needs two constants.</p>
        <def-list>
          <def-item><term><italic>L</italic></term><def><p>The length from pivot to bob.</p></def></def-item>
          <def-item><term><italic>g</italic></term><def><p>The acceleration of free fall, about 9.81 m s<sup>−2</sup>.</p></def></def-item>
        </def-list>
      </sec>
      <sec>
        <label>1.2</label>
        <title>Computing <italic>T</italic></title>
        <p>The integral in <xref ref-type="disp-formula" rid="exact">equation 1</xref> follows from
          the arithmetic–geometric mean [<xref ref-type="bibr" rid="handbook">3</xref>], the common
          limit in <inline-formula><mml:math><mml:mi mathvariant="double-struck">R</mml:mi></mml:math></inline-formula>
          of two sequences:</p>
        <disp-formula>
          <mml:math>
            <mml:mtable columnalign="right left">
              <mml:mlabeledtr>
                <mml:mtd><mml:mtext>(2a)</mml:mtext></mml:mtd>
                <mml:mtd><mml:msup><mml:mi>a</mml:mi><mml:mo>′</mml:mo></mml:msup></mml:mtd>
                <mml:mtd>
                  <mml:mo>=</mml:mo>
                  <mml:mfenced separators="+"><mml:mi>a</mml:mi><mml:mi>b</mml:mi></mml:mfenced>
                  <mml:mo>/</mml:mo><mml:mn>2</mml:mn>
                </mml:mtd>
              </mml:mlabeledtr>
              <mml:mlabeledtr>
                <mml:mtd><mml:mtext>(2b)</mml:mtext></mml:mtd>
                <mml:mtd><mml:msup><mml:mi>b</mml:mi><mml:mo>′</mml:mo></mml:msup></mml:mtd>
                <mml:mtd><mml:mo>=</mml:mo><mml:msqrt><mml:mi>a</mml:mi><mml:mi>b</mml:mi></mml:msqrt></mml:mtd>
              </mml:mlabeledtr>
            </mml:mtable>
          </mml:math>
        </disp-formula>
        <boxed-text id="recipe">
          <label>Box 1.</label>
          <caption><title>The ratio of the periods.</title></caption>
          <p>Start from 1 and the cosine of half the amplitude, <monospace>theta</monospace>.</p>
          <preformat>double a = 1, b = Math.cos(theta / 2);
while (a - b > 1e-15) {
  double mean = (a + b) / 2;
  b = Math.sqrt(a * b);
  a = mean;
}
return 1 / a;</preformat>
        </boxed-text>
      </sec>
    </sec>
    <sec id="results">
      <label>2</label>
      <title>Results</title>
      <p>The error grows at first with the square of the amplitude
        (<xref ref-type="fig" rid="curve">Figure 1</xref>). <xref ref-type="table" rid="ratios"/>
        has the values from <xref ref-type="boxed-text" rid="recipe">Box 1</xref>.</p>
      <fig id="curve">
        <label>Figure 1</label>
        <caption>
          <title>The period against the amplitude.</title>
          <p>The dashed line is the textbook value.</p>
        </caption>
        <alt-text>A curve that rises ever more steeply, from 1 at 0° to 1.18 at 90°</alt-text>
        <graphic xlink:href="article-period.svg"/>
      </fig>
      <table-wrap id="ratios">
        <label>Table 1</label>
        <caption><title>Exact and approximate periods.</title></caption>
        <table>
          <thead>
            <tr>
              <th rowspan="2">Swing</th><th rowspan="2" align="right">Amplitude</th>
              <th colspan="2" align="center"><italic>T</italic> / <italic>T</italic><sub>0</sub></th>
            </tr>
            <tr align="right"><th>Exact</th><th>Series<xref ref-type="table-fn" rid="series"/></th></tr>
          </thead>
          <tbody align="right">
            <tr><td rowspan="2" align="left">Narrow</td><td>5°</td><td>1.00048</td><td>1.00048</td></tr>
            <tr><td>10°</td><td>1.00191</td><td>1.00190</td></tr>
            <tr><td rowspan="2" align="left">Wide</td><td>45°</td><td>1.03997</td><td>1.03855</td></tr>
            <tr><td>90°</td><td>1.18034</td><td>1.15421</td></tr>
          </tbody>
        </table>
        <table-wrap-foot>
          <fn id="series"><label>a</label><p>1 + <italic>θ</italic><sup>2</sup>/16, with the angle in radians.</p></fn>
        </table-wrap-foot>
      </table-wrap>
      <supplementary-material id="source" xlink:href="article-period.svg">
        <label>File S1</label>
        <caption><title>The figure as a drawing.</title></caption>
      </supplementary-material>
    </sec>
  </body>
  <back>
    <ack><p>The tag set is described in the
      <ext-link ext-link-type="uri" xlink:href="https://jats.nlm.nih.gov/">JATS documentation</ext-link>.</p></ack>
    <ref-list>
      <ref id="huygens">
        <label>1</label>
        <mixed-citation publication-type="book"><name><surname>Huygens</surname><given-names>C</given-names></name>
          (<year>1673</year>) <source>Horologium oscillatorium</source>. Paris.</mixed-citation>
      </ref>
      <ref id="nelson">
        <label>2</label>
        <element-citation publication-type="journal">
          <person-group person-group-type="author">
            <name><surname>Nelson</surname><given-names>RA</given-names></name>
            <name><surname>Olsson</surname><given-names>MG</given-names></name>
          </person-group>
          <article-title>The pendulum—Rich physics from a simple system</article-title>
          <source>American Journal of Physics</source>
          <year>1986</year><volume>54</volume><issue>2</issue><fpage>112</fpage><lpage>121</lpage>
        </element-citation>
      </ref>
      <ref id="handbook">
        <label>3</label>
        <nlm-citation publication-type="book">
          <person-group person-group-type="editor">
            <name><surname>Abramowitz</surname><given-names>M</given-names></name>
            <name><surname>Stegun</surname><given-names>IA</given-names></name>
          </person-group>
          <source>Handbook of Mathematical Functions</source>
          <year>1964</year>
          <publisher-loc>Washington</publisher-loc>
          <publisher-name>National Bureau of Standards</publisher-name>
        </nlm-citation>
      </ref>
    </ref-list>
  </back>
  <sub-article article-type="reply">
    <front-stub><title-group><article-title>A question and its answer</article-title></title-group></front-stub>
    <body>
      <disp-quote><p>Does a fifth of a percent matter?</p></disp-quote>
      <p>To a clock it does: it comes to nearly <bold>three minutes</bold> a day.</p>
    </body>
  </sub-article>
</article>
