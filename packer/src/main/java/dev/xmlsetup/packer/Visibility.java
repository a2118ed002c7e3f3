package dev.xmlsetup.packer;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.ModuleNode;

/** What code outside a module can be compiled against. */
final class Visibility {
  private final Set<String> exported;

  Visibility(ModuleNode module) {
    exported = module.exports.stream().map(export -> export.packaze).collect(toSet());
  }

  static boolean isPackageInfo(ClassNode type) {
    return type.name.endsWith("/package-info");
  }

  boolean shows(ClassNode type) {
    return exported.contains(type.name.substring(0, type.name.lastIndexOf('/')))
        && (isPackageInfo(type) || (type.access & Opcodes.ACC_PUBLIC) != 0);
  }

  boolean shows(ClassNode type, int memberAccess) {
    return shows(type) && (memberAccess & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
  }
}
