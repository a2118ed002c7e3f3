package dev.xmlsetup.example.docbook;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Pictures. One that is missing, or that TeX cannot read, becomes a frame with its name. */
@XmlSetups(format = Format.TEX)
class Images {
  private static final Pattern READABLE = Pattern.compile("(?i).*\\.(png|jpe?g|pdf)");

  /** The objects are alternatives: the first picture that can be placed wins. */
  @XmlSetup("mediaobject|inlinemediaobject")
  void alternatives(
      XmlNode media, @Select("/imageobject/imagedata") List<XmlNode> images, TexOut out) {
    Optional<XmlNode> placed = images.stream().filter(image -> file(image).isPresent()).findFirst();
    if (placed.isPresent()) {
      out.apply(placed.get());
    } else {
      out.apply(images.stream().limit(1).toList()).flush(media, "/(textobject|alt)");
    }
    out.all(media, "/caption");
  }

  @XmlSetup("imagedata|inlinegraphic")
  void image(XmlNode image, @Att String fileref, TexOut out) {
    file(image)
        .ifPresentOrElse(
            file -> out.command("Picture").file(file),
            () -> out.command("MissingPicture").argument(fileref));
  }

  @XmlSetup({"graphic", "mediaobject/imageobject/imagedata"})
  void display(XmlNode image, @Att String fileref, TexOut out) {
    out.start("Display");
    image(image, fileref, out);
    out.end();
  }

  private static Optional<Path> file(XmlNode image) {
    return image
        .file(image.att("fileref"))
        .filter(file -> READABLE.matcher(file.toString()).matches());
  }
}
