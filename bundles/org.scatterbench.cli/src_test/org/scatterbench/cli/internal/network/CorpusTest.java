package org.scatterbench.cli.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

/** Each public reference file has the outcome that is listed for it. */
class CorpusTest {
  /** What the message must name, by a phrase of the listed cause. */
  private static final Map<String, String> CAUSES =
      Map.ofEntries(
          Map.entry("disagrees", "disagrees with the Port Impedance"),
          Map.entry("purely imaginary", "purely imaginary"),
          Map.entry("wave definition", "travelling waves were assumed"),
          Map.entry("line 11", ":11: error: Line 11 has 7 numbers where 9"),
          Map.entry("out of order", "out of order"),
          Map.entry("no option line", "negative magnitudes"),
          Map.entry("5 numbers", "5 numbers where 3"),
          Map.entry("complex R", "complex R"),
          Map.entry("no data", "holds no data"),
          Map.entry("negative frequencies", "negative frequencies"));

  @TestFactory
  Stream<DynamicTest> everyFileHasItsOutcome(@TempDir Path folder) throws IOException {
    Map<String, JsonTree> files =
        JsonTree.parse(Files.readString(Shared.file("corpus-expected.json"))).fields();
    return files.keySet().stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name, () -> check(Shared.corpus(name), files.get(name), folder)));
  }

  private static void check(Path file, JsonTree expected, Path folder) {
    String outcome = expected.get("outcome").text();
    if (!"read".equals(outcome)) {
      Cli run = Cli.run("convert", file);
      String key =
          CAUSES.keySet().stream()
              .filter(expected.get("cause").text()::contains)
              .findFirst()
              .orElseThrow();
      assertThat(run.err()).contains(CAUSES.get(key)).containsPattern(":\\d+: (warning|error): ");
      assertThat(run.status()).isIn("refuse".equals(outcome) ? List.of(2) : List.of(0, 2));
      return;
    }
    Path copy = folder.resolve(file.getFileName() + ".ts");
    Cli.run("convert", file, "-o", copy).exits(0);
    for (Network network :
        List.of(Touchstone.read(file).network(), Touchstone.read(copy).network())) {
      assertThat(network.ports()).isEqualTo((int) expected.get("ports").number());
      assertThat(network.points()).isEqualTo((int) expected.get("points").number());
      expected.get("samples").items().forEach(sample -> checkSample(network, sample));
      assertThat(network.noise().isPresent()).isEqualTo(expected.has("noise"));
      network
          .noise()
          .ifPresent(
              noise -> expected.get("noise").items().forEach(sample -> checkNoise(noise, sample)));
    }
  }

  private static void checkSample(Network network, JsonTree sample) {
    int point = (int) sample.get("index").number();
    ParameterKind kind = sample.has("s") ? ParameterKind.S : ParameterKind.Z;
    ParameterMatrix matrix = ParameterMatrix.of(network, kind);
    assertClose(new Complex(network.frequencyHz(point)), sample.get("f_hz").complex());
    for (int row = 1; row <= network.ports(); row++) {
      if (sample.has("z0")) {
        assertClose(network.z0(point, row), sample.get("z0").get(row - 1).complex());
      }
      for (int column = 1; column <= network.ports(); column++) {
        assertClose(
            matrix.get(point, row, column),
            sample.get(kind.id()).get(row - 1).get(column - 1).complex());
      }
    }
  }

  private static void checkNoise(NoiseData noise, JsonTree sample) {
    NoiseParameters found = noise.at(sample.get("f_hz").number()).orElseThrow();
    assertClose(
        new Complex(found.nfMinDb(), found.rnOhm()),
        new Complex(sample.get("nf_min_db").number(), sample.get("rn_ohm").number()));
    assertClose(
        found.gammaOpt(),
        Complexes.polarDegrees(
            sample.get("gamma_opt_mag").number(), sample.get("gamma_opt_deg").number()));
  }

  private static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.subtract(expected).abs())
        .as("%s against %s", actual, expected)
        .isLessThan(1e-13 + 1e-10 * expected.abs());
  }
}
