package org.scatterbench.design.spice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.InputException;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.design.store.ModelWriter;
import org.scatterbench.testing.Mutations;

/**
 * Any bytes give a circuit that can be simulated and saved, or else a message that names the file.
 */
public class CircuitFileFuzzTest {
  private static final String SEED =
      """
      title
      *@frequency 1GHz
      *@goal gain >= -20dB 1GHz..1.1GHz
      P1 in 0 port=1 z0=50
      V2 out 0 dc 0 ac 1 portnum 2 z0 75
      .subckt cell a b
      L1 a 0 3.3n
      L2 b gnd
      + 10nH ; a comment
      K1 L1 L2 0.9
      .ends cell
      X1 in mid cell
      T1 mid 0 out 0 z0=50 td=100p
      R1 in out 1k
      C1 (out, 0) 1p
      .end
      """;

  private static Path file;

  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    // The fuzzer must not go looking through this machine's files.
    if (new String(data, StandardCharsets.ISO_8859_1)
        .replace("\0", "")
        .matches("(?is).*(\\.inc|tstonefile).*")) {
      return;
    }
    try {
      if (file == null) {
        file = Files.createTempFile("fuzz", ".cir");
        file.toFile().deleteOnExit();
      }
      Amplifier amplifier = DesignFiles.load(Files.write(file, data), new DataFiles());
      assertThat(Simulator.simulate(amplifier.circuit(), 1e9).twoPort(0).s11().isNaN()).isFalse();
      byte[] saved =
          DesignFiles.bytes(new ModelWriter(file, amplifier.frequencyHz()).design(amplifier));
      assertThat(
              new ModelReader(file, new DataFiles())
                  .amplifier(DesignFiles.parse(saved, "saved"))
                  .circuit())
          .isEqualTo(amplifier.circuit());
    } catch (InputException e) {
      assertThat(e.problems())
          .isNotEmpty()
          .allMatch(
              problem -> problem.file().equals(file.toString()) && !problem.cause().isBlank());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void mutantsOfAGoodCircuitGiveAResultOrAMessage() {
    Mutations.run(List.of(SEED), 3000, CircuitFileFuzzTest::fuzzerTestOneInput);
  }
}
