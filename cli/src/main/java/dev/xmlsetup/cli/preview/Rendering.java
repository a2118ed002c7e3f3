package dev.xmlsetup.cli.preview;

import dev.xmlsetup.Location;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** One render of one document, with all that the preview tells about it. */
final class Rendering implements Trace.Listener {
  final Format format;
  final Map<String, String> files = new LinkedHashMap<>();
  final List<Explanation> calls = new ArrayList<>();
  final List<Note> unusedText = new ArrayList<>();
  final List<Note> warnings = new ArrayList<>();
  final Set<Path> consulted = new HashSet<>();

  private final Map<String, NavigableMap<Long, Integer>> authors = new HashMap<>();
  private final IdentityHashMap<Explanation, Integer> numbers = new IdentityHashMap<>();

  /** A line for a panel. */
  record Note(String text, String place) {}

  Rendering(Format format) {
    this.format = format;
  }

  static String shown(Location place) {
    return place.file().replaceAll(".*[/\\\\]", "") + ":" + place.line();
  }

  /** The number of the call that wrote each run of bytes of a file, by where the run starts. */
  NavigableMap<Long, Integer> authorsOf(String file) {
    return authors.computeIfAbsent(file, absent -> new TreeMap<>());
  }

  @Override
  public boolean followsOutput() {
    return true;
  }

  @Override
  public void wrote(String file, long from, Explanation author) {
    if (numbers.putIfAbsent(author, calls.size()) == null) {
      calls.add(author);
    }
    authorsOf(file).put(from, numbers.get(author));
  }

  @Override
  public void unused(XmlNode node, String text) {
    unusedText.add(
        new Note(
            text.strip(),
            node.parent().map(XmlNode::name).orElse("") + " · " + shown(node.location())));
  }

  @Override
  public void warned(Warning warning) {
    warnings.add(new Note(warning.message(), shown(warning.location())));
  }

  @Override
  public void consulted(Path file) {
    consulted.add(file);
  }
}
