package org.scatterbench.chart.standard;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.procedure.StageSplit;

/** A file or a design at one frequency: its Smith chart, and what any point of that chart means. */
public sealed interface SmithScene permits FileScene, DesignScene {
  /**
   * A file with any number of ports.
   *
   * @throws InputException outside its data
   */
  static SmithScene of(DataFile file, double frequencyHz) {
    return new FileScene(file, frequencyHz);
  }

  /**
   * A design, about one of {@link StageSplit#of} its circuit; the first if there is no such index.
   *
   * @throws InputException outside its data
   */
  static SmithScene of(Amplifier amplifier, double frequencyHz, int cut) {
    return new DesignScene(amplifier, frequencyHz, cut);
  }

  double referenceOhm();

  /** The chart, without a title. Γs and ΓL are handles whose ids are their planes. */
  default SmithChart chart(SmithOptions options) {
    SmithChart chart = new SmithChart("", referenceOhm());
    addTo(chart, options);
    return chart;
  }

  /** Adds the chosen layers to a chart with this scene's reference. */
  void addTo(SmithChart chart, SmithOptions options);

  /** The gain and noise with a passive Γ as the source or the load; empty without a two-port. */
  Optional<String> performance(Overlay.Plane plane, Complex gamma);

  /** Γ, Z and Y of a point. A negative resistance keeps its sign. */
  default String identify(Complex gamma) {
    Complex impedance = Reflections.impedance(gamma, referenceOhm());
    Complex milliSiemens = Reflections.admittance(gamma, referenceOhm()).multiply(1000);
    return "Γ "
        + Quantities.polar(gamma)
        + "   Z "
        + (impedance.isInfinite() ? "open" : Quantities.cartesian(impedance, Unit.OHM))
        + "   Y "
        + (milliSiemens.isInfinite()
            ? "short"
            : Quantities.cartesian(milliSiemens, Unit.NONE) + " mS");
  }
}
