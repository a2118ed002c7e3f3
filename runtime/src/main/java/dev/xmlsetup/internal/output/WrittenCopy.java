package dev.xmlsetup.internal.output;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource;
import dev.xmlsetup.internal.tree.WrittenSource.Span;
import dev.xmlsetup.internal.util.Bytes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Copies nodes of a lossless document as they were written, as far as they are unchanged. */
public final class WrittenCopy {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(\\s++([^\\s=]++)\\s*+=\\s*+)(\"[^\"]*+\"|'[^']*+')");

  private final Tree tree;
  private final WrittenSource source;
  private final XmlSink sink;

  public WrittenCopy(Tree tree, WrittenSource source, XmlSink sink) {
    this.tree = tree;
    this.source = source;
    this.sink = sink;
  }

  /**
   * Writes the declaration, the DOCTYPE and the white space that are due before a child of the
   * document node.
   */
  public void prologBefore(int node) {
    WrittenProlog prolog = tree.parent(node) == Tree.DOCUMENT ? sink.prologOf(source) : null;
    if (prolog != null) {
      prolog.writeBefore(node);
    }
  }

  /** Writes text, a comment or an instruction. Returns false if it has to be spelt anew. */
  public boolean leaf(int node) {
    Span span = source.span(node);
    if (span == null || span.afterRun() != 0) {
      return false;
    }
    if (tree.isText(node)) {
      return text(source.text(span.start(), span.end()));
    }
    text(source.text(span.lead(), span.start()));
    sink.writtenMarkup(source.text(span.start(), span.end()));
    return true;
  }

  /**
   * If a run of entities with markup starts at a node and is still together, returns its last node,
   * and otherwise {@code NONE}.
   */
  public int lastOfRun(int first) {
    Span span = source.span(first);
    if (span == null || span.afterRun() == 0 || !sink.declares(source)) {
      return Tree.NONE;
    }
    int last = first;
    for (int next = source.original().endAsLoaded(last);
        next < span.afterRun();
        next = source.original().endAsLoaded(last)) {
      if (tree.nextSibling(last) != next) {
        return Tree.NONE;
      }
      last = next;
    }
    return last;
  }

  /**
   * Writes the references of a run again, if what has been made of its nodes is just their copy.
   */
  public void run(int first, int last, Captured made) {
    Span span = requireNonNull(source.span(first));
    if (!made.toString().equals(copyOfRun(source.original(), first, last).toString())
        || !text(source.text(span.start(), span.end()))) {
      sink.fragment(made);
    }
  }

  Captured copyOfRun(Tree state, int first, int last) {
    XmlSink apart = new XmlSink(new Bytes(256), null);
    apart.startFragmentOf(sink);
    Copier copier = new Copier(state, apart);
    for (int node = first; node != last; node = state.nextSibling(node)) {
      copier.copy(node);
    }
    copier.copy(last);
    return apart.finish();
  }

  /** Writes what gave no node before an element. */
  void beforeStart(int element) {
    Span span = source.span(element);
    if (span != null && span.afterRun() == 0) {
      text(source.text(span.lead(), span.start()));
    }
  }

  /**
   * Writes the attributes of the tag just started that the source has, in its order and spelling,
   * and takes them out of {@code values}. So it does with those that the output's DOCTYPE supplies.
   */
  void attributes(int element, Map<String, String> values) {
    Span span = source.span(element);
    if (span == null || span.afterRun() != 0) {
      return;
    }
    Map<String, String> loaded = valuesOf(source.original(), element);
    String tag = source.text(span.start(), span.tagEnd());
    int end = 1 + source.original().name(element).qualified().length();
    for (Matcher written = ATTRIBUTE.matcher(tag);
        written.region(end, tag.length()).lookingAt();
        end = written.end()) {
      String name = written.group(2);
      String value = values.remove(name);
      String before = loaded.remove(name);
      if (value != null) {
        String quoted = written.group(3);
        sink.writtenAtt(
            name,
            value,
            written.group(1),
            value.equals(before) && isUsable(quoted)
                ? quoted
                : sink.quoted(value, quoted.charAt(0)));
      }
    }
    boolean keepsDefaults =
        sink.declares(source)
            && tree.name(element).qualified().equals(source.original().name(element).qualified());
    loaded.forEach(
        (name, value) -> {
          if (keepsDefaults && values.remove(name, value)) {
            sink.writtenAtt(name, value, "", "");
          }
        });
    sink.endAsWritten(
        tag.substring(end, tag.length() - (tag.endsWith("/>") ? 2 : 1)),
        tag.endsWith("/>") ? null : endTag(element, span));
  }

  /** All attributes and declarations by their names as written. */
  private static Map<String, String> valuesOf(Tree state, int element) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = state.attFrom(element); i < state.attTo(element); i++) {
      values.put(state.attName(i).qualified(), state.attValue(i));
    }
    return values;
  }

  private String endTag(int element, Span span) {
    String empty = source.text(span.contentEnd(), span.endTag());
    int afterName =
        span.endTag() + "</".length() + source.original().name(element).qualified().length();
    return (isUsable(empty) ? empty : "")
        + "</"
        + tree.name(element).qualified()
        + source.text(afterName, span.end());
  }

  private boolean text(String written) {
    return isUsable(written) && sink.writtenText(written);
  }

  private boolean isUsable(String written) {
    return sink.declares(source) || !source.needsDoctype(written);
  }
}
