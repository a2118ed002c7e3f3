package dev.xmlsetup.processor.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens the modules of a schema, and never a connection. A remote module is looked up by its file
 * name beside the schema and in the schema folders.
 */
final class LocalFiles {
  private static final String XML_ATTRIBUTES =
      """
      <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/XML/1998/namespace">
        <attribute name="lang"/><attribute name="space"/><attribute name="base"/><attribute name="id"/>
        <attributeGroup name="specialAttrs">
          <attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:base"/><attribute ref="xml:id"/>
        </attributeGroup>
      </schema>""";

  private final URI schema;
  private final List<Path> folders;

  /** A module's content, and the address against which its own references resolve. */
  record Opened(String address, InputStream content) {}

  LocalFiles(URI schema, List<Path> folders) {
    this.schema = schema;
    this.folders = folders;
  }

  Opened open(String reference, @Nullable String base) throws IOException {
    String fileName = reference.replaceAll(".*/", "");
    List<String> candidates =
        new ArrayList<>(
            List.of(
                resolve(base == null ? schema.toString() : base, reference),
                resolve(schema.toString(), fileName)));
    folders.forEach(folder -> candidates.add(resolve(folder.toUri().toString(), fileName)));
    for (String address : candidates) {
      // A host in a file's address would mean a network share.
      Opened opened = address.matches("(jar:)?file:(/|///)[^/].*") ? read(address) : null;
      if (opened != null) {
        return opened;
      }
    }
    if (fileName.equals("xml.xsd")) {
      return xmlAttributes(reference);
    }
    throw new IOException(
        "its module "
            + reference
            + " is not found, and no connection is opened. Put a copy named "
            + fileName
            + " beside the schema.");
  }

  /** The schema of {@code xml:lang} and its like. */
  static Opened xmlAttributes(String address) {
    return new Opened(address, new ByteArrayInputStream(XML_ATTRIBUTES.getBytes(UTF_8)));
  }

  private static @Nullable Opened read(String address) {
    try {
      URLConnection file = URI.create(address).toURL().openConnection();
      // A cached jar would stay open, and stale, in a build daemon.
      file.setUseCaches(false);
      try (InputStream content = file.getInputStream()) {
        return new Opened(address, new ByteArrayInputStream(content.readAllBytes()));
      }
    } catch (IOException notThere) {
      return null;
    }
  }

  private static String resolve(String base, String reference) {
    try {
      URI relative = new URI(reference.replace(" ", "%20"));
      int inJar = base.startsWith("jar:") ? base.indexOf("!/") + 1 : 0;
      return relative.isAbsolute()
          ? relative.toString()
          : base.substring(0, inJar) + new URI(base.substring(inJar)).resolve(relative);
    } catch (URISyntaxException e) {
      return "";
    }
  }
}
