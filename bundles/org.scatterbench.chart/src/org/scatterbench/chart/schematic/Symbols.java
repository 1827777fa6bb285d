package org.scatterbench.chart.schematic;

import java.util.Arrays;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Points;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.circuit.PartType;

/** Circuit symbols along a wire that runs right or down from a point. */
record Symbols(Sketch sketch, double x, double y, boolean runsDown) {
  static final Style WIRE = Style.of(Ink.TEXT, 1.3);

  /** What joins the pins of a wiring, a little finer than its symbols. */
  static final Style CONNECTION = Style.of(Ink.TEXT, 1.2);

  static final double GROUND_HEIGHT = 16;

  private static final double HALF_BODY = 14;

  /** A part in the middle of a wire of that length. */
  void part(PartType type, double length) {
    double middle = length / 2;
    double half = type == PartType.C ? 3 : HALF_BODY;
    line(0, 0, middle - half, 0);
    line(middle + half, 0, length, 0);
    switch (type) {
      case R -> resistor(middle - half);
      case L -> inductor(middle - half);
      case C -> {
        line(middle - half, -10, middle - half, 10);
        line(middle + half, -10, middle + half, 10);
      }
    }
  }

  /** A transmission line in the middle of a wire of that length. */
  void strip(double length) {
    double start = length / 2 - 22;
    double end = length / 2 + 22;
    line(0, 0, start, 0);
    line(end, 0, length, 0);
    copper(start, -6, end, -6, end, 6, start, 6, start, -6);
  }

  /** A radial stub, at the end of a wire of that length. */
  void fan(double length) {
    double apex = length - 30;
    line(0, 0, apex, 0);
    Points outline = new Points();
    outline.add(apex, 0);
    for (int degrees = -30; degrees <= 30; degrees += 10) {
      outline.add(
          apex + 30 * Math.cos(Math.toRadians(degrees)), 30 * Math.sin(Math.toRadians(degrees)));
    }
    outline.add(apex, 0);
    copper(outline.take());
  }

  /** A strip with an open end, at the end of a wire of that length. */
  void openStrip(double length) {
    double start = length - 32;
    line(0, 0, start, 0);
    copper(start, -6, length, -6, length, 6, start, 6, start, -6);
  }

  /** A via, at the end of a wire of that length. */
  void via(double length) {
    line(0, 0, length - 10, 0);
    double[] centre = place(length - 5, 0);
    sketch.ring(WIRE, centre[0], centre[1], 5);
    sketch.dot(Ink.TEXT, centre[0], centre[1], 2);
  }

  /** An impedance in the middle of a wire of that length. */
  void impedance(double length) {
    double start = length / 2 - HALF_BODY;
    double end = length / 2 + HALF_BODY;
    line(0, 0, start, 0);
    line(end, 0, length, 0);
    line(start, -6, end, -6, end, 6, start, 6, start, -6);
  }

  /** A generator in the middle of a wire of that length. */
  void generator(double length) {
    double middle = length / 2;
    line(0, 0, middle - 11, 0);
    line(middle + 11, 0, length, 0);
    double[] centre = place(middle, 0);
    sketch.ring(WIRE, centre[0], centre[1], 11);
    Points wave = new Points();
    for (int i = -8; i <= 8; i++) {
      wave.add(centre[0] + 0.8 * i, centre[1] + 4 * Math.sin(Math.PI * i / 8));
    }
    sketch.line(WIRE, wave.take());
  }

  /** The dot of a coupled inductor, that far along the wire. */
  void polarityDot(double along) {
    double[] centre = place(along, 6);
    sketch.dot(Ink.BLUE, centre[0], centre[1], 2);
  }

  void ground() {
    line(0, 0, 7, 0);
    for (int i = 0; i < 3; i++) {
      line(7 + 3.5 * i, 3.2 * i - 9, 7 + 3.5 * i, 9 - 3.2 * i);
    }
  }

  /** A shaded shape, whose outline ends where it starts. */
  private void copper(double... outline) {
    sketch.fill(Ink.TEXT, 0.15, place(Arrays.copyOf(outline, outline.length - 2)));
    line(outline);
  }

  private void resistor(double start) {
    Points zigzag = new Points();
    zigzag.add(start, 0);
    for (int i = 0; i < 6; i++) {
      zigzag.add(start + (i + 0.5) * HALF_BODY / 3, i % 2 == 0 ? -6 : 6);
    }
    zigzag.add(start + 2 * HALF_BODY, 0);
    line(zigzag.take());
  }

  private void inductor(double start) {
    double radius = HALF_BODY / 4;
    Points turns = new Points();
    for (int turn = 0; turn < 4; turn++) {
      for (int i = 0; i <= 8; i++) {
        double angle = Math.PI * i / 8;
        turns.add(start + radius * (2 * turn + 1 - Math.cos(angle)), -7 * Math.sin(angle));
      }
    }
    line(turns.take());
  }

  private void line(double... alongAndAcross) {
    sketch.line(WIRE, place(alongAndAcross));
  }

  private double[] place(double... alongAndAcross) {
    double[] xy = new double[alongAndAcross.length];
    for (int i = 0; i < xy.length; i += 2) {
      xy[i] = x + (runsDown ? -alongAndAcross[i + 1] : alongAndAcross[i]);
      xy[i + 1] = y + (runsDown ? alongAndAcross[i] : alongAndAcross[i + 1]);
    }
    return xy;
  }
}
