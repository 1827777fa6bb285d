package org.scatterbench.synthesis.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.DcPaths;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.matching.Stock;
import org.scatterbench.synthesis.spec.Build;
import org.scatterbench.synthesis.spec.Medium;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.testing.Shared;

/** The topologies that a search with strips can come to. */
class StripMutationsTest {
  private static final DataFile FET = new DataFiles().read(Shared.example("devices/fet.s2p"));

  private static SynthesisSpec spec(NamedBoard board, double hertz, Medium medium) {
    return new SynthesisSpec(
            List.of(FET, FET),
            Requirements.of(List.of(new Band(0.98 * hertz, 1.02 * hertz)), 10),
            SynthesisSpec.USUAL_K,
            14,
            SynthesisSpec.Bias.INCLUDED,
            Stock.USUAL)
        .onBoard(
            new Build(
                    new Board(board.substrate(), ChipSize.S0402),
                    Catalog.typical(ChipSize.S0402),
                    2)
                .with(medium));
  }

  @ParameterizedTest
  @CsvSource({
    "RO4350_20MIL, 10.4e9, AUTO, true, false",
    "RO4350_20MIL, 10.4e9, LUMPED, false, true",
    "FR4_4LAYER, 5.8e9, AUTO, true, true",
    "FR4_1_6MM, 5.8e9, AUTO, true, true",
    "FR4_4LAYER, 2.4e9, AUTO, false, true",
    "FR4_4LAYER, 0.9e9, MICROSTRIP, true, false"
  })
  void everyOneCanBePrintedAndPowered(
      NamedBoard board, double hertz, Medium medium, boolean hasStrips, boolean hasInductors) {
    SynthesisSpec spec = spec(board, hertz, medium);
    TopologyMutations mutations =
        new TopologyMutations(new BuildConstraints(spec), Objective.YIELD, new SplittableRandom(1));
    Topology topology = mutations.randomTopology();
    List<Element> seen = new ArrayList<>();
    for (int step = 0; step < 150; step++) {
      topology = mutations.mutate(topology, mutations.randomTopology());
      Circuit circuit = topology.circuit(spec.devices());
      assertThat(circuit.parts()).hasSizeLessThanOrEqualTo(14);
      assertThat(Variables.of(circuit.elements()).lineImpedance())
          .isEqualTo(topology.logarithms().length);
      DcPaths paths = DcPaths.of(circuit.netlist(), hertz);
      assertThat(paths.warnings()).isEmpty();
      seen.addAll(circuit.elements());
    }
    assertThat(seen.stream().anyMatch(each -> each.strip().isPresent())).isEqualTo(hasStrips);
    assertThat(
            seen.stream()
                .flatMap(each -> each.parts().stream())
                .anyMatch(part -> part.type() == PartType.L))
        .isEqualTo(hasInductors);
  }
}
