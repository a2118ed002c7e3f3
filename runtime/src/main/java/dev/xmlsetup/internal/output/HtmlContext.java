package dev.xmlsetup.internal.output;

import java.util.Arrays;

/**
 * Follows how an HTML parser will read what is written next, as far as that decides how text must
 * be spelt. It has an entry for each open element.
 */
final class HtmlContext {
  /** How start tags inside an element are read. */
  private enum Content {
    HTML,
    SVG,
    MATHML,
    /** As MathML, but for an svg element. */
    ANNOTATION,
    /** As HTML, but for two elements of MathML. */
    MATHML_TEXT
  }

  private static final int NOT_LOST = Integer.MAX_VALUE;

  private Content[] content = new Content[16];
  private boolean[] isForeign = new boolean[16];

  /** The traits of the HTML elements that are open at each depth, together. */
  private int[] traits = new int[16];

  private int depth;

  /**
   * An HTML element directly in SVG or MathML makes a parser close those. From this depth on, the
   * parser's state is no longer tracked.
   */
  private int lostFrom = NOT_LOST;

  HtmlContext() {
    content[0] = Content.HTML;
  }

  void start(Tag tag) {
    if (depth + 1 == content.length) {
      content = Arrays.copyOf(content, 2 * content.length);
      isForeign = Arrays.copyOf(isForeign, content.length);
      traits = Arrays.copyOf(traits, content.length);
    }
    Content namespace =
        content[depth] == Content.HTML && !tag.is(Tag.FOREIGN) ? Content.HTML : namespaceOf(tag);
    depth++;
    isForeign[depth] = namespace != Content.HTML;
    traits[depth] = traits[depth - 1] | (isForeign[depth] ? Tag.FOREIGN : tag.traits());
    content[depth] =
        tag.is(Tag.UNWRITTEN)
            ? content[depth - 1]
            : isForeign[depth] ? contentOf(tag, namespace) : Content.HTML;
  }

  void attribute(String name, String value) {
    boolean holdsHtml =
        value.equalsIgnoreCase("text/html") || value.equalsIgnoreCase("application/xhtml+xml");
    if (holdsHtml && content[depth] == Content.ANNOTATION && name.equalsIgnoreCase("encoding")) {
      content[depth] = Content.HTML;
    }
  }

  void end() {
    if (depth-- == lostFrom) {
      lostFrom = NOT_LOST;
    }
  }

  /**
   * Whether the innermost element is of SVG or MathML, where HTML's special elements are ordinary.
   */
  boolean isForeign() {
    return isForeign[depth];
  }

  /** Whether start tags here are read as SVG or MathML. */
  boolean takesForeign() {
    return content[depth] != Content.HTML && content[depth] != Content.MATHML_TEXT;
  }

  /** Whether an open element of HTML has one of the traits. */
  boolean isInside(int anyOf) {
    return (traits[depth] & anyOf) != 0;
  }

  /** The same for the elements around the innermost. */
  boolean isAround(int anyOf) {
    return (traits[depth - 1] & anyOf) != 0;
  }

  boolean isLost() {
    return lostFrom != NOT_LOST;
  }

  private Content namespaceOf(Tag tag) {
    Content around = content[depth];
    if (tag.is(Tag.UNWRITTEN)) {
      return Content.HTML;
    }
    if (around == Content.MATHML_TEXT && (tag.isCalled("mglyph") || tag.isCalled("malignmark"))) {
      return Content.MATHML;
    }
    if (!takesForeign() || (around == Content.ANNOTATION && tag.isCalled("svg"))) {
      return !tag.is(Tag.FOREIGN)
          ? Content.HTML
          : tag.isCalled("svg") ? Content.SVG : Content.MATHML;
    }
    if (tag.is(Tag.LEAVES_FOREIGN)) {
      leaveForeign();
      return Content.HTML;
    }
    return around == Content.SVG ? Content.SVG : Content.MATHML;
  }

  private static Content contentOf(Tag tag, Content namespace) {
    if (namespace == Content.SVG) {
      return tag.is(Tag.HOLDS_HTML_IN_SVG) ? Content.HTML : Content.SVG;
    }
    return tag.is(Tag.HOLDS_HTML_IN_MATHML)
        ? Content.MATHML_TEXT
        : tag.isCalled("annotation-xml") ? Content.ANNOTATION : Content.MATHML;
  }

  private void leaveForeign() {
    for (int open = depth;
        content[open] != Content.HTML && content[open] != Content.MATHML_TEXT;
        open--) {
      content[open] = Content.HTML;
    }
    int outermost = depth;
    while ((traits[outermost - 1] & Tag.FOREIGN) != 0) {
      outermost--;
    }
    lostFrom = Math.min(lostFrom, outermost);
  }
}
