package org.scatterbench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.scatterbench.core.twoport.TwoPort;

/** Runs ngspice, the tests' independent simulator. */
public final class Ngspice {
  private Ngspice() {}

  /**
   * Runs an analysis on a circuit.
   *
   * @param cards without a title, and with files named from {@code folder}
   * @param analysis the commands that make the vectors
   * @return a row for each frequency: the frequency, then each vector, a complex one as two numbers
   */
  public static List<double[]> run(Path folder, String cards, String analysis, String vectors) {
    try {
      Path result = folder.resolve("ngspice.txt");
      Path log = folder.resolve("ngspice.log");
      Files.deleteIfExists(result);
      Files.writeString(
          folder.resolve("ngspice.sp"),
          String.join(
              "\n",
              "bench",
              cards,
              ".control",
              analysis,
              "set wr_singlescale",
              "set numdgt=15",
              "wrdata ngspice.txt " + vectors,
              "quit",
              ".endc",
              ".end",
              ""));
      Process ngspice =
          new ProcessBuilder("ngspice", "-b", "-n", "ngspice.sp")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        assertThat(ngspice.waitFor(2, TimeUnit.MINUTES)).isTrue();
      } finally {
        ngspice.destroy();
      }
      assertThat(result).as(Files.readString(log, StandardCharsets.ISO_8859_1)).exists();
      return Files.readAllLines(result).stream()
          .map(
              line ->
                  Arrays.stream(line.strip().split("\\s+"))
                      .mapToDouble(Double::parseDouble)
                      .toArray())
          .toList();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("This test needs ngspice: apt-get install ngspice", e);
    }
  }

  /** The S-parameters of a circuit with two ports, at evenly spaced frequencies. */
  public static List<TwoPort> twoPorts(Path folder, String cards, double[] frequenciesHz) {
    String sweep =
        "sp lin "
            + frequenciesHz.length
            + " "
            + frequenciesHz[0]
            + " "
            + frequenciesHz[frequenciesHz.length - 1];
    return run(folder, cards, sweep, "S_1_1 S_2_1 S_1_2 S_2_2").stream()
        .map(v -> new TwoPort(v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]))
        .toList();
  }
}
