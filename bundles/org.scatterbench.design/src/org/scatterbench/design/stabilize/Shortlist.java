package org.scatterbench.design.stabilize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.design.StableShare;

/** Sizes every topology and picks those worth listing in the menu. Used once. */
final class Shortlist {
  private static final int MOST_COMBINATIONS = 10;

  /** While fewer topologies than this have values, the others are tried again with more effort. */
  private static final int ENOUGH = 5;

  private static final int ATTEMPTS = 2;

  /** This many of the cheapest combinations are sized a second time, for the least loss alone. */
  private static final int RESIZED_FOR_GAIN = 8;

  /** Differences below these do not justify another option. */
  private static final double GAIN_STEP_DB = 0.1;

  private static final double NOISE_STEP_DB = 0.02;

  /**
   * A common lead is made safe for the tolerance of a bought inductor where that costs at most
   * this. One that is not has this added to its price.
   */
  private static final double CHEAP_DB = 0.5;

  private static final Comparator<Stabilizer> CHEAPEST =
      Comparator.comparingDouble(Stabilizer::priceDb);

  private final StabilizerEvaluator evaluator;
  private final Progress progress;
  private final MarginSweep initialSweep;
  private final ToleranceCorners usual;
  private final ToleranceCorners withLeadFloor;
  private final List<Stabilizer> singles = new ArrayList<>();
  private final Map<Stabilizer, StabilizerTopology> combinations =
      new TreeMap<>(CHEAPEST.thenComparing(Stabilizer::name));

  Shortlist(StabilizerEvaluator evaluator, Progress progress) {
    this.evaluator = evaluator;
    this.progress = progress;
    initialSweep = evaluator.initialSweep();
    usual = evaluator.corners(false);
    withLeadFloor = evaluator.corners(true);
  }

  /** The menu, the cheapest first. */
  List<Stabilizer> options() {
    List<StabilizerTopology> unsolved = StabilizerTopology.all();
    for (int attempt = 0;
        attempt < ATTEMPTS && singles.size() + combinations.size() < ENOUGH;
        attempt++) {
      unsolved = size(unsolved, attempt);
    }
    List<Stabilizer> listed = new ArrayList<>(singles);
    for (Stabilizer option : combinations.keySet()) {
      if (listed.size() < singles.size() + MOST_COMBINATIONS
          && listed.stream().noneMatch(other -> isAsGood(other, option))) {
        listed.add(option);
      }
    }
    mostGain()
        .filter(
            candidate ->
                listed.stream()
                    .allMatch(other -> other.maxGainDb() < candidate.maxGainDb() - GAIN_STEP_DB))
        .ifPresent(listed::add);
    progress.checkCancelled();
    return listed.stream()
        .map(option -> evaluator.listed(option, isTouchy(option) ? CHEAP_DB : 0))
        .filter(option -> option.stableShare() >= StableShare.ENOUGH)
        .sorted(CHEAPEST)
        .toList();
  }

  /**
   * A single branch is sized for the least loss, as in the textbooks; a combination also for an
   * easy match. Returns the topologies for which no values were found.
   */
  private List<StabilizerTopology> size(List<StabilizerTopology> topologies, int attempt) {
    List<StabilizerTopology> unsolved = new ArrayList<>();
    for (StabilizerTopology topology : topologies) {
      progress.checkCancelled();
      progress.report(
          (double) topologies.indexOf(topology) / topologies.size(), "Sizing " + topology.name());
      boolean single = topology.branches().size() == 1;
      Optional<Stabilizer> sized =
          size(
              topology,
              single ? evaluator.pricing()::gainAndNoiseCostDb : evaluator.pricing()::matchedCostDb,
              attempt);
      if (sized.isEmpty()) {
        unsolved.add(topology);
      } else if (single) {
        singles.add(sized.get());
      } else {
        combinations.put(sized.get(), topology);
      }
    }
    return unsolved;
  }

  private Optional<Stabilizer> size(
      StabilizerTopology topology, ToDoubleFunction<List<Element>> costDb, int attempt) {
    Optional<Stabilizer> sized =
        new StabilizerSizer(evaluator, topology, initialSweep, usual, costDb, attempt).solve();
    if (sized.isEmpty() || !isTouchy(sized.get())) {
      return sized;
    }
    double mostDb = costDb.applyAsDouble(sized.get().elements()) + CHEAP_DB;
    return new StabilizerSizer(evaluator, topology, initialSweep, withLeadFloor, costDb, attempt)
        .solve()
        .filter(safer -> costDb.applyAsDouble(safer.elements()) <= mostDb)
        .or(() -> sized);
  }

  /** Whether its stability needs a common lead that is more exact than a bought inductor. */
  private boolean isTouchy(Stabilizer option) {
    return option.elements().stream()
            .anyMatch(element -> element.asDevice().flatMap(Element.Device::common).isPresent())
        && !withLeadFloor.failing(option.elements()).isEmpty();
  }

  /** The combination that keeps the most gain, however hard it is to match. */
  private Optional<Stabilizer> mostGain() {
    return combinations.values().stream()
        .limit(RESIZED_FOR_GAIN)
        .flatMap(topology -> size(topology, evaluator.pricing()::gainAndNoiseCostDb, 0).stream())
        .max(Comparator.comparingDouble(Stabilizer::maxGainDb));
  }

  private static boolean isAsGood(Stabilizer one, Stabilizer other) {
    return one.partCount() <= other.partCount()
        && one.priceDb() <= other.priceDb() + GAIN_STEP_DB
        && one.maxGainDb() > other.maxGainDb() - GAIN_STEP_DB
        && !(one.nfMinDb() > other.nfMinDb() + NOISE_STEP_DB);
  }
}
