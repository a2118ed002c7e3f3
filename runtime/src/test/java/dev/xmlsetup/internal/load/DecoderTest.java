package dev.xmlsetup.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecoderTest {
  @Test
  void everyEncodingOfTheJdkGivesWhatItsOwnDecoderGives() throws IOException {
    Random random = new Random(1);
    List<Charset> charsets =
        Charset.availableCharsets().values().stream().filter(Charset::canEncode).toList();
    assertThat(charsets).hasSizeGreaterThan(100);
    for (Charset charset : charsets) {
      CharsetEncoder encoder = charset.newEncoder();
      int[] others =
          IntStream.range(0xA0, 0x5000).filter(c -> encoder.canEncode((char) c)).toArray();
      StringBuilder text = new StringBuilder();
      while (text.length() < 40_000) {
        text.append("some ascii ".repeat(random.nextInt(12)));
        random
            .ints(others.length == 0 ? 0 : random.nextInt(50), 0, Math.max(1, others.length))
            .forEach(i -> text.append((char) others[i]));
      }
      byte[] bytes = (text + ".").getBytes(charset);
      String expected = new String(bytes, charset);
      // Some encodings cannot read all that they write.
      if (expected.indexOf('\uFFFD') < 0) {
        StringWriter read = new StringWriter();
        try (Reader decoder =
            new Decoder(new ByteArrayInputStream(bytes), new Encodings.Choice(charset, ""))) {
          decoder.transferTo(read);
        }
        assertThat(read.toString().equals(expected)).as(charset.name()).isTrue();
      }
    }
  }
}
