package org.scatterbench.chart.standard;

import java.util.List;

/** The plots against frequency that a design, and whatever it is compared with, can be shown by. */
public enum ResponsePlot {
  GAIN("Gain"),
  NOISE_FIGURE("Noise figure"),
  RETURN_LOSS("Return loss"),
  STABILITY("Stability"),
  S11("S11"),
  S21("S21"),
  S12("S12"),
  S22("S22"),
  PHASE("Phase of S21"),
  GROUP_DELAY("Group delay"),
  DIFFERENCE("Difference");

  /** Those that goals are set on. */
  public static final List<ResponsePlot> FOR_DESIGN =
      List.of(GAIN, NOISE_FIGURE, RETURN_LOSS, STABILITY);

  /** Those that an analyser shows, with the difference. */
  public static final List<ResponsePlot> FOR_FILES =
      List.of(S21, S11, S22, S12, GROUP_DELAY, DIFFERENCE);

  private final String title;

  ResponsePlot(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
