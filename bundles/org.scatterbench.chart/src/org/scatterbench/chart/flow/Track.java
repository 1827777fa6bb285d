package org.scatterbench.chart.flow;

import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Points;

/**
 * The line of a branch.
 *
 * @param xy its points, as x and y by turns
 */
record Track(double[] xy) {
  private static final int LOOP_POINTS = 40;

  /** A circle that starts and ends at x and y, with its centre at that offset from there. */
  static Track loop(double x, double y, double dx, double dy) {
    Points points = new Points();
    for (int i = 0; i <= LOOP_POINTS; i++) {
      double angle = 2 * Math.PI * i / LOOP_POINTS;
      double inwards = 1 - Math.cos(angle);
      points.add(x + dx * inwards + dy * Math.sin(angle), y + dy * inwards - dx * Math.sin(angle));
    }
    return new Track(points.take());
  }

  /** The point at a share of its length, from 0 to 1. */
  Position at(double share) {
    double remaining = share * length();
    for (int i = 0; i + 3 < xy.length; i += 2) {
      double piece = pieceLength(i);
      if (piece > 0 && remaining <= piece) {
        double dx = (xy[i + 2] - xy[i]) / piece;
        double dy = (xy[i + 3] - xy[i + 1]) / piece;
        return new Position(xy[i] + dx * remaining, xy[i + 1] + dy * remaining, dx, dy);
      }
      remaining -= piece;
    }
    return new Position(xy[xy.length - 2], xy[xy.length - 1], 1, 0);
  }

  /** Whether one of its points lies in the box. */
  boolean enters(Box box) {
    for (int i = 0; i < xy.length; i += 2) {
      if (box.contains(xy[i], xy[i + 1])) {
        return true;
      }
    }
    return false;
  }

  private double length() {
    double length = 0;
    for (int i = 0; i + 3 < xy.length; i += 2) {
      length += pieceLength(i);
    }
    return length;
  }

  private double pieceLength(int i) {
    return Math.hypot(xy[i + 2] - xy[i], xy[i + 3] - xy[i + 1]);
  }

  /** A point, and the direction of travel there as a unit vector. */
  record Position(double x, double y, double dx, double dy) {}
}
