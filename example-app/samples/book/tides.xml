<?xml version="1.0" encoding="UTF-8"?>
<chapter xmlns="http://docbook.org/ns/docbook" version="5.0" xml:id="tides">
  <title>High &amp; low water<footnote><para>Sailors write HW and LW.</para></footnote></title>
  <para>On most coasts the sea rises and falls twice a day. The difference in height is the
    <firstterm>range</firstterm><indexterm><primary>range</primary></indexterm>, written Δη.
    <xref linkend="heights"/> gives it for two days.</para>

  <figure xml:id="curve">
    <title>The water over one day</title>
    <mediaobject>
      <imageobject><imagedata fileref="tide_curve.png"/></imageobject>
      <textobject><phrase>A wave with two crests</phrase></textobject>
    </mediaobject>
  </figure>

  <table xml:id="heights">
    <title>Heights in the harbour</title>
    <tgroup cols="4">
      <colspec colname="day" colwidth="2*"/>
      <colspec colname="time" colwidth="2*"/>
      <colspec colname="high" colwidth="1*" align="right"/>
      <colspec colname="low" colwidth="1*" align="right"/>
      <spanspec spanname="water" namest="high" nameend="low" align="center"/>
      <thead>
        <row>
          <entry morerows="1">Day</entry>
          <entry morerows="1">Time</entry>
          <entry spanname="water">Metres<footnote><para>Above the chart's zero.</para></footnote></entry>
        </row>
        <row><entry>High</entry><entry>Low</entry></row>
      </thead>
      <tbody>
        <row><entry morerows="1">Spring tide</entry><entry>morning</entry><entry>5.4</entry><entry>0.6</entry></row>
        <row><entry>evening</entry><entry>5.2</entry><entry>0.7</entry></row>
        <row><entry morerows="1">Neap tide</entry><entry>morning</entry><entry colname="low">1.9</entry></row>
        <row><entry namest="time" nameend="low">The gauge was out of order.</entry></row>
      </tbody>
    </tgroup>
  </table>

  <section xml:id="twelfths">
    <title>The rule of twelfths<indexterm><primary>twelfths, rule of</primary></indexterm></title>
    <indexterm><primary>range</primary><secondary>by the hour</secondary></indexterm>
    <indexterm><primary>amplitude</primary><see>range</see></indexterm>
    <para>In the six hours after low water, the sea rises by 1, 2, 3, 3, 2 and 1 twelfths of the
      range. So 50% of it comes in the two middle hours, as <xref linkend="curve"/> shows.</para>
    <example>
      <title>The rule in Java</title>
      <programlisting>
static double risen(int hours) {
    int[] twelfths = {1, 2, 3, 3, 2, 1};

    return <emphasis role="bold">Arrays.stream</emphasis>(twelfths, 0, hours).sum() / 12.0; // a share of the range, from 0 at low water to 1 at high water
}
</programlisting>
    </example>
    <warning>
      <para>Wind and air pressure move the water too. Never plan a crossing by this rule alone.</para>
    </warning>
  </section>
</chapter>
