package dev.xmlsetup.processor.schema;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimpleTypesTest {
  /** The JDK's validator is the judge of what is valid. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          byte               | int           |
          int                | int           |
          unsignedInt        | long          |
          unsignedLong       | BigInteger    |
          negativeInteger    | long          |
          integer            | int           | minExclusive=2020 maxExclusive=2030
          integer            | int           | totalDigits=9
          integer            | long          | totalDigits=10
          decimal            | BigDecimal    | minExclusive=0 maxExclusive=1
          decimal            | BigDecimal    | pattern=\\d+\\.\\d{2}
          double             | double        |
          boolean            | boolean       | pattern=[01]
          date               | LocalDate     |
          dateTime           | LocalDateTime | pattern=[^Z+]*
          time               | LocalTime     |
          gYear              | Year          |
          gYearMonth         | YearMonth     |
          gMonthDay          | MonthDay      |
          duration           | Duration      |
          language           | String        |
          string             | String        | pattern=[A-Z]{2}
          """)
  void theSamplesAreValid(String base, String javaType, @Nullable String restrictions)
      throws Exception {
    List<Map.Entry<String, String>> facets =
        Stream.ofNullable(restrictions)
            .flatMap(all -> Stream.of(all.split(" ")))
            .map(facet -> Map.entry(facet.replaceFirst("=.*", ""), facet.replaceFirst(".*?=", "")))
            .toList();
    String xsd =
        "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='v'><simpleType><restriction base='%s'>%s</restriction></simpleType></element></schema>"
            .formatted(
                base,
                facets.stream()
                    .map(facet -> "<" + facet.getKey() + " value='" + facet.getValue() + "'/>")
                    .collect(joining()));
    Validator validator =
        SchemaFactory.newDefaultInstance()
            .newSchema(new StreamSource(new StringReader(xsd)))
            .newValidator();

    ValueType type = SimpleTypes.named(base, facets);

    assertThat(type.javaType()).isEqualTo(javaType);
    assertThat(type.samples()).isNotEmpty();
    for (String sample : type.samples()) {
      validator.validate(new StreamSource(new StringReader("<v>" + sample + "</v>")));
    }
  }
}
