package org.scatterbench.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ViolationsTest {
  private static final double[] RESIDUALS = {0.5, -1, 0.2, 0.9, 0.8, -1, -1, 0.3, 0.05};

  @Test
  void takesThePeaksInOrderAndSkipsTheirNeighbours() {
    assertThat(Violations.worst(RESIDUALS, 0, 9, 1)).containsExactly(3, 0, 7);
    assertThat(Violations.worst(RESIDUALS, 0, 2, 0)).containsExactly(3, 4);
  }

  @Test
  void takesNothingAtOrBelowTheThreshold() {
    assertThat(Violations.worst(RESIDUALS, 0.9, 9, 1)).isEmpty();
  }
}
