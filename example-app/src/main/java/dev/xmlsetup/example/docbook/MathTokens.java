package dev.xmlsetup.example.docbook;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.Map;
import java.util.regex.Pattern;

/** The letters, numbers and signs of a formula, and a label for what {@link MathMl} cannot set. */
@XmlSetups(format = Format.TEX, introduces = "@for")
@SuppressWarnings({"xmlsetup:unknown-element", "xmlsetup:wildcard-only"}) // not in DocBook's schema
class MathTokens {
  /** What the mathematical font has. The rest is set as text, where no character vanishes. */
  private static final Pattern IN_MATH_FONT =
      Pattern.compile("[!(-9:-\\[\\]a-z{}Α-Ωα-ω±×÷·←→↔⇐⇒⇔∀∂∃∅∇∈∉∏∑−∓∘∝∞∧∨∩∪∫∮∼≈≠≡≤≥⊂⊃⊆⊇⊕⊗⋅⟨⟩]");

  private static final Pattern INVISIBLE_OPERATOR = Pattern.compile("[\\x{2061}-\\x{2064}]");

  private static final Map<String, String> ALPHABETS =
      Map.of(
          "normal", "mathupright",
          "italic", "mathitalic",
          "bold", "bf",
          "bold-italic", "bi",
          "double-struck", "mathblackboard",
          "script", "mathscript",
          "fraktur", "mathfraktur",
          "sans-serif", "ss",
          "monospace", "tt");

  static void symbols(String text, TexOut out) {
    for (int code : INVISIBLE_OPERATOR.matcher(text).replaceAll("").codePoints().toArray()) {
      String symbol = Character.toString(code);
      if (symbol.equals("+")) {
        out.raw("+"); // Escaped, it would lose the space of an operator.
      } else if (IN_MATH_FONT.matcher(symbol).matches()) {
        out.text(symbol);
      } else {
        out.command("text").argument(symbol);
      }
    }
  }

  /** The most general rule. Running the content together would make it say something else. */
  @XmlSetup("*")
  void unknown(XmlNode element, TexOut out) {
    element.warn("the style cannot typeset MathML's <" + element.tag() + "> in this form");
    prose("[MathML not typeset: " + outline(element) + "]", out);
  }

  @XmlSetup("(mi|mn|mo)[not /*]")
  void token(XmlNode token, TexOut out) {
    String text = token.text(Whitespace.COLLAPSE);
    boolean isWord = text.matches("\\p{L}{2,}");
    String alphabet = ALPHABETS.get(token.chainAtt("mathvariant", isWord ? "normal" : ""));
    if (alphabet == null) {
      symbols(text, out);
      return;
    }
    out.command(isWord ? "mathop" : "mathord").startGroup().command(alphabet);
    symbols(text, out);
    out.end();
  }

  @XmlSetup("(mtext|ms)[not /*]")
  void words(XmlNode words, TexOut out) {
    String quote = words.tag().equals("ms") ? "\"" : "";
    prose(quote + words.text() + quote, out);
  }

  @XmlSetup("mspace")
  void space(TexOut out) {
    out.command("enspace");
  }

  /** A link may lead to a formula, and its anchor then stands inside. */
  @XmlSetup("anchor")
  void anchor(XmlNode anchor, TexOut out) {
    out.command("text").startGroup().command("Anchor").label(anchor.att("for")).end();
  }

  /** Word by word, so that a line can break. */
  private static void prose(String text, TexOut out) {
    for (String word : text.split("(?<=\\s)(?=\\S)", -1)) {
      out.command("text").argument(word).command("allowbreak");
    }
  }

  /** Such as: apply(plus, x, 1). */
  private static String outline(XmlNode node) {
    if (node.children().isEmpty()) {
      return node.text().isBlank() ? node.tag() : node.text(Whitespace.COLLAPSE);
    }
    return node.contents().stream()
        .filter(part -> part.kind() == XmlNode.Kind.ELEMENT || part.kind() == XmlNode.Kind.TEXT)
        .map(MathTokens::outline)
        .filter(part -> !part.isEmpty())
        .collect(joining(", ", node.tag() + "(", ")"));
  }
}
