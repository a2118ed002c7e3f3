package dev.xmlsetup;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The key of a typed {@linkplain XmlNode#param(Key) parameter}. Each key is distinct, so keep it in
 * a constant.
 *
 * @param <T> the type of the value
 */
@SuppressWarnings({
  "UnusedTypeParameter",
  "exports"
}) // T types the values; users need not have JSpecify
public final class Key<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** The name to show. */
  private final String name;

  /** The place in the code that made the key, by which it is known again in another JVM. */
  private final String origin;

  /** False in a deserialized copy. */
  private final transient boolean isOriginal;

  private Key(String name, String origin) {
    this.name = name;
    this.origin = origin;
    this.isOriginal = true;
  }

  /** Makes a key. The name serves only to tell it apart in a debugger. */
  public static <T> Key<T> named(String name) {
    String caller =
        StackWalker.getInstance()
            .walk(frames -> frames.skip(1).findFirst())
            .map(
                frame ->
                    frame.getClassName()
                        + "."
                        + frame.getMethodName()
                        + "@"
                        + frame.getByteCodeIndex())
            .orElse("");
    return new Key<>(name, caller);
  }

  /**
   * A key equals only itself and its deserialized copies, so that a renderer can take it to another
   * JVM.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Key<?> key
            && !(isOriginal && key.isOriginal)
            && name.equals(key.name)
            && origin.equals(key.origin));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
