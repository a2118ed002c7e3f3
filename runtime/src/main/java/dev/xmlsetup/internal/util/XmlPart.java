package dev.xmlsetup.internal.util;

import java.io.IOException;
import java.util.List;

/**
 * What some bytes of an XML output are. They reach from one part's start to the next one's.
 *
 * @param name that of an element or attribute, or the target of an instruction; otherwise ""
 * @param value a text, the value of an attribute, or what a comment or instruction holds, unescaped
 */
public record XmlPart(Kind kind, int from, String name, String value) {
  public enum Kind {
    START,
    /** Follows its element's start, and may be a namespace declaration. */
    ATTRIBUTE,
    /** An end tag, or the end of the tag of an empty element. */
    END,
    TEXT,
    CDATA,
    COMMENT,
    INSTRUCTION,
    /** Exists only as text, and need be neither whole nor balanced. */
    MARKUP
  }

  /** Takes an output in pieces, none of which ends within a start tag that has parts. */
  public interface Reader {
    void read(byte[] bytes, int count, List<XmlPart> parts) throws IOException;

    /** Follows the last piece of an output that is whole. */
    void end() throws IOException;
  }

  /** Where one of the parts of {@code count} bytes ends. */
  public static int endOf(int index, List<XmlPart> parts, int count) {
    return index + 1 < parts.size() ? parts.get(index + 1).from : count;
  }

  public XmlPart movedBy(int distance) {
    return new XmlPart(kind, from + distance, name, value);
  }
}
