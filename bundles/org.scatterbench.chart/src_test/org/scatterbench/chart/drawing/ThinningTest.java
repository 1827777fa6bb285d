package org.scatterbench.chart.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import org.junit.jupiter.api.Test;

class ThinningTest {
  @Test
  void everyPointStaysWithinTheTolerance() {
    Points points = new Points();
    for (int i = 0; i <= 1000; i++) {
      points.add(0.3 * i, 40 * Math.sin(i / 60.0) + (i == 500 ? 30 : 0));
    }
    double[] all = points.take();
    double[] kept = Thinning.within(0.1, all);
    assertThat(kept.length).isLessThan(all.length / 8);
    for (int i = 0; i < all.length; i += 2) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int k = 2; k < kept.length; k += 2) {
        nearest =
            Math.min(
                nearest,
                Line2D.ptSegDist(
                    kept[k - 2], kept[k - 1], kept[k], kept[k + 1], all[i], all[i + 1]));
      }
      assertThat(nearest).isLessThanOrEqualTo(0.1);
    }
  }

  @Test
  void aLineThatDoublesBackKeepsItsTurn() {
    double[] spike = {0, 0, 0, 9, 0, 3, 0, 0};
    assertThat(Thinning.within(0.1, spike)).containsExactly(0, 0, 0, 9, 0, 0);
  }
}
