package org.scatterbench.design.stabilize;

import java.util.List;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.MaxGain;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.design.Stability;
import org.scatterbench.design.StableShare;
import org.scatterbench.matching.ComponentLosses;

/**
 * The ways to make a device unconditionally stable over all its data and the parts' tolerances, the
 * cheapest first.
 *
 * @param bare the device alone at the design frequency
 * @param stability of the device alone
 * @param options just the device itself where it needs nothing; empty if nothing was found
 */
public record StabilizerMenu(OperatingPoint bare, Stability stability, List<Stabilizer> options) {
  /** The usual margin: the larger of μ and μ′ is at least this everywhere. */
  public static final double USUAL_MU = 1.01;

  public StabilizerMenu {
    options = List.copyOf(options);
  }

  /**
   * Sizes every topology in E24 values. The menu keeps each single branch that does the job, and
   * those combinations that no other option beats in gain, noise, price and number of parts at
   * once.
   *
   * @throws InputException if the frequency is outside the data, or the margin is not above 1
   */
  public static StabilizerMenu of(
      DataFile device,
      double frequencyHz,
      ComponentLosses losses,
      double wantedMu,
      Progress progress) {
    if (!(wantedMu > 1 && wantedMu <= 10)) {
      throw new InputException(
          "A stabilizer cannot be sized for μ = " + Quantities.format(wantedMu, Unit.NONE) + ".",
          "Give a value above 1 and up to 10, such as 1.05.");
    }
    device.requirePorts(2, "A device");
    if (!device.network().unmeasured().isEmpty()) {
      return new StabilizerMenu(
          Simulator.operatingPoint(device, frequencyHz), alone(device), List.of());
    }
    StabilizerEvaluator evaluator = new StabilizerEvaluator(device, frequencyHz, losses, wantedMu);
    Stabilizer none = evaluator.option(new StabilizerTopology(List.of()), List.of());
    if (!Simulator.hasGain(device)) {
      return new StabilizerMenu(evaluator.bare(), alone(device), List.of(none));
    }
    Stability stability = Stability.of(evaluator.fullSweep().response(none.elements()));
    if (none.leastMu() > (wantedMu > USUAL_MU ? wantedMu : 1)) {
      return new StabilizerMenu(evaluator.bare(), stability, List.of(none));
    }
    return new StabilizerMenu(
        evaluator.bare(), stability, new Shortlist(evaluator, progress).options());
  }

  private static Stability alone(DataFile device) {
    Circuit circuit = Circuit.of(device);
    Simulator simulator = new Simulator(circuit.dataFrequenciesHz(), NoiseMode.SIGNAL);
    return Stability.of(simulator.simulate(circuit), circuit, simulator);
  }

  /** Whether parameters of the device were not measured, so that no stabilizer can be sized. */
  public boolean isUnknown() {
    return stability.unmeasured().isPresent();
  }

  /** Whether the device is stable enough as it is. */
  public boolean isNeedless() {
    return options.size() == 1 && options.get(0).partCount() == 0;
  }

  /** The bare device's stability, gain and noise, in a sentence or two. */
  public String summary() {
    if (isUnknown() || stability.isPassive()) {
      return stability.findings().get(0).text();
    }
    MaxGain most = bare.twoPort().maxGain();
    String verdict =
        stability.conditional().isEmpty()
            ? "The device is unconditionally stable " + stability.extent() + "."
            : "The device is potentially unstable (μ ≤ 1) at "
                + Band.describe(stability.conditional())
                + "; its data covers "
                + stability.checked()
                + ".";
    String noise =
        bare.noise().isPresent()
            ? "NFmin " + Quantities.decibels(bare.noise().get().nfMinDb())
            : "unknown noise";
    String gain =
        Double.isFinite(most.db())
            ? most.kind() + " " + Quantities.decibels(most.db())
            : "no finite " + most.kind();
    return verdict
        + " At "
        + Quantities.hertz(bare.frequencyHz())
        + " it has "
        + gain
        + " and "
        + noise
        + ".";
  }

  /** The options with their prices. */
  public Table table() {
    Table.Builder table =
        Table.builder(
            "Stabilizers, and their cost at " + Quantities.hertz(bare.frequencyHz()),
            "Option",
            "MAG",
            "Gain lost",
            "NFmin",
            "Noise added",
            "Least μ",
            "Stable boards",
            "Parts");
    for (int i = 0; i < options.size(); i++) {
      Stabilizer option = options.get(i);
      table.row(
          String.valueOf(i + 1),
          Value.of(option.maxGainDb(), Unit.DECIBEL, "no gain"),
          Value.of(option.gainCostDb(), Unit.DECIBEL, "no MSG"),
          Value.of(option.nfMinDb(), Unit.DECIBEL, "unknown"),
          Value.of(option.noiseCostDb(), Unit.DECIBEL, "unknown"),
          Value.of(option.leastMu(), Unit.NONE, "infinite"),
          Value.of(StableShare.percent(option.stableShare())),
          Value.of(option.description()));
    }
    return table.build();
  }
}
