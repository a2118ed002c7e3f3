package dev.xmlsetup.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaValuesTest {
  private static Object convert(String method, String text) {
    return Values.toParsed(
        text,
        "@at",
        method,
        given -> {
          try {
            return SchemaValues.class.getMethod(method, String.class).invoke(null, given);
          } catch (java.lang.reflect.InvocationTargetException e) {
            throw (Exception) e.getCause();
          }
        });
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      localDate,      2031-03-04,                     2031-03-04
      localDate,      2031-03-04+02:00,               2031-03-04
      localDate,      -0044-03-15Z,                   -0044-03-15
      localDate,      12031-03-04,                    +12031-03-04
      localTime,      10:15,                          10:15
      localTime,      10:15:00.1234567891-05:00,      10:15:00.123456789
      localTime,      24:00:00,                       00:00
      offsetTime,     24:00:00Z,                      00:00Z
      localDateTime,  2031-12-31T24:00:00,            2032-01-01T00:00
      localDateTime,  2031-03-04T23:30:00-08:00,      2031-03-04T23:30
      offsetDateTime, 2031-03-04T24:00:00.0+05:30,    2031-03-05T00:00+05:30
      zonedDateTime,  2031-03-04T10:00:00.0000000001Z, 2031-03-04T10:00Z
      instant,        2031-03-04T24:00:00+01:00,      2031-03-04T23:00:00Z
      year,           2031+01:00,                     2031
      year,           12031,                          12031
      yearMonth,      2031-03Z,                       2031-03
      monthDay,       --02-29-05:00,                  --02-29
      xmlCalendar,    ---04Z,                         ---04Z
      duration,       P0Y0M1DT2H,                     PT26H
      duration,       -P0MT0M1.5000000001S,           PT-1.5S
      duration,       P0Y,                            PT0S
      duration,       PT5M,                           PT5M
      period,         P1Y2M3DT0H0M0.000S,             P1Y2M3D
      period,         -P1M,                           P-1M
      period,         PT0S,                           P0D
      xmlDuration,    P1Y2M3DT4H,                     P1Y2M3DT4H
      bigInteger,     +0012345678901234567890,        12345678901234567890
      """)
  void everySpellingConverts(String method, String text, String value) {
    assertThat(convert(method, text)).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      localDate,     2031-02-30,          not a valid
      localDate,     2031-03-04T10:00:00, It is an xs:dateTime
      localDateTime, 2031-03-04,          It is an xs:date
      instant,       2031-03-04T10:00:00, Take a LocalDateTime
      duration,      P1Y,                 Take a Period
      duration,      P,                   not a valid
      period,        P1DT1H,              Take a Duration
      period,        P1DT,                not a valid
      """)
  void nothingIsGuessed(String method, String text, String message) {
    assertThatThrownBy(() -> convert(method, text))
        .hasMessageContaining("@at is \"" + text + "\"")
        .hasMessageContaining(message);
  }
}
