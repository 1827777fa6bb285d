package org.scatterbench.chart.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Places labels so that none covers another, and as few lines as can be helped. The first come have
 * first choice.
 */
public final class Labels {
  private static final int[][] DIRECTIONS = {
    {1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}
  };
  private static final double CELL = 4;

  private final Box room;
  private final List<Box> taken = new ArrayList<>();
  private final Sketch layer = new Sketch();

  /** For each small square of the room, a bit for each line through it. */
  private final long[][] crossed;

  private int lines;

  /** For labels that must stay within {@code room}. */
  public Labels(Box room) {
    this.room = room;
    crossed = new long[cell(room.height()) + 1][];
  }

  /** Keeps later labels off a place. */
  public void reserve(Box box) {
    taken.add(box);
  }

  /** Keeps later labels off a line within the room, where there is a choice. */
  public void avoid(double[] xy) {
    long bit = 1L << lines++;
    for (int i = 2; i < xy.length; i += 2) {
      double dx = xy[i] - xy[i - 2];
      double dy = xy[i + 1] - xy[i - 1];
      int steps = cell(Math.abs(dx) + Math.abs(dy)) + 1;
      for (int step = 0; step <= steps; step++) {
        long[] row = row(xy[i - 1] + dy * step / steps);
        row[column(xy[i - 2] + dx * step / steps)] |= bit;
      }
    }
  }

  /** Centres the text on a point if that place is free, and says whether it was. */
  public boolean at(Lettering lettering, double x, double y, String text) {
    return atBestOf(lettering, List.of(new double[] {x, y}), text);
  }

  /**
   * Puts the text on the clearest side of a point, {@code gap} away, and says whether one was free.
   */
  public boolean beside(Lettering lettering, double x, double y, double gap, String text) {
    double reachX = gap + lettering.width(text) / 2;
    double reachY = gap + lettering.size() * 0.55;
    return atBestOf(
        lettering,
        Arrays.stream(DIRECTIONS)
            .map(way -> new double[] {x + way[0] * reachX, y + way[1] * reachY})
            .toList(),
        text);
  }

  /**
   * Centres the text on the first free point with the fewest lines near, and says whether one was
   * free.
   */
  public boolean atBestOf(Lettering lettering, List<double[]> points, String text) {
    Lettering centred = lettering.centred();
    Optional<Box> best =
        points.stream()
            .map(point -> centred.bounds(point[0], point[1], text))
            .filter(box -> room.contains(box) && taken.stream().noneMatch(box.grown(1)::overlaps))
            .min(Comparator.comparingInt(this::linesThrough));
    best.ifPresent(
        box -> {
          taken.add(box);
          layer.label(centred, box.centreX(), box.centreY(), text);
        });
    return best.isPresent();
  }

  /** The labels placed so far. */
  public Sketch layer() {
    return layer;
  }

  private int linesThrough(Box box) {
    long bits = 0;
    for (double y = box.y(); y < box.bottom() + CELL / 2; y += CELL) {
      long[] row = row(y);
      for (int column = column(box.x()); column <= column(box.right()); column++) {
        bits |= row[column];
      }
    }
    return Long.bitCount(bits);
  }

  private long[] row(double y) {
    int index = Math.min(crossed.length - 1, cell(y - room.y()));
    if (crossed[index] == null) {
      crossed[index] = new long[cell(room.width()) + 1];
    }
    return crossed[index];
  }

  private int column(double x) {
    return cell(Math.min(room.width(), x - room.x()));
  }

  private static int cell(double offset) {
    return (int) Math.max(0, offset / CELL);
  }
}
