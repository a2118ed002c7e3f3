package dev.xmlsetup.example.docbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A PDF that the real ConTeXt made. Making one skips the test where that is not installed. */
final class Pdf {
  private static final Pattern CODE = Pattern.compile("\\[U\\+([0-9A-F]+)]");

  private static final Pattern TROUBLE =
      Pattern.compile("fatal error|tex error|lua error|luatex warning|start missing references");
  private static final int MOST_RUNS = 8;
  private final Programs programs;
  private final List<String> pages;

  /** Lets ConTeXt run until all references and the index are settled, and reads its log. */
  static Pdf finished(String tex, Path folder) throws IOException, InterruptedException {
    Pdf pdf = new Pdf(tex, MOST_RUNS, folder);
    assertThat(troubleInLog(folder)).isEmpty();
    return pdf;
  }

  /** ConTeXt ends with exit code 0 after much that loses text. */
  static List<String> troubleInLog(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("book.log"), ISO_8859_1).stream()
        .filter(TROUBLE.asPredicate())
        .toList();
  }

  Pdf(String tex, int runs, Path folder) throws IOException, InterruptedException {
    programs = new Programs(folder, "context", "pdftotext", "pdftohtml", "pdfimages");
    Files.writeString(folder.resolve("book.tex"), tex);
    programs.run("context", "--runs=" + runs, "book.tex");
    // The area leaves out the page's head and foot, and whatever runs far into the margin.
    String text =
        programs.run(
            "pdftotext",
            "-q",
            "-raw",
            "-x",
            "0",
            "-y",
            "70",
            "-W",
            "530",
            "-H",
            "705",
            "book.pdf",
            "-");
    pages = List.of(text.split("\f", -1));
  }

  List<String> pages() {
    return pages;
  }

  /** All the text, with single spaces. */
  String text() {
    return String.join(" ", pages).replaceAll("\\s+", " ").strip();
  }

  /** Those paragraphs of which some text is not in the PDF. */
  List<XmlNode> lacking(List<XmlNode> paragraphs) {
    List<String> bare =
        pages.stream()
            .map(
                page ->
                    bare(
                        CODE.matcher(page)
                            .replaceAll(
                                code -> Character.toString(Integer.parseInt(code.group(1), 16)))))
            .toList();
    return paragraphs.stream()
        .filter(
            paragraph ->
                !Arrays.stream(pieces(paragraph).split("\0", -1))
                    .allMatch(piece -> holds(bare, bare(piece))))
        .toList();
  }

  /** The words of a document's index terms that are not in the index of the PDF. */
  List<String> lackingInIndex(XmlNode source) {
    int start =
        IntStream.range(0, pages.size())
            .filter(page -> pages.get(page).startsWith("Index\n"))
            .max()
            .orElseThrow();
    String index = bare(String.join("", pages.subList(start, pages.size())));
    return source.all("indexterm/(primary|secondary|tertiary|see|seealso)").stream()
        .map(XmlNode::text)
        .filter(words -> !index.contains(bare(words)))
        .toList();
  }

  /** The text at the top of a page, counted from 1. */
  String runningHead(int page) throws IOException, InterruptedException {
    String number = Integer.toString(page);
    return programs
        .run(
            "pdftotext",
            "-f",
            number,
            "-l",
            number,
            "-x",
            "0",
            "-y",
            "0",
            "-W",
            "600",
            "-H",
            "70",
            "book.pdf",
            "-")
        .strip();
  }

  List<String> bookmarks() throws IOException, InterruptedException {
    String xml = programs.run("pdftohtml", "-xml", "-stdout", "-i", "-q", "book.pdf");
    return Loader.standard().load(Input.text(xml)).root().all("item").stream()
        .map(XmlNode::text)
        .toList();
  }

  /** Where a word first stands: its xMin, xMax, yMin or yMax. */
  double edge(String word, String edge) throws IOException, InterruptedException {
    XmlNode words =
        Loader.standard()
            .load(Input.text(programs.run("pdftotext", "-bbox", "book.pdf", "-")))
            .root();
    return Double.parseDouble(words.first("word[text() == $1]", word).orElseThrow().att(edge));
  }

  long images() throws IOException, InterruptedException {
    return programs.countImages("book.pdf");
  }

  /** The text, with a zero wherever the style may add some or take some elsewhere. */
  private static String pieces(XmlNode node) {
    if (node.kind() != XmlNode.Kind.ELEMENT) {
      return node.kind() == XmlNode.Kind.TEXT ? node.text() : "";
    }
    String inside = node.contents().stream().map(Pdf::pieces).collect(joining());
    return switch (node.tag()) {
      case "indexterm" -> "";
      case "emphasis", "literal", "command", "filename", "option", "application", "replaceable" ->
          inside;
      default -> "\0" + inside + "\0";
    };
  }

  private static boolean holds(List<String> pages, String text) {
    return pages.stream().anyMatch(page -> page.contains(text))
        || IntStream.range(0, pages.size()).anyMatch(page -> endsOn(pages, page, text));
  }

  /**
   * Whether text is on a page, or runs over to its top. Notes may stand at the foot of the last.
   */
  private static boolean endsOn(List<String> pages, int page, String text) {
    String here = pages.get(page);
    return here.contains(text)
        || (page > 0
            && IntStream.range(1, text.length())
                .anyMatch(
                    cut ->
                        here.regionMatches(0, text, cut, text.length() - cut)
                            && endsOn(pages, page - 1, text.substring(0, cut))));
  }

  /** Without what line breaks add and remove. */
  private static String bare(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[\\s\u00ad\u2010-]", "");
  }
}
