package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.util.Causes;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Makes an input of a resource on the class path. Its URL is only looked at, and never opened. */
public final class ClassPathResource {
  private ClassPathResource() {}

  public static Source of(Class<?> owner, String name) {
    Location place = new Location(name, 0, 0);
    URL url = owner.getResource(name);
    if (url == null) {
      throw new LoadException(place, missing(owner, name), null);
    }
    try {
      return Source.of(Archives.readable(url.toString()));
    } catch (IOException noPath) {
      // Some class loaders have no files behind them. Then nothing can be read beside the resource.
      try (InputStream stream = requireNonNull(owner.getResourceAsStream(name))) {
        return Source.of(stream.readAllBytes()).named(name);
      } catch (IOException e) {
        throw new LoadException(place, "cannot be read: " + Causes.describe(e), e);
      }
    }
  }

  private static String missing(Class<?> owner, String name) {
    String folder = owner.getPackageName().replace('.', '/');
    String full =
        name.startsWith("/") ? name : "/" + (folder.isEmpty() ? name : folder + "/" + name);
    return "the class path of "
        + owner.getName()
        + " has no resource "
        + full
        + "."
        + (name.startsWith("/")
            ? ""
            : " Start the name with / if it is not relative to that class's package.")
        + (owner.getModule().isNamed()
            ? " A module must open the resource's package to dev.xmlsetup."
            : "");
  }

  /** The jar that holds a class, or else its file, or null if its loader has neither. */
  public static @Nullable Path fileWith(Class<?> type) {
    URL url = type.getResource("/" + type.getName().replace('.', '/') + ".class");
    try {
      return url == null
          ? null
          : Archives.pathOf(url.toString().replaceFirst("^jar:(.*?)!/.*", "$1"));
    } catch (IOException e) {
      return null;
    }
  }
}
