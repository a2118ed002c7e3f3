package dev.xmlsetup.internal.node;

import dev.xmlsetup.internal.output.WrittenCopy;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.StartTag;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource;
import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Gives the copy of a node as much of its spelling as means the same in the target. Both trees have
 * to be lossless for that.
 */
record CopiedSpellings(Tree tree, Tree target) implements IntFunction<Spelling> {
  @Override
  public Spelling apply(int node) {
    WrittenSource from = tree.written();
    WrittenSource to = target.written();
    Spelling spelling = tree.spelling(node);
    if (from == null || to == null || spelling.markup().isEmpty()) {
      return Spelling.NONE;
    }
    String markup =
        tree.isElement(node) ? startTag(node, from, to) : ifFits(spelling.markup(), from, to);
    Spelling copy =
        new Spelling(
            ifFits(spelling.lead(), from, to),
            markup,
            ifFits(spelling.beforeEnd(), from, to),
            spelling.endTag(),
            Map.of());
    if (!from.isSameAs(to)) {
      return copy.withLineEnds(to.lineEnd());
    }
    // What the DTD supplies to the original, it supplies to the copy.
    for (String attribute : to.dtd().apply(spelling.name()).keySet()) {
      copy = copy.with(attribute, Spelling.Value.DEFAULT);
    }
    return copy;
  }

  private String startTag(int element, WrittenSource from, WrittenSource to) {
    StartTag tag = StartTag.of(tree.spelling(element));
    Map<String, String> spelt = Attributes.spelt(tree, element);
    Map<String, String> values = Attributes.of(tree, element);
    Map<String, DeclaredAttribute> dtd = from.dtd().apply(tag.name());
    return tag.unspelling(
            attribute -> {
              String value = values.get(attribute.name());
              DeclaredAttribute declared = dtd.get(attribute.name());
              return value == null
                  || !value.equals(spelt.get(attribute.name()))
                  || !fits(attribute.value(), from, to)
                  || (declared != null && declared.isTokenized() && !from.isSameAs(to));
            })
        .markup();
  }

  private static String ifFits(String written, WrittenSource from, WrittenSource to) {
    return fits(written, from, to) ? written : "";
  }

  private static boolean fits(String written, WrittenSource from, WrittenSource to) {
    return from.isSameAs(to)
        || (!WrittenCopy.usesEntities(written)
            && (from.isVersion11() == to.isVersion11() || !WrittenCopy.isBoundToVersion(written))
            && !(from.isVersion11() && written.contains("\r\u0085"))
            && (!to.isOnlyAscii() || written.chars().allMatch(c -> c < 0x80)));
  }
}
