package dev.xmlsetup.spi;

import dev.xmlsetup.Renderer;
import java.util.List;

/** For tools that are given a style by its name, such as a build's plugin. */
public final class Renderers {
  private Renderers() {}

  /**
   * What {@code XRenderer.create()} gives, for the qualified name of {@code X} or of {@code
   * XRenderer}.
   *
   * @throws ClassNotFoundException if there is no such renderer
   * @throws IllegalArgumentException if the class needs a supplier
   */
  public static Renderer find(String name, ClassLoader classes) throws ClassNotFoundException {
    // The last dots may be those of nested classes, whose renderers have an underscore there.
    for (String flat = name.replace('$', '_'); ; flat = flat.replaceFirst("\\.([^.]*)$", "_$1")) {
      for (String candidate :
          flat.endsWith("Renderer")
              ? List.of(flat + "Renderer", flat)
              : List.of(flat + "Renderer")) {
        if (classes.getResource(candidate.replace('.', '/') + ".class") != null) {
          return create(Class.forName(candidate, true, classes), name);
        }
      }
      if (!flat.contains(".")) {
        throw new ClassNotFoundException(name + "Renderer");
      }
    }
  }

  private static Renderer create(Class<?> generated, String name) {
    try {
      return (Renderer) generated.getMethod("create").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          name + " cannot be made without arguments. Give it a plain constructor.", e);
    }
  }
}
