package dev.xmlsetup.tests.output;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.tests.support.Lambdas;
import java.util.List;
import java.util.Random;

/** Writes a well-formed document by a seeded mix of all the ways to write XML. */
final class RandomOutput {
  static final Input INPUT =
      Input.text(
          """
          <?xml version='1.0'?>
          <!DOCTYPE in [<!ENTITY e 'é<i/>'><!ATTLIST d k CDATA 'v'>]>
          <in xmlns:n='urn:n'>
           <list  a = '1'>
              <!--c--> <n:item n:k='&lt;'>one</n:item>
          \t<?p d?><d/><item> </item>
           </list>
           <p>a &e; <b>
            <i/></b></p>
           <pre xml:space='preserve'>
            <i/></pre>
           <m xmlns='urn:m'><x xmlns=''/></m>
          </in>
          """);

  private static final List<String> TEXTS = List.of("x", "<é&𝑥>", " ", "\n  ", "\r", "a b ");
  private static final List<String> RAW =
      List.of("<x><y k='>'/>\n</x>", "<x>t<y/></x>", "<!--r--><?r?>", "&#65;", "\n", "<x/><x></x>");

  private final Random random;
  private final MarkupOut out;
  private final List<XmlNode> elements;

  private RandomOutput(long seed, XmlNode root, MarkupOut out) {
    this.random = new Random(seed * 7919);
    this.out = out;
    this.elements = root.xpath("//*").nodes();
  }

  static Renderer renderer(long seed) {
    return Lambdas.renderer(
            Format.XML, (root, out) -> new RandomOutput(seed, root, (MarkupOut) out).document(root))
        .withLoader(seed % 2 == 0 ? Loader.standard() : Loader.standard().lossless());
  }

  private void document(XmlNode root) {
    switch (random.nextInt(12)) {
      case 0 -> {
        out.copy(root);
        return;
      }
      case 1, 2 -> out.xmlDeclaration().comment("first");
      case 3 -> out.raw("<?xml version='1.0'?>\n<!DOCTYPE r [<!ATTLIST e d CDATA 'v'>]>\n");
      default -> {}
    }
    out.start("r").att("xmlns:p", "urn:p");
    content(4);
    out.end();
  }

  private void content(int depth) {
    for (int left = depth == 0 ? 0 : random.nextInt(5); left > 0; left--) {
      node(depth - 1);
    }
  }

  private void node(int depth) {
    switch (random.nextInt(24)) {
      case 0, 1 -> out.text(oneOf(TEXTS));
      case 2 -> out.cdata("<&");
      case 3 -> out.comment("c-");
      case 4 -> out.instruction("t", "d");
      case 5, 6 -> out.raw(oneOf(RAW));
      case 7, 8 -> out.copy(oneOf(elements));
      case 9, 10 -> out.write(out.capture(() -> content(depth)));
      case 11 -> out.start("f").flush(oneOf(elements), oneOf(List.of(Whitespace.values()))).end();
      case 12 -> inside(() -> out.raw("<u").raw(">"), depth, () -> out.raw("</u>"));
      case 13 -> inside(() -> out.startCopy(oneOf(elements)).att("a", "2"), depth, out::end);
      case 14 -> inside(() -> out.start("s").att("xml:space", "preserve"), depth, out::end);
      case 15 -> inside(() -> out.start("p:e").att("xmlns", "urn:d"), depth, out::end);
      default -> inside(() -> out.start("e").att("k", oneOf(TEXTS)), depth, out::end);
    }
  }

  private void inside(Runnable start, int depth, Runnable end) {
    start.run();
    content(depth);
    end.run();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
