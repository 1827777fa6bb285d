package org.scatterbench.ui.editors.internal.design.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredIdealLine;
import org.scatterbench.model.design.StoredMicrostripLine;
import org.scatterbench.model.design.StoredPart;

/**
 * A number that a slider can change.
 *
 * @param scale what is shown for a stored 1: an ideal line's delay is shown in degrees
 */
public record Tunable(String name, EObject owner, EAttribute attribute, Unit unit, double scale) {
  private static final int DIGITS = 4;

  /** Every value of a part or line, from source to load. A vendor's file has none. */
  public static List<Tunable> allIn(StoredDesign design) {
    SchematicIndex places = new SchematicIndex(design);
    List<Tunable> all = new ArrayList<>();
    for (EObject object : places.inOrder()) {
      String name = places.nameOf(object);
      if (object instanceof StoredPart part && Objects.toString(part.getFile(), "").isEmpty()) {
        all.add(
            new Tunable(
                name,
                part,
                Literals.PART__VALUE,
                PartType.valueOf(part.getType().getName()).unit(),
                1));
      } else if (object instanceof StoredIdealLine) {
        all.add(
            new Tunable(
                name + " θ",
                object,
                Literals.IDEAL_LINE__DELAY,
                Unit.DEGREE,
                360 * design.getFrequency()));
        all.add(new Tunable(name + " Z0", object, Literals.IDEAL_LINE__IMPEDANCE, Unit.OHM, 1));
      } else if (object instanceof StoredMicrostripLine) {
        all.add(new Tunable(name + " L", object, Literals.MICROSTRIP_LINE__LENGTH, Unit.METRE, 1));
        all.add(new Tunable(name + " W", object, Literals.MICROSTRIP_LINE__WIDTH, Unit.METRE, 1));
      }
    }
    return all;
  }

  /** The value in the model. */
  public double value() {
    return (Double) owner.eGet(attribute);
  }

  /** The nearest value to store that has no more digits than are shown. */
  public double tidy(double stored) {
    return Digits.rounded(stored * scale, DIGITS) / scale;
  }

  public String format(double stored) {
    return Quantities.format(stored * scale, unit, DIGITS);
  }
}
