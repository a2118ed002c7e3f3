package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.load.FilePolicy.Target;
import dev.xmlsetup.internal.load.FilePolicy.Unavailable;
import dev.xmlsetup.internal.util.BoundedCache;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers where the DOCTYPEs of one loader's documents lead, as the documents of a folder mostly
 * name the same DTD. Whether that may be read, and is there, is still asked for each document.
 */
final class DtdTargets {
  private final BoundedCache<List<@Nullable Object>, Answer> answers = new BoundedCache<>(256);

  /** A file, or else the reason why the DOCTYPE names none. */
  private record Answer(@Nullable Target target, @Nullable Unavailable refusal) {}

  Target of(@Nullable String publicId, String systemId, Source document, FilePolicy policy)
      throws Unavailable {
    Path place = document.file();
    Path base = place == null ? policy.startingFolder() : baseOf(place, document, systemId);
    Answer answer =
        answers.get(
            Arrays.asList(publicId, systemId, base, place == null),
            absent -> ask(policy, Reference.toEntity(publicId, systemId, document.origin())));
    if (answer.refusal != null) {
      throw answer.refusal;
    }
    return requireNonNull(answer.target);
  }

  private static Answer ask(FilePolicy policy, Reference dtd) {
    try {
      return new Answer(policy.target(dtd), null);
    } catch (Unavailable e) {
      return new Answer(null, e);
    }
  }

  /**
   * The part of a document's place that the answer depends on. That is its folder, unless the
   * reference may mean the document itself, as "" and "#a" do, or the place may be a folder.
   */
  private static Path baseOf(Path place, Source document, String systemId) {
    boolean namesPath = !systemId.isBlank() && "#?".indexOf(systemId.strip().charAt(0)) < 0;
    return namesPath
            && document.content() instanceof Content.OfFile file
            && file.path().equals(place)
        ? place.resolveSibling(".")
        : place;
  }
}
