package dev.xmlsetup.processor.schema;

import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WildcardsTest {
  private static final String XSD =
      """
      <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t" elementFormDefault="qualified">
        <element name="project"><complexType><sequence>
          <element name="groupId" type="string"/>
          <element name="plugin"><complexType><sequence><element name="version" type="string"/>
            <element name="options"><complexType><sequence><any %s maxOccurs="unbounded"/></sequence></complexType></element>
          </sequence><attribute name="align"><simpleType><restriction base="string"><enumeration value="left"/></restriction></simpleType></attribute>
          <anyAttribute %1$s/></complexType></element>
        </sequence></complexType></element>
      </schema>""";

  @TempDir Path folder;

  @Test
  void belowAWildcardThatAppliesNothingIsAnError() throws IOException {
    Verdicts.check(
        Documents.write(folder, "any.xsd", XSD.formatted("processContents='skip'")),
        """
        @XmlSetup({`plugin//groups`, `groupId[parent::options]`, `options/versoin/x[@y]`, `plugin[@algin]`}) void m() {}
        @XmlSetup(`options`) void m(XmlNode n, @Select(`/groups/group`) int a) { n.text(`/groups/group`); n.all(`/groupI`).get(0).att(`x`); }
        @XmlSetup(`options`) void m(XmlNode n) { n.xpath(`groups/group[@x = 'y']`); }
        @XmlSetup(`plugin/versoin`) void m() {} => warning Did you mean version?
        @XmlSetup(`plugin//versoin`) void m() {} => warning Did you mean version?
        @XmlSetup(`groupId[@scope]`) void m() {} => warning has no attribute scope
        @XmlSetup(`plugin[@align=='lfet']`) void m() {} => warning Did you mean left?
        void help(XmlNode n) { n.text(`/versoin`); } => warning Did you mean version?
        @XmlSetup(`/project/plugin/versoin`) void m() {} => error Did you mean version?
        @XmlSetup(`/project/plugin`) void m(XmlNode n) { n.text(`/versoin`); } => error Did you mean version?""");
  }

  @Test
  void besideAWildcardForOtherNamespacesAMisspellingIsCaught() throws IOException {
    Verdicts.check(
        Documents.write(
            folder, "other.xsd", XSD.formatted("namespace='##other' processContents='lax'")),
        """
        @XmlSetup(`plugin`) void m(@Att String algin) {} => warning Did you mean align?
        @XmlSetup(`plugin[@align=='lfet']`) void m() {} => warning Did you mean left?
        @XmlSetup(`plugin[@xml:lang]/options/creator/anything`) void m() {}
        @XmlSetup(`plugin/versoin`) void m() {} => error Did you mean version?""");
  }

  @Test
  void theSameHoldsInRelaxNg() throws IOException {
    Verdicts.check(
        Documents.write(
            folder,
            "info.rnc",
            """
        default namespace d = "urn:d"
        namespace local = ""
        start = element info { attribute kind { "a" | "b" }?, attribute * - local:* { text }*, (element title { element em { text }* } | element * - d:* { text })* }"""),
        """
        @XmlSetup(`info/titel`) void m() {} => warning Did you mean title?
        @XmlSetup(`info/title/en`) void m() {} => warning Did you mean em?
        @XmlSetup(`info[@knid]`) void m() {} => warning Did you mean kind?
        @XmlSetup(`info[@kind=='c']`) void m() {} => warning is never 'c'
        @XmlSetup(`info[@xml:id]/creator`) void m() {}""");
  }

  @Test
  void importsAreAllReadAndTheXmlNamespaceNeedsNoPlace() throws IOException {
    String schema = "<schema xmlns='http://www.w3.org/2001/XMLSchema' %s</schema>";
    Documents.write(
        folder,
        "a.xsd",
        schema.formatted("targetNamespace='urn:x'><element name='a' type='string'/>"));
    Documents.write(
        folder,
        "b.xsd",
        schema.formatted("targetNamespace='urn:x'><element name='b' type='string'/>"));
    String main =
        schema.formatted(
            """
        ><import namespace='urn:x' schemaLocation='a.xsd'/><import namespace='urn:x' schemaLocation='%s'/>
        <import namespace='http://www.w3.org/XML/1998/namespace'/>
        <element name='t'><complexType><attribute ref='xml:space'/></complexType></element>""");
    Verdicts.check(
        Documents.write(folder, "two.xsd", main.formatted("b.xsd")),
        "@XmlSetup({`a`, `b`, `t[@xml:space]`}) void m() {}");
    Verdicts.check(
        Documents.write(folder, "two.xsd", main.formatted("missing.xsd")),
        "@XmlSetup(`a`) void m() {}");
  }
}
