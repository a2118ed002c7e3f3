package dev.xmlsetup.packer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * Packs the jar of a module. ProGuard would have to rename everything to save as much, and needs
 * the {@code jmods} that newer JDKs lack.
 */
public final class Packer {
  private static final String MODULE_INFO = "module-info.class";

  private Packer() {}

  /** Takes the jar to read and the jar to write. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      throw new IllegalArgumentException("Usage: Packer COMPILED.jar PACKED.jar");
    }
    Jars.write(pack(Jars.read(Path.of(arguments[0]))), Path.of(arguments[1]));
  }

  static Map<String, byte[]> pack(Map<String, byte[]> files) {
    Visibility visibility =
        new Visibility(
            parse(requireNonNull(files.get(MODULE_INFO), "the jar has no " + MODULE_INFO)).module);
    Map<String, byte[]> packed = new LinkedHashMap<>();
    List<ClassNode> classes = new ArrayList<>();
    files.forEach(
        (name, content) -> {
          if (name.endsWith(".class") && !name.equals(MODULE_INFO)) {
            classes.add(parse(content));
          } else {
            packed.put(name, content);
          }
        });

    Set<String> unused = EnumSwitches.inline(classes);
    classes.removeIf(
        type ->
            unused.contains(type.name)
                || (Visibility.isPackageInfo(type) && !visibility.shows(type)));
    classes.forEach(type -> Stripper.strip(type, visibility));
    classes.forEach(type -> packed.put(type.name + ".class", ConstantPool.sorted(bytes(type))));
    return packed;
  }

  private static ClassNode parse(byte[] content) {
    ClassNode type = new ClassNode();
    new ClassReader(content).accept(type, 0);
    return type;
  }

  private static byte[] bytes(ClassNode type) {
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }
}
