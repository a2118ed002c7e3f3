package dev.xmlsetup.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;

/**
 * The start tag of a {@link Spelling}, taken apart. It may still list attributes that an edit has
 * removed, and need not list those that an edit has added.
 *
 * @param end all that follows the last attribute
 */
public record StartTag(String name, List<Attribute> attributes, String end) {
  /**
   * An attribute as it is written.
   *
   * @param space what precedes the name
   * @param sign the equals sign with the white space around it
   * @param value what stands between the quotes
   */
  public record Attribute(String space, String name, String sign, char quote, String value) {
    /**
     * A placeholder for a value that must be escaped afresh. No real value can be written like
     * this.
     */
    private static final String UNSPELT = "<";

    /** An attribute with a place in the tag, whose value is written afresh. */
    public static Attribute unspelt(String space, String name, String sign, char quote) {
      return new Attribute(space, name, sign, quote, UNSPELT);
    }

    public Attribute unspelt() {
      return unspelt(space, name, sign, quote);
    }

    public boolean isSpelt() {
      return !value.equals(UNSPELT);
    }

    public boolean startsLine() {
      return space.contains("\n");
    }

    public Attribute after(String otherSpace) {
      return new Attribute(otherSpace, name, sign, quote, value);
    }

    /** This in other quotes, unless the value holds such a quote. */
    public Attribute quotedBy(char other) {
      return value.indexOf(other) < 0 ? new Attribute(space, name, sign, other, value) : this;
    }

    /** All that precedes the opening quote. */
    public String lead() {
      return space + name + sign;
    }

    public String quoted() {
      return quote + value + quote;
    }
  }

  /** The spelling must have kept an element's markup. */
  public static StartTag of(Spelling spelling) {
    String markup = spelling.markup();
    String name = spelling.name();
    List<Attribute> attributes = new ArrayList<>();
    int end = "<".length() + name.length();
    for (MatchResult found : Spelling.attributesIn(markup)) {
      attributes.add(
          new Attribute(
              markup.substring(end, found.start(2)),
              found.group(2),
              markup.substring(found.end(2), found.start(3)),
              markup.charAt(found.start(3)),
              markup.substring(found.start(3) + 1, found.end(3) - 1)));
      end = found.end();
    }
    return new StartTag(name, attributes, markup.substring(end));
  }

  /** The position of an attribute, or -1. */
  public int indexOf(String attribute) {
    int index = attributes.size() - 1;
    while (index >= 0 && !attributes.get(index).name.equals(attribute)) {
      index--;
    }
    return index;
  }

  /** The white space after the last attribute. */
  public String endSpace() {
    return end.substring(0, end.length() - (end.endsWith("/>") ? 2 : 1));
  }

  public StartTag withEndSpace(String space) {
    return new StartTag(name, attributes, space + end.substring(endSpace().length()));
  }

  public StartTag with(List<Attribute> others) {
    return new StartTag(name, others, end);
  }

  public StartTag withEach(UnaryOperator<Attribute> change) {
    return with(attributes.stream().map(change).toList());
  }

  /** This with some of the values to be written afresh. */
  public StartTag unspelling(Predicate<Attribute> isStale) {
    return withEach(attribute -> isStale.test(attribute) ? attribute.unspelt() : attribute);
  }

  public String markup() {
    StringBuilder markup = new StringBuilder("<").append(name);
    attributes.forEach(attribute -> markup.append(attribute.lead()).append(attribute.quoted()));
    return markup.append(end).toString();
  }
}
