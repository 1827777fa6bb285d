package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.synthesis.spec.YieldTarget;
import org.scatterbench.ui.field.QuantityField;

/**
 * The goals of a specification, and how hard to search: the usual ones on a page, and more behind
 * it.
 */
final class GoalsForm {
  private static final double[] EFFORTS = {0.1, 1, 5};

  /** For a library, whose devices are not known yet. */
  private static final double USUAL_GAIN_DB = 12;

  private static final double USUAL_NF_DB = 1.5;

  private final QuantityField<Band> band;
  private final QuantityField<Double> gain;
  private final QuantityField<Double> noise;
  private final QuantityField<Double> returnLoss;
  private final QuantityField<Double> ripple;
  private final QuantityField<Double> current;
  private final QuantityField<Double> leastYield;
  private final QuantityField<Double> deviceSpread;
  private final QuantityField<Double> leastK;
  private final Combo effort;
  private final QuantityField<Integer> seed;
  private final MoreGoalsForm more;
  private final List<QuantityField<?>> fields;

  GoalsForm(CTabFolder tabs, Runnable onEdit) {
    Composite goals = Fields.page(tabs, "Goals", 2);
    band = QuantityField.band(goals, "Ban&d:");
    gain = QuantityField.of(goals, "&Gain at least:", Unit.DECIBEL);
    noise = QuantityField.of(goals, "N&oise figure at most:", Unit.DECIBEL).optional("no limit");
    returnLoss =
        QuantityField.of(goals, "&Return loss at least:", Unit.DECIBEL)
            .optional("no limit")
            .set(10.0);
    returnLoss.control().setToolTipText("The minimum return loss at both ports.");
    ripple = QuantityField.of(goals, "Gain ri&pple at most:", Unit.DECIBEL).optional("no limit");
    current =
        QuantityField.positive(goals, "&Current at most:", Unit.AMPERE).optional("no limit (mA)");
    current
        .control()
        .setToolTipText("In the devices of all the stages together, as their files state it.");
    leastYield =
        QuantityField.of(goals, "&Yield at least:", Unit.PERCENT)
            .check(percent -> new YieldTarget(percent / 100, 0, false))
            .set(100 * YieldTarget.USUAL.least());
    leastYield
        .control()
        .setToolTipText(
            "The share of boards that must meet every goal. Whatever it is, 99 % must be stable.");
    deviceSpread = Fields.deviceSpread(goals, "Device's spread ±:");
    leastK = QuantityField.of(goals, "&K at least:", Unit.NONE).set(SynthesisSpec.USUAL_K);
    leastK.control().setToolTipText("With exact parts, at every frequency of the file.");
    effort = Fields.choice(goals, "S&earch:", List.of("Quick", "Usual", "Thorough"), onEdit);
    effort.select(1);
    seed = Fields.count(goals, "Seed:", 0, Integer.MAX_VALUE).set(1);

    fields = List.of(band, gain, noise, returnLoss, ripple, leastYield, deviceSpread, leastK, seed);
    Stream.concat(fields.stream(), Stream.of(current))
        .forEach(field -> Fields.narrow(field, Fields.WIDTH).onEdit(onEdit));
    more = new MoreGoalsForm(tabs, onEdit);
  }

  /** Goals that the device should reach: 6 dB under its most gain, 0.5 dB over NFmin. */
  void suggest(DataFile device, double frequencyHz, Band wanted) {
    Fields.showLabelled(current.control(), false);
    Band around = wanted.overlap(device.network().band()).orElse(Band.at(frequencyHz));
    band.set(around);
    OperatingPoint point = Simulator.operatingPoint(device, frequencyHz);
    double mostDb = point.twoPort().maxGain().db();
    gain.set(Double.isFinite(mostDb) ? Math.floor(mostDb) - 6 : 10);
    boolean known =
        device.network().noise().filter(data -> data.band().contains(around)).isPresent();
    point
        .noise()
        .filter(parameters -> known)
        .ifPresentOrElse(
            parameters -> noise.set(Math.ceil(10 * parameters.nfMinDb() + 5) / 10),
            () -> noise.setText(""));
  }

  /** The same for a library, which also asks for a limit on the current. */
  void suggestForLibrary(Band wanted) {
    Fields.showLabelled(current.control(), true);
    band.set(wanted);
    gain.set(USUAL_GAIN_DB);
    noise.set(USUAL_NF_DB);
  }

  /**
   * What the amplifier must do. Ask for this first, and the other fields are then known to be
   * valid.
   *
   * @throws InputException if a field is not valid
   */
  Requirements requirements() {
    Fields.requireValid(fields);
    return more.addedTo(
        Requirements.of(List.of(band.value().orElseThrow()), gain.value().orElseThrow())
            .withNoise(QuantityField.number(noise))
            .withReturnLoss(QuantityField.number(returnLoss), QuantityField.number(returnLoss))
            .withGainLimits(OptionalDouble.empty(), QuantityField.number(ripple)));
  }

  /**
   * @throws InputException if that field is not valid
   */
  OptionalDouble maxAmperes() {
    Fields.requireValid(List.of(current));
    return QuantityField.number(current);
  }

  double leastK() {
    return leastK.value().orElseThrow();
  }

  YieldTarget yieldTarget() {
    return new YieldTarget(
        leastYield.value().orElseThrow() / 100, deviceSpread.value().orElseThrow() / 100, false);
  }

  SearchSettings settings() {
    return new SearchSettings(seed.value().orElseThrow(), EFFORTS[effort.getSelectionIndex()], 0);
  }
}
