package org.scatterbench.ui.editors.internal.design.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredDesignPackage.Literals;

/**
 * A {@link Tunable} with the object of the model that stores it.
 *
 * @param frequencyHz at which a line's delay is shown in degrees
 */
public record SliderBinding(Tunable tunable, StoredComponent owner, double frequencyHz) {
  private static final int DIGITS = 4;

  /** One for each tunable of the design, in their order. */
  public static List<SliderBinding> allIn(DesignModel model) {
    Map<List<String>, StoredComponent> owners = new HashMap<>();
    for (StoredChain chain : Sheets.chainsOf(model.design())) {
      ModelObjects.componentsOf(chain)
          .forEach(
              component ->
                  owners.put(
                      List.of(Sheets.subcircuitName(chain), component.getDesignator()), component));
    }
    return Tunable.of(model.outline().circuit()).stream()
        .map(
            tunable ->
                new SliderBinding(
                    tunable,
                    Objects.requireNonNull(
                        owners.get(List.of(tunable.subcircuit(), tunable.designator()))),
                    model.design().getFrequency()))
        .toList();
  }

  /** Stores another value, in one undo step. */
  public void set(DesignModel model, double value) {
    EAttribute attribute =
        switch (tunable.kind()) {
          case VALUE -> Literals.PART__VALUE;
          case DELAY -> Literals.IDEAL_LINE__DELAY;
          case IMPEDANCE -> Literals.IDEAL_LINE__IMPEDANCE;
          case LENGTH -> Literals.MICROSTRIP_LINE__LENGTH;
          case WIDTH -> Literals.MICROSTRIP_LINE__WIDTH;
        };
    model.edit("Tune " + tunable.name(), changes -> changes.set(owner, attribute, value));
  }

  /** The amplifier as {@link #set} would make it, for a step of a drag. */
  public Amplifier applied(Amplifier amplifier, double value) {
    return amplifier.withCircuit(
        Tunable.withValues(amplifier.circuit(), List.of(tunable), new double[] {value}));
  }

  /** The nearest value that has no more digits than are shown. */
  public double tidy(double value) {
    return Digits.rounded(value * scale(), DIGITS) / scale();
  }

  public String format(double value) {
    return Quantities.format(value * scale(), isDelay() ? Unit.DEGREE : tunable.unit(), DIGITS);
  }

  private boolean isDelay() {
    return tunable.kind() == Tunable.Kind.DELAY;
  }

  private double scale() {
    return isDelay() ? 360 * frequencyHz : 1;
  }
}
