package dev.xmlsetup.processor.report;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.internal.syntax.At;
import java.util.Locale;

/**
 * Every message but those of the lpath parser. The tag is the name in lower case with hyphens, and
 * never changes.
 */
public enum Message {
  BAD_CLASS(Level.ERROR, "%s"),
  PRIVATE_METHOD(
      Level.ERROR,
      "%s is private, so the generated renderer cannot call it. Remove the word private."),
  BAD_METHOD(Level.ERROR, "%s"),
  BAD_PARAMETER(Level.ERROR, "%s"),
  NO_SETUP(
      Level.ERROR_UNLESS_MEANT,
      "Nothing reads this annotation, as %s has no @XmlSetup or @XmlPrepare. Add one, or remove this: an override gets the arguments of the setup that it overrides."),
  BAD_DEFAULT(Level.ERROR, "%s"),
  BAD_SETTING(Level.ERROR, "%s"),
  WRONG_OUT(
      Level.ERROR,
      "%s takes a %s, which cannot write %s. Take %s, or change the format in @XmlSetups."),
  DUPLICATE_NAME(Level.ERROR, "%s and %s are both called '%s'. Rename one of them."),
  NO_RENDERER(
      Level.ERROR,
      "%s has setups, but %s was not compiled with it. Compile that class with the XmlSetup processor."),
  CANNOT_WRITE(Level.ERROR, "%s cannot be written: %s"),

