package org.scatterbench.chart.smith;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Figure;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Labels;
import org.scatterbench.chart.drawing.Legend;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.Locus;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.StabilityCircle;

/** A Smith chart. Fill it on one thread; from then on any thread may draw it. */
public final class SmithChart implements Figure {
  private static final double PAD = 8;
  private static final double TITLE_HEIGHT = 20;
  private static final double LEAST_SIDE_LEGEND = 170;

  private final String title;
  private final double referenceOhm;
  private final List<SmithItem> items = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Grid grid = Grid.IMPEDANCE;
  private NegativeResistance negativeResistance = NegativeResistance.OUTSIDE;
  private Viewport viewport = Viewport.WHOLE;

  /** Which lines lie behind the data. */
  public enum Grid {
    IMPEDANCE,
    ADMITTANCE,
    BOTH,
    NONE
  }

  /** Where traces and points with |Γ| &gt; 1 are drawn. */
  public enum NegativeResistance {
    /** Where they are, beyond the rim. */
    OUTSIDE,
    /**
     * Inside the rim at 1/Γ*, dotted or hollow, where the grid's resistance is read as negative.
     */
    FOLDED
  }

  /** An empty chart. An empty title takes no room. */
  public SmithChart(String title, double referenceOhm) {
    this.title = title;
    this.referenceOhm = referenceOhm;
  }

  public SmithChart add(SmithItem item) {
    items.add(item);
    return this;
  }

  public SmithChart trace(String label, Style style, double[] frequenciesHz, ComplexColumn gamma) {
    return add(new SmithItem.Trace(label, style, frequenciesHz, gamma));
  }

  /** Adds a circle, line or point; {@code caption} stands on it and may be empty. */
  public SmithChart curve(String label, String caption, Style style, Locus locus) {
    return add(new SmithItem.Curve(label, caption, style, locus));
  }

  /** Adds a region's boundary, if it has one. */
  public SmithChart curve(String label, String caption, Style style, Region region) {
    region.boundary().ifPresent(locus -> curve(label, caption, style, locus));
    return this;
  }

  /** Adds a stability circle with its unstable side shaded. */
  public SmithChart stability(String label, Style style, StabilityCircle circle) {
    return add(new SmithItem.Boundary(label, style, circle.stable()));
  }

  /** Adds a point; {@code caption} stands beside it and {@code label} in the legend. */
  public SmithChart marker(String label, String caption, Ink ink, Complex gamma) {
    return add(new SmithItem.Marker(label, caption, ink, gamma));
  }

  /** Adds a point that can be hit as {@code id} and dragged. */
  public SmithChart handle(Object id, String label, String caption, Ink ink, Complex gamma) {
    return add(new SmithItem.Handle(id, new SmithItem.Marker(label, caption, ink, gamma)));
  }

  /** Adds a sentence below the legend. */
  public SmithChart note(String text) {
    notes.add(text);
    return this;
  }

  /** Adds a sentence that stands out. */
  public SmithChart warning(String text) {
    warnings.add(text);
    return this;
  }

  /**
   * Where a circuit's data has parameters that were not measured, takes off the stability circles,
   * which would rest on them, and says why.
   */
  public SmithChart doubting(Optional<String> unmeasured) {
    if (unmeasured.isPresent()) {
      withoutStability().warning(Unmeasured.verdict(unmeasured.get()));
    }
    return this;
  }

  /** Takes off the stability circles. */
  public SmithChart withoutStability() {
    items.removeIf(item -> item instanceof SmithItem.Boundary);
    return this;
  }

  public SmithChart grid(Grid newGrid) {
    grid = newGrid;
    return this;
  }

  public SmithChart negativeResistance(NegativeResistance where) {
    negativeResistance = where;
    return this;
  }

  /** A copy that shows another part of the plane. */
  public SmithChart seenThrough(Viewport newViewport) {
    SmithChart copy =
        new SmithChart(title, referenceOhm).grid(grid).negativeResistance(negativeResistance);
    copy.items.addAll(items);
    copy.notes.addAll(notes);
    copy.warnings.addAll(warnings);
    copy.viewport = newViewport;
    return copy;
  }

  public double referenceOhm() {
    return referenceOhm;
  }

  public List<SmithItem> items() {
    return Collections.unmodifiableList(items);
  }

