<?xml version="1.0" encoding="UTF-8"?>
<chapter xmlns="http://docbook.org/ns/docbook" version="5.0" xml:id="exercises">
  <title>Exercises</title>
  <orderedlist>
    <listitem>
      <para>What is the range on the morning of the spring tide?</para>
      <?context-select begin teacher?>
      <tip><para>The answer is 4.8 metres.</para></tip>
      <?context-select end?>
    </listitem>
    <listitem>
      <para>How far has the water risen after two hours? Use <xref linkend="twelfths"/>, and check
        your result with <xref linkend="tide"/>.</para>
      <?context-select begin teacher?>
      <tip><para>The answer is three twelfths, or 1.2 metres.</para></tip>
      <?context-select end?>
    </listitem>
  </orderedlist>

  <?context-directive injector page teacher?>
  <?context-include begin teacher?>
  <!--
  <section>
    <title>Planning the lesson</title>
    <itemizedlist>
      <listitem><para>Let the class draw the curve before it sees the rule.</para></listitem>
      <listitem><para>Keep ten minutes for the second exercise.</para></listitem>
    </itemizedlist>
  </section>
  -->
  <?context-include end?>
</chapter>
