package org.scatterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.network.Network;
import org.scatterbench.testing.Mutations;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.PlainText;

/** What the tests of the readers share. */
final class Reading {
  private Reading() {}

  static Path fixture(String name) {
    return Shared.root().resolve("bundles/org.scatterbench.formats/fixtures").resolve(name);
  }

  static String fixtureText(String name) {
    return String.join("\n", PlainText.lines(UserFiles.readSmall(fixture(name))));
  }

  /** Reads a text in which " / " stands for a line end. */
  static DataContent read(String text, String name) {
    return Formats.read(text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8), name).content();
  }

  static Network only(DataContent content) {
    assertThat(content.blocks()).hasSize(1);
    return content.blocks().get(0).network();
  }

  static void assertRefused(String text, String name, int line, String cause) {
    assertThatThrownBy(() -> read(text, name))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> {
              assertThat(e.problems().get(0).message()).contains(cause);
              assertThat(e.problems().get(0).line()).isEqualTo(line);
              assertThat(e.problems().get(0).file()).isEqualTo(name);
            });
  }

  static void assertNear(Complex actual, double re, double im) {
    assertThat(actual.getReal()).isCloseTo(re, within(1e-9));
    assertThat(actual.getImaginary()).isCloseTo(im, within(1e-9));
  }

  static void assertPolar(Complex actual, double magnitude, double degrees) {
    assertNear(
        actual,
        magnitude * Math.cos(Math.toRadians(degrees)),
        magnitude * Math.sin(Math.toRadians(degrees)));
  }

  static String warnings(DataContent content) {
    return content.problems().stream()
        .filter(problem -> problem.severity() == Severity.WARNING)
        .map(Problem::toString)
        .collect(Collectors.joining("\n"));
  }

  /** The only outcomes are finite networks, each of which its label selects, or a placed error. */
  static void assertResultOrMessage(Function<String, DataContent> reader, String name) {
    DataContent content;
    try {
      content = reader.apply(name);
    } catch (InputException e) {
      assertThat(e.problems().get(0).severity()).isEqualTo(Severity.ERROR);
      assertThat(e.problems())
          .allMatch(problem -> problem.file().equals(name) && !problem.cause().isEmpty());
      return;
    }
    List<String> labels = Selection.labels(content);
    for (int i = 0; i < Math.min(labels.size(), 20); i++) {
      assertThat(Selection.parse(labels.get(i)).indexIn(content)).isEqualTo(i);
      assertThat(content.blocks().get(i).network().columns().s())
          .allMatch(
              column ->
                  IntStream.range(0, column.size())
                      .allMatch(point -> Double.isFinite(column.abs2(point))));
    }
  }

  static void mutate(Consumer<byte[]> target, String... fixtures) {
    Mutations.run(Stream.of(fixtures).map(Reading::fixtureText).toList(), 2000, target);
  }
}
