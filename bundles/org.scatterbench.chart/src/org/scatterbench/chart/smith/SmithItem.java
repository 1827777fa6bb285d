package org.scatterbench.chart.smith;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.twoport.Locus;
import org.scatterbench.core.twoport.Region;

/** Something on a Smith chart. An empty label keeps it out of the legend. */
public sealed interface SmithItem {
  /** Γ over increasing frequencies, some of which are marked. */
  record Trace(String label, Style style, double[] frequenciesHz, ComplexColumn gamma)
      implements SmithItem {}

  /** A circle, line or point, with a short caption on it. */
  record Curve(String label, String caption, Style style, Locus locus) implements SmithItem {}

  /** A region's boundary, with the passive terminations outside the region shaded. */
  record Boundary(String label, Style style, Region allowed) implements SmithItem {}

  /** A shaded area: the points inside an odd number of closed outlines. */
  record Zone(String label, Ink ink, List<List<Complex>> outlines) implements SmithItem {
    /** The passive Γ at which a continuous margin is above zero, of which {@code seed} is one. */
    public static Zone where(
        String label, Ink ink, ToDoubleFunction<Complex> margin, Complex seed) {
      return new Zone(label, ink, Contours.of(margin, seed));
    }
  }

  /** A line through the points, with a short caption on it. */
  record Arc(String label, String caption, Style style, List<Complex> points)
      implements SmithItem {}

  /** A line through the points, with an arrow and a short caption half way. */
  record Route(String label, String caption, Style style, List<Complex> points)
      implements SmithItem {}

  /** A point with a short caption beside it. */
  record Marker(String label, String caption, Ink ink, Complex gamma) implements SmithItem {}

  /** A point that can be dragged: it is drawn larger, and can be hit as {@code id}. */
  record Handle(Object id, Marker marker) implements SmithItem {}
}
