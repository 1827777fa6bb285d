package org.scatterbench.ui.synthesis.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.workspace.Projects;

/** The fields that ask for a bias circuit: the supply, and what a device's file does not say. */
final class SupplyForm {

  /** Messages name the option of the command line in brackets. */
  private static final Pattern OPTION = Pattern.compile(" \\(--[^)]*\\)");

  private final QuantityField<Double> volts;
  private final QuantityField<Double> gateVolts;
  private final List<DeviceFacts> facts;

  /**
   * The supply takes a row of one grid, each device five rows of its own or the same, and the gate
   * supply a row of the last. Each has two columns.
   */
  SupplyForm(Composite first, List<Composite> devices, Composite rest, Runnable onEdit) {
    volts = QuantityField.positive(first, "S&upply:", Unit.VOLT).optional("none: no bias circuit");
    volts
        .control()
        .setToolTipText("The voltage for which the bias circuit is designed, such as 5 V.");
    facts = devices.stream().map(parent -> new DeviceFacts(parent, onEdit)).toList();
    gateVolts =
        QuantityField.of(rest, "Gate supply:", Unit.VOLT)
            .optional("none: self-bias")
            .check(Bias::requireGateSupply);
    gateVolts.control().setToolTipText("A negative supply for a depletion FET's gate.");
    Stream.of(volts, gateVolts).forEach(field -> Fields.narrow(field, Fields.WIDTH).onEdit(onEdit));
  }

  /** A device's comments. One that was typed has no file, and none. */
  static DataBlock blockOf(DataFile device) {
    return DataFiles.exists(device.path())
        ? Projects.dataFiles().block(device)
        : new DataBlock(Map.of(), device.network(), List.of());
  }

  /** A message of the bias designer, without the options of the command line. */
  static String withoutOptions(String text) {
    return OPTION.matcher(text).replaceAll("");
  }

  /**
   * Shows a design's supplies, and what it assumes of its devices if that is the same for all.
   * Tells no listener.
   */
  void set(Bias bias) {
    volts.set(bias.supply().volts());
    bias.gateSupply().ifPresent(gate -> gateVolts.set(gate.volts()));
    List<DcDevice> devices = bias.stages().stream().map(BiasStage::dc).distinct().toList();
    if (devices.size() == 1) {
      facts.get(0).set(devices.get(0));
    }
  }

  /**
   * Why the fields are not valid; empty if they are. It also greys those that need a supply while
   * there is none.
   */
  Optional<String> error() {
    boolean isWanted = volts.value().isPresent();
    facts.forEach(each -> each.setEnabled(isWanted));
    gateVolts.setEnabled(isWanted);
    return isWanted ? facts.get(0).error().or(gateVolts::error) : volts.error();
  }

  /**
   * What the fields ask for; empty without a supply.
   *
   * @throws InputException if they are not valid
   */
  Optional<BiasSpec> spec() {
    Optional<String> error = error();
    if (error.isPresent()) {
      throw new InputException(error.get(), "");
    }
    return volts.value().map(supply -> facts.get(0).spec(supply, QuantityField.number(gateVolts)));
  }

  /** The same for one device a stage, where each different device has its own fields. */
  Optional<BiasSpec> spec(List<DataFile> devices) {
    Optional<BiasSpec> first = spec();
    if (first.isEmpty() || devices.stream().distinct().count() == 1) {
      return first;
    }
    double supply = first.get().volts();
    OptionalDouble gate = first.get().gateVolts();
    Map<DataFile, BiasSpec> own = new HashMap<>();
    for (DataFile device : devices) {
      DeviceFacts stated = facts.get(devices.indexOf(device));
      stated
          .error()
          .ifPresent(
              error -> {
                throw new InputException("For " + device.name() + ", " + error, "");
              });
      own.put(device, stated.spec(supply, gate));
    }
    return Optional.of(
        new BiasSpec(
            supply,
            gate,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            OptionalDouble.empty(),
            own));
  }
}
