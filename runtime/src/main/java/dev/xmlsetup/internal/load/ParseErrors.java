package dev.xmlsetup.internal.load;

import com.ctc.wstx.sr.BasicStreamReader;
import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.util.Causes;
import java.io.EOFException;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamLocation2;
import org.jspecify.annotations.Nullable;

/** Turns whatever stopped the parser into a message with a place and a likely cause. */
final class ParseErrors {
  private static final Pattern UNDECLARED_PREFIX =
      Pattern.compile("Undeclared namespace prefix \"([^\"]+)\"");
  private static final Map<String, Limit> WOODSTOX_LIMITS =
      Map.of(
          "Maximum attribute size",
          Limit.ATTRIBUTE_SIZE,
          "Attribute limit",
          Limit.ATTRIBUTE_COUNT,
          "Text size",
          Limit.TEXT_SIZE);

  private ParseErrors() {}

  static LoadException unreadable(Origin file, Exception cause) {
    return new LoadException(
        new Location(file.name(), 0, 0),
        cause instanceof Refusal ? String.valueOf(cause.getMessage()) : unreadable(cause),
        cause);
  }

  static LoadException at(
      @Nullable BasicStreamReader reader, Exception cause, Entities entities, Budget budget) {
    javax.xml.stream.Location place =
        cause instanceof XMLStreamException parsing ? parsing.getLocation() : null;
    if (place == null && reader != null) {
      place = reader.getCurrentLocation();
    }
    if (place instanceof XMLStreamLocation2 nested) {
      place = entities.inCurrentFile(nested);
    }
    Characters file = entities.current();
    Location location =
        place == null
            ? new Location(file.origin.name(), 1, 1)
            : new Location(
                file.origin.name(),
                Math.max(1, place.getLineNumber()),
                Math.max(1, place.getColumnNumber()));
    return new LoadException(location, problem(cause, file, budget), cause);
  }

  private static String unreadable(Throwable cause) {
    return "cannot be read: "
        + (cause instanceof EOFException
            ? "the gzipped file is cut short"
            : Causes.describe(cause));
  }

  private static String problem(Exception cause, Characters file, Budget budget) {

    Throwable io = cause instanceof IOException ? cause : cause.getCause();
    if (io instanceof IOException) {
      return unreadable(io);
    }
    String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    // The first characters are read ahead, so the parser may have met another fault before the bad
    // bytes.
    if (file.badBytes != null
        && (message.contains("code 0)")
            || message.contains("NULL")
            || message.contains("EOF")
            || message.contains("Null char"))) {
      return file.badBytes;
    }
    for (Map.Entry<String, Limit> limit : WOODSTOX_LIMITS.entrySet()) {
      if (message.startsWith(limit.getKey())) {
        return String.valueOf(budget.exceeded(limit.getValue()).getMessage());
      }
    }
    Matcher prefix = UNDECLARED_PREFIX.matcher(message);
    if (prefix.find()) {
      return "the namespace prefix \""
          + prefix.group(1)
          + "\" is undeclared. Add xmlns:"
          + prefix.group(1)
          + "=\"...\" to the element or one around it, or allow the DTD that declares it.";
    }
    if (message.matches(".*character \\(code 0xd[89a-f]..\\).*")) {
      return message
          + ", which is half of a surrogate pair. Write one reference to the whole character, such as &#x1D465;.";
    }
    String diagnosis = Head.diagnosis(file.head);
    return diagnosis == null || !(cause instanceof XMLStreamException)
        ? message
        : diagnosis + " (" + message + ")";
  }
}
