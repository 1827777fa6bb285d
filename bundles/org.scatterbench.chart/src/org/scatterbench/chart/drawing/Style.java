package org.scatterbench.chart.drawing;

/**
 * How a line is drawn.
 *
 * @param width in pixels
 */
public record Style(Ink ink, double width, Dash dash) {
  private static final double CURVE_WIDTH = 1.6;

  /** A line's pattern, which tells curves apart without colour. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT;

    /** Lengths in pixels, drawn and left out by turns; none for a solid line. */
    public float[] pattern() {
      return switch (this) {
        case SOLID -> new float[0];
        case DASHED -> new float[] {7, 4};
        case DOTTED -> new float[] {2, 3};
        case DASH_DOT -> new float[] {9, 3, 2, 3};
      };
    }
  }

  /** A solid line as wide as a curve. */
  public static Style of(Ink ink) {
    return of(ink, CURVE_WIDTH);
  }

  public static Style of(Ink ink, double width) {
    return new Style(ink, width, Dash.SOLID);
  }

  /** The n-th curve, from 0: the colours in turn, then again with another pattern. */
  public static Style series(int index) {
    return of(Ink.series(index))
        .with(Dash.values()[index / Ink.seriesCount() % Dash.values().length]);
  }

  public Style with(Dash newDash) {
    return new Style(ink, width, newDash);
  }

  public Style dashed() {
    return with(Dash.DASHED);
  }

  public Style dotted() {
    return with(Dash.DOTTED);
  }
}
