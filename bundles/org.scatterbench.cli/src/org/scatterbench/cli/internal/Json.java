package org.scatterbench.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.circuit.DataFile;

/** Streams JSON. A complex number is [re, im]; a number that is not finite is null. */
public final class Json {
  private interface Step {
    void run() throws IOException;
  }

  private final JsonGenerator generator;

  private Json(JsonGenerator generator) {
    this.generator = generator;
  }

  /** Prints one object, whose fields the body writes, and a line end. */
  public static void print(PrintWriter out, Consumer<Json> body) {
    JsonFactoryBuilder settings = new JsonFactoryBuilder();
    settings.disable(StreamWriteFeature.AUTO_CLOSE_TARGET);
    settings.disable(StreamWriteFeature.AUTO_CLOSE_CONTENT);
    settings.enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER);
    JsonFactory factory = settings.build();
    try (JsonGenerator generator = factory.createGenerator(out)) {
      Json json = new Json(generator);
      json.object(() -> body.accept(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  /** Starts a field; a value, object or array must follow. */
  public Json name(String name) {
    return write(() -> generator.writeFieldName(name));
  }

  public Json object(Runnable fields) {
    write(generator::writeStartObject);
    fields.run();
    return write(generator::writeEndObject);
  }

  public Json array(Runnable items) {
    write(generator::writeStartArray);
    items.run();
    return write(generator::writeEndArray);
  }

  /** A field with one object for each item. */
  public <T> Json objects(String name, Iterable<T> items, Consumer<T> fields) {
    return name(name).array(() -> items.forEach(item -> object(() -> fields.accept(item))));
  }

  /** A field with an array of strings. */
  public Json texts(String name, List<String> texts) {
    return name(name).array(() -> texts.forEach(text -> value(text)));
  }

  public Json nothing() {
    return write(generator::writeNull);
  }

  public Json value(double value) {
    return Double.isFinite(value) ? write(() -> generator.writeNumber(value)) : nothing();
  }

  public Json value(Complex value) {
    return value.isNaN() || value.isInfinite()
        ? nothing()
        : array(() -> value(value.getReal()).value(value.getImaginary()));
  }

  public Json value(String value) {
    return write(() -> generator.writeString(value));
  }

  public Json value(Value value) {
    if (value instanceof Value.Real real) {
      return value(real.value());
    }
    if (value instanceof Value.Phasor phasor) {
      return value(phasor.value());
    }
    return value instanceof Value.Text text ? value(text.text()) : nothing();
  }

  public Json field(String name, double value) {
    return name(name).value(value);
  }

  public Json field(String name, long value) {
    return name(name).write(() -> generator.writeNumber(value));
  }

  public Json field(String name, boolean value) {
    return name(name).write(() -> generator.writeBoolean(value));
  }

  public Json field(String name, Complex value) {
    return name(name).value(value);
  }

  public Json field(String name, String value) {
    return name(name).value(value);
  }

  private Json write(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /**
   * The fields that name a data file: its path and, if it holds several blocks, the one that is
   * meant.
   */
  public Json file(Path path, String selection) {
    field("file", path.toString());
    return selection.isEmpty() ? this : field("select", selection);
  }

  public Json file(DataFile data) {
    return file(data.path(), data.selection());
  }
}