  public List<SmithItem.Handle> handles() {
    return items.stream()
        .filter(SmithItem.Handle.class::isInstance)
        .map(SmithItem.Handle.class::cast)
        .toList();
  }

  @Override
  public String title() {
    return title.isEmpty() ? "Smith chart" : title;
  }

  /** Where the plane lies when the chart is drawn in that box. */
  public SmithFrame frame(Box box) {
    Box body = body(box);
    Box legend = legendBox(body, legend());
    boolean isBeside = legend.x() > body.x() + PAD;
    Box plane =
        Box.between(
            body.x(),
            body.y(),
            isBeside ? legend.x() - PAD : body.right(),
            isBeside ? body.bottom() : legend.y() - 2);
    return new SmithFrame(plane, viewport);
  }

  @Override
  public void draw(Sketch sketch, Box box) {
    draw(sketch, box, frame(box).box());
  }

  /** Draws with the plane where it was before, so that it holds still while the legend changes. */
  public void draw(Sketch sketch, Box box, Box plane) {
    sketch.text(
        Lettering.TITLE,
        box.x() + PAD,
        box.y() + 12,
        title.isEmpty() ? "" : Lettering.TITLE.shortened(title, box.width() - 2 * PAD));
    SmithFrame frame = new SmithFrame(plane, viewport);
    Labels labels = new Labels(frame.box());
    SmithItems drawn =
        new SmithItems(frame, labels, negativeResistance == NegativeResistance.FOLDED);
    drawn.draw(items);
    String reference = "Z0 = " + Quantities.format(referenceOhm, Unit.OHM);
    labels.at(
        Lettering.SMALL,
        plane.x() + PAD + Lettering.SMALL.width(reference) / 2,
        plane.y() + 10,
        reference);
    SmithGrid.draw(sketch, frame, grid, labels);
    drawn.addTo(sketch);
    Legend legend = legend();
    if (plane.right() < box.right() - 1) {
      double width = box.right() - plane.right() - 2 * PAD;
      double height = Math.min(legend.height(width), plane.height());
      legend.draw(
          sketch, new Box(plane.right() + PAD, plane.centreY() - height / 2, width, height));
    } else {
      legend.draw(
          sketch, Box.between(box.x() + PAD, plane.bottom() + 2, box.right() - PAD, box.bottom()));
    }
  }

  /** The picture at that width, as tall as the plane with the whole legend below it needs. */
  public Drawing drawBelow(double width) {
    double top = title.isEmpty() ? 0 : TITLE_HEIGHT;
    double planeHeight = width - 24;
    double height = top + planeHeight + legend().height(width - 2 * PAD) + PAD;
    Sketch sketch = new Sketch();
    draw(sketch, new Box(0, 0, width, height), new Box(0, top, width, planeHeight));
    return sketch.toDrawing(title(), width, height);
  }

  private Box body(Box box) {
    return title.isEmpty()
        ? box
        : Box.between(box.x(), box.y() + TITLE_HEIGHT, box.right(), box.bottom());
  }

  /** Beside the plane or below it, whichever leaves the larger chart. */
  private static Box legendBox(Box body, Legend legend) {
    double belowHeight = Math.min(legend.height(body.width() - 2 * PAD), body.height() * 0.35);
    double sideWidth =
        Math.min(300, Math.max(LEAST_SIDE_LEGEND, body.width() - body.height() - 2 * PAD));
    double sizeBeside = Math.min(body.height(), body.width() - sideWidth - 2 * PAD);
    if (belowHeight > 0 && sizeBeside > Math.min(body.width(), body.height() - belowHeight)) {
      double height = Math.min(legend.height(sideWidth), body.height() - PAD);
      return new Box(
          body.right() - PAD - sideWidth, body.centreY() - height / 2, sideWidth, height);
    }
    return new Box(
        body.x() + PAD, body.bottom() - belowHeight - 3, body.width() - 2 * PAD, belowHeight);
  }

  private Legend legend() {
    Legend legend = new Legend();
    items.forEach(item -> SmithItems.explain(item, legend));
    if (negativeResistance == NegativeResistance.FOLDED
        && items.stream().anyMatch(SmithItems::isActive)) {
      legend.note(
          "Dotted traces and hollow points have |Γ| > 1 and are drawn at 1/Γ*: read their resistance as negative.");
    }
    notes.forEach(legend::note);
    warnings.forEach(legend::warning);
    return legend;
  }
}
