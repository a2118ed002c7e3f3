package dev.xmlsetup.internal.load;

import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.util.Causes;
import java.io.EOFException;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;

/** Turns whatever stopped the parser into a message with a place and a likely cause. */
public final class ParseErrors {
  private ParseErrors() {}

  public static LoadException unreadable(Origin file, Exception cause) {
    return new LoadException(
        new Location(file.name(), 0, 0),
        cause instanceof Refusal ? String.valueOf(cause.getMessage()) : unreadable(cause),
        cause);
  }

  public static String unreadable(Throwable cause) {
    return "cannot be read: "
        + (cause instanceof EOFException
            ? "the gzipped file is cut short"
            : Causes.describe(cause));
  }

  /** {@code head} is the start of the file. */
  static String problem(Exception cause, FileCharacters file, String head, Budget budget) {
    Throwable io = cause instanceof IOException ? cause : cause.getCause();
    if (io instanceof IOException) {
      return unreadable(io);
    }
    String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    int character = WoodstoxInternals.characterIn(message);
    // Characters are read ahead, so the parser may have met another fault first.
    String fault = file.fault();
    if (fault != null && character == 0) {
      return fault;
    }
    Limit limit = WoodstoxInternals.limitIn(message);
    if (limit != null) {
      return String.valueOf(budget.exceeded(limit).getMessage());
    }
    String prefix = WoodstoxInternals.undeclaredPrefixIn(message);
    if (prefix != null) {
      return "the namespace prefix \""
          + prefix
          + "\" is undeclared. Add xmlns:"
          + prefix
          + "=\"...\" to the element or one around it, or allow the DTD that declares it.";
    }
    boolean isSurrogate =
        character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
    if (isSurrogate && message.contains("entity")) {
      return message
          + ", which is half of a surrogate pair. Write one reference to the whole character, such as &#x1D465;.";
    }
    String diagnosis = Prolog.diagnosis(head);
    if (diagnosis != null && cause instanceof XMLStreamException) {
      return diagnosis + " (" + message + ")";
    }
    if (isSurrogate
        || (character >= 0x80 && XmlNames.isLocal("a" + Character.toString(character)))) {
      return message
          + ". If this is part of a name, only the fifth edition of XML 1.0 allows it, which Woodstox does not know. Declare version=\"1.1\", or rename it.";
    }
    if (WoodstoxInternals.isAboutBareMarkup(message)) {
      return message.replaceFirst("\\.$", "") + ". In text, write & as &amp; and < as &lt;.";
    }
    return WoodstoxInternals.withoutEarlierPlace(message);
  }
}
