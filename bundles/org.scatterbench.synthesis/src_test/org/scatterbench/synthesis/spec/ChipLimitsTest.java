package org.scatterbench.synthesis.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.bias.Span;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.matching.Stock;
import org.scatterbench.testing.Shared;

/** What a user is told where chip parts fail. */
class ChipLimitsTest {
  private static final DataFiles FILES = new DataFiles();

  private static SynthesisSpec spec(double hertz, NamedBoard board, Medium medium) {
    return new SynthesisSpec(
            List.of(FILES.read(Shared.example("devices/fet.s2p"))),
            Requirements.of(List.of(Band.at(hertz)), 10),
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

  @Test
  void chipPartsAloneGetAWarningOnlyWhereNoCapacitorIsAShort() {
    // 0.29 nH has 19 Ω at 10.4 GHz.
    assertThat(
            ChipLimits.warning(spec(10.4e9, NamedBoard.RO4350_20MIL, Medium.LUMPED)).orElseThrow())
        .contains("19 Ω", "--matching auto");
    assertThat(ChipLimits.warning(spec(10.4e9, NamedBoard.RO4350_20MIL, Medium.AUTO))).isEmpty();
    assertThat(ChipLimits.warning(spec(5.8e9, NamedBoard.RO4350_20MIL, Medium.LUMPED))).isEmpty();
  }

  @Test
  void aLongWayToGroundIsNamed() {
    SynthesisSpec thin = spec(10.4e9, NamedBoard.RO4350_20MIL, Medium.AUTO);
    assertThat(ChipLimits.obstacle(thin)).isEmpty();
    assertThat(ChipLimits.obstacle(spec(10.4e9, NamedBoard.FR4_1_6MM, Medium.AUTO)).orElseThrow())
        .contains("thinner board");
    Build build = thin.build().orElseThrow();
    assertThat(
            ChipLimits.obstacle(
                thin.onBoard(build.in(Pinout.parse("micro-X", "GSDS").orElseThrow()))))
        .isPresent();
    assertThat(
            ChipLimits.obstacle(
                thin.onBoard(build.in(Pinout.parse("micro-X-short", "GSDS").orElseThrow()))))
        .isEmpty();
    BiasSpec supply =
        new BiasSpec(
            5,
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.of(BiasSpec.parsePoint("2V,10mA")),
            Optional.empty(),
            Optional.of(new Span(-1.2, -0.8)),
            OptionalDouble.empty());
    assertThat(ChipLimits.obstacle(thin.withSupply(supply, FILES::block, false)).orElseThrow())
        .contains("--gate-supply");
  }
}
