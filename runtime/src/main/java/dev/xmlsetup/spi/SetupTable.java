package dev.xmlsetup.spi;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.render.StandardRenderer;
import dev.xmlsetup.internal.util.Lazy;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The generated dispatch for the setups that one class declares. It has no state, and a subclass's
 * table is stacked on it.
 *
 * @param <T> the setup class, or {@code Object} in a table that casts the instance itself
 */
@SuppressWarnings("exports") // users need not have JSpecify
public abstract class SetupTable<T> implements Serializable {
  /** What the matching methods give when no setup selects the node. */
  public static final int NO_SETUP = -1;

  private static final long serialVersionUID = 1;

  // A generated table resolves to its one instance when it is deserialized, and that has this
  // field.
  private final transient Lazy<StandardRenderer> renderer = new Lazy<>();

  /** For the generated subclass. */
  protected SetupTable() {}

  /** The renderer that makes instances with {@link #newSetups}. */
  public final Renderer renderer() {
    return renderer.get(() -> StandardRenderer.of(this, null));
  }

  /** A renderer that gets its instances from a supplier. */
  public final Renderer renderer(Supplier<? extends T> setups) {
    return StandardRenderer.of(this, requireNonNull(setups));
  }

  /** Tells what the class declares. */
  public abstract void describe(Description description);

  /** Calls the constructor without arguments. */
  public T newSetups() {
    throw new IllegalStateException("the setup class needs a supplier");
  }

  /**
   * The last setup before a given one that selects the node through an lpath ending in its name.
   * Where the name has one setup alone, the caller checks {@code before}.
   */
  public int matchByName(Nodes nodes, int node, int before) {
    return NO_SETUP;
  }

  /**
   * The last setup before a given one that selects the node through an lpath ending in no
   * particular name.
   */
  public int matchAnyName(Nodes nodes, int node, int before) {
    return NO_SETUP;
  }

  /** The last setup before a given one that selects a text, a comment or an instruction. */
  public int matchLeaf(Nodes nodes, int node, int before) {
    return NO_SETUP;
  }

  /** Runs an lpath that cannot be decided from the element upward. */
  public Selection select(Nodes nodes, int lpath) {
    throw new IllegalArgumentException("no lpath " + lpath);
  }

  /** Calls a setup or a preparation. */
  public void call(T setups, int setup, Nodes nodes, int node, Out out) throws Throwable {
    throw new IllegalArgumentException("no setup " + setup);
  }

  /**
   * Calls a function for the first node of the list, or a finalizer for all. The arguments are
   * strings, doubles and booleans.
   */
  public @Nullable Object apply(
      T setups, int function, List<XmlNode> list, List<Object> arguments) {
    throw new IllegalArgumentException("no function " + function);
  }
}
