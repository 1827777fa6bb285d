package org.scatterbench.design.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

/** The fixtures are files as each format version wrote them. They are never regenerated. */
class StoredFormatsTest {
  private static final Path FIXTURES =
      Shared.root().resolve("bundles/org.scatterbench.design/fixtures");

  @Test
  void everyFormatVersionHasADesignThatOpensWholeAndKeepsItsBaseline() throws IOException {
    for (int version = 1;
        version <= Math.max(DesignFiles.FORMAT_VERSION, BaselineFile.FORMAT_VERSION);
        version++) {
      Path design = FIXTURES.resolve("format-" + version + "/everything.amp");
      Verdict verdict =
          new Checker(Analyses.of(List.of()), Checker.Baselines.COMPARE)
              .check(List.of(design))
              .get(0);
      assertThat(verdict.errors()).isEmpty();
      assertThat(verdict.cases()).map(Verdict.Case::name).hasSize(3).contains("Baseline");
      assertThat(verdict.failures()).singleElement().asString().contains("acme.ripple");
    }
  }

  @Test
  void theCurrentFormatIsWrittenBackByteForByte() throws IOException {
    Path design = FIXTURES.resolve("format-" + DesignFiles.FORMAT_VERSION + "/everything.amp");
    assertThat(DesignFiles.bytes(DesignFiles.loadModel(design)))
        .isEqualTo(Files.readAllBytes(design));
  }

  @Test
  void theStoredGainsAreThoseOfTheNodalSolve() {
    Path design = FIXTURES.resolve("format-1/everything.amp");
    Circuit circuit = DesignFiles.load(design, new DataFiles()).circuit();
    Baseline baseline =
        BaselineFile.parse(
            UserFiles.readSmall(DesignFiles.baselineOf(design)), "everything.baseline");
    assertThat(baseline.samples())
        .filteredOn(sample -> sample.quantity() == Tracked.GAIN)
        .isNotEmpty()
        .allSatisfy(
            sample ->
                assertThat(sample.value())
                    .isCloseTo(
                        NodalSolver.solve(circuit, sample.frequencyHz()).gainDb(), within(1e-6)));
  }
}
