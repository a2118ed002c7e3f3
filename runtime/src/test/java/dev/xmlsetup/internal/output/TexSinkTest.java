package dev.xmlsetup.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Bytes;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class TexSinkTest {
  /** A space in place of the line end would put the text into the comment. */
  @Test
  void aLineEndSurvivesRightAfterTheBufferHasBeenSent() {
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    Sink sink = Sink.of(Format.TEX, new Bytes(64), (bytes, count) -> sent.write(bytes, 0, count));
    sink.raw("%".repeat(100_000));
    assertThat(sent.size()).isPositive();
    sink.text("\ntext");
    sink.finish();
    assertThat(sent.toString(UTF_8)).endsWith("%\ntext");
  }
}
