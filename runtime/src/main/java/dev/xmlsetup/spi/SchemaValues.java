package dev.xmlsetup.spi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.function.Function;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;

/**
 * Reads XML Schema's dates, times and durations as the JDK's types. Each type's own spelling is
 * tried first. A local type takes the date and time as they are written, and drops a time zone; a
 * type with an offset needs one.
 */
public final class SchemaValues {
  private SchemaValues() {}

  /** An {@code xs:date}. */
  public static LocalDate localDate(String text) {
    return read(text, LocalDate::parse, DatatypeConstants.DATE, SchemaValues::date);
  }

  /** An {@code xs:time}. */
  public static LocalTime localTime(String text) {
    return read(text, LocalTime::parse, DatatypeConstants.TIME, SchemaValues::time);
  }

  /** An {@code xs:time} with a time zone. */
  public static OffsetTime offsetTime(String text) {
    return read(
        text,
        OffsetTime::parse,
        DatatypeConstants.TIME,
        value -> time(value).atOffset(offset(value, "LocalTime")));
  }

  /** An {@code xs:dateTime}. */
  public static LocalDateTime localDateTime(String text) {
    return read(
        text,
        LocalDateTime::parse,
        DatatypeConstants.DATETIME,
        value -> date(value).atTime(time(value)));
  }

  /** An {@code xs:dateTime} with a time zone. */
  public static OffsetDateTime offsetDateTime(String text) {
    return read(text, OffsetDateTime::parse, DatatypeConstants.DATETIME, SchemaValues::moment);
  }

  /** An {@code xs:dateTime} with a time zone. */
  public static ZonedDateTime zonedDateTime(String text) {
    return read(
        text,
        ZonedDateTime::parse,
        DatatypeConstants.DATETIME,
        value -> moment(value).toZonedDateTime());
  }

  /** An {@code xs:dateTime} with a time zone. */
  public static Instant instant(String text) {
    return read(
        text, Instant::parse, DatatypeConstants.DATETIME, value -> moment(value).toInstant());
  }

  /** An {@code xs:gYear}. */
  public static Year year(String text) {
    return read(text, Year::parse, DatatypeConstants.GYEAR, value -> Year.of(yearOf(value)));
  }

  /** An {@code xs:gYearMonth}. */
  public static YearMonth yearMonth(String text) {
    return read(
        text,
        YearMonth::parse,
        DatatypeConstants.GYEARMONTH,
        value -> YearMonth.of(yearOf(value), value.getMonth()));
  }

  /** An {@code xs:gMonthDay}. */
  public static MonthDay monthDay(String text) {
    return read(
        text,
        MonthDay::parse,
        DatatypeConstants.GMONTHDAY,
        value -> MonthDay.of(value.getMonth(), value.getDay()));
  }

  /** Any of XML Schema's dates and times. */
  public static XMLGregorianCalendar xmlCalendar(String text) {
    return DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar(text);
  }

  /** An {@code xs:duration} whose years and months are zero. */
  public static Duration duration(String text) {
    // Digits beyond nanoseconds are dropped, as they are in a time.
    String days =
        text.replaceFirst("^(-?P)(?:0+Y)?(?:0+M)?", "$1").replaceFirst("(\\.\\d{9})\\d+", "$1");
    if (days.matches("-?P\\d+[YM].*")) {
      throw new Unfit(
          "Years and months have no fixed length. Take a Period, or a javax.xml.datatype.Duration.");
    }
    return days.matches("-?P") && !days.equals(text) ? Duration.ZERO : Duration.parse(days);
  }

  /** An {@code xs:duration} whose hours, minutes and seconds are zero. */
  public static Period period(String text) {
    String dates = text.replaceFirst("T(?=0)(?:0+H)?(?:0+M)?(?:0+(?:\\.0+)?S)?$", "");
    if (dates.matches("-?P.*T\\d.*")) {
      throw new Unfit("A Period has no time. Take a Duration, or a javax.xml.datatype.Duration.");
    }
    return dates.matches("-?P") && !dates.equals(text) ? Period.ZERO : Period.parse(dates);
  }

  /** Any {@code xs:duration}. */
  public static javax.xml.datatype.Duration xmlDuration(String text) {
    return DatatypeFactory.newDefaultInstance().newDuration(text);
  }

  /** An {@code xs:integer}. */
  public static BigInteger bigInteger(String text) {
    return new BigInteger(text);
  }

  /** A valid value that its Java type cannot hold. The message says which type can. */
  static final class Unfit extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Unfit(String cure) {
      super(cure);
    }
  }

  private static <T> T read(
      String text,
      Function<String, T> iso,
      QName type,
      Function<XMLGregorianCalendar, T> conversion) {
    try {
      return iso.apply(text);
    } catch (DateTimeParseException notIso) {
      XMLGregorianCalendar value = xmlCalendar(text);
      if (!value.getXMLSchemaType().equals(type)) {
        throw new Unfit(
            "It is an xs:"
                + value.getXMLSchemaType().getLocalPart()
                + ", and this type takes an xs:"
                + type.getLocalPart()
                + ".");
      }
      return conversion.apply(value);
    }
  }

  private static int yearOf(XMLGregorianCalendar value) {
    return value.getEonAndYear().intValueExact();
  }

  private static LocalDate date(XMLGregorianCalendar value) {
    return LocalDate.of(yearOf(value), value.getMonth(), value.getDay());
  }

  private static LocalTime time(XMLGregorianCalendar value) {
    BigDecimal fraction = value.getFractionalSecond();
    return LocalTime.of(
        value.getHour(),
        value.getMinute(),
        value.getSecond(),
        fraction == null ? 0 : fraction.movePointRight(9).intValue());
  }

  private static OffsetDateTime moment(XMLGregorianCalendar value) {
    return OffsetDateTime.of(date(value), time(value), offset(value, "LocalDateTime"));
  }

  private static ZoneOffset offset(XMLGregorianCalendar value, String localType) {
    if (value.getTimezone() == DatatypeConstants.FIELD_UNDEFINED) {
      throw new Unfit("It has no time zone. Take a " + localType + ".");
    }
    return ZoneOffset.ofTotalSeconds(value.getTimezone() * 60);
  }
}
