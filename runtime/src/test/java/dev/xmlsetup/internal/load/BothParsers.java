package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.load.xinclude.XPathEngine;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.tree.XmlName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.regex.Pattern;

/**
 * Loads the same bytes with the scanner and with Woodstox alone, and describes all that a user
 * could see.
 */
final class BothParsers {
  private static final LoaderResources STANDARD =
      new LoaderResources(Settings.STANDARD, XPathEngine.NONE);

  /** For these, Woodstox gives the column of the character or that of the token around it. */
  private static final Pattern IN_LONG_TOKEN =
      Pattern.compile("Illegal character|does not fit the encoding|String '--'|String ']]>'");

  private static final Pattern NO_TARGET =
      Pattern.compile(
          "name start character|missing name|Missing processing instruction target|PI target");

  private static final Pattern EMPTY_ENTITY =
      Pattern.compile("(?s)<!ENTITY\\s+(\\S+)\\s+(''|\"\").*&\\1;(&[^;]+;)*<");

  /** Woodstox does not count a line end at these places of a DOCTYPE. */
  private static final Pattern UNCOUNTED_LINE =
      Pattern.compile("<!ENTITY\\s*[\r\n]|SYSTEM '[^'>]*[\r\n]");

  private BothParsers() {}

  /** {@code scanned} tells that the scanner read the document to its end. */
  record Outcome(String description, boolean loaded, boolean scanned) {}

  static Outcome scanning(InputStream bytes) {
    return load(STANDARD, Input.of(bytes), true);
  }

  static Outcome withWoodstox(byte[] bytes) {
    return load(STANDARD, Input.of(new ByteArrayInputStream(bytes)), false);
  }

  static Outcome load(LoaderResources resources, Input input, boolean scanning) {
    Loading loading = resources.start((Source) input.named("doc"));
    LoadBuffers buffers = resources.takeBuffers();
    TreeBuilder builder = buffers.builder();
    XInclude xinclude = new XInclude(loading, builder, true);
    try (Parser parser =
        scanning ? loading.open(buffers, xinclude) : openWithWoodstox(loading, builder, xinclude)) {
      parser.readAll();
      return new Outcome(
          describe(builder.lend()),
          true,
          parser instanceof ScanningParser fast && fast.isScanning());
    } catch (LoadException e) {
      return new Outcome(String.valueOf(e.getMessage()), false, false);
    } finally {
      resources.giveBack(buffers);
    }
  }

  /** Fails unless the two agree, and returns what the scanner gave. */
  static Outcome compare(byte[] bytes, int cut) {
    return agreed(scanning(cutAt(bytes, cut)), withWoodstox(bytes), bytes, "", "cut at " + cut);
  }

  static Outcome compare(byte[] bytes, Route route) {
    return compare(STANDARD, bytes, route);
  }

  static Outcome compare(LoaderResources resources, byte[] bytes, Route route) {
    return compare(resources, bytes, "", route);
  }

  /** {@code externalDtd} is the content of the file that the DOCTYPE names. */
  static Outcome compare(LoaderResources resources, byte[] bytes, String externalDtd, Route route) {
    return agreed(
        load(resources, route.of(bytes), true),
        load(resources, route.of(bytes), false),
        bytes,
        externalDtd,
        "as " + route);
  }

  private static Outcome agreed(
      Outcome ours, Outcome theirs, byte[] bytes, String externalDtd, String how) {
    String text = new String(bytes, ISO_8859_1);
    // For a tag after an empty entity, Woodstox gives the column of the reference.
    String unsure =
        UNCOUNTED_LINE.matcher(text).find()
            ? "(doc):\\d+:\\d+"
            : EMPTY_ENTITY.matcher(externalDtd + text).find() ? "(doc:\\d+):\\d+" : null;
    if (!agree(ours, theirs)
        && !(unsure != null && agree(without(unsure, ours), without(unsure, theirs)))) {
      throw new AssertionError(
          "for "
              + shown(text).replaceAll("x{50,}", "x...")
              + " "
              + how
              + "\nthe scanner gives "
              + ours.description
              + "\nand Woodstox "
              + theirs.description);
    }
    return ours;
  }

  private static Outcome without(String place, Outcome outcome) {
    return new Outcome(
        outcome.description.replaceAll(place, "$1"), outcome.loaded, outcome.scanned);
  }

  private static boolean agree(Outcome ours, Outcome theirs) {
    // The one intended difference: the scanner knows the names of XML's fifth edition.
    if (!theirs.loaded && theirs.description.contains("fifth edition")) {
      return true;
    }
    // Of two faults in one run of text, either may be met first.
    if (!ours.loaded
        && !theirs.loaded
        && (ours.description + theirs.description).contains("is not a character that a document")) {
      return true;
    }
    // Woodstox alone is not stopped until after the first half of a pair, and may quote that.
    if (!ours.loaded && !theirs.loaded && !UTF_8.newEncoder().canEncode(theirs.description)) {
      return true;
    }
    return ours.loaded == theirs.loaded
        && (ours.loaded
            ? ours.description.equals(theirs.description)
            : steady(ours.description).equals(steady(theirs.description)));
  }

  /**
   * Takes out of an error what Woodstox itself tells otherwise, depending on where its buffer ends.
   */
  private static String steady(String error) {
    if (NO_TARGET.matcher(error).find()) {
      return "an instruction has no proper target";
    }
    return IN_LONG_TOKEN.matcher(error).find()
        ? error.replaceFirst(":\\d+: ", ": ")
        : error.replaceFirst("external subset, URL.*", "");
  }

  /** A stream whose first read ends at a place. */
  static InputStream cutAt(byte[] bytes, int cut) {
    int first = Math.min(cut, bytes.length);
    return new SequenceInputStream(
        new ByteArrayInputStream(bytes, 0, first),
        new ByteArrayInputStream(bytes, first, bytes.length - first));
  }

  private static Parser openWithWoodstox(Loading loading, TreeBuilder builder, XInclude xinclude) {
    Origin origin = loading.source.origin();
    try {
      FileCharacters characters = loading.characters(loading.source.open(loading.budget), origin);
      builder.begin(origin);
      return new WoodstoxParser(
          loading, builder, xinclude, characters, new TreeGrowth(loading.budget, builder), null);
    } catch (IOException | Refusal e) {
      throw ParseErrors.unreadable(origin, e);
    }
  }

  private static String describe(Tree tree) {
    StringBuilder all =
        new StringBuilder(
            tree.doctype()
                + " "
                + tree.declaredIds()
                + " "
                + tree.maxDepth()
                + " "
                + tree.hasSelectors());
    for (int node = Tree.DOCUMENT + 1; node < tree.size(); node++) {
      all.append(" |")
          .append(tree.parent(node))
          .append(' ')
          .append(tree.location(node))
          .append(' ');
      all.append(
          tree.isElement(node) ? name(tree.name(node)) : tree.nameId(node) + " " + tree.text(node));
      for (int i = tree.attFrom(node); i < tree.attTo(node); i++) {
        all.append(' ').append(name(tree.attName(i))).append('=').append(tree.attValue(i));
      }
    }
    return shown(all.toString());
  }

  private static String name(XmlName name) {
    return name.qualified() + "{" + name.uri() + "}";
  }

  private static String shown(String text) {
    StringBuilder shown = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                shown.append(
                    c >= ' ' && c < 0x7F
                        ? String.valueOf((char) c)
                        : "\\" + Integer.toHexString(c) + ";"));
    return shown.toString();
  }
}
