package dev.xmlsetup.internal.output;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource;
import dev.xmlsetup.internal.tree.WrittenSource.Run;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Copies nodes by their {@link Spelling}, as far as they are unchanged and it means the same in the
 * output.
 */
public final class WrittenCopy {
  private static final Pattern ENTITY = Pattern.compile("&(?!#|(?:lt|gt|amp|quot|apos);)");
  private static final Pattern CDATA = Pattern.compile("(?s)<!\\[CDATA\\[.*?]]>");

  /** What only one version of XML allows, or what the two read differently. */
  private static final Pattern BOUND_TO_VERSION =
      Pattern.compile(XmlFlavor.RESTRICTED + "|&#(x0*1?\\p{XDigit}|0*([12]?\\d|3[01]));");

  final Tree tree;
  final XmlSink sink;

  /** Null unless the document is lossless. */
  final @Nullable WrittenSource source;

  /** Says whether a value's references may stand in the output. */
  private final Predicate<Spelling.Value> keeps;

  public WrittenCopy(Tree tree, XmlSink sink) {
    this(tree, sink, value -> false);
  }

  WrittenCopy(Tree tree, XmlSink sink, Predicate<Spelling.Value> keeps) {
    this.tree = tree;
    this.sink = sink;
    this.source = tree.written();
    this.keeps = keeps;
  }

  /**
   * Writes the declaration, the DOCTYPE and the white space that are due before a child of the
   * document node.
   */
  public void prologBefore(int node) {
    WrittenProlog prolog =
        source != null && tree.parent(node) == DOCUMENT ? sink.prologOf(source) : null;
    if (prolog != null) {
      prolog.writeBefore(node);
    }
  }

  /**
   * Writes the source text before a node that is not a node itself, such as an empty CDATA section.
   */
  void before(int node) {
    prologBefore(node);
    withoutNode(tree.spelling(node).lead());
  }

  void withoutNode(String written) {
    if (!written.isEmpty() && !sink.treatsWhitespace()) {
      sink.spellContent(out -> out.append(out.isInElement() && fits(written, out) ? written : ""));
    }
  }

  /** Writes text, a comment or an instruction. */
  void leaf(int node) {
    before(node);
    boolean isText = tree.isText(node);
    // Beside the root element, not even white space may be a reference or a CDATA section.
    Spelling spelling =
        isText && tree.parent(node) == DOCUMENT ? Spelling.NONE : tree.spelling(node);
    String written = spelling.markup();
    // After an edit, the text before may end in brackets that a leading '>' would complete.
    String kept =
        spelling.values().isEmpty() || tree.isText(tree.previousSibling(node))
            ? null
            : kept(node, "");
    String plain = isText ? tree.text(node) : Copier.markupOf(tree, node);
    sink.spellContent(
        out -> {
          if (!written.isEmpty() && fits(written, out) && !out.wouldJoin(written)) {
            out.append(written);
          } else if (kept != null) {
            out.append(kept);
          } else {
            String anew = isText ? out.flavor().escaped(plain) : out.flavor().requireLiteral(plain);
            out.append(source == null ? anew : anew.replace("\n", source.lineEnd()));
          }
        });
  }

  /**
   * If a run of entities with markup starts at a node and is still together, returns its last node,
   * and otherwise {@code NONE}.
   */
  public int lastOfRun(int first) {
    Run run = source == null || source.runs().isEmpty() ? null : source.runs().get(first);
    if (run == null || !isDeclaredIn(sink)) {
      return NONE;
    }
    int last = first;
    for (int next; (next = original().endAsLoaded(last)) < run.afterNode(); last = next) {
      if (tree.nextSibling(last) != next) {
        return NONE;
      }
    }
    return last;
  }

  /**
   * Writes the references of a run again, if what has been made of its nodes is just their copy,
   * and the namespaces that they rely on are still the same.
   */
  public void run(int first, int last, Captured made) {
    if (sink.treatsWhitespace()
        || !made.toString().equals(copyOfRun(original(), first, last, Map.of()).toString())) {
      sink.fragment(made);
      return;
    }
    String written = requireNonNull(requireNonNull(source).runs().get(first)).text();
    Map<String, String> loaded = Attributes.namespacesAt(original(), original().parent(first));
    loaded.putIfAbsent("", "");
    sink.spellContent(
        out -> {
          Map<String, String> now = out.namespaces();
          if (out.isInElement()
              && isDeclaredIn(out)
              && fits(written, out)
              && !out.wouldJoin(written)
              && (now.equals(loaded)
                  || copyOfRun(original(), first, last, now)
                      .toString()
                      .equals(copyOfRun(original(), first, last, loaded).toString()))) {
            out.append(written);
          } else {
            out.writeFragment(made);
          }
        });
  }

  /** The nodes of a run as they would be written where some prefixes are declared. */
  Captured copyOfRun(Tree state, int first, int last, Map<String, String> namespaces) {
    XmlSink apart = sink.fragmentUnder(namespaces);
    Copier copier = new Copier(state, apart);
    for (int node = first; node != last; node = state.nextSibling(node)) {
      copier.copy(node);
    }
    copier.copy(last);
    return apart.finish();
  }

  /** A text or an attribute's value with its references, or null if those are not kept. */
  @Nullable String kept(int node, String attribute) {
    Spelling.Value value = tree.spelling(node).values().get(attribute);
    return value != null && !value.equals(Spelling.Value.DEFAULT) && keeps.test(value)
        ? value.written()
        : null;
  }

  /** Whether some of the source's text means the same in an output. */
  boolean fits(String written, XmlSink out) {
    boolean hasSameEntities =
        isDeclaredIn(out) || (out.declaring() == null && original().doctype() == null);
    return out.flavor().canEncode(written)
        && (hasSameEntities || !usesEntities(written))
        && (requireNonNull(source).isVersion11() == out.flavor().isVersion11()
            || !isBoundToVersion(written));
  }

  /** Whether text or a value, as it is written, refers to an entity that needs a declaration. */
  public static boolean usesEntities(String written) {
    return written.indexOf('&') >= 0
        && ENTITY.matcher(CDATA.matcher(written).replaceAll(" ")).find();
  }

  /** Whether XML 1.0 and 1.1 differ on some written text. */
  public static boolean isBoundToVersion(String written) {
    return BOUND_TO_VERSION.matcher(written).find();
  }

  /** Whether an output has the DTD that the source relies on. */
  boolean isDeclaredIn(XmlSink out) {
    return source != null && source.isSameAs(out.declaring());
  }

  Tree original() {
    return requireNonNull(source).original();
  }
}
