package dev.xmlsetup.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Translates Lua's patterns into Java's regular expressions. Classes such as {@code %a} are ASCII,
 * as in Lua.
 */
public final class LuaPattern {
  private static final Map<Character, String> CLASSES =
      Map.of(
          'a', "Alpha", 'c', "Cntrl", 'd', "Digit", 'g', "Graph", 'l', "Lower", 'p', "Punct", 's',
          "Space", 'u', "Upper", 'w', "Alnum", 'x', "XDigit");

  private final int[] pattern;
  private final StringBuilder regex = new StringBuilder("(?s)");
  private final Deque<Integer> openCaptures = new ArrayDeque<>();
  private int captures;
  private int next;

  private LuaPattern(String pattern) {
    this.pattern = pattern.codePoints().toArray();
  }

  /** Throws an {@code IllegalArgumentException} that says how to mend a malformed pattern. */
  public static String toRegex(String pattern) {
    LuaPattern translator = new LuaPattern(pattern);
    while (translator.next < translator.pattern.length) {
      translator.item();
    }
    check(
        translator.openCaptures.isEmpty(),
        "a '(' is not closed. Add ')', or write %( for the character");
    return translator.regex.toString();
  }

  private void item() {
    int c = pattern[next++];
    if (c == '^' && next == 1) {
      regex.append("\\A");
    } else if (c == '$' && next == pattern.length) {
      regex.append("\\z");
    } else if (c == '(') {
      openCaptures.push(++captures);
      regex.append('(');
    } else if (c == ')') {
      check(openCaptures.poll() != null, "nothing opens a ')'. Write %) for the character");
      regex.append(')');
    } else if (c == '%' && (peek() == 'b' || peek() == 'f' || (peek() >= '0' && peek() <= '9'))) {
      special(pattern[next++]);
    } else {
      regex.append(c == '.' ? "." : c == '[' ? set() : c == '%' ? escape() : literal(c));
      if (peek() > 0 && "*+?-".indexOf(peek()) >= 0) {
        regex.append(pattern[next++] == '-' ? "*?" : Character.toString(pattern[next - 1]));
      }
    }
  }

  private void special(int c) {
    check(c != 'b', "%b is not supported. Write an @LpathFunction to match balanced pairs");
    if (c == 'f') {
      check(peek() == '[', "%f needs a set. Write %f[%w]");
      next++;
      String set = set();
      // Lua sees a NUL before and after the text.
      boolean edgeInSet = Pattern.matches(set, "\0");
      regex.append(
          edgeInSet
              ? "(?<=.)(?<!" + set + ")(?=" + set + "|\\z)"
              : "(?<!" + set + ")(?=" + set + ")");
    } else {
      int capture = c - '0';
      check(
          capture >= 1 && capture <= captures && !openCaptures.contains(capture),
          "%" + capture + " refers to no capture. Write %% for a percent sign");
      regex.append("(?:\\").append(capture).append(')');
    }
  }

  private String set() {
    boolean negated = peek() == '^';
    next += negated ? 1 : 0;
    StringBuilder members = new StringBuilder();
    do {
      check(next < pattern.length, "a '[' is not closed. Add ']', or write %[ for the character");
      int c = pattern[next++];
      if (c == '%') {
        members.append(escape());
      } else if (peek() == '-' && next + 1 < pattern.length && pattern[next + 1] != ']') {
        check(c <= pattern[next + 1], "a range runs backwards. Write its lower end first");
        members.append(literal(c)).append('-').append(literal(pattern[next + 1]));
        next += 2;
      } else {
        members.append(literal(c));
      }
    } while (peek() != ']');
    next++;
    return (negated ? "[^" : "[") + members + "]";
  }

  private String escape() {
    check(next < pattern.length, "a '%' stands at the end. Write %% for the character");
    int c = pattern[next++];
    String name = c < 0x80 ? CLASSES.get(Character.toLowerCase((char) c)) : null;
    return name == null ? literal(c) : (Character.isUpperCase(c) ? "\\P{" : "\\p{") + name + "}";
  }

  private int peek() {
    return next < pattern.length ? pattern[next] : -1;
  }

  private static String literal(int c) {
    return (c < 0x80 && !Character.isLetterOrDigit(c) && c != ' ' ? "\\" : "")
        + Character.toString(c);
  }

  private static void check(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException("In this Lua pattern " + problem + ".");
    }
  }
}
