package org.scatterbench.core.microstrip;

import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * A board and its metal.
 *
 * @param permittivity relative, above 1
 * @param roughnessM the metal's r.m.s. surface roughness
 */
public record Substrate(
    double permittivity,
    double heightM,
    double thicknessM,
    double lossTangent,
    double resistivityOhmM,
    double roughnessM,
    MicrostripModel model) {
  public static final double COPPER_OHM_M = 1.72e-8;

  /** The thickness of the usual copper foil. */
  public static final double ONE_OUNCE_M = 35e-6;

  /** With the model for new designs. */
  public Substrate(
      double permittivity,
      double heightM,
      double thicknessM,
      double lossTangent,
      double resistivityOhmM,
      double roughnessM) {
    this(
        permittivity,
        heightM,
        thicknessM,
        lossTangent,
        resistivityOhmM,
        roughnessM,
        MicrostripModel.KIRSCHNING_JANSEN);
  }

  public Substrate {
    if (!(permittivity > 1 && permittivity <= 128)) {
      throw new InputException(
          "A relative permittivity of "
              + Quantities.format(permittivity, Unit.NONE)
              + " is outside the microstrip model.",
          "Give a value above 1 and up to 128.");
    }
    Ranges.requirePositive(heightM, Unit.METRE, "The substrate's height");
    Ranges.requireNotNegative(thicknessM, Unit.METRE, "The metal's thickness");
    Ranges.requireNotNegative(lossTangent, Unit.NONE, "The loss tangent");
    Ranges.requireNotNegative(resistivityOhmM, Unit.NONE, "The metal's resistivity");
    Ranges.requireNotNegative(roughnessM, Unit.METRE, "The metal's roughness");
  }

  public Substrate withModel(MicrostripModel newModel) {
    return new Substrate(
        permittivity, heightM, thicknessM, lossTangent, resistivityOhmM, roughnessM, newModel);
  }
}
