package dev.xmlsetup.spark;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoders;
import org.apache.spark.sql.catalyst.encoders.Codec;
import org.apache.spark.sql.catalyst.encoders.RowEncoder;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/**
 * Encodes Java records as rows, with a column for each component. Spark itself knows only beans and
 * Scala's classes.
 */
public final class RecordEncoders {
  private static final Map<Class<?>, DataType> COLUMNS =
      Map.of(
          String.class,
          DataTypes.StringType,
          Integer.class,
          DataTypes.IntegerType,
          Long.class,
          DataTypes.LongType,
          Float.class,
          DataTypes.FloatType,
          Double.class,
          DataTypes.DoubleType,
          Boolean.class,
          DataTypes.BooleanType,
          BigDecimal.class,
          DataTypes.createDecimalType(38, 18),
          LocalDate.class,
          DataTypes.DateType,
          Instant.class,
          DataTypes.TimestampType);

  private RecordEncoders() {}

  /**
   * Lists and sets become arrays, records become structs, and an empty optional is null. An enum,
   * or a type of the JDK such as {@code UUID}, is kept as its text.
   *
   * @throws IllegalArgumentException for a component that no column can hold, such as a node
   */
  public static <T extends Record> Encoder<T> of(Class<T> type) {
    StructType columns = (StructType) columnOf(type, Set.of());
    return new AgnosticEncoders.TransformingEncoder<T, Row>(
        ClassTag.apply(type), RowEncoder.encoderFor(columns, true), new Rows<>(type), false);
  }

  private record Rows<T>(Class<T> type)
      implements scala.Function0<Codec<? super T, Row>>, Codec<T, Row> {
    @Override
    public Codec<? super T, Row> apply() {
      return this;
    }

    @Override
    public Row encode(T record) {
      return (Row) requireNonNull(toCell(record));
    }

    @Override
    public T decode(Row row) {
      return type.cast(requireNonNull(fromCell(row, type)));
    }
  }

  private static DataType columnOf(Type type, Set<Type> around) {
    if (type instanceof ParameterizedType wrapper) {
      DataType inner = columnOf(wrapper.getActualTypeArguments()[0], around);
      return wrapper.getRawType().equals(Optional.class) ? inner : DataTypes.createArrayType(inner);
    }
    Class<?> plain = boxed(type);
    if (plain.isRecord() && !around.contains(plain)) {
      Set<Type> within =
          Stream.concat(around.stream(), Stream.of(type)).collect(Collectors.toSet());
      return DataTypes.createStructType(
          Arrays.stream(plain.getRecordComponents())
              .map(
                  part ->
                      DataTypes.createStructField(
                          part.getName(), columnOf(part.getGenericType(), within), true))
              .toList());
    }
    if (!plain.isEnum() && !plain.getName().startsWith("java.")) {
      throw new IllegalArgumentException(
          "no column can hold "
              + plain.getName()
              + (plain.isRecord() ? ", which holds itself" : ". Take a String in its place."));
    }
    return COLUMNS.getOrDefault(plain, DataTypes.StringType);
  }

  private static @Nullable Object toCell(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return toCell(optional.orElse(null));
    }
    if (value instanceof Collection<?> many) {
      return many.stream().map(RecordEncoders::toCell).toArray();
    }
    if (value instanceof Record) {
      return RowFactory.create(
          Arrays.stream(value.getClass().getRecordComponents())
              .map(part -> toCell(call(part.getAccessor(), value)))
              .toArray());
    }
    return value == null || COLUMNS.containsKey(value.getClass())
        ? value
        : value instanceof Enum<?> constant ? constant.name() : value.toString();
  }

  private static @Nullable Object fromCell(@Nullable Object cell, Type type) {
    if (type instanceof ParameterizedType wrapper) {
      Type inner = wrapper.getActualTypeArguments()[0];
      if (wrapper.getRawType().equals(Optional.class)) {
        return Optional.ofNullable(fromCell(cell, inner));
      }
      List<?> many =
          cell == null
              ? List.of()
              : CollectionConverters.asJava((scala.collection.Seq<?>) cell).stream()
                  .map(one -> fromCell(one, inner))
                  .toList();
      return wrapper.getRawType().equals(Set.class) ? new LinkedHashSet<>(many) : many;
    }
    Class<?> plain = boxed(type);
    if (cell instanceof Row row) {
      return construct(plain, row);
    }
    if (cell == null || plain.isInstance(cell)) {
      return cell;
    }
    // Spark gives these in java.sql's types, unless it is told otherwise.
    if (cell instanceof java.sql.Date day) {
      return day.toLocalDate();
    }
    if (cell instanceof java.sql.Timestamp time) {
      return time.toInstant();
    }
    return call(
        Arrays.stream(plain.getMethods())
            .filter(
                method ->
                    method.getName().matches("parse|valueOf|fromString")
                        && method.getParameterCount() == 1
                        && method.getParameterTypes()[0].isInstance(cell))
            .findFirst()
            .orElseThrow(),
        null,
        cell);
  }

  private static Object construct(Class<?> record, Row row) {
    RecordComponent[] parts = record.getRecordComponents();
    try {
      Constructor<?> canonical =
          record.getDeclaredConstructor(
              Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(
          IntStream.range(0, parts.length)
              .mapToObj(i -> fromCell(row.get(i), parts[i].getGenericType()))
              .toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the row " + row + " makes no " + record.getName(), e);
    }
  }

  private static Object call(Method method, @Nullable Object target, Object... arguments) {
    try {
      method.trySetAccessible();
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(method + " has failed", e);
    }
  }

  private static Class<?> boxed(Type type) {
    return MethodType.methodType((Class<?>) type).wrap().returnType();
  }
}
