package dev.xmlsetup.packer;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.ModuleNode;

/** What code outside a module can be compiled against. */
final class Visibility {
  /** The friends to which each package is exported; none if it is exported to all. */
  private final Map<String, List<String>> exported = new HashMap<>();

  Visibility(ModuleNode module) {
    module.exports.forEach(
        export -> exported.put(export.packaze, requireNonNullElse(export.modules, List.of())));
  }

  static boolean isPackageInfo(ClassNode type) {
    return type.name.endsWith("/package-info");
  }

  boolean shows(ClassNode type) {
    return exported.containsKey(packageOf(type))
        && (isPackageInfo(type) || (type.access & Opcodes.ACC_PUBLIC) != 0);
  }

  boolean shows(ClassNode type, int memberAccess) {
    return shows(type) && (memberAccess & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
  }

  /** Whether users see the class, and not only a friend such as the processor. */
  boolean isApi(ClassNode type) {
    return shows(type) && List.of().equals(exported.get(packageOf(type)));
  }

  private static String packageOf(ClassNode type) {
    return type.name.substring(0, type.name.lastIndexOf('/'));
  }
}
