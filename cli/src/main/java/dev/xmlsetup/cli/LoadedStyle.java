package dev.xmlsetup.cli;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.spi.Renderers;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A style that is ready to run.
 *
 * @param name what messages and the report call it
 * @param state changes whenever its code or resources do
 */
record LoadedStyle(String name, Renderer renderer, String state) {
  /** Finds the renderer of a setup class. Returns null if there is no such class. */
  static @Nullable LoadedStyle of(String className, List<Path> classPath, String state)
      throws IOException {
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = classPath.get(i).toUri().toURL();
    }
    ClassLoader classes = new URLClassLoader(urls, LoadedStyle.class.getClassLoader());
    // Libraries that a style calls look up resources and services in the context class loader. New
    // threads inherit it.
    Thread.currentThread().setContextClassLoader(classes);
    try {
      return new LoadedStyle(
          className.replaceAll(".*\\.", ""), Renderers.find(className, classes), state);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
