package dev.xmlsetup.internal.style;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Location;
import dev.xmlsetup.trace.SetupInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads where a class's methods stand in its source. The processor keeps that in a resource, so
 * that generated code does not change with the lines: the file's name, then a line number for each
 * method.
 */
final class SourceLines {
  private SourceLines() {}

  static List<SetupInfo> describe(ClassDescription type) {
    List<String> lines = read(type);
    List<SetupInfo> infos = new ArrayList<>();
    for (SetupMethod method : type.methods) {
      Location source =
          lines.size() > type.methods.size()
              ? new Location(lines.get(0), Integer.parseInt(lines.get(infos.size() + 1)), 1)
              : new Location(type.type, 0, 0);
      infos.add(new SetupInfo(method.shown(), method.name(), method.lpaths(), source));
    }
    return infos;
  }

  private static List<String> read(ClassDescription type) {
    String resource = "/META-INF/xmlsetup/" + type.type + ".lines";
    try (InputStream lines = type.table.getClass().getResourceAsStream(resource)) {
      return lines == null ? List.of() : new String(lines.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
