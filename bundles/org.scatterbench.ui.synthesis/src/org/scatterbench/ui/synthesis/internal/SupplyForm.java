package org.scatterbench.ui.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.bias.Span;
import org.scatterbench.design.diagnosis.BiasPoint;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.workspace.Projects;

/** The fields that ask for a bias circuit: the supply, and what a device's file does not say. */
final class SupplyForm {
  private static final int FIELD_WIDTH = 170;

  /** Messages name the option of the command line in brackets. */
  private static final Pattern OPTION = Pattern.compile(" \\(--[^)]*\\)");

  private final QuantityField<Double> volts;
  private final Combo kind;
  private final QuantityField<BiasPoint> point;
  private final QuantityField<Span> hfe;
  private final QuantityField<Span> threshold;
  private final QuantityField<Double> inputVolts;
  private final QuantityField<Double> gateVolts;
  private final List<QuantityField<?>> details;

  /**
   * The supply takes a row of one grid, and the rest six rows of another or the same. Each has two
   * columns.
   */
  SupplyForm(Composite first, Composite rest, Runnable onEdit) {
    volts = QuantityField.positive(first, "S&upply:", Unit.VOLT).optional("none: no bias circuit");
    volts
        .control()
        .setToolTipText("The voltage for which the bias circuit is designed, such as 5 V.");
    kind =
        Fields.choice(
            rest,
            "Device:",
            Stream.concat(
                    Stream.of("as its file shows"),
                    Arrays.stream(DeviceKind.values()).map(DeviceKind::noun))
                .toList(),
            onEdit);
    point =
        new QuantityField<>(rest, "Operating point:", BiasSpec::parsePoint, BiasPoint::describe)
            .optional("from its file, or 3V,10mA");
    hfe = span(rest, "hFE:", Unit.NONE).optional("from its data, or 80..250");
    threshold = span(rest, "FET's threshold:", Unit.VOLT).optional("such as -1.2..-0.4");
    inputVolts =
        QuantityField.of(rest, "VBE or VGS:", Unit.VOLT).optional("from its file, or assumed");
    gateVolts =
        QuantityField.of(rest, "Gate supply:", Unit.VOLT)
            .optional("none: self-bias")
            .check(Bias::requireGateSupply);
    gateVolts.control().setToolTipText("A negative supply for a depletion FET's gate.");
    details = List.of(point, hfe, threshold, inputVolts, gateVolts);
    Stream.concat(Stream.of(volts), details.stream())
        .forEach(field -> Fields.narrow(field, FIELD_WIDTH).onEdit(onEdit));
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
      DcDevice dc = devices.get(0);
      kind.select(1 + dc.kind().ordinal());
      point.set(new BiasPoint(OptionalDouble.of(dc.volts()), OptionalDouble.of(dc.amperes())));
      if (dc.kind() != DeviceKind.GAIN_BLOCK) {
        (dc.kind().isFet() ? threshold : hfe).set(new Span(dc.low(), dc.high()));
        inputVolts.set(dc.inputVolts());
      }
    }
  }

  /**
   * Why the fields are not valid; empty if they are. It also greys those that need a supply while
   * there is none.
   */
  Optional<String> error() {
    boolean isWanted = volts.value().isPresent();
    kind.setEnabled(isWanted);
    details.forEach(field -> field.setEnabled(isWanted));
    return isWanted ? QuantityField.firstError(details) : volts.error();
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
    return volts
        .value()
        .map(
            supply ->
                new BiasSpec(
                    supply,
                    QuantityField.number(gateVolts),
                    Optional.of(kind.getSelectionIndex())
                        .filter(index -> index > 0)
                        .map(index -> DeviceKind.values()[index - 1]),
                    point.value(),
                    hfe.value(),
                    threshold.value(),
                    QuantityField.number(inputVolts)));
  }

  private static QuantityField<Span> span(Composite parent, String name, Unit unit) {
    return new QuantityField<>(
        parent,
        name,
        typed -> Span.parse(typed, unit),
        span -> Quantities.format(span.low(), unit) + ".." + Quantities.format(span.high(), unit));
  }
}
