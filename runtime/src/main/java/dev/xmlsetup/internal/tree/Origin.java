package dev.xmlsetup.internal.tree;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where some nodes came from. Each reading of a file is an origin of its own, so origins are equal
 * only to themselves.
 */
public final class Origin {
  private final String name;
  private final @Nullable Path file;
  private final List<String> bases;
  private final @Nullable String addedBase;

  /** {@code name} stands in messages. */
  public Origin(String name, @Nullable Path file) {
    this(name, file, List.of(), null);
  }

  private Origin(String name, @Nullable Path file, List<String> bases, @Nullable String addedBase) {
    this.name = name;
    this.file = file;
    this.bases = bases;
    this.addedBase = addedBase;
  }

  public static Origin of(Path file) {
    return new Origin(file.toString(), file);
  }

  /** The origin of an element that XInclude took out of this one. */
  public Origin included(List<String> itsBases, @Nullable String itsAddedBase) {
    return new Origin(name, file, List.copyOf(itsBases), itsAddedBase);
  }

  public String name() {
    return name;
  }

  public @Nullable Path file() {
    return file;
  }

  /** The {@code xml:base} values that held for an included element in its file, outermost first. */
  public List<String> bases() {
    return bases;
  }

  /**
   * Whether this is the {@code xml:base} that XInclude gave to the included element. That only
   * repeats, for other programs, what the file and the {@link #bases} say.
   */
  public boolean isAddedBase(String value) {
    return value.equals(addedBase);
  }
}
