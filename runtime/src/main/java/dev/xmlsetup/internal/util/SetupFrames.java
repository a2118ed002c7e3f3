package dev.xmlsetup.internal.util;

import dev.xmlsetup.Location;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the user's own code in a stack trace. */
public final class SetupFrames {
  private SetupFrames() {}

  /**
   * The innermost line in the package of the setup that was running. Null if the setup had not been
   * entered, or had returned.
   */
  public static @Nullable Location placeOf(Throwable thrown) {
    return placeIn(thrown.getStackTrace());
  }

  public static @Nullable Location placeIn(StackTraceElement[] stack) {
    List<StackTraceElement> own =
        Stream.of(stack)
            .takeWhile(frame -> !callsSetups(frame))
            .filter(
                frame ->
                    frame.getFileName() != null
                        && !packageOf(frame)
                            .matches(
                                "(javax?|jdk|sun)\\..*|dev\\.xmlsetup(\\.(internal\\..*|spi|batch|trace))?"))
            .toList();
    if (own.isEmpty() || Stream.of(stack).noneMatch(SetupFrames::callsSetups)) {
      return null;
    }
    String ofSetup = packageOf(own.get(own.size() - 1));
    StackTraceElement frame =
        own.stream().filter(inner -> packageOf(inner).equals(ofSetup)).findFirst().orElseThrow();
    return new Location(String.valueOf(frame.getFileName()), Math.max(0, frame.getLineNumber()), 1);
  }

  private static boolean callsSetups(StackTraceElement frame) {
    return frame.getClassName().endsWith("Renderer$GeneratedTable")
        || (frame.getClassName().equals("dev.xmlsetup.internal.render.Dispatcher")
            && frame.getMethodName().matches("invoke|call"));
  }

  private static String packageOf(StackTraceElement frame) {
    return frame.getClassName().substring(0, Math.max(0, frame.getClassName().lastIndexOf('.')));
  }
}
