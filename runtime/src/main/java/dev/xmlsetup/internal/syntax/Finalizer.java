package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.LpathException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The call that ends an lpath. Its arguments are literals or bound values. */
public record Finalizer(Kind kind, Signature signature, List<Expr> arguments, At at) {
  public static final Finalizer ALL =
      new Finalizer(Kind.ALL, Kind.ALL.signature(), List.of(), new At(0));

  /** The built-in finalizers, and one kind for all those of users. */
  public enum Kind {
    ALL(Type.NODES, ""),
    REVERSE(Type.NODES, ""),
    FIRST(Type.NODES, ""),
    LAST(Type.NODES, ""),
    POSITION(Type.NODES, "N"),
    COUNT(Type.NUMBER, ""),
    INDEX(Type.NUMBER, "n"),
    MATCH(Type.NUMBER, ""),
    DEPTH(Type.NUMBER, ""),
    TEXT(Type.STRING, ""),
    CONTEXT(Type.STRING, ""),
    UPPER(Type.STRING, ""),
    LOWER(Type.STRING, ""),
    STRIPPED(Type.STRING, ""),
    LETTERED(Type.STRING, ""),
    NAME(Type.STRING, "n"),
    TAG(Type.STRING, "n"),
    TAGS(Type.STRING, ""),
    ATTRIBUTE(Type.STRING, "Ss"),
    CHAINATTRIBUTE(Type.STRING, "Ss"),
    COMMAND(Type.STRING, "Ss"),
    CONCAT(Type.STRING, "Ssb"),
    CONCATRANGE(Type.STRING, "NNSsb"),
    USER(Type.STRING, "");

    private final Type result;
    private final String parameters;

    Kind(Type result, String parameters) {
      this.result = result;
      this.parameters = parameters;
    }

    Signature signature() {
      return Signature.of(name().toLowerCase(Locale.ROOT), result, parameters);
    }
  }

  /** The built-in finalizers by name. */
  static Map<String, Kind> builtins() {
    Map<String, Kind> names = new TreeMap<>();
    for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.USER))) {
      names.put(kind.name().toLowerCase(Locale.ROOT), kind);
    }
    return names;
  }

  public boolean givesNodes() {
    return signature.result() == Type.NODES;
  }

  /** The error for using this finalizer where nodes are needed. */
  public LpathException givesNoNodes(String lpath) {
    return new LpathException(
        "finalizer-misplaced",
        signature.name()
            + "() gives no nodes, and nodes are needed here. Remove it, or use the lpath with text(), Out.all() or a single @Select value. For a value of each match, select a List of records.",
        lpath,
        at.offset() + 1);
  }

  /** Whether the first node of the list decides the result. */
  public boolean needsFirstOnly() {
    return switch (kind) {
      case FIRST, MATCH, DEPTH, ATTRIBUTE, CHAINATTRIBUTE -> true;
      case NAME, TAG, INDEX -> arguments.isEmpty();
      default -> false;
    };
  }

  /**
   * Which argument of {@code concat} or {@code concatrange} is the separator, or the last
   * separator.
   */
  public int separatorIndex(boolean last) {
    int first = kind == Kind.CONCAT ? 0 : 2;
    return last && arguments.size() > first + 1 ? first + 1 : first;
  }

  /** Whether it gives the text of the nodes, perhaps changed. */
  public boolean givesText() {
    return EnumSet.range(Kind.TEXT, Kind.LETTERED).contains(kind);
  }

  public boolean givesAttribute() {
    return kind == Kind.ATTRIBUTE || kind == Kind.CHAINATTRIBUTE;
  }
}
