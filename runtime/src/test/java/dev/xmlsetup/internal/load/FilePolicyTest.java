package dev.xmlsetup.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Documents in zips and on the class path, and what allowing one folder does not allow. */
class FilePolicyTest {
  private static final String XI = " xmlns:xi='http://www.w3.org/2001/XInclude'";

  @TempDir Path folder;

  private Path archive(String name) throws IOException {
    Path file = folder.resolve(name);
    try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
      Path root = zip.getPath("/");
      Documents.write(
          root,
          "my book/book.xml",
          "<!DOCTYPE a SYSTEM 'dtd/a.dtd'><a"
              + XI
              + ">&part;<xi:include href='sub/é%20c.xml'/></a>");
      Documents.write(
          root,
          "my book/dtd/a.dtd",
          "<!ATTLIST a from CDATA 'dtd'><!ENTITY part SYSTEM 'part.txt'>");
      Documents.write(root, "my book/dtd/part.txt", "entity ");
      Documents.write(
          root,
          "my book/sub/é c.xml",
          "<c" + XI + "><xi:include href='../t.txt' parse='text'/></c>");
      Documents.write(root, "my book/t.txt", "text");
      Documents.write(root, "outside.txt", "outside");
    }
    return file;
  }

  private static void assertIsWhole(XmlNode root) {
    assertThat(List.of(root.text(), root.text("a/attribute(from)")))
        .containsExactly("entity text", "dtd");
  }

  private static Input including(String href) {
    return Input.text("<a" + XI + "><xi:include parse='text' href='" + href + "'/></a>");
  }

  @Test
  void aDocumentInAZipLoadsWithItsDtdEntitiesAndInclusions() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive("a.zip"))) {
      Input book = Input.of(zip.getPath("/my book/book.xml"));
      assertIsWhole(Loader.standard().allowFilesUnder(zip.getPath("/")).load(book).root());
      XmlNode root = Loader.standard().allowFilesBesideInput().load(book).root();
      assertIsWhole(root);
      assertThat(root.file("t.txt")).contains(zip.getPath("/my book/t.txt"));
      assertThat(root.file("../outside.txt")).isEmpty();
    }
  }

  @Test
  void theRootOfAZipAllowsNothingOnTheDiskOrInAnotherZip() throws IOException {
    Path secret = Documents.write(folder, "secret.txt", "secret");
    try (FileSystem zip = FileSystems.newFileSystem(archive("a.zip"));
        FileSystem other = FileSystems.newFileSystem(archive("b.zip"))) {
      Loader loader = Loader.standard().allowFilesUnder(zip.getPath("/"));
      assertThat(loader.load(including("outside.txt")).root().text()).isEqualTo("outside");
      for (String href :
          List.of(
              secret.toString(),
              secret.toUri().toString(),
              "../secret.txt",
              other.getPath("/outside.txt").toUri().toString())) {
        assertThatThrownBy(() -> loader.load(including(href)))
            .as(href)
            .isInstanceOf(LoadException.class);
      }
      assertThatThrownBy(
              () -> loader.load(including("secret.txt").locatedAt(folder.resolve("a.xml"))))
          .hasMessageContaining("may not be read");
      assertThatThrownBy(
              () -> loader.load(including("outside.txt").locatedAt(other.getPath("/a.xml"))))
          .hasMessageContaining("may not be read");
    }
  }

  @Test
  void theRootOfTheDiskAllowsNothingInAZip() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive("a.zip"))) {
      assertThatThrownBy(
              () ->
                  Loader.standard()
                      .allowFilesUnder(folder.getRoot())
                      .load(including("outside.txt").locatedAt(zip.getPath("/a.xml"))))
          .hasMessageContaining("may not be read");
    }
  }

  /** Is copied into a jar, as the class whose resources are asked for. */
  static final class Owner {}

  @Test
  void aResourceInAJarReadsWhatLiesBesideIt() throws Exception {
    Path jar = archive("a b.jar");
    String classFile = "/" + Owner.class.getName().replace('.', '/') + ".class";
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        InputStream bytes = Owner.class.getResourceAsStream(classFile)) {
      Files.createDirectories(zip.getPath(classFile).getParent());
      Files.copy(bytes, zip.getPath(classFile));
    }
    try (URLClassLoader classes = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Input book = Input.resource(classes.loadClass(Owner.class.getName()), "/my book/book.xml");
      assertIsWhole(Loader.standard().allowFilesBesideInput().load(book).root());
      assertThatThrownBy(() -> Loader.standard().load(book))
          .hasMessageContaining("allowFilesUnder");
    }
  }

  @Test
  void aMissingResourceIsNamedInFull() {
    assertThatThrownBy(() -> Input.resource(FilePolicyTest.class, "none.xml"))
        .isInstanceOf(LoadException.class)
        .hasMessageContainingAll("/dev/xmlsetup/internal/load/none.xml", "Start the name with /");
  }
}