  BOUND_VALUES(
      Level.ERROR,
      "An XPath cannot take this value. Pass a string, a number, a boolean, a node or a list of nodes."),
  FINALIZER_MISPLACED(
      Level.ERROR,
      "command() calls setups, which write. Use this lpath with Out.all() in the method's body."),
  OVERRIDDEN(
      Level.ERROR_UNLESS_MEANT,
      "%s can never fire, as the last setup wins and %s, declared later, selects the same elements with %s. Move it below, or write @SuppressWarnings(\"xmlsetup:overridden\") if next() calls it."),
  UNKNOWN_SETUP(Level.ERROR_UNLESS_MEANT, "No setup is called '%s'.%s"),
  BEYOND_RECORD(
      Level.ERROR_UNLESS_MEANT,
      "The step %s needs %s, but only one record <%s> is in memory, with the names and attributes of its ancestors. Keep what you need in a field, or remove the record setting."),
  LPATH_OVERRIDDEN(
      Level.WARNING,
      "This path of %s never counts, as %s, declared later, selects the same elements with %s. Remove it, or move the setup below."),
  ROOT_ONLY(
      Level.WARNING,
      "A leading * means the children of the document node, so this sees only the root element. Write ** for all elements, or /* if you mean the root."),
  POSITION_IN_DOCUMENT(
      Level.WARNING,
      "A position counts in the whole document, not under each parent. Write [match()==1] for the first under each parent or {li:last-of-type} for the last, or end the lpath in first(), last() or position(n) if you mean one element."),
  LOOKS_LIKE_XPATH(
      Level.STRICT_WARNING, "%s Write \"%s\" if you mean that, or %s for XPath's meaning."),
  ANY_NAMESPACE(
      Level.STRICT_WARNING,
      "In an lpath, %s is that name in any namespace, so it also selects %s. Write %s[ns()==''] for those without a prefix, or use an XPath, in which a name has one namespace."),
  SCHEMA_UNREADABLE(Level.ERROR, "%s"),
  UNKNOWN_ELEMENT(
      Level.ERROR_UNLESS_MEANT,
      "The schema has no element %s.%s If it is meant, list it in @XmlSetups(introduces = ...)."),
  UNKNOWN_ATTRIBUTE(
      Level.ERROR_UNLESS_MEANT,
      "In the schema, %s has no attribute %s.%s If it is meant, list it with its @ in @XmlSetups(introduces = ...)."),
  IMPOSSIBLE_PATH(
      Level.ERROR_UNLESS_MEANT, "The schema does not allow %s here. It can stand in: %s."),
  UNKNOWN_VALUE(Level.ERROR_UNLESS_MEANT, "In the schema, %s is never '%s'. It is one of: %s.%s"),
  INCOMPLETE_ENUM(
      Level.ERROR_UNLESS_MEANT, "The schema allows %s to be %s, for which %s has no constant. %s"),
  WRONG_TYPE(
      Level.WARNING,
      "In the schema, %s is %s, so it can be \"%s\", which is not a valid %s. Take %s."),
  MAY_BE_ABSENT(
      Level.STRICT_WARNING,
      "The schema allows %s to be %s, which fails the render. Take an Optional<%s>, or %s."),
  MAY_REPEAT(
      Level.STRICT_WARNING,
      "The schema allows more than one %s, and this takes only the first. Take a List<%s>, or write %s if the first is meant."),
  ALWAYS_ABSENT(
      Level.WARNING,
      "This setup selects only elements without %s, so it always fails. Take an Optional<%s>, give a defaultValue, or remove the parameter."),
  APPLIES_ITSELF(
      Level.WARNING,
      "apply() would call this setup again, without end. Call flush() for the node's content, or next() for the setup before this one."),
  WILDCARD_ONLY(
      Level.WARNING,
      "The schema allows %s here only inside a wildcard. Check the name, or write the element that holds the wildcard before it."),
  UNHANDLED(Level.NOTE, "No setup selects these %s elements of the schema: %s"),
  UNENDED(Level.SURE_TO_FAIL, "%s is not ended%s. Call end()."),
  END_WITHOUT_START(
      Level.SURE_TO_FAIL,
      "Nothing that this setup has started is open here. Remove this end(); element() ends its own element."),
  LATE_ATTRIBUTE(
      Level.SURE_TO_FAIL,
      "This attribute comes after the element's content. Call att() right after start()."),
  REPEATED_ATTRIBUTE(
      Level.SURE_TO_FAIL,
      "The element already has the attribute %s. Work out its value first, and write it once."),
  VOID_CONTENT(
      Level.SURE_TO_FAIL, "In HTML, %s is a void element and can hold nothing. Call end() first."),
  ONLY_IN_XML(
      Level.SURE_TO_FAIL,
      "HTML cannot hold what %s() writes. Write format = Format.XML in @XmlSetups."),
  LATE_DECLARATION(
      Level.SURE_TO_FAIL,
      "The XML declaration must be the first thing in a file. Call it before start()."),
  BAD_NAME(Level.SURE_TO_FAIL, "\"%s\" %s"),
  CANNOT_WRITE_HERE(
      Level.SURE_TO_FAIL,
      "command() calls setups, which write, and here nothing can. Use this lpath with Out.all()."),
  BARE_NAME(
      Level.STRICT,
      "A bare name takes the first match at any depth, which may not be a child. Write /%s for the child, or descendant::%s if any depth is meant.");

  /** How grave a message is. All but plain errors yield to {@code @SuppressWarnings}. */
  public enum Level {
    ERROR,
    ERROR_UNLESS_MEANT,
    WARNING,
    NOTE,
    /** A warning, and in the strict mode an error. */
    SURE_TO_FAIL,
    /** Not shown, but in the strict mode an error. */
    STRICT,
    /** Not shown, but in the strict mode a warning. */
    STRICT_WARNING
  }

  private final Level level;
  private final String format;

  Message(Level level, String format) {
    this.level = level;
    this.format = format;
  }

  public String tag() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Finding with(Object... arguments) {
    return new Finding(tag(), level, "[xmlsetup:" + tag() + "] " + text(arguments));
  }

  /** The message with the lpath and a caret under a place in it. */
  public Finding at(String lpath, At place, Object... arguments) {
    return Finding.of(new LpathException(tag(), text(arguments), lpath, place.offset() + 1), level);
  }

  private String text(Object[] arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
