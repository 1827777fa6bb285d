package org.scatterbench.cli.internal.circles;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.chart.standard.Planes;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.Locus;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.StraightLine;

/**
 * One circle of the command's output.
 *
 * @param level the gain or noise figure in decibels, or the VSWR; unused for stability
 * @param region the terminations that do at least as well, which the circle bounds
 */
record NamedCircle(Kind kind, double level, Region region) {
  /** The kinds, with their names in JSON and for people. */
  enum Kind {
    SOURCE_STABILITY("source-stability", "Source stability", Overlay.Plane.SOURCE),
    LOAD_STABILITY("load-stability", "Load stability", Overlay.Plane.LOAD),
    GP("gp", "GP", Overlay.Plane.LOAD),
    GA("ga", "GA", Overlay.Plane.SOURCE),
    GS("gs", "GS", Overlay.Plane.SOURCE),
    GL("gl", "GL", Overlay.Plane.LOAD),
    NF("nf", "NF", Overlay.Plane.SOURCE),
    SOURCE_MISMATCH("source-mismatch", "Input VSWR", Overlay.Plane.SOURCE),
    LOAD_MISMATCH("load-mismatch", "Output VSWR", Overlay.Plane.LOAD);

    private final String id;
    private final String label;
    private final Overlay.Plane plane;

    Kind(String id, String label, Overlay.Plane plane) {
      this.id = id;
      this.label = label;
      this.plane = plane;
    }

    Overlay.Plane plane() {
      return plane;
    }

    boolean isStability() {
      return this == SOURCE_STABILITY || this == LOAD_STABILITY;
    }

    boolean isMismatch() {
      return this == SOURCE_MISMATCH || this == LOAD_MISMATCH;
    }
  }

  /** Such as "GP 14 dB". */
  String label() {
    return kind.isStability()
        ? kind.label
        : kind.label
            + " "
            + Quantities.format(level, kind.isMismatch() ? Unit.NONE : Unit.DECIBEL, 6);
  }

  /** The entry of its family in a legend. */
  String family() {
    return kind.label + " at " + Planes.symbol(kind.plane);
  }

  void write(Json json) {
    json.field("kind", kind.id).field("plane", kind.plane.name().toLowerCase(Locale.ROOT));
    if (!kind.isStability()) {
      json.field(kind.isMismatch() ? "vswr" : "level_db", level);
    }
    Locus locus = locus();
    if (locus instanceof Circle circle) {
      json.field("center", circle.center()).field("radius", circle.radius());
    } else {
      json.name("center").nothing().name("radius").nothing();
    }
    if (locus instanceof StraightLine line) {
      json.field("point", line.point()).field("normal", line.normal());
    }
    if (kind.isStability()) {
      json.field("stable_inside", locus instanceof Circle && region.isInside())
          .field("stable_at_origin", region.contains(Complex.ZERO));
    }
  }

  void addRow(Table.Builder table) {
    Locus locus = locus();
    Value plane = Value.of(Planes.symbol(kind.plane));
    if (locus instanceof Circle circle) {
      String side = region.isInside() ? "stable inside" : "stable outside";
      String remark =
          circle.radius() == 0
              ? "a point" + (kind.isStability() ? "; " + elsewhere() : "")
              : kind.isStability() ? side : "";
      table.row(
          label(),
          plane,
          Value.of(circle.center(), Unit.NONE),
          Value.of(circle.radius(), Unit.NONE),
          Value.of(remark));
      return;
    }
    String remark = "no boundary" + (kind.isStability() ? "; " + elsewhere() : "");
    if (locus instanceof StraightLine line) {
      String towards = Quantities.fixed(Complexes.degrees(line.normal()), 1) + "°";
      remark =
          "a straight line through "
              + Quantities.polar(line.point())
              + (kind.isStability() ? "; stable towards " : ", normal at ")
              + towards;
    }
    table.row(
        label(), plane, new Value.Missing("none"), new Value.Missing("none"), Value.of(remark));
  }

  private @Nullable Locus locus() {
    Optional<Locus> boundary = region.boundary();
    return boundary.isPresent() ? boundary.get() : null;
  }

  private String elsewhere() {
    return region.contains(Complex.ZERO) ? "stable all around" : "unstable all around";
  }
}
