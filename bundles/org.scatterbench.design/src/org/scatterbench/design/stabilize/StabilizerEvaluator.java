package org.scatterbench.design.stabilize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.solve.Violations;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.StableShare;
import org.scatterbench.design.procedure.Designer;
import org.scatterbench.design.procedure.GainNoiseTarget;
import org.scatterbench.design.procedure.Method;
import org.scatterbench.design.procedure.SpotDesignSpec;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.matching.Stock;
import org.scatterbench.matching.ValueRange;

/**
 * Builds and judges the stages of one menu: one device, design frequency and margin. Not
 * thread-safe.
 */
final class StabilizerEvaluator {
  private static final int INITIAL_SLICES = 10;

  private final DataFile device;
  private final double frequencyHz;
  private final Stock stock;
  private final double referenceOhm;
  private final OperatingPoint bare;
  private final MarginSweep fullSweep;
  private final double[] allHz;
  private final StabilizerPricing pricing;
  private final Map<ValueRange, double[]> standardValues = new HashMap<>();

  StabilizerEvaluator(
      DataFile device, double frequencyHz, ComponentLosses losses, double wantedMu) {
    this.device = device;
    this.frequencyHz = frequencyHz;
    Circuit circuit = Circuit.of(device);
    referenceOhm = circuit.referenceOhm();
    allHz =
        Evaluator.frequenciesHz(new Amplifier(device.name(), frequencyHz, circuit, List.of(), ""));
    bare = Simulator.operatingPoint(device, frequencyHz);
    fullSweep = new MarginSweep(allHz, wantedMu, referenceOhm);
    pricing = new StabilizerPricing(bare, referenceOhm);
    stock = Stock.forFrequency(frequencyHz, losses);
  }

  OperatingPoint bare() {
    return bare;
  }

  StabilizerPricing pricing() {
    return pricing;
  }

  /** Every frequency at which stability is judged. */
  MarginSweep fullSweep() {
    return fullSweep;
  }

  ToleranceCorners corners(boolean floorsCommonLead) {
    return new ToleranceCorners(Circuit.of(device), allHz, floorsCommonLead);
  }

  /**
   * A few frequencies to start a search on: the ends, the design's, and the worst of each slice.
   */
  MarginSweep initialSweep() {
    double[] shortfalls = fullSweep.muShortfalls(List.of(Element.Device.of(device)));
    int points = shortfalls.length;
    DoubleStream.Builder hertz =
        DoubleStream.builder()
            .add(fullSweep.frequencyHz(0))
            .add(frequencyHz)
            .add(fullSweep.frequencyHz(points - 1));
    for (int slice = 0; slice < INITIAL_SLICES; slice++) {
      hertz.add(
          fullSweep.frequencyHz(
              Violations.largest(
                  shortfalls,
                  slice * points / INITIAL_SLICES,
                  (slice + 1) * points / INITIAL_SLICES)));
    }
    return fullSweep.at(Frequencies.union(List.of(hertz.build().toArray())));
  }

  /** The values in which a part of a branch is sold, in increasing order. */
  double[] standardValues(StabilizerBranch branch, PartType type) {
    return standardValues.computeIfAbsent(
        branch.place() == StabilizerBranch.Place.COMMON ? stock.commonLead() : stock.range(type),
        range -> range.values(stock.series()));
  }

  Part part(PartType type, double value) {
    return stock.part(type, value, frequencyHz);
  }

  List<Element> stage(StabilizerTopology topology, List<Part> parts) {
    return topology.around(device, parts);
  }

  /**
   * The menu's entry for a topology with those parts. Its share of stable boards is left to {@link
   * #listed}.
   */
  Stabilizer option(StabilizerTopology topology, List<Part> parts) {
    List<Element> stage = stage(topology, parts);
    OperatingPoint point = Simulator.operatingPoint(stage, frequencyHz, referenceOhm);
    double gainDb = point.twoPort().maxGain().db();
    double nfMinDb = StabilizerPricing.nfMinDb(point.noise());
    boolean none = parts.isEmpty();
    return new Stabilizer(
        none ? "none" : topology.name(),
        none ? "none needed" : topology.describe(parts),
        stage,
        gainDb,
        none ? 0 : bare.twoPort().maxGain().db() - gainDb,
        nfMinDb,
        nfMinDb - StabilizerPricing.nfMinDb(bare.noise()),
        fullSweep.leastMu(stage),
        none ? 1 : Double.NaN,
        pricing.priceDb(stage, parts.size()));
  }

  /**
   * The option with its share of stable boards, and at a higher price if, once it is matched, a
   * device plane could oscillate on too many.
   */
  Stabilizer listed(Stabilizer option, double surchargeDb) {
    return new Stabilizer(
        option.name(),
        option.description(),
        option.elements(),
        option.maxGainDb(),
        option.gainCostDb(),
        option.nfMinDb(),
        option.noiseCostDb(),
        option.leastMu(),
        StableShare.of(Circuit.of(option.elements(), referenceOhm), allHz, Progress.NONE)
            .fraction(),
        option.priceDb()
            + surchargeDb
            + (isStableWhenMatched(option) ? 0 : StabilizerPricing.LOOP_DB));
  }

  private boolean isStableWhenMatched(Stabilizer option) {
    try {
      SpotDesignSpec matched =
          SpotDesignSpec.of(
              List.of(option.elements()), frequencyHz, GainNoiseTarget.of(Method.BILATERAL));
      return Designer.design(matched, Progress.NONE).evaluation().isStableOnBoards();
    } catch (InputException nothingGetsThrough) {
      return true;
    }
  }
}
