<?xml version="1.0" encoding="UTF-8"?>
<?context-directive layout file layout.xml?>
<book xmlns="http://docbook.org/ns/docbook" xmlns:xi="http://www.w3.org/2001/XInclude"
      xmlns:xlink="http://www.w3.org/1999/xlink" version="5.0">
  <info>
    <title>Reading the Tides</title>
    <?context-include begin teacher?>
    <!-- <subtitle>Teacher's edition</subtitle> -->
    <?context-include end?>
    <author><orgname>The XmlSetup maintainers</orgname></author>
  </info>

  <preface>
    <title>About this book</title>
    <para>One source gives two editions of this book. The teacher's has the answers to
      <xref linkend="exercises"/>. The harbour and its figures are made up.</para>
    <para>The source is <link xlink:href="https://docbook.org/">DocBook</link>, and
      <application>ConTeXt</application> sets the pages.</para>
  </preface>

  <part>
    <title>On the shore</title>
    <xi:include href="tides.xml"/>
    <xi:include href="exercises.xml"/>
  </part>

  <appendix>
    <title>Commands</title>
    <refentry xml:id="tide">
      <refnamediv>
        <refname>tide</refname>
        <refpurpose>Print the height of the water.</refpurpose>
      </refnamediv>
      <refsynopsisdiv>
        <cmdsynopsis>
          <command>tide</command>
          <arg>--metres</arg>
          <arg choice="plain" rep="repeat"><replaceable>hour</replaceable></arg>
        </cmdsynopsis>
      </refsynopsisdiv>
      <refsection>
        <title>Options</title>
        <variablelist>
          <varlistentry>
            <term><option>--metres</option></term>
            <listitem>
              <para>Gives metres<indexterm><primary>--metres</primary></indexterm> instead of a
                share of the range.</para>
            </listitem>
          </varlistentry>
        </variablelist>
      </refsection>
    </refentry>
  </appendix>

  <index/>
</book>
