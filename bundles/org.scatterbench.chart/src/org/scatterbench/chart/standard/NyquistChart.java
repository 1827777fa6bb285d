package org.scatterbench.chart.standard;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Figure;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Labels;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.DeterminantFunction;

/**
 * The Nyquist plot of a circuit's normalised determinant function. Its magnitude spans decades, so
 * the radius is r/(1 + r) of the rim: angles, and with them the turns round the origin, are true.
 */
public final class NyquistChart implements Figure {
  private static final double[] RINGS = {0.3, 1, 3, 10};
  private static final double MARGIN = 8;

  /** The pixels of curve between two arrowheads. */
  private static final double ARROW_SPACING = 110;

  private final DeterminantFunction function;

  public NyquistChart(DeterminantFunction function) {
    this.function = function;
  }

  @Override
  public String title() {
    return "Normalized determinant function";
  }

  @Override
  public void draw(Sketch sketch, Box box) {
    double line = Lettering.TITLE.lineHeight();
    Ink ink =
        switch (function.verdict()) {
          case STABLE -> Ink.BLUE;
          case OSCILLATES -> Ink.RED;
          case UNDECIDED -> Ink.AMBER;
        };
    sketch.text(
        Lettering.TITLE.centred(),
        box.centreX(),
        box.y() + line * 0.7,
        Lettering.TITLE.shortened(title(), box.width() - MARGIN));
    sketch.text(
        Lettering.NORMAL.centred(),
        box.centreX(),
        box.bottom() - line * 0.7,
        Lettering.NORMAL.shortened(caption(), box.width() - MARGIN));
    Box room =
        new Box(
            box.x(),
            box.y() + line + MARGIN,
            box.width(),
            Math.max(1, box.height() - 2 * (line + MARGIN)));
    Box rim =
        Box.around(
            room.centreX(),
            room.centreY(),
            Math.max(1, Math.min(room.width() - 2 * MARGIN, room.height()) / 2));
    Labels labels = new Labels(room);
    drawGrid(sketch, rim);
    double[] curve = new double[2 * function.frequenciesHz().length];
    for (int n = 0; n < function.frequenciesHz().length; n++) {
      System.arraycopy(place(function.values().get(n), rim), 0, curve, 2 * n, 2);
    }
    sketch.lineWithin(box, Style.of(ink), curve);
    drawArrows(sketch, ink, curve);
    labels.avoid(curve);
    labels.reserve(Box.around(rim.centreX(), rim.centreY(), 6));
    sketch.line(
        Style.of(Ink.TEXT, 1.6),
        rim.centreX() - 5,
        rim.centreY(),
        rim.centreX() + 5,
        rim.centreY());
    sketch.line(
        Style.of(Ink.TEXT, 1.6),
        rim.centreX(),
        rim.centreY() - 5,
        rim.centreX(),
        rim.centreY() + 5);
    for (int point : markedPoints()) {
      sketch.dot(ink, curve[2 * point], curve[2 * point + 1], 3.2);
      labels.beside(
          Lettering.NORMAL,
          curve[2 * point],
          curve[2 * point + 1],
          9,
          Quantities.format(function.frequenciesHz()[point], Unit.HERTZ, 3));
    }
    labels.beside(Lettering.SMALL, rim.centreX(), rim.centreY(), 8, "0");
    for (double ring : RINGS) {
      List<double[]> places =
          DoubleStream.of(135, 225, 90, 270)
              .mapToObj(degrees -> place(Complexes.polarDegrees(ring, degrees), rim))
              .toList();
      labels.atBestOf(Lettering.SMALL, places, Quantities.format(ring, Unit.NONE));
    }
    sketch.add(labels.layer());
  }

  private String caption() {
    return switch (function.verdict()) {
      case STABLE -> "No turn round 0: it does not oscillate";
      case OSCILLATES ->
          function.turns()
              + (function.turns() == 1 ? " turn" : " turns")
              + " round 0: it oscillates";
      case UNDECIDED -> "The data cannot tell if it turns round 0";
    };
  }

  /**
   * The two ends of the data, and the oscillations or else the point that is nearest to the origin.
   */
  private int[] markedPoints() {
    double[] frequenciesHz = function.frequenciesHz();
    IntStream oscillations =
        function.oscillationsHz().stream()
            .mapToInt(hertz -> Bisection.firstAtLeast(frequenciesHz, hertz));
    return IntStream.concat(
            oscillations,
            IntStream.of(
                0,
                frequenciesHz.length - 1,
                function.oscillationsHz().isEmpty() ? function.nearestPoint() : 0))
        .distinct()
        .toArray();
  }

  private static void drawGrid(Sketch sketch, Box rim) {
    Style grid = Style.of(Ink.GRID, 1);
    sketch.line(grid, rim.x(), rim.centreY(), rim.right(), rim.centreY());
    sketch.line(grid, rim.centreX(), rim.y(), rim.centreX(), rim.bottom());
    sketch.ring(Style.of(Ink.MUTED, 1), rim.centreX(), rim.centreY(), rim.width() / 2);
    for (double ring : RINGS) {
      sketch.ring(
          grid, rim.centreX(), rim.centreY(), place(new Complex(ring), rim)[0] - rim.centreX());
    }
  }

  /** They point towards rising frequency. */
  private static void drawArrows(Sketch sketch, Ink ink, double[] curve) {
    double since = ARROW_SPACING / 2;
    for (int i = 2; i < curve.length; i += 2) {
      double dx = curve[i] - curve[i - 2];
      double dy = curve[i + 1] - curve[i - 1];
      since += Double.isFinite(dx + dy) ? Math.hypot(dx, dy) : 0;
      if (since > ARROW_SPACING) {
        sketch.arrowhead(ink, curve[i], curve[i + 1], dx, dy);
        since = 0;
      }
    }
  }

  private static double[] place(Complex value, Box rim) {
    double scale = rim.width() / 2 / (1 + value.abs());
    return new double[] {
      rim.centreX() + scale * value.getReal(), rim.centreY() - scale * value.getImaginary()
    };
  }
}
