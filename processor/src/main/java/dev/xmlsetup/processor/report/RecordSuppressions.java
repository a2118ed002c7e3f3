package dev.xmlsetup.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.processor.model.Site;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/**
 * Keeps the {@code @SuppressWarnings} of records for later compilations. A record's paths are
 * checked with each class that uses it, and its class file has lost those annotations.
 *
 * <p>The resource for a record has a line for each suppression: a component's name, a space and a
 * tag.
 */
public final class RecordSuppressions {
  /** Another format gets another folder. */
  private static final String FOLDER = "META-INF/xmlsetup/v1/";

  private final ProcessingEnvironment environment;

  /** By the names of the records. One that is being compiled has none here, as its source tells. */
  private final Map<String, List<String>> kept = new HashMap<>();

  public RecordSuppressions(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Writes the resources for the records in and below some types of this compilation. */
  public void keep(Collection<? extends Element> elements) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      keep(type.getEnclosedElements());
      if (type.getKind() == ElementKind.RECORD && kept.put(fileOf(type), List.of()) == null) {
        write(type);
      }
    }
  }

  /**
   * Whether the element is a component of a compiled record, whose source has suppressed the
   * finding.
   */
  boolean suppress(Finding finding, Element element) {
    Element around =
        element.getKind() == ElementKind.PARAMETER
            ? requireNonNull(element.getEnclosingElement()).getEnclosingElement()
            : element.getEnclosingElement();
    return finding.level() != Message.Level.ERROR
        && around instanceof TypeElement record
        && record.getKind() == ElementKind.RECORD
        && kept.computeIfAbsent(fileOf(record), this::read)
            .contains(element.getSimpleName() + " " + finding.tag());
  }

  private void write(TypeElement record) {
    Set<String> lines = new TreeSet<>();
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(record.getEnclosedElements())) {
      for (VariableElement component : constructor.getParameters()) {
        if (component.getAnnotation(Att.class) != null
            || component.getAnnotation(Select.class) != null) {
          Finding.tagsSuppressedAt(component).stream()
              .filter(tag -> tag.contains("-"))
              .forEach(tag -> lines.add(component.getSimpleName() + " " + tag + "\n"));
        }
      }
    }
    if (!lines.isEmpty()) {
      try (OutputStream file =
          environment
              .getFiler()
              .createResource(StandardLocation.CLASS_OUTPUT, "", fileOf(record), record)
              .openOutputStream()) {
        file.write(String.join("", lines).getBytes(UTF_8));
      } catch (IOException e) {
        new Reporter(environment.getMessager())
            .report(
                Site.of(record),
                Message.CANNOT_WRITE,
                fileOf(record),
                String.valueOf(e.getMessage()));
      }
    }
  }

  private List<String> read(String name) {
    for (StandardLocation location :
        List.of(StandardLocation.CLASS_OUTPUT, StandardLocation.CLASS_PATH)) {
      try (InputStream file =
          environment.getFiler().getResource(location, "", name).openInputStream()) {
        return new String(file.readAllBytes(), UTF_8).lines().toList();
      } catch (IOException | RuntimeException ignored) {
        // Compilers throw all kinds of things for a file that is not there.
      }
    }
    return List.of();
  }

  private static String fileOf(TypeElement record) {
    return FOLDER + record.getQualifiedName() + ".suppressed";
  }
}
