package dev.xmlsetup.packer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Makes switches on the jar's own enums use the ordinal. For {@code switch (kind)}, javac writes
 * {@code switch (Outer$1.$SwitchMap$Kind[kind.ordinal()])}, so that the enum may change later.
 * Within one jar it cannot, and {@code Outer$1} is not needed. Any other code is left as it is.
 */
final class EnumSwitches {
  private static final String MAP = "$SwitchMap$";

  /** For each array, the ordinal that each of its case numbers stands for. */
  private final Map<String, Map<Integer, Integer>> ordinalsByMap = new HashMap<>();

  private EnumSwitches() {}

  /** Rewrites the classes, and returns the names of those that nothing needs any more. */
  static Set<String> inline(Collection<ClassNode> classes) {
    Map<String, Integer> ordinals = ordinals(classes);
    EnumSwitches switches = new EnumSwitches();
    List<ClassNode> users = new ArrayList<>();
    Set<String> unused = new HashSet<>();
    for (ClassNode type : classes) {
      if (holdsOnlyMaps(type)) {
        switches.readMaps(type.methods.get(0), ordinals);
        unused.add(type.name);
      } else {
        users.add(type);
      }
    }
    for (ClassNode type : users) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          if (instruction instanceof FieldInsnNode field
              && field.name.startsWith(MAP)
              && !switches.rewrite(method, field)) {
            unused.remove(field.owner);
          }
        }
      }
    }
    for (ClassNode type : users) {
      type.innerClasses.removeIf(inner -> unused.contains(inner.name));
      if (type.nestMembers != null) {
        type.nestMembers.removeAll(unused);
      }
    }
    return unused;
  }

  /** javac writes an enum's constants as fields, in their order. */
  private static Map<String, Integer> ordinals(Collection<ClassNode> classes) {
    Map<String, Integer> ordinals = new HashMap<>();
    for (ClassNode type : classes) {
      int ordinal = 0;
      for (FieldNode field : type.fields) {
        if ((field.access & Opcodes.ACC_ENUM) != 0) {
          ordinals.put(type.name + "." + field.name, ordinal++);
        }
      }
    }
    return ordinals;
  }

  private static boolean holdsOnlyMaps(ClassNode type) {
    return (type.access & Opcodes.ACC_SYNTHETIC) != 0
        && type.methods.size() == 1
        && !type.fields.isEmpty()
        && type.fields.stream().allMatch(field -> field.name.startsWith(MAP));
  }

  /** Reads each {@code map[Kind.X.ordinal()] = number}. */
  private void readMaps(MethodNode initializer, Map<String, Integer> ordinals) {
    for (AbstractInsnNode instruction : initializer.instructions) {
      if (instruction.getOpcode() == Opcodes.IASTORE) {
        AbstractInsnNode number = instruction.getPrevious();
        FieldInsnNode constant = (FieldInsnNode) number.getPrevious().getPrevious();
        Integer ordinal = ordinals.get(key(constant));
        if (ordinal != null) {
          ordinalsByMap
              .computeIfAbsent(key((FieldInsnNode) constant.getPrevious()), map -> new HashMap<>())
              .put(
                  number instanceof IntInsnNode push
                      ? push.operand
                      : number.getOpcode() - Opcodes.ICONST_0,
                  ordinal);
        }
      }
    }
  }

  private boolean rewrite(MethodNode method, FieldInsnNode map) {
    Map<Integer, Integer> ordinals = ordinalsByMap.get(key(map));
    if (ordinals == null) {
      return false;
    }
    AbstractInsnNode load = map.getNext();
    while (!isLookup(load)) {
      // A selector that branches has the array in its frames, and may hold another switch.
      if (load instanceof FrameNode
          || (load instanceof FieldInsnNode field && field.name.startsWith(MAP))) {
        return false;
      }
      load = load.getNext();
    }
    method.instructions.set(load.getNext(), byOrdinal(load.getNext(), ordinals));
    method.instructions.remove(load);
    method.instructions.remove(map);
    return true;
  }

  private static boolean isLookup(AbstractInsnNode instruction) {
    return instruction.getOpcode() == Opcodes.IALOAD
        && instruction.getPrevious() instanceof MethodInsnNode call
        && call.name.equals("ordinal")
        && (instruction.getNext() instanceof TableSwitchInsnNode
            || instruction.getNext() instanceof LookupSwitchInsnNode);
  }

  private static LookupSwitchInsnNode byOrdinal(
      AbstractInsnNode old, Map<Integer, Integer> ordinals) {
    SortedMap<Integer, LabelNode> cases = new TreeMap<>();
    LabelNode otherwise;
    if (old instanceof TableSwitchInsnNode table) {
      otherwise = table.dflt;
      for (int i = 0; i < table.labels.size(); i++) {
        cases.put(requireNonNull(ordinals.get(table.min + i)), table.labels.get(i));
      }
    } else {
      LookupSwitchInsnNode lookup = (LookupSwitchInsnNode) old;
      otherwise = lookup.dflt;
      for (int i = 0; i < lookup.labels.size(); i++) {
        cases.put(requireNonNull(ordinals.get(lookup.keys.get(i))), lookup.labels.get(i));
      }
    }
    return new LookupSwitchInsnNode(
        otherwise,
        cases.keySet().stream().mapToInt(Integer::intValue).toArray(),
        cases.values().toArray(LabelNode[]::new));
  }

  private static String key(FieldInsnNode field) {
    return field.owner + "." + field.name;
  }
}
