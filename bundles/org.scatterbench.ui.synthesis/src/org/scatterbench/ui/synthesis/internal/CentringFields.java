package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.Centring;
import org.scatterbench.ui.field.QuantityField;

/** The least yield and the device's spread, in four cells of a grid. */
final class CentringFields {
  final QuantityField<Double> minYield;
  private final QuantityField<Double> deviceSpread;

  CentringFields(Composite parent) {
    minYield =
        Fields.narrow(QuantityField.of(parent, "Least &yield:", Unit.PERCENT), 60)
            .check(percent -> new Centring(percent / 100, 0))
            .set(100 * Centring.USUAL.minYield());
    deviceSpread = Fields.narrow(Fields.deviceSpread(parent, "Device &spread:"), 60);
  }

  List<QuantityField<Double>> all() {
    return List.of(minYield, deviceSpread);
  }

  /** Why one of them is refused; empty if {@link #get} can be had. */
  Optional<String> error() {
    return minYield.error().or(deviceSpread::error);
  }

  Centring get() {
    return new Centring(
        minYield.value().orElseThrow() / 100, deviceSpread.value().orElseThrow() / 100);
  }
}
