package dev.xmlsetup.packer;

import static java.util.Comparator.comparingInt;

import java.lang.invoke.MethodHandles;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/**
 * Drops what only a debugger reads and, from all that users cannot see, what only a compiler or
 * reflection reads.
 */
final class Stripper {
  private static final String LOOKUP = Type.getInternalName(MethodHandles.Lookup.class);

  private Stripper() {}

  static void strip(ClassNode type, Visibility visibility) {
    type.sourceFile = null;
    // A hidden class forgets its outer one, and reflection wants the two to agree.
    type.innerClasses.removeIf(
        inner -> inner.name.equals(LOOKUP) || (inner.access & Opcodes.ACC_PUBLIC) == 0);
    if (!visibility.shows(type)) {
      stripHidden(type);
    }
    type.fields.removeIf(field -> !visibility.shows(type, field.access) && isInlined(field));
    for (FieldNode field : type.fields) {
      if (!visibility.shows(type, field.access)) {
        field.signature = null;
        field.visibleTypeAnnotations = null;
      }
    }
    for (MethodNode method : type.methods) {
      stripCode(method);
      if (!visibility.isApi(type)) {
        method.parameters = null;
      }
      if (!visibility.shows(type, method.access)) {
        stripHidden(method);
      }
    }
  }

  /** The compiler has copied a constant to each place that uses it. */
  private static boolean isInlined(FieldNode field) {
    return field.value != null
        && (field.access & Opcodes.ACC_STATIC) != 0
        && !field.name.equals("serialVersionUID");
  }

  private static void stripHidden(ClassNode type) {
    // Methods of like size deflate better side by side.
    type.methods.sort(comparingInt(method -> method.instructions.size()));
    type.signature = null;
    type.visibleAnnotations = null;
    type.invisibleAnnotations = null;
    type.visibleTypeAnnotations = null;
    type.innerClasses.clear();
    type.outerClass = null;
    type.outerMethod = null;
    type.outerMethodDesc = null;
    // The components themselves stay, since a record is serialized by them.
    if (type.recordComponents != null) {
      for (RecordComponentNode component : type.recordComponents) {
        component.signature = null;
        component.visibleTypeAnnotations = null;
      }
    }
  }

  private static void stripHidden(MethodNode method) {
    method.signature = null;
    method.exceptions.clear();
    method.visibleAnnotations = null;
    method.invisibleAnnotations = null;
    method.visibleTypeAnnotations = null;
    method.visibleParameterAnnotations = null;
    method.invisibleParameterAnnotations = null;
  }

  private static void stripCode(MethodNode method) {
    method.localVariables = null;
    method.visibleLocalVariableAnnotations = null;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      instruction.visibleTypeAnnotations = null;
      if (instruction instanceof LineNumberNode) {
        method.instructions.remove(instruction);
      }
    }
  }
}
