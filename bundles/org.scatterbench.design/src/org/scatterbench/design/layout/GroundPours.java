package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;

/**
 * The ground copper of a board's top side, north and south of everything else there, and the vias
 * that stitch it to the planes.
 */
final class GroundPours {
  /**
   * Simulated copper is this many substrate heights from a pour, which then lowers its impedance by
   * less than 0.7 %.
   */
  static final double HEIGHTS = 3;

  /** From any other copper. */
  private static final double GAP_M = 0.4e-3;

  /** The edges of a pour are drawn in columns about this wide. */
  private static final double COLUMN_M = 0.25e-3;

  /** A tongue of copper is at least twice this many columns wide, so that a via fits in it. */
  private static final int TONGUE = 3;

  /** From a stitching via's centre to the edge of its pour. */
  private static final double INSET_M = 0.5e-3;

  private static final double FENCE_M = 1.2e-3;
  private static final double GRID_M = 2.5e-3;

  private final double lengthM;

  /** For each column, how far the clear area reaches north, and how far south. */
  private final double[] north;

  private final double[] south;

  /** For copper from x = 0 to {@code lengthM}. */
  GroundPours(Artwork all, Board board, double lengthM) {
    this.lengthM = lengthM;
    north = new double[(int) Math.ceil(lengthM / COLUMN_M)];
    south = new double[north.length];
    Arrays.fill(north, Double.NEGATIVE_INFINITY);
    Arrays.fill(south, Double.NEGATIVE_INFINITY);
    double clearM = Math.max(GAP_M, HEIGHTS * board.substrate().heightM());
    for (Footprint each : all.footprints) {
      boolean isSignal =
          each.kind() != Footprint.Kind.HEADER && each.kind() != Footprint.Kind.WIRE_PAD;
      each.pattern().pads().stream()
          .filter(pad -> each.kind() != Footprint.Kind.CONNECTOR || pad.pin() == 1)
          .forEach(pad -> clear(each.placed(pad.area()).grown(isSignal ? clearM : GAP_M)));
    }
    all.traces.forEach(
        trace ->
            clear(trace.bounds().grown(trace.duty() == Layout.Duty.SIMULATED ? clearM : GAP_M)));
    all.vias.forEach(via -> clear(via.bounds().grown(GAP_M)));
    close(north);
    close(south);
  }

  /** The least rectangle round the clear area. */
  Rect clearBounds() {
    return new Rect(
        0,
        -Arrays.stream(north).max().orElseThrow(),
        lengthM,
        Arrays.stream(south).max().orElseThrow());
  }

  /** The pours within an area that holds {@link #clearBounds}. */
  Layout.Pours within(Rect area, List<Rect> openings) {
    List<Xy> upper = edge(north, -1);
    List<Xy> lower = edge(south, 1);

    List<Xy> corners = area.corners();
    return new Layout.Pours(
        List.of(
            joined(corners.subList(0, 2), reversed(upper)),
            joined(lower, List.of(corners.get(2), corners.get(3)))),
        joined(upper, reversed(lower)),
        List.copyOf(openings));
  }

  /**
   * Adds vias along the edges of the pours, and on a grid elsewhere, except near those that there
   * are and in the areas to avoid.
   */
  void stitch(List<Layout.Via> vias, Rect area, List<Rect> avoided) {
    Rect inner = area.grown(-INSET_M);
    int steps = 2 * (int) (inner.width() / FENCE_M / 2);
    Predicate<Xy> add =
        at -> {
          Layout.Via via = new Layout.Via(at, Layout.GROUND, "");
          return vias.stream().allMatch(other -> other.at().distanceTo(at) > 0.9 * FENCE_M)
              && avoided.stream().noneMatch(via.bounds()::overlaps)
              && vias.add(via);
        };
    // The first round goes along the clear area, and the second from the board's edge inwards.
    for (int round = 0; round < 2; round++) {
      for (int n = 0; n <= steps; n += round + 1) {
        double x = inner.west() + n * inner.width() / steps;
        for (int side = -1; side <= 1; side += 2) {
          double nearM = reach(side < 0 ? north : south, x) + INSET_M;
          double farM = side < 0 ? -inner.north() : inner.south();
          if (round == 0) {
            // A via gives way to text by moving outwards.
            double outM = nearM;
            while (outM <= Math.min(farM, nearM + FENCE_M) && !add.test(new Xy(x, side * outM))) {
              outM += COLUMN_M;
            }
          } else {
            for (double outM = farM; outM >= nearM; outM -= GRID_M) {
              add.test(new Xy(x, side * outM));
            }
          }
        }
      }
    }
  }

  private double reach(double[] columns, double x) {
    return IntStream.rangeClosed(column(x - INSET_M), column(x + INSET_M))
        .mapToDouble(n -> columns[n])
        .max()
        .orElseThrow();
  }

  private int column(double x) {
    return Math.max(0, Math.min(north.length - 1, (int) Math.floor(x / lengthM * north.length)));
  }

  private void clear(Rect area) {
    for (int n = column(area.west()); n <= column(area.east()); n++) {
      north[n] = Math.max(north[n], Math.ceil(-area.north() / COLUMN_M - 1e-6) * COLUMN_M);
      south[n] = Math.max(south[n], Math.ceil(area.south() / COLUMN_M - 1e-6) * COLUMN_M);
    }
  }

  /** Fills the dips that are too narrow for a tongue. */
  private static void close(double[] columns) {
    double[] widened = new double[columns.length];
    // A tongue at the board's end must be as wide as any other.
    Arrays.setAll(
        widened,
        n ->
            near(columns, Math.max(TONGUE, Math.min(n, columns.length - 1 - TONGUE)))
                .max()
                .orElseThrow());
    Arrays.setAll(columns, n -> near(widened, n).min().orElseThrow());
  }

  private static DoubleStream near(double[] columns, int n) {
    return Arrays.stream(
        columns, Math.max(0, n - TONGUE), Math.min(columns.length, n + TONGUE + 1));
  }

  /** The steps of one side, from west to east. */
  private List<Xy> edge(double[] columns, int side) {
    List<Xy> corners = new ArrayList<>(List.of(new Xy(0, side * columns[0])));
    for (int n = 1; n < columns.length; n++) {
      if (columns[n] != columns[n - 1]) {
        double x = n * lengthM / columns.length;
        corners.addAll(List.of(new Xy(x, side * columns[n - 1]), new Xy(x, side * columns[n])));
      }
    }
    corners.add(new Xy(lengthM, side * columns[columns.length - 1]));
    return corners;
  }

  private static List<Xy> joined(List<Xy> first, List<Xy> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Xy> reversed(List<Xy> corners) {
    List<Xy> copy = new ArrayList<>(corners);
    Collections.reverse(copy);
    return copy;
  }
}
