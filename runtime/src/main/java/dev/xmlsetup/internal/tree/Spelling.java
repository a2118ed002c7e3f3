package dev.xmlsetup.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a node was written. A lossless loader keeps its markup, and one that keeps entity references
 * its values. What is not kept is empty.
 *
 * @param lead what stood before the node and gave none, such as an empty CDATA section
 * @param markup the text, the comment, the instruction or the start tag
 * @param beforeEnd what stood before the end tag and gave no node
 * @param values by the attribute's name, and under "" for a text node
 */
public record Spelling(
    String lead, String markup, String beforeEnd, String endTag, Map<String, Value> values) {
  public static final Spelling NONE = new Spelling("", "", "", "", Map.of());

  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  /** S stands for white space, which includes the line ends of XML 1.1. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "\\G(?:<[^S]++)?([S]++([^S=]++)[S]*+=[S]*+)(\"[^\"]*+\"|'[^']*+')"
              .replace("S", "\\s\\x85\\u2028"));

  /**
   * A value with references, and the replacement text of each entity that it needs. That is empty
   * for a name which every loader knows.
   */
  public record Value(String written, Map<String, Optional<String>> entities) {
    /** Stands for the DTD's default on an element that an edit has brought. */
    public static final Value DEFAULT = new Value("", Map.of());
  }

  /** Each match has all that leads up to the value, the name, and the value in its quotes. */
  public static List<MatchResult> attributesIn(String startTag) {
    return startTag.indexOf('=') < 0 ? List.of() : ATTRIBUTE.matcher(startTag).results().toList();
  }

  /** This as it is to stand in a file with some line ends. */
  public Spelling withLineEnds(String lineEnd) {
    return new Spelling(
        lead,
        LINE_END.matcher(markup).replaceAll(lineEnd),
        beforeEnd,
        LINE_END.matcher(endTag).replaceAll(lineEnd),
        values);
  }

  public Spelling withMarkup(String other) {
    return new Spelling(lead, other, beforeEnd, endTag, values);
  }

  /** The name in the start tag, or "" if that is not kept. */
  public String name() {
    int end = 0;
    while (end < markup.length() && " \t\r\n\u0085\u2028/>".indexOf(markup.charAt(end)) < 0) {
      end++;
    }
    return markup.substring(Math.min(1, end), end);
  }

  /** This with another value for an attribute, or with none. */
  public Spelling with(String attribute, @Nullable Value value) {
    if (value == null && !values.containsKey(attribute)) {
      return this;
    }
    Map<String, Value> changed = new HashMap<>(values);
    changed.compute(attribute, (name, old) -> value);
    return new Spelling(lead, markup, beforeEnd, endTag, changed);
  }
}
