package dev.xmlsetup.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Location;
import dev.xmlsetup.Out;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Signature;
import dev.xmlsetup.spi.Description;
import dev.xmlsetup.spi.SetupTable;
import dev.xmlsetup.trace.SetupInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a generated table has said about its class. */
public final class TableInfo implements Description {
  final SetupTable<?> table;
  String type = "";
  Format format = Format.HTML;
  Unmatched unmatched = Unmatched.FLUSH;
  Class<? extends Out> out = Out.class;
  String record = "";
  boolean matchesAnyName;
  @Nullable SetupTable<?> superclass;
  final List<SetupTable<?>> included = new ArrayList<>();
  final Set<List<String>> replaced = new HashSet<>();
  final Map<String, Integer> names = new HashMap<>();
  final List<Method> methods = new ArrayList<>();
  final Map<String, Integer> setupsByName = new HashMap<>();

  /** The number of each function and, after a slash, of each finalizer. */
  final Map<String, Integer> functionNumbers = new HashMap<>();

  private final Map<String, String> namespaces = new HashMap<>();
  private final Map<String, Signature> functions = new HashMap<>();
  private final Map<String, Signature> finalizers = new HashMap<>();
  private volatile @Nullable List<SetupInfo> infos;

  /** A setup or a preparation. */
  record Method(String type, String signature, String name, List<String> lpaths, boolean prepares) {
    String shown() {
      return type + "." + signature.substring(0, signature.indexOf('('));
    }
  }

  private TableInfo(SetupTable<?> table) {
    this.table = table;
  }

  static TableInfo of(SetupTable<?> table) {
    TableInfo info = new TableInfo(table);
    table.describe(info);
    return info;
  }

  Dialect dialect() {
    return new Dialect(namespaces, functions, finalizers);
  }

  /**
   * The methods with their source lines, which the processor keeps in a resource so that the code
   * does not change with them.
   */
  List<SetupInfo> infos() {
    List<SetupInfo> made = infos;
    if (made == null) {
      List<String> lines = readLines();
      made = new ArrayList<>();
      for (Method method : methods) {
        Location source =
            lines.size() > methods.size()
                ? new Location(lines.get(0), Integer.parseInt(lines.get(made.size() + 1)), 1)
                : new Location(type, 0, 0);
        made.add(new SetupInfo(method.shown(), method.name, method.lpaths, source));
      }
      infos = made;
    }
    return made;
  }

  private List<String> readLines() {
    try (InputStream lines =
        table.getClass().getResourceAsStream("/META-INF/xmlsetup/" + type + ".lines")) {
      return lines == null ? List.of() : new String(lines.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void type(String name, Format format, Unmatched unmatched, Class<? extends Out> out) {
    this.type = name;
    this.format = format;
    this.unmatched = unmatched;
    this.out = out;
  }

  @Override
  public void superclass(SetupTable<?> other) {
    superclass = other;
  }

  @Override
  public void include(SetupTable<?> other) {
    included.add(other);
  }

  @Override
  public void replaces(String owner, String method) {
    replaced.add(List.of(owner, method));
  }

  @Override
  public void record(String name) {
    record = name;
  }

  @Override
  public void namespace(String prefix, String uri) {
    namespaces.put(prefix, uri);
  }

  @Override
  public void names(String... more) {
    for (String name : more) {
      names.put(name, names.size() + 1);
    }
  }

  @Override
  public void setup(String method, String name, String... lpaths) {
    if (!name.isEmpty()) {
      setupsByName.put(name, methods.size());
    }
    methods.add(new Method(type, method, name, List.of(lpaths), false));
  }

  @Override
  public void matchesAnyName() {
    matchesAnyName = true;
  }

  @Override
  public void preparation(String method) {
    methods.add(new Method(type, method, "", List.of(), true));
  }

  @Override
  public void function(String name, char result, String parameters) {
    functions.put(name, Signature.of(name, Signature.typeOf(result), parameters));
    functionNumbers.put(name, functionNumbers.size());
  }

  @Override
  public void finalizer(String name, char result, String parameters) {
    finalizers.put(name, Signature.of(name, Signature.typeOf(result), parameters));
    functionNumbers.put("/" + name, functionNumbers.size());
  }
}
