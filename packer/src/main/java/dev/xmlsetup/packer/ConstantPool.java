package dev.xmlsetup.packer;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Puts like constants side by side, where they deflate better. */
final class ConstantPool {
  private static final int UTF8 = 1;
  private static final int CLASS = 7;
  private static final int STRING = 8;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;
  private static final int NAME_AND_TYPE = 12;

  private record Member(String owner, String name, String descriptor) {}

  private final byte[] content;
  private final ClassReader reader;
  private final char[] buffer;

  private ConstantPool(byte[] content) {
    this.content = content;
    this.reader = new ClassReader(content);
    this.buffer = new char[reader.getMaxStringLength()];
  }

  /** The same class, with its constants in another order. */
  static byte[] sorted(byte[] content) {
    return new ConstantPool(content).sorted();
  }

  /** A writer numbers constants as it first meets them, so it is shown them before the class. */
  private byte[] sorted() {
    Set<String> literals = new HashSet<>(constants(STRING, this::text, naturalOrder()));
    Comparator<String> texts =
        Comparator.<String>comparingInt(
                text ->
                    literals.contains(text)
                        ? 0
                        : text.startsWith("(") ? 2 : text.contains("/") ? 3 : 1)
            .thenComparing(comparingInt(String::length))
            .thenComparing(naturalOrder());
    Comparator<Member> members =
        comparing(Member::owner, texts)
            .thenComparing(Member::descriptor, texts)
            .thenComparing(Member::name, texts);

    ClassWriter writer = new ClassWriter(0);
    constants(UTF8, this::utf8, texts).forEach(writer::newUTF8);
    constants(CLASS, this::text, texts).forEach(writer::newClass);
    constants(STRING, this::text, texts).forEach(writer::newConst);
    for (Member member : constants(NAME_AND_TYPE, at -> nameAndType("", at), members)) {
      writer.newNameType(member.name, member.descriptor);
    }
    for (Member field : constants(FIELD, this::member, members)) {
      writer.newField(field.owner, field.name, field.descriptor);
    }
    for (int tag : List.of(METHOD, INTERFACE_METHOD)) {
      for (Member method : constants(tag, this::member, members)) {
        writer.newMethod(method.owner, method.name, method.descriptor, tag == INTERFACE_METHOD);
      }
    }
    reader.accept(writer, 0);
    return writer.toByteArray();
  }

  private <T> List<T> constants(int tag, IntFunction<T> readAt, Comparator<T> order) {
    List<T> constants = new ArrayList<>();
    for (int i = 1; i < reader.getItemCount(); i++) {
      // The second half of a long or a double has no offset.
      int offset = reader.getItem(i);
      if (offset > 0 && content[offset - 1] == tag) {
        constants.add(readAt.apply(offset));
      }
    }
    constants.sort(order);
    return constants;
  }

  private String utf8(int offset) {
    try {
      return new DataInputStream(new ByteArrayInputStream(content, offset, content.length - offset))
          .readUTF();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String text(int offset) {
    return reader.readUTF8(offset, buffer);
  }

  private Member member(int offset) {
    return nameAndType(
        reader.readClass(offset, buffer), reader.getItem(reader.readUnsignedShort(offset + 2)));
  }

  private Member nameAndType(String owner, int offset) {
    return new Member(owner, text(offset), text(offset + 2));
  }
}
