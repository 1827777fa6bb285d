package org.scatterbench.design.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.testing.Mutations;

/** Whatever a library holds, each part is passive and finite, or is named as left out. */
public class LibraryFuzzTest {
  private static final String CIRCUITS =
      """
      .param r=0.5
      .subckt L0402_3N9J 1 2
      L1 1 3 3.7n Cpar=0.1p
      R1 3 2 {r}
      + ; no more
      .ends
      .subckt C_10pF a b params: c=10p
      C1 a n {c} Rser=0.2
      X1 n b L0402_3N9J
      .ends
      """;

  private static Path file;

  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    try {
      if (file == null) {
        file = Files.createTempFile("fuzz", ".txt");
        file.toFile().deleteOnExit();
      }
      PartLibrary library = LibraryReader.read(Files.write(file, data));
      assertThat(library.entries().size() + library.problems().size()).isPositive();
      for (PartLibrary.Entry entry : library.entries()) {
        assertThat(library.part(entry.chip().name()).value()).isPositive();
        for (double hertz : new double[] {1e-3, 1e6, 1.5e9, 1e11}) {
          Complex ohms = entry.chip().impedanceOhm(hertz);
          assertThat(ohms.getReal()).isFinite().isNotNegative();
          assertThat(ohms.getImaginary()).isFinite();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void mutantsOfGoodLibrariesGivePartsOrMessages() {
    String onePort =
        Benches.rows(
            new double[] {1e8, 1e9, 3e9, 9e9},
            3,
            hertz -> List.of(Benches.reflection(Benches.coil(10e-9).apply(hertz))));
    Mutations.run(
        List.of(
            CIRCUITS,
            onePort,
            Benches.series(Benches.capacitor(2e-12), new double[] {1e8, 1e9, 9e9}, 3)),
        2000,
        LibraryFuzzTest::fuzzerTestOneInput);
  }
}
