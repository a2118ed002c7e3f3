package dev.xmlsetup.example.docbook;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Pictures. One that is missing, or that TeX cannot read, becomes a frame with its name. */
@XmlSetups(
    format = Format.TEX,
    introduces = {"inlinegraphic", "graphic", "math", "anchor"}) // from DocBook 4, MathML and Links
class Images {
  private static final Pattern READABLE = Pattern.compile("(?i).*\\.(png|jpe?g|pdf)");

  /** What to call the file that an element refers to. */
  static String name(XmlNode data) {
    return data.att("fileref", data.att("entityref", data.text("/*/tag()")));
  }

  /** Pictures and texts are alternatives: the first picture that can be placed wins. */
  @XmlSetup("mediaobject|inlinemediaobject")
  void alternatives(XmlNode media, TexOut out) {
    List<XmlNode> images = new ArrayList<>(media.all("./imageobject/imagedata"));
    images.addAll(0, media.all("./imageobjectco/imageobject/imagedata"));
    Optional<XmlNode> placed =
        images.stream().filter(image -> file(image).isPresent() || image.has("/math")).findFirst();
    out.all(media, "/anchor").all(media, "/(videoobject|audioobject)");
    if (placed.isPresent()) {
      out.apply(placed.get()).all(placed.get(), "../info");
    } else {
      out.apply(images.stream().limit(1).toList()).all(media, "/(textobject|alt)");
    }
    out.all(media, "/imageobjectco/(areaspec|calloutlist)").all(media, "/(caption|info)");
  }

  @XmlSetup("textobject|alt|videoobject|audioobject|screenshot|programlistingco|screenco")
  void content(XmlNode object, TexOut out) {
    out.flush(object);
  }

  @XmlSetup("imagedata|inlinegraphic|graphic")
  void image(XmlNode image, TexOut out) {
    file(image)
        .ifPresentOrElse(
            file ->
                ImageSizes.option(image)
                    .ifPresentOrElse(
                        size -> out.command("SizedPicture").file(file).endOptions().rawOption(size),
                        () -> out.command("Picture").file(file)),
            () -> {
              image.warn(
                  "an image is missing, or is not PNG, JPEG or PDF, so a frame stands in its place");
              if (image.has("ancestor-or-self::(inlinemediaobject|inlinegraphic)")) {
                out.text("[Missing image: ").command("Code").argument(name(image)).text("]");
              } else {
                out.command("Placeholder").argument("Missing image").argument(name(image));
              }
            });
  }

  @XmlSetup("imagedata[/math]")
  void formula(XmlNode image, TexOut out) {
    out.all(image, "/math");
  }

  @XmlSetup("videodata|audiodata")
  void recording(XmlNode data, TexOut out) {
    data.warn("a recording cannot be printed, so a frame stands in its place");
    String kind = data.tag().equals("videodata") ? "Video" : "Audio";
    out.command("Placeholder").argument(kind).argument(name(data));
  }

  @XmlSetup({
    "graphic",
    "(mediaobject|imageobjectco)/(imageobject|videoobject|audioobject)/(imagedata|videodata|audiodata)"
  })
  void display(TexOut out) {
    out.start("Display").next().end();
  }

  private static Optional<Path> file(XmlNode image) {
    return image
        .file(image.att("fileref"))
        .filter(file -> READABLE.matcher(file.toString()).matches());
  }
}
