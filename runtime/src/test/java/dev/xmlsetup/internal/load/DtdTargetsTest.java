package dev.xmlsetup.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.internal.node.StandardLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DtdTargetsTest {
  private static final String DOCUMENT = "<!DOCTYPE r SYSTEM 'r.dtd'><r>&where;</r>";

  @TempDir Path folder;
  private final Loader loader = Loader.standard().allowFilesBesideInput();

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void eachFolderHasItsOwnDtd() throws IOException {
    for (String place : new String[] {"a", "b", "a/b", "a"}) {
      write(place + "/r.dtd", "<!ENTITY where '" + place + "'>");
      assertThat(loader.load(Input.of(write(place + "/in.xml", DOCUMENT))).root().text())
          .isEqualTo(place);
    }
  }

  @Test
  void aDtdMayComeAndGo() throws IOException {
    Input input = Input.of(write("in.xml", DOCUMENT));
    assertThatThrownBy(() -> loader.load(input)).hasMessageContaining("there is no file");
    Path dtd = write("r.dtd", "<!ENTITY where 'here'>");
    assertThat(loader.load(input).root().text()).isEqualTo("here");
    Files.delete(dtd);
    assertThatThrownBy(() -> loader.load(input)).hasMessageContaining("there is no file");
  }

  @Test
  void theAnswersAreThoseOfAPolicyThatIsAskedAnew() throws Exception {
    Path one = write("a/one.xml", "");
    Input[] inputs = {
      Input.of(one),
      Input.of(write("a/two.xml", "")),
      Input.of(one).locatedAt(folder.resolve("a")),
      Input.of(one).locatedAt(folder.resolve("b.xml")),
      Input.of(new byte[0]).locatedAt(folder.resolve("a")),
      Input.of(new byte[0])
    };
    for (String systemId : new String[] {"r.dtd", "../r.dtd", "", " ", "#a", "?a", "."}) {
      for (Input input : inputs) {
        Loading loading = ((StandardLoader) loader).start(input);
        assertThat(loading.dtd(null, systemId))
            .isEqualTo(
                loading.policy.target(Reference.toEntity(null, systemId, loading.source.origin())));
      }
    }
  }
}
