package io.shearflow.report.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.shearflow.api.Point;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON fields in ASCII, with null for what is unknown. A number that is not finite is a
 * fault, and is never written.
 */
public final class JsonWriter {
  /** Writes the fields of one item. */
  public interface Part<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  public JsonWriter(Writer out) throws IOException {
    json =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .createGenerator(out);
    json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
  }

  /** One object on one line. */
  public <T> void root(T item, Part<T> part) throws IOException {
    braces(item, part);
    json.writeRaw('\n');
    json.close();
  }

  private <T> void braces(T item, Part<T> part) throws IOException {
    json.writeStartObject();
    part.write(item);
    json.writeEndObject();
  }

  public <T> JsonWriter object(String name, @Nullable T item, Part<T> part) throws IOException {
    json.writeFieldName(name);
    if (item == null) {
      json.writeNull();
    } else {
      braces(item, part);
    }
    return this;
  }

  public <T> JsonWriter list(String name, List<T> items, Part<T> part) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) braces(item, part);
    json.writeEndArray();
    return this;
  }

  public JsonWriter texts(String name, List<String> items) throws IOException {
    json.writeArrayFieldStart(name);
    for (String item : items) json.writeString(item);
    json.writeEndArray();
    return this;
  }

  /** A number, text, a flag, a point as [x, y], or null. */
  public JsonWriter put(String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    if (value instanceof Double number) {
      json.writeNumber(Csv.number(number));
    } else if (value instanceof List<?> numbers) {
      json.writeRawValue(numbers(numbers));
    } else if (value instanceof Point point) {
      json.writeRawValue("[" + Csv.number(point.x()) + "," + Csv.number(point.y()) + "]");
    } else {
      json.writeObject(value);
    }
    return this;
  }

  /** Of numbers, or of such lists. */
  private static String numbers(List<?> items) {
    return items.stream()
        .map(item -> item instanceof List<?> row ? numbers(row) : Csv.number((Double) item))
        .collect(Collectors.joining(",", "[", "]"));
  }
}
