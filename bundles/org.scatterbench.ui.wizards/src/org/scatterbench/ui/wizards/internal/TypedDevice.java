package org.scatterbench.ui.wizards.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.ui.field.QuantityField;

/** The fields for a device's S-parameters and noise at one frequency, against 50 Ω. */
final class TypedDevice {
  private final Composite box;
  private final List<QuantityField<Complex>> parameters = new ArrayList<>();
  private final QuantityField<Double> nfMin;
  private final QuantityField<Complex> gammaOpt;
  private final QuantityField<Double> rn;

  TypedDevice(Composite form, Runnable onEdit) {
    box = Forms.wide(new Composite(form, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(box);
    Map<String, String> hints = new LinkedHashMap<>();
    hints.put("S11", "0.72@-116");
    hints.put("S21", "2.6@76");
    hints.put("S12", "0.03@57");
    hints.put("S22", "0.73@-54");
    hints.forEach(
        (name, hint) ->
            parameters.add(
                QuantityField.complex(box, name, Unit.NONE)
                    .optional("like " + hint)
                    .onEdit(onEdit)));
    nfMin =
        QuantityField.of(box, "NFmin", Unit.DECIBEL)
            .check(db -> Ranges.requireNotNegative(db, Unit.DECIBEL, "NFmin"))
            .optional("optional")
            .onEdit(onEdit);
    gammaOpt = QuantityField.complex(box, "Γopt", Unit.NONE).optional("optional").onEdit(onEdit);
    rn = QuantityField.positive(box, "Rn", Unit.OHM).optional("optional, in Ω").onEdit(onEdit);
  }

  Composite control() {
    return box;
  }

  /**
   * The device; empty until all four parameters are there.
   *
   * @throws InputException if a field is refused, or the noise is given in part
   */
  Optional<DataFile> at(double frequencyHz) {
    List<QuantityField<?>> noiseFields = List.of(nfMin, gammaOpt, rn);
    List<QuantityField<?>> all = new ArrayList<>(parameters);
    all.addAll(noiseFields);
    QuantityField.firstError(all)
        .ifPresent(
            error -> {
              throw new InputException(error, "");
            });
    List<Complex> s = parameters.stream().flatMap(field -> field.value().stream()).toList();
    if (s.size() < parameters.size()) {
      return Optional.empty();
    }
    double[] hertz = {frequencyHz};
    Network network =
        Network.ofTwoPorts(
            hertz,
            Circuit.USUAL_REFERENCE_OHM,
            List.of(TwoPort.of(s.get(0), s.get(1), s.get(2), s.get(3))));
    if (noiseFields.stream().anyMatch(field -> field.value().isPresent())) {
      if (noiseFields.stream().anyMatch(field -> field.value().isEmpty())
          || gammaOpt.value().get().abs() >= 1) {
        throw new InputException(
            "The noise needs NFmin, Rn and a Γopt inside the chart.", "Give all three or none.");
      }
      NoiseParameters noise =
          new NoiseParameters(
              nfMin.value().get(),
              gammaOpt.value().get(),
              rn.value().get(),
              Circuit.USUAL_REFERENCE_OHM);
      network = network.withNoise(NoiseData.of(hertz, List.of(noise)));
    }
    return Optional.of(new DataFile(Path.of("typed.s2p"), network.withUnmeasured(List.of())));
  }
}
