package org.scatterbench.analysis;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.twoport.Locus;
import org.scatterbench.core.twoport.Region;

/** Something to draw on a Smith chart, against the reference of the subject's operating point. */
public sealed interface Overlay {
  /** The Γ plane that an overlay belongs to. */
  enum Plane {
    SOURCE,
    LOAD
  }

  /** Its name in the legend. */
  String label();

  /** The plane that it belongs to. */
  Plane plane();

  /** A marked point. */
  record Point(String label, Plane plane, Complex gamma) implements Overlay {}

  /** A circle or straight line. */
  record Curve(String label, Plane plane, Locus locus) implements Overlay {}

  /** A region to keep out of, which is shaded. */
  record Shade(String label, Plane plane, Region region) implements Overlay {}
}
