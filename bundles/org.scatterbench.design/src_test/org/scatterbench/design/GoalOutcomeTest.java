package org.scatterbench.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class GoalOutcomeTest {
  private static String shown(Metric metric, double limit, double worst) {
    return new GoalOutcome(
            Goal.everywhere(metric, limit),
            metric.unit(),
            worst,
            1e7,
            Optional.empty(),
            Optional.empty())
        .observation();
  }

  @Test
  void aValueNearItsLimitShowsOnWhichSideItLies() {
    assertThat(shown(Metric.MU, 1, 1.000021)).isEqualTo("1.00002 at 10 MHz");
    assertThat(shown(Metric.MU, 1, 0.999979)).isEqualTo("0.99998 at 10 MHz");
    assertThat(shown(Metric.GAIN, 14, 13.99993)).isEqualTo("13.9999 dB at 10 MHz");
    assertThat(shown(Metric.GAIN, 14, 14.00007)).isEqualTo("14 dB at 10 MHz");
  }
}
