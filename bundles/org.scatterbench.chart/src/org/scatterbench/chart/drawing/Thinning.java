package org.scatterbench.chart.drawing;

/** Drops the points of a polyline that cannot be seen. Stroking costs by the point. */
public final class Thinning {
  /** Bounds the work for each point that is kept. */
  private static final int LONGEST_RUN = 16;

  private Thinning() {}

  /**
   * The ends and enough points between them that none is further than {@code tolerance} from the
   * result.
   */
  public static double[] within(double tolerance, double[] xy) {
    Points kept = new Points();
    int last = xy.length / 2 - 1;
    int from = 0;
    while (from <= last) {
      kept.add(xy[2 * from], xy[2 * from + 1]);
      int to = from + 1;
      while (to < last && to - from < LONGEST_RUN && isStraight(xy, from, to + 1, tolerance)) {
        to++;
      }
      from = to;
    }
    return kept.take();
  }

  private static boolean isStraight(double[] xy, int from, int to, double tolerance) {
    for (int i = from + 1; i < to; i++) {
      double x = xy[2 * i] - xy[2 * from];
      double y = xy[2 * i + 1] - xy[2 * from + 1];
      double chordX = xy[2 * to] - xy[2 * from];
      double chordY = xy[2 * to + 1] - xy[2 * from + 1];
      double along =
          Math.max(0, Math.min(1, (x * chordX + y * chordY) / (chordX * chordX + chordY * chordY)));
      double offX = x - along * chordX;
      double offY = y - along * chordY;
      if (!(offX * offX + offY * offY <= tolerance * tolerance)) {
        return false;
      }
    }
    return true;
  }
}
