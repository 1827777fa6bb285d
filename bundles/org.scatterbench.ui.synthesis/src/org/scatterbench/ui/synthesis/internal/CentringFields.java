package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.spec.YieldTarget;
import org.scatterbench.ui.field.QuantityField;

/** The least yield and the device's spread, in four cells of a grid. */
final class CentringFields {
  final QuantityField<Double> minYield;
  private final QuantityField<Double> deviceSpread;

  CentringFields(Composite parent) {
    minYield =
        Fields.narrow(QuantityField.of(parent, "Least &yield:", Unit.PERCENT), 60)
            .check(percent -> new YieldTarget(percent / 100, 0, true))
            .set(100 * YieldTarget.USUAL.least());
    deviceSpread = Fields.narrow(Fields.deviceSpread(parent, "Device &spread:"), 60);
  }

  List<QuantityField<Double>> all() {
    return List.of(minYield, deviceSpread);
  }

  /** Why one of them is refused; empty if {@link #get} can be had. */
  Optional<String> error() {
    return minYield.error().or(deviceSpread::error);
  }

  YieldTarget get(boolean isRequired) {
    return new YieldTarget(
        minYield.value().orElseThrow() / 100, deviceSpread.value().orElseThrow() / 100, isRequired);
  }
}
