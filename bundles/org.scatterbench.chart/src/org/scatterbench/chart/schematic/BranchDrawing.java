package org.scatterbench.chart.schematic;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.circuit.Branch;

/**
 * A branch with a caption and an id for each part, drawn along the signal path or down to ground.
 */
record BranchDrawing(Branch branch, List<Caption> captions, List<Place> ids) {
  /** From a wire to the edge of the widest symbol, and a little more. */
  static final double CLEAR = 13;

  private static final double LEAST_STEP = 38;
  private static final double LEAD = 10;

  /** Its length along the signal path. */
  double length() {
    return isParallel()
        ? widestSlot() + 2 * LEAD
        : IntStream.range(0, count()).mapToDouble(this::slot).sum();
  }

  /** How far it rises above the signal path. */
  double rise() {
    return (isParallel() ? count() - 1 : 0) * pitch() + pitch() - CLEAR;
  }

  void drawAcross(Sketch sketch, double x, double y) {
    double left = isParallel() ? x + LEAD : x;
    for (int i = 0; i < count(); i++) {
      double width = isParallel() ? widestSlot() : slot(i);
      double level = isParallel() ? y - i * pitch() : y;
      new Symbols(sketch, left, level, false).part(branch.parts().get(i).type(), width);
      captions.get(i).above(sketch, left + width / 2, level - CLEAR);
      sketch.target(
          ids.get(i),
          Box.between(
              left + 2,
              level - CLEAR - captions.get(i).height(),
              left + width - 2,
              level + CLEAR - 1));
      left += isParallel() ? 0 : width;
    }
    if (isParallel()) {
      double top = y - (count() - 1) * pitch();
      double right = left + widestSlot();
      sketch.line(Symbols.WIRE, x, y, left, y, left, top);
      sketch.line(Symbols.WIRE, right + LEAD, y, right, y, right, top);
      sketch.dot(Ink.TEXT, left, y, 2.4);
      sketch.dot(Ink.TEXT, right, y, 2.4);
    }
  }

  /** How far it reaches to the right of the wire from which it hangs. */
  double reach() {
    DoubleStream columns = IntStream.range(0, count()).mapToDouble(this::column);
    return (isParallel() ? columns.sum() : columns.max().orElse(0)) - CLEAR;
  }

  /** Its length when it hangs. */
  double drop() {
    return LEAD + (isParallel() ? step() + LEAD : count() * step());
  }

  /** The same with the ground symbol. */
  double depth() {
    return drop() + Symbols.GROUND_HEIGHT;
  }

  void drawDown(Sketch sketch, double x, double y) {
    drawUngrounded(sketch, x, y);
    new Symbols(sketch, x, y + drop(), true).ground();
  }

  /** Draws it hanging, down to {@link #drop}. */
  void drawUngrounded(Sketch sketch, double x, double y) {
    double first = y + (isParallel() ? 2 * LEAD : LEAD);
    sketch.line(Symbols.WIRE, x, y, x, first);
    double wire = x;
    double top = first;
    for (int i = 0; i < count(); i++) {
      new Symbols(sketch, wire, top, true).part(branch.parts().get(i).type(), step());
      captions.get(i).beside(sketch, wire + CLEAR, top + step() / 2);
      sketch.target(ids.get(i), new Box(wire - CLEAR, top + 2, column(i) - 2, step() - 4));
      if (i + 1 < count()) {
        wire += isParallel() ? column(i) : 0;
        top += isParallel() ? 0 : step();
      }
    }
    if (isParallel()) {
      for (double level : new double[] {top, top + step()}) {
        sketch.line(Symbols.WIRE, x, level, wire, level);
        sketch.dot(Ink.TEXT, x, level, 2.4);
      }
    }
  }

  private boolean isParallel() {
    return branch.join() == Branch.Join.PARALLEL && count() > 1;
  }

  private int count() {
    return captions.size();
  }

  private double slot(int part) {
    return Math.max(36, captions.get(part).width() + (count() > 1 ? 12 : 4));
  }

  private double widestSlot() {
    return IntStream.range(0, count()).mapToDouble(this::slot).max().orElse(0);
  }

  private double pitch() {
    return captions.stream().mapToDouble(Caption::height).max().orElse(0) + 2 * CLEAR;
  }

  private double column(int part) {
    return 2 * CLEAR + captions.get(part).width() + 2;
  }

  /** The length of each part when they hang. */
  double step() {
    return Math.max(LEAST_STEP, captions.stream().mapToDouble(Caption::height).max().orElse(0) + 6);
  }
}
