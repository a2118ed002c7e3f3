package dev.xmlsetup.processor.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.LpathException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.testing.RandomXPaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the compiler says of XPaths and patterns. */
class XPathDiagnosticsTest {
  private static final String BOOK =
      "@XmlSetups(schema = \"schemas/book.dtd\") class Style { enum Kind { PLAIN } %s }";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      a[b                      ; xpath-syntax     ; 2  ; Add ']'
      a/                       ; xpath-syntax     ; 3  ; Write a name
      a b                      ; xpath-syntax     ; 3  ; an operator
      ``                       ; xpath-syntax     ; 1  ; Write a path
      a[@k == 'x']             ; xpath-syntax     ; 6  ; one '='
      `a[@k &gt; 1]`           ; xpath-syntax     ; 6  ; no XML escapes
          decendant::a             ; unknown-axis     ; 1  ; Did you mean descendant?
      namespace::*             ; unknown-axis     ; 1  ; namespace-uri()
      normalise-space(a)       ; unknown-function ; 1  ; Did you mean normalize-space?
      hasclass(@c, 'x')        ; unknown-function ; 1  ; @LpathFunction
      substring(a)             ; wrong-arguments  ; 1  ; substring(string, number, [number])
      count('a')               ; type-mismatch    ; 7  ; without quotes
      a | 1                    ; type-mismatch    ; 5  ; needs nodes
      string(a)/b              ; type-mismatch    ; 1  ; needs nodes
      m:a                      ; unbound-prefix   ; 1  ; @Namespace(prefix = "m"
      a[@k = $key]             ; bound-values     ; 8  ; Write $1
      a[@k = $1]               ; bound-values     ; 8  ; value
      if (a) then 1 else 2     ; newer-xpath      ; 1  ; Java's if
      for $x in a return $x    ; newer-xpath      ; 1  ; Java loop
      every $x in a satisfies 1; newer-xpath      ; 1  ; allMatch
      a[@k eq 'x']             ; newer-xpath      ; 6  ; Write =
      a[@k = ('x', 'y')]       ; newer-xpath      ; 12 ; for a choice of values
      * except title           ; newer-xpath      ; 3  ; not(self::title)
      a || b                   ; newer-xpath      ; 3  ; concat
      a/(b|c)                  ; newer-xpath      ; 3  ; a/b | a/c
      a/name()                 ; newer-xpath      ; 3  ; name(a)
      *:a                      ; newer-xpath      ; 1  ; local-name()
      ..[@k]                   ; newer-xpath      ; 3  ; parent::node()
      1e3                      ; newer-xpath      ; 2  ; all the digits
      string-join(a, ' ')      ; newer-xpath      ; 1  ; String.join
      a[matches(., 'x')]       ; newer-xpath      ; 3  ; java.util.regex
      key('k', @to)            ; newer-xpath      ; 1  ; //item[@key=$1]
      """)
  void aMistakeHasACaretAndACureInAnnotationsInBodiesAndAtRunTime(
      String xpath, String tag, int column, String cure) {
    List<String> messages =
        new ArrayList<>(
            Javac.members(
                    "@XmlSetup(\"a\") void m(XmlNode a, @Select(xpath = %1$s) String s) { a.xpath(%1$s); }"
                        .formatted(Javac.literal(xpath)))
                .errors());
    assertThatThrownBy(() -> Documents.parse("<a/>").xpath(xpath))
        .isInstanceOfSatisfying(LpathException.class, e -> messages.add(e.getMessage()));
    assertThat(messages)
        .hasSize(3)
        .allSatisfy(
            message ->
                assertThat(message)
                    .startsWith("[xmlsetup:" + tag + "]")
                    .contains(cure)
                    .endsWith("^ column " + column));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      @href                   ; take the value with @Att
      a | b/attribute::*      ; take the value with @Att
      ./p                     ; Write p for any p
      a/ancestor::b           ; put all else in brackets
      count(a)                ; only names and node tests
      a = 'x'                 ; Put a condition in brackets
      key('k', 'x')           ; There is no key()
      id(@to)                 ; takes a string
      a[@k = current()/@k]    ; out.next()
      """)
  void whatIsNoPatternIsRefused(String pattern, String cure) {
    assertThat(
            Javac.members("@XmlSetup(xpath = " + Javac.literal(pattern) + ") void m() {}").errors())
        .singleElement()
        .asString()
        .contains("bad-match-pattern", cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      void m(XmlNode a) { a.xpath("count(b)").nodes(); }                    # type-mismatch
      void m(XmlNode a) { for (XmlNode n : a.xpath("@* | node()")) {} }     # type-mismatch
      void m(XmlNode a) { a.xpath("$1/b", "text"); }                        # type-mismatch
      void m(XmlNode a, Object any) { a.xpath("$1/b[$2]", any, any).nodes(); a.xpath("@*/..").nodes(); } #
      void m(XmlNode a) { a.xpath("b", 1); }                                # bound-values
      void m(XmlNode a) { a.xpath("$1/b[@k=$2]", a.first("/b"), List.of("x")); } # bound-values bound-values
          void m(XmlNode a, Object[] all) { a.xpath("b[$3]", all); }            #
      void m(XmlNode a) { a.xpath("position() = last()"); }                 # position-outside-test position-outside-test
      void m(XmlNode a) { a.xpath("b[0]"); }                                # bad-position
      void m(XmlDocument d) { d.withNamespace("x", "urn:x").root().xpath("x:b"); } #
      @XmlSetup("b") void m(@Select(xpath = "@k") XmlNode k) {}             # type-mismatch
      @XmlSetup("b") void m(@Select(xpath = "name()") List<String> k) {}    # type-mismatch
      @XmlSetup("b") void m(@Select(xpath = "count(c)") boolean k) {}       # type-mismatch
      @XmlSetup("b") void m(@Select(xpath = "not(c)") int k) {}             # type-mismatch
      @XmlSetup("b") void m(@Select(value = "c", xpath = "c") int k) {}     # bad-parameter
      @XmlSetup("b") void m(@Select int k) {}                               # bad-parameter
      """)
  void aResultMustFitItsUse(String member, String tags) {
    assertThat(String.join(" ", Javac.members("@XmlSetup(\"a\") void a() {} " + member).tags()))
        .isEqualTo(Objects.toString(tags, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      xpath = "sec/title"         ; xpath = "title"       ; overridden
      xpath = "sec/title"         ; "title"               ; overridden
      xpath = "a[@k='x'] | b"     ; xpath = "b | a[@k]"   ; overridden overridden
      xpath = "a | b"             ; xpath = "b"           ; lpath-overridden
      xpath = "ul/li[1]"          ; xpath = "li[1]"       ; overridden
      xpath = "p/text()"          ; xpath = "node()"      ; overridden
      "/"                         ; xpath = "/"           ; overridden
      xpath = "li[@k][1]"         ; xpath = "li[1]"       ;
      xpath = "text()"            ; xpath = "*"           ;
      xpath = "node()"            ; "**"                  ;
      xpath = "/"                 ; xpath = "node()"      ;
      "title"                     ; xpath = "title"       ;
      """)
  void aPatternThatCanNeverWinIsAnError(String earlier, String later, String tags) {
    assertThat(
            String.join(
                " ",
                Javac.members(
                        "@XmlSetup("
                            + earlier
                            + ") void early() {} @XmlSetup("
                            + later
                            + ") void late() {}")
                    .tags()))
        .isEqualTo(Objects.toString(tags, ""));
  }

  @Test
  void whatIsCalledOverriddenNeverWins() {
    RandomXPaths random = new RandomXPaths(3);
    List<String> patterns =
        Stream.generate(() -> random.pattern().get(0))
            .filter(pattern -> pattern.matches("[^/i].*"))
            .limit(250)
            .toList();
    List<String> errors =
        Javac.compile(
                "@XmlSetups(namespaces = @Namespace(prefix = \"m\", uri = \"urn:m\")) class Style {"
                    + IntStream.range(0, patterns.size())
                        .mapToObj(
                            i ->
                                "@XmlSetup(xpath = "
                                    + Javac.literal(patterns.get(i))
                                    + ") void m"
                                    + i
                                    + "() {}")
                        .collect(joining("\n"))
                    + "}")
            .errors();
    XmlNode root =
        Loader.standard().load(Input.text(random.document(60))).withNamespace("m", "urn:m").root();
    assertThat(errors)
        .hasSizeGreaterThan(50)
        .allSatisfy(
            error -> {
              List<List<XmlNode>> pair =
                  Pattern.compile(" m(\\d+)\\(\\)")
                      .matcher(error)
                      .results()
                      .map(
                          method ->
                              root.xpath("//" + patterns.get(Integer.parseInt(method.group(1))))
                                  .nodes())
                      .toList();
              assertThat(pair.get(1).containsAll(pair.get(0))).as(error).isTrue();
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      titel                          ; unknown-element
      normalize-space(note/titel)    ; unknown-element
      title | parra                  ; unknown-element
      p/title                        ; impossible-path
      book | free                    ; impossible-path
      /sec/free                      ; impossible-path
      @kind                          ; unknown-attribute
      note[@kynd]                    ; unknown-attribute
      //note[@kind = current()/@idd] ; unknown-attribute
      note/@kind = 'todo'            ; unknown-value
      title | free                   ;
      not(free)                      ;
      p/text()/../../@id             ;
      //parent::title                ;
      //note[1]/@kind                ;
      id(@id)/note/@*                ;
      /book/sec[title = 'x']//p      ;
      """)
  void theSchemaChecksAnXPathFromItsElement(String xpath, String tag) {
    assertThat(
            Javac.compile(
                    BOOK.formatted(
                        "@XmlSetup(\"sec\") void m(XmlNode sec, @Select(xpath = %1$s) String s) { sec.xpath(%1$s); }"
                            .formatted(Javac.literal(xpath))))
                .tags())
        .isEqualTo(tag == null ? List.of() : List.of(tag, tag));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      @XmlSetup(xpath = "book/p") void m() {}                                                    # impossible-path
      @XmlSetup(xpath = "note[@kind = 'todo']/text()") void m() {}                               # unknown-value
      @XmlSetup(xpath = "title | note") void m(@Att String id) {}                                # unknown-attribute
      @XmlSetup(xpath = "note") void m(@Select(xpath = "@kind") Kind kind) {}                    # incomplete-enum
      @XmlSetup(xpath = "note[@kind = 'plain']") void m(@Select(xpath = "@kind") Kind kind) {}   #
      @XmlSetup("sec") void m(XmlNode sec) { for (XmlNode p : sec.xpath("p")) p.xpath("note"); } # impossible-path
      @XmlSetup("sec") void m(XmlNode sec) { sec.load("x.xml").root().xpath("//code"); }         #
          record R(@Select(xpath = "node()") List<R> all) {} @XmlSetup("sec") void m(@Select(xpath = ".") R r) {} #
      """)
  void theSchemaChecksPatternsAndFollowsNodes(String member, String tag) {
    assertThat(String.join(" ", Javac.compile(BOOK.formatted(member)).tags()))
        .isEqualTo(Objects.toString(tag, ""));
  }

  @Test
  void aSchemaWithANamespaceAsksForXPathNamespace(@TempDir Path folder) throws IOException {
    Documents.write(
        folder,
        "n.rnc",
        "default namespace = 'urn:n' start = element doc { element p { text }*, element * { text }* }");
    String source =
        "@XmlSetups(schema = \"n.rnc\"%s) class Style { @XmlSetup(xpath = \"doc/p\") void m() {} }";
    List<String> options = List.of("-Axmlsetup.schemas=" + folder);
    assertThat(Javac.compile(options, List.of(), source.formatted("")).errors())
        .first()
        .asString()
        .contains("in the namespace urn:n", "xpathNamespace");
    assertThat(
            Javac.compile(options, List.of(), source.formatted(", xpathNamespace = \"urn:n\""))
                .tags())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      r[2]   ; .                          ; true
      r      ; following-sibling::r       ; true
      r      ; count(//v)                 ; true
      r      ; string(..)                 ; true
      r      ; id(@to)                    ; true
      r/v[2] ; concat(../../@name, ../v)  ; false
      """)
  void whatNeedsMoreThanOneRecordIsRefused(String pattern, String xpath, boolean refused) {
    assertThat(
            Javac.compile(
                    "@XmlSetups(record = \"r\") class Style { @XmlSetup(xpath = \""
                        + pattern
                        + "\") void m(@Select(xpath = \""
                        + xpath
                        + "\") String s) {} }")
                .tags())
        .isEqualTo(refused ? List.of("beyond-record") : List.of());
  }
}
