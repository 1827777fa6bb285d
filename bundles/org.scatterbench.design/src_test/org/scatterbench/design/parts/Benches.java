package org.scatterbench.design.parts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.parts.PartLibrary;

/** Parts of known impedance, written as an analyzer would. */
final class Benches {
  private Benches() {}

  /** (R + jωL) in parallel with 0.08 pF, with a loss that grows as the root of the frequency. */
  static DoubleFunction<Complex> coil(double henries) {
    return hertz -> {
      double omega = 2 * Math.PI * hertz;
      return new Complex(henries * 1e8 * Math.sqrt(hertz / 1e9), omega * henries)
          .reciprocal()
          .add(new Complex(0, omega * 0.08e-12))
          .reciprocal();
    };
  }

  /** In series with 0.2 Ω and 0.3 nH. */
  static DoubleFunction<Complex> capacitor(double farads) {
    return hertz ->
        new Complex(0.2, 2 * Math.PI * hertz * 0.3e-9 - 1 / (2 * Math.PI * hertz * farads));
  }

  /** In series with 0.3 nH, and with 0.04 pF across both. */
  static DoubleFunction<Complex> resistor(double ohms) {
    return hertz ->
        new Complex(ohms, 2 * Math.PI * hertz * 0.3e-9)
            .reciprocal()
            .add(new Complex(0, 2 * Math.PI * hertz * 0.04e-12))
            .reciprocal();
  }

  static double[] logarithmic(double lowHz, double highHz, int points) {
    return IntStream.range(0, points)
        .mapToDouble(n -> Math.rint(lowHz * Math.pow(highHz / lowHz, n / (points - 1.0))))
        .toArray();
  }

  /** A series two-port from 100 MHz to 6 GHz. */
  static String series(DoubleFunction<Complex> part) {
    return series(part, logarithmic(1e8, 6e9, 60), 12);
  }

  static String series(DoubleFunction<Complex> part, double[] hertz, int decimals) {
    return rows(
        hertz,
        decimals,
        at -> {
          Complex through = part.apply(at).add(100).reciprocal().multiply(100);
          Complex back = Complex.ONE.subtract(through);
          return List.of(back, through, through, back);
        });
  }

  static String rows(double[] hertz, int decimals, DoubleFunction<List<Complex>> parameters) {
    StringBuilder text = new StringBuilder("# Hz S RI R 50\n");
    String pair = " %." + decimals + "f %." + decimals + "f";
    for (double at : hertz) {
      text.append((long) at);
      parameters
          .apply(at)
          .forEach(
              s -> text.append(String.format(Locale.ROOT, pair, s.getReal(), s.getImaginary())));
      text.append('\n');
    }
    return text.toString();
  }

  static Complex reflection(Complex ohms) {
    return ohms.subtract(50).divide(ohms.add(50));
  }

  /** The largest difference in reflection between a chip and the part that it stands for. */
  static double worstError(Chip chip, DoubleFunction<Complex> part, double lowHz, double highHz) {
    return Arrays.stream(logarithmic(lowHz, highHz, 300))
        .map(
            hertz ->
                reflection(chip.impedanceOhm(hertz)).subtract(reflection(part.apply(hertz))).abs())
        .max()
        .orElseThrow();
  }

  static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Chip chip(PartLibrary library, String name) {
    return library
        .named(name)
        .orElseThrow(() -> new AssertionError(name + ": " + library.problems()))
        .chip();
  }
}
