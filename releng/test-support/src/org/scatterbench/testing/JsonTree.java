package org.scatterbench.testing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;

/** Parsed JSON, for tests to look into. */
public record JsonTree(Object value) {
  public static JsonTree parse(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      JsonTree tree = read(parser);
      if (parser.nextToken() != null) {
        throw new AssertionError("More than one JSON value in: " + text);
      }
      return tree;
    } catch (IOException e) {
      throw new AssertionError("Not JSON: " + text, e);
    }
  }

  public boolean has(String name) {
    return fields().containsKey(name);
  }

  public JsonTree get(String name) {
    return Objects.requireNonNull(
        fields().get(name), () -> "No field " + name + " among " + fields().keySet());
  }

  public JsonTree get(int index) {
    return items().get(index);
  }

  @SuppressWarnings("unchecked") // Only read() builds these.
  public Map<String, JsonTree> fields() {
    return (Map<String, JsonTree>) value;
  }

  @SuppressWarnings("unchecked") // Only read() builds these.
  public List<JsonTree> items() {
    return (List<JsonTree>) value;
  }

  public boolean isNull() {
    return value == null;
  }

  public double number() {
    return (Double) value;
  }

  public boolean bool() {
    return (Boolean) value;
  }

  public String text() {
    return (String) value;
  }

  /** [re, im], or a plain number. */
  public Complex complex() {
    return value instanceof Double real
        ? new Complex(real)
        : new Complex(get(0).number(), get(1).number());
  }

  private static JsonTree read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, JsonTree> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return new JsonTree(fields);
    }
    if (token == JsonToken.START_ARRAY) {
      List<JsonTree> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new JsonTree(items);
    }
    if (token == null) {
      throw new IOException("The text is empty");
    }
    if (token.isNumeric()) {
      return new JsonTree(parser.getDoubleValue());
    }
    if (token.isBoolean()) {
      return new JsonTree(parser.getBooleanValue());
    }
    return new JsonTree(token == JsonToken.VALUE_NULL ? null : parser.getText());
  }
}
