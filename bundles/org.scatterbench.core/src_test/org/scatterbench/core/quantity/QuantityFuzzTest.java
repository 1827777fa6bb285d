package org.scatterbench.core.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.PlaneShift;
import org.scatterbench.testing.Mutations;

/** Typed text gives a finite value or a message, in every unit. */
public class QuantityFuzzTest {
  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    String text = new String(data, StandardCharsets.UTF_8);
    for (Unit unit : Unit.values()) {
      assertFiniteOrRefused(() -> Quantities.parse(text, unit));
      assertFiniteOrRefused(() -> Quantities.parseComplex(text, unit).abs());
    }
    assertFiniteOrRefused(() -> Band.parse(text).centreHz());
    assertFiniteOrRefused(() -> PlaneShift.parse(text).radiansAt(1e9));
  }

  private static void assertFiniteOrRefused(Supplier<Double> parse) {
    try {
      assertThat(parse.get()).isFinite();
    } catch (InputException e) {
      assertThat(e.reason()).isNotBlank();
    }
  }

  @Test
  void mutantsOfGoodQuantitiesGiveAValueOrAMessage() {
    Mutations.run(
        List.of(
            "2.4GHz..2.5 GHz",
            "3n9",
            "25+j10 ohm",
            "0.5@120deg",
            "-1.5e-3 dB",
            "20mil",
            "30deg@2GHz"),
        400,
        QuantityFuzzTest::fuzzerTestOneInput);
  }
}
