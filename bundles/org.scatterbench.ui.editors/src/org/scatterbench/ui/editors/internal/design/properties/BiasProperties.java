package org.scatterbench.ui.editors.internal.design.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.model.design.StoredBias;
import org.scatterbench.model.design.StoredBiasStage;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;

/**
 * The properties of a bias circuit, and the designators by which it finds its devices and its taps.
 */
final class BiasProperties {
  private static final List<EAttribute> NAMES =
      List.of(
          Literals.BIAS_STAGE__DEVICE,
          Literals.BIAS_STAGE__INPUT_TAP,
          Literals.BIAS_STAGE__OUTPUT_TAP);

  private final DesignModel model;
  private final PropertyMaker make;

  BiasProperties(DesignModel model) {
    this.model = model;
    make = new PropertyMaker(model);
  }

  /**
   * The supplies, and for each device what is assumed of it and where that puts it. The resistors
   * keep their values.
   */
  List<Property> of(StoredBias bias) {
    List<Property> all =
        new ArrayList<>(
            List.of(make.quantity("Supply", bias.getSupply(), Literals.SUPPLY__VOLTS, Unit.VOLT)));
    if (bias.getGateSupply() != null) {
      all.add(
          make.quantity("Gate supply", bias.getGateSupply(), Literals.SUPPLY__VOLTS, Unit.VOLT));
    }
    Optional<BiasAnalysis> analysis = BiasAnalysis.ifSolvable(model.outline());
    for (int s = 0; s < bias.getStages().size(); s++) {
      StoredBiasStage stored = bias.getStages().get(s);
      BiasStage stage = model.outline().circuit().bias().orElseThrow().stages().get(s);
      all.add(Property.heading(stage.device() + ", " + stage.kind().label()));
      if (analysis.isPresent()) {
        BiasAnalysis.Stage solved = analysis.get().stages().get(s);
        all.add(
            Property.derived(
                "Typical",
                Quantities.format(solved.volts(), Unit.VOLT, 3)
                    + ", "
                    + Quantities.format(solved.amperes(), Unit.AMPERE, 3)));
        all.add(Property.derived("At worst", solved.worst().amperes().describe(Unit.AMPERE)));
      }
      DeviceKind kind = stage.dc().kind();
      String spread = kind == DeviceKind.BIPOLAR ? "hFE" : kind.isFet() ? "Threshold" : "Voltage";
      Unit unit = kind == DeviceKind.BIPOLAR ? Unit.NONE : Unit.VOLT;
      all.add(make.quantity("Data's voltage", stored, Literals.BIAS_STAGE__VOLTS, Unit.VOLT));
      all.add(make.quantity("Data's current", stored, Literals.BIAS_STAGE__AMPERES, Unit.AMPERE));
      all.add(make.quantity(spread + " from", stored, Literals.BIAS_STAGE__LOW, unit));
      all.add(make.quantity(spread + " to", stored, Literals.BIAS_STAGE__HIGH, unit));
      if (kind != DeviceKind.GAIN_BLOCK) {
        all.add(
            make.quantity(
                kind.isFet() ? "VGS" : "VBE", stored, Literals.BIAS_STAGE__INPUT_VOLTS, Unit.VOLT));
      }
    }
    return all;
  }

  /** A component's designator, which the bias follows when it changes. */
  Property designator(StoredComponent component) {
    String old = component.getDesignator();
    boolean isInDesign = ModelObjects.componentsOf(model.design()).contains(component);
    return make.edited(
        "Designator",
        old,
        "",
        (changes, typed) -> {
          String name = PropertyMaker.printable(typed.strip());
          changes.set(component, Literals.COMPONENT__DESIGNATOR, name);
          for (StoredBiasStage stage : ModelObjects.all(model.design(), StoredBiasStage.class)) {
            NAMES.stream()
                .filter(attribute -> isInDesign && old.equals(stage.eGet(attribute)))
                .forEach(attribute -> changes.set(stage, attribute, name));
          }
        });
  }
}
