package dev.xmlsetup.example.docbook;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Text that stands in a file of its own, such as the source code of a listing. */
@XmlSetups(format = Format.TEX, introduces = "inlinegraphic") // from DocBook 4
class TextFiles {
  /** The white space around the reference is not part of the text. */
  @XmlSetup("textobject[/textdata]")
  void reference(XmlNode object, Out out) {
    out.apply(object.children());
  }

  @XmlSetup({"textdata", "(inlinegraphic|imagedata)[@format == 'linespecific']"})
  void text(XmlNode data, @Att(defaultValue = "UTF-8") String encoding, Out out)
      throws IOException {
    Optional<Path> file = data.file(data.att("fileref"));
    if (file.isEmpty()) {
      data.warn("a text file is missing or may not be read");
      out.text("[Missing text: " + Images.name(data) + "]");
      return;
    }
    try {
      String text = Files.readString(file.get(), Charset.forName(encoding));
      // Neither a byte order mark nor a page break in source code is text to TeX.
      out.text(
          text.replaceAll("[\\x{FEFF}\\f]", "").stripTrailing().lines().collect(joining("\n")));
    } catch (CharacterCodingException e) {
      throw new IOException(file.get() + " is not in " + encoding + ". Name its encoding.", e);
    }
  }
}
