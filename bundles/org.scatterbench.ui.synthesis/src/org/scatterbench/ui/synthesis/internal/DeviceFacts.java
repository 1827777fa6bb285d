package org.scatterbench.ui.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.bias.Span;
import org.scatterbench.design.diagnosis.BiasPoint;
import org.scatterbench.ui.field.QuantityField;

/** The fields for what a device's file does not say of its bias. They take five rows of a grid. */
final class DeviceFacts {
  private final Combo kind;
  private final QuantityField<BiasPoint> point;
  private final QuantityField<Span> hfe;
  private final QuantityField<Span> threshold;
  private final QuantityField<Double> inputVolts;
  private final List<QuantityField<?>> fields;

  DeviceFacts(Composite parent, Runnable onEdit) {
    kind =
        Fields.choice(
            parent,
            "Device:",
            Stream.concat(
                    Stream.of("as its file shows"),
                    Arrays.stream(DeviceKind.values()).map(DeviceKind::noun))
                .toList(),
            onEdit);
    point =
        new QuantityField<>(parent, "Operating point:", BiasSpec::parsePoint, BiasPoint::describe)
            .optional("from its file, or 3V,10mA");
    hfe = span(parent, "hFE:", Unit.NONE).optional("from its data, or 80..250");
    threshold = span(parent, "FET's threshold:", Unit.VOLT).optional("such as -1.2..-0.4");
    inputVolts =
        QuantityField.of(parent, "VBE or VGS:", Unit.VOLT).optional("from its file, or assumed");

    fields = List.of(point, hfe, threshold, inputVolts);
    fields.forEach(field -> Fields.narrow(field, Fields.WIDTH).onEdit(onEdit));
  }

  /** Tells no listener. */
  void set(DcDevice dc) {
    kind.select(1 + dc.kind().ordinal());
    point.set(new BiasPoint(OptionalDouble.of(dc.volts()), OptionalDouble.of(dc.amperes())));
    if (dc.kind() != DeviceKind.GAIN_BLOCK) {
      (dc.kind().isFet() ? threshold : hfe).set(new Span(dc.low(), dc.high()));
      inputVolts.set(dc.inputVolts());
    }
  }

  void setEnabled(boolean isEnabled) {
    kind.setEnabled(isEnabled);
    fields.forEach(field -> field.setEnabled(isEnabled));
  }

  Optional<String> error() {
    return QuantityField.firstError(fields);
  }

  /** What is stated, for some supplies. */
  BiasSpec spec(double volts, OptionalDouble gateVolts) {
    return new BiasSpec(
        volts,
        gateVolts,
        Optional.of(kind.getSelectionIndex())
            .filter(index -> index > 0)
            .map(index -> DeviceKind.values()[index - 1]),
        point.value(),
        hfe.value(),
        threshold.value(),
        QuantityField.number(inputVolts));
  }

  private static QuantityField<Span> span(Composite parent, String name, Unit unit) {
    return new QuantityField<>(
        parent,
        name,
        typed -> Span.parse(typed, unit),
        span -> Quantities.format(span.low(), unit) + ".." + Quantities.format(span.high(), unit));
  }
}
