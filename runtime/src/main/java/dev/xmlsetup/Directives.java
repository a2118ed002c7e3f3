package dev.xmlsetup;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Calls named setups for single elements, from a file beside the document, so that the document
 * needs no markup for layout:
 *
 * <pre>{@code
 * <directives>
 *   <directive attribute="id" value="tides" element="table" before="small" after="page"/>
 * </directives>
 * }</pre>
 *
 * <p>{@code element} may be left out. A value of {@code *} matches any, and replaces {@code *} in
 * the setups' names. For each attribute the closest directive counts: a given value before {@code
 * *}, then a given element, then the later one. Directives are immutable.
 */
public final class Directives {
  private static final String ANY = "*";
  private static final Set<String> ATTRIBUTES =
      Set.of("attribute", "value", "element", "setup", "before", "after");

  private record Target(String attribute, String value, String element) {}

  private record Directive(Map<String, String> setups, Location location) {}

  private final Map<Target, Directive> directives;
  private final Set<String> attributes = new LinkedHashSet<>();

  private Directives(Map<Target, Directive> directives) {
    this.directives = directives;
    directives.keySet().forEach(target -> attributes.add(target.attribute));
  }

  /** No directives. */
  public static Directives none() {
    return new Directives(Map.of());
  }

  /** Reads a directive file. */
  public static Directives load(Input input) {
    return none().and(Loader.standard().load(input));
  }

  /** These directives and, after them, those of a loaded directive file. */
  public Directives and(XmlDocument file) {
    XmlNode root = file.root().children().get(0);
    check(root.tag().equals("directives"), root, "the root element must be <directives>");
    Map<Target, Directive> more = new LinkedHashMap<>(directives);
    for (XmlNode entry : root.children()) {
      check(entry.tag().equals("directive"), entry, "<directives> holds only <directive>");
      for (String name : entry.atts().keySet()) {
        check(ATTRIBUTES.contains(name), entry, "a directive has no attribute '" + name + "'");
      }
      check(
          entry.hasAtt("attribute") && entry.hasAtt("value"),
          entry,
          "a directive needs 'attribute' and 'value'");
      more.put(
          new Target(entry.att("attribute"), entry.att("value"), entry.att("element", ANY)),
          new Directive(entry.atts(), entry.location()));
    }
    return new Directives(more);
  }

  /** Calls the setups that the directives for this node give as {@code setup}. */
  public void setup(XmlNode node, Out out) {
    call("setup", node, out);
  }

  /** Calls the setups that the directives for this node give as {@code before}. */
  public void before(XmlNode node, Out out) {
    call("before", node, out);
  }

  /** Calls the setups that the directives for this node give as {@code after}. */
  public void after(XmlNode node, Out out) {
    call("after", node, out);
  }

  private void call(String moment, XmlNode node, Out out) {
    for (String attribute : attributes) {
      Directive directive = node.hasAtt(attribute) ? closest(node, attribute) : null;
      if (directive == null || directive.setups.getOrDefault(moment, "").isEmpty()) {
        continue;
      }
      String setup = directive.setups.getOrDefault(moment, "").replace(ANY, node.att(attribute));
      if (!out.hasSetup(setup)) {
        throw new LoadException(
            directive.location,
            "the directive names the setup '" + setup + "', which does not exist",
            null);
      }
      out.call(setup, node);
    }
  }

  private @Nullable Directive closest(XmlNode node, String attribute) {
    for (String value : List.of(node.att(attribute), ANY)) {
      for (String element : List.of(node.name(), node.tag(), ANY)) {
        Directive found = directives.get(new Target(attribute, value, element));
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static void check(boolean holds, XmlNode node, String problem) {
    if (!holds) {
      throw new LoadException(node.location(), problem, null);
    }
  }
}
