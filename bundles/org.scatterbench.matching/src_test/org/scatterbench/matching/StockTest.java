package org.scatterbench.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;

class StockTest {
  @Test
  void theUsualRangesServeAtGigahertzAndWidenFarFromThere() {
    assertThat(Stock.forFrequency(2e9, Stock.USUAL.losses())).isEqualTo(Stock.USUAL);
    Stock low = Stock.forFrequency(1e6, ComponentLosses.IDEAL);
    assertThat(Part.of(PartType.L, low.inductors().most()).reactanceOhm(1e6))
        .isCloseTo(500, within(1e-9));
    assertThat(Part.of(PartType.C, low.capacitors().most()).reactanceOhm(1e6))
        .isCloseTo(-5, within(1e-9));
    Stock high = Stock.forFrequency(100e9, ComponentLosses.IDEAL);
    assertThat(Part.of(PartType.L, high.inductors().least()).reactanceOhm(100e9))
        .isCloseTo(50, within(1e-9));
  }
}
