package org.scatterbench.chart.drawing;

import java.util.List;

/** The role of a colour. A {@link Palette} gives each its value. */
public enum Ink {
  PAPER,
  TEXT,
  MUTED,
  GRID,
  /** The second grid of a chart that has two. */
  GRID_OTHER,
  /** The labels of that grid. */
  MUTED_OTHER,
  BLUE,
  RED,
  GREEN,
  PURPLE,
  AMBER,
  SKY,
  /** Whatever the user has selected. */
  HIGHLIGHT;

  private static final List<Ink> SERIES = List.of(BLUE, RED, GREEN, PURPLE, AMBER, SKY);

  /** The colour of the n-th curve, from 0. Use {@link Style#series} where there can be over six. */
  public static Ink series(int index) {
    return SERIES.get(Math.floorMod(index, SERIES.size()));
  }

  static int seriesCount() {
    return SERIES.size();
  }
}
