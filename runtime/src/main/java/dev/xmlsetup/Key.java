package dev.xmlsetup;

/**
 * The key of a typed {@linkplain XmlNode#param(Key) parameter}. Each key is distinct, so keep it in
 * a constant.
 *
 * @param <T> the type of the value
 */
@SuppressWarnings("UnusedTypeParameter") // it types the values that are kept under the key
public final class Key<T> {
  private final String name;

  private Key(String name) {
    this.name = name;
  }

  /** Makes a key. The name serves only to tell it apart in a debugger. */
  public static <T> Key<T> named(String name) {
    return new Key<>(name);
  }

  @Override
  public String toString() {
    return name;
  }
}
