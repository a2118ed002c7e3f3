package dev.xmlsetup.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * What a function or finalizer takes and gives. If {@code repeats}, the last parameter may recur.
 */
public record Signature(
    String name, Type result, List<Type> parameters, int required, boolean repeats) {
  /**
   * Reads parameters written as letters: S, N and B; lower case if optional; a last {@code *}
   * repeats.
   */
  public static Signature of(String name, Type result, String letters) {
    List<Type> parameters = new ArrayList<>();
    int required = 0;
    for (char letter : letters.replace("*", "").toCharArray()) {
      required += Character.isUpperCase(letter) ? 1 : 0;
      parameters.add(typeOf(letter));
    }
    return new Signature(name, result, List.copyOf(parameters), required, letters.endsWith("*"));
  }

  /** The type that a letter stands for; L is a list of nodes. */
  public static Type typeOf(char letter) {
    return switch (Character.toUpperCase(letter)) {
      case 'S' -> Type.STRING;
      case 'N' -> Type.NUMBER;
      case 'B' -> Type.BOOLEAN;
      case 'L' -> Type.NODES;
      default -> throw new IllegalArgumentException("no type is called " + letter);
    };
  }

  public Type parameter(int index) {
    return parameters.get(Math.min(index, parameters.size() - 1));
  }

  @Override
  public String toString() {
    StringJoiner shown = new StringJoiner(", ", name + "(", repeats ? ", ...)" : ")");
    for (int i = 0; i < parameters.size(); i++) {
      String type = parameters.get(i).name().toLowerCase(Locale.ROOT);
      shown.add(i < required ? type : "[" + type + "]");
    }
    return shown.toString();
  }
}
