package dev.xmlsetup.processor.read;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.processor.model.ClassSettings;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.xml.XMLConstants;

/** Reads {@code @XmlSetups} over what the superclass says. */
final class SettingsReader {
  private final Reporter reporter;

  SettingsReader(Reporter reporter) {
    this.reporter = reporter;
  }

  ClassSettings read(TypeElement type, ClassSettings base) {
    AnnotationValues given = AnnotationValues.of(type, XmlSetups.class);
    if (given == null) {
      return new ClassSettings(
          base.format(),
          base.indent(),
          base.unmatched(),
          base.namespaces(),
          base.namespaces().keySet(),
          null,
          base.xpathNamespace(),
          base.record(),
          base.schema(),
          base.introduces(),
          false,
          Map.of());
    }
    return read(given, base, "record");
  }

  ClassSettings ofRecord(AnnotationValues given) {
    return read(given, ClassSettings.DEFAULT, "value");
  }

  /** {@code recordMember} is the member of the annotation that names the record elements. */
  private ClassSettings read(AnnotationValues given, ClassSettings base, String recordMember) {
    Map<String, Site> sites = new HashMap<>();
    given
        .mirror()
        .getElementValues()
        .forEach(
            (member, value) ->
                sites.put(
                    member.getSimpleName().contentEquals(recordMember)
                        ? "record"
                        : member.getSimpleName().toString(),
                    given.site(value)));
    Format format = constant(Format.values(), given.text("format", ""), base.format());
    Unmatched unmatched =
        constant(Unmatched.values(), given.text("unmatched", ""), base.unmatched());
    if (unmatched == Unmatched.COPY && format != Format.HTML && format != Format.XML) {
      reporter.report(
          given.site("unmatched"),
          Message.BAD_SETTING,
          "Elements can be copied only to HTML and XML. Write Unmatched.SHOW_TAGS for "
              + format
              + ".");
    }
    String record = given.text(recordMember, base.record()).replaceAll("\\s*\\|\\s*", "|");
    boolean mayBeEmpty = recordMember.equals("record");
    if (!(record.isEmpty() && mayBeEmpty)
        && !Arrays.stream(record.split("\\|", -1)).allMatch(XmlNames::isQualified)) {
      reporter.report(
          given.site(recordMember),
          Message.BAD_SETTING,
          "A record is named by its element, not by a path. Write a name such as \"PubmedArticle\", or several as in \"book|thesis\".");
      record = "";
    }
    Set<String> introduces = new TreeSet<>(base.introduces());
    given.values("introduces").forEach(name -> introduces.add(name.getValue().toString()));
    Set<String> inherited = new HashSet<>(base.namespaces().keySet());
    Map<String, String> namespaces = namespaces(given, base, inherited, format);
    String defaultNamespace = namespaces.remove("");
    return new ClassSettings(
        format,
        indent(given, base, format),
        unmatched,
        namespaces,
        inherited,
        defaultNamespace,
        given.text("xpathNamespace", base.xpathNamespace()),
        record,
        given.text("schema", base.schema()),
        introduces,
        Boolean.parseBoolean(given.text("listUnhandled", "")),
        sites);
  }

  private int indent(AnnotationValues given, ClassSettings base, Format format) {
    String own = given.text("indent", "");
    // A value that javac itself refuses is not a number.
    int indent = own.matches("-?\\d+") ? Integer.parseInt(own) : base.indent();
    if (indent < 0 && !own.isEmpty()) {
      reporter.report(
          given.site("indent"),
          Message.BAD_SETTING,
          "An indent cannot be negative. Write the number of spaces, or 0 for none.");
    } else if (indent > 0 && format != Format.XML) {
      reporter.report(
          given.site(own.isEmpty() ? "format" : "indent"),
          Message.BAD_SETTING,
          "Only XML can be indented, as white space would show in "
              + format
              + ". Write format = Format.XML, or indent = 0.");
    }
    return indent;
  }

  /** Takes the prefixes that the class binds itself out of {@code inherited}. */
  private Map<String, String> namespaces(
      AnnotationValues given, ClassSettings base, Set<String> inherited, Format format) {
    Map<String, String> namespaces = new TreeMap<>(base.namespaces());
    for (AnnotationValue value : given.values("namespaces")) {
      if (!(value.getValue() instanceof AnnotationMirror nested)) {
        continue;
      }
      AnnotationValues namespace = new AnnotationValues(given.element(), nested);
      String prefix = namespace.text("prefix", "");
      String uri = namespace.text("uri", "");
      inherited.remove(prefix);
      String before =
          prefix.equals("xml") ? XMLConstants.XML_NS_URI : namespaces.putIfAbsent(prefix, uri);
      if (prefix.isEmpty() && format != Format.XML) {
        reporter.report(
            given.site(value),
            Message.BAD_SETTING,
            "The empty prefix is the default namespace of the output, so it needs format = Format.XML. For names in XPaths write xpathNamespace; in an lpath, a name without a prefix matches in every namespace.");
      } else if (!prefix.isEmpty() && !XmlNames.isLocal(prefix)) {
        reporter.report(
            given.site(value),
            Message.BAD_SETTING,
            "'"
                + prefix
                + "' is not a prefix. Write a name without a colon; a name without a prefix already matches in every namespace.");
      } else if (before != null && !before.equals(uri)) {
        reporter.report(
            given.site(value),
            Message.BAD_SETTING,
            (prefix.isEmpty() ? "The empty prefix" : "The prefix " + prefix)
                + " is already bound to "
                + before
                + ". Choose another prefix.");
      }
    }
    return namespaces;
  }

  private static <E extends Enum<E>> E constant(E[] constants, String name, E fallback) {
    return Arrays.stream(constants)
        .filter(constant -> constant.name().equals(name))
        .findFirst()
        .orElse(fallback);
  }
}
