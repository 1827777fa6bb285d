package org.scatterbench.chart.drawing;

import java.util.ArrayList;
import java.util.List;

/** Cuts lines and polygons to size, so that no painter meets a huge coordinate. */
public final class Clipping {
  private Clipping() {}

  /** The pieces of a line that lie in the box. A point that is not finite breaks the line. */
  public static List<double[]> line(double[] xy, Box box) {
    List<double[]> pieces = new ArrayList<>();
    Points piece = new Points();
    double[] span = new double[2];
    for (int i = 0; i + 3 < xy.length; i += 2) {
      double dx = xy[i + 2] - xy[i];
      double dy = xy[i + 3] - xy[i + 1];
      span[0] = 0;
      span[1] = 1;
      boolean isSeen =
          Double.isFinite(dx + dy)
              && narrow(span, xy[i], dx, box.x(), box.right())
              && narrow(span, xy[i + 1], dy, box.y(), box.bottom());
      if (isSeen) {
        if (piece.count() == 0) {
          piece.add(xy[i] + span[0] * dx, xy[i + 1] + span[0] * dy);
        }
        piece.add(xy[i] + span[1] * dx, xy[i + 1] + span[1] * dy);
      }
      if ((!isSeen || span[1] < 1 || i + 4 == xy.length) && piece.count() > 0) {
        pieces.add(piece.take());
      }
    }
    return pieces;
  }

  /** The part of a polygon that lies in the box. */
  public static double[] polygon(double[] xy, Box box) {
    double[] corners = box.corners();
    double[] kept = xy;
    for (int i = 0; i < corners.length; i += 2) {
      kept = rightOf(kept, corners[i], corners[i + 1], corners[(i + 2) % 8], corners[(i + 3) % 8]);
    }
    return kept;
  }

  /** The part of a polygon that is, on the screen, to the right of one who walks from 1 to 2. */
  public static double[] rightOf(double[] xy, double x1, double y1, double x2, double y2) {
    Points kept = new Points();
    for (int i = 0; i < xy.length; i += 2) {
      int next = (i + 2) % xy.length;
      double here = (x2 - x1) * (xy[i + 1] - y1) - (y2 - y1) * (xy[i] - x1);
      double there = (x2 - x1) * (xy[next + 1] - y1) - (y2 - y1) * (xy[next] - x1);
      if (here >= 0) {
        kept.add(xy[i], xy[i + 1]);
      }
      if (here >= 0 != there >= 0) {
        double t = here / (here - there);
        kept.add(xy[i] + t * (xy[next] - xy[i]), xy[i + 1] + t * (xy[next + 1] - xy[i + 1]));
      }
    }
    return kept.take();
  }

  /** Narrows the span of t to where start + t·step is between the bounds; false if none is left. */
  private static boolean narrow(double[] span, double start, double step, double low, double high) {
    if (step == 0) {
      return start >= low && start <= high;
    }
    double first = (low - start) / step;
    double second = (high - start) / step;
    span[0] = Math.max(span[0], Math.min(first, second));
    span[1] = Math.min(span[1], Math.max(first, second));
    return span[0] <= span[1];
  }
}
