package org.scatterbench.touchstone;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.core.network.Network;
import org.scatterbench.testing.Mutations;

/** The only outcomes are a finite network that can be written and read again, or a placed error. */
public class TouchstoneFuzzTest {
  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    String name = List.of("a.s2p", "a.txt", "a.s1p").get(data.length % 3);
    Network network;
    try {
      network = Touchstone.read(data, name).network();
    } catch (InputException e) {
      assertThat(e.problems().get(0).severity()).isEqualTo(Severity.ERROR);
      assertThat(e.problems())
          .allMatch(problem -> problem.file().equals(name) && !problem.cause().isEmpty());
      return;
    }
    assertThat(network.columns().s())
        .allMatch(
            column ->
                IntStream.range(0, column.size()).allMatch(i -> Double.isFinite(column.abs2(i))));
    String text;
    try {
      text = TouchstoneWriter.of(network).text();
    } catch (InputException e) {
      assertThat(e.reason()).contains("no finite value");
      return;
    }
    assertThat(
            Touchstone.read(text.getBytes(StandardCharsets.UTF_8), name + ".ts").network().points())
        .isEqualTo(network.points());
  }

  @Test
  void mutantsOfGoodFilesGiveAResultOrAMessage() {
    List<String> seeds =
        Stream.of(
                Texts.AMPLIFIER,
                Texts.AMPLIFIER.replace('.', ','),
                Texts.VERSION_2,
                Texts.MODES,
                Texts.SOLVER)
            .map(Texts::lines)
            .toList();
    Mutations.run(seeds, 5000, TouchstoneFuzzTest::fuzzerTestOneInput);
  }
}
