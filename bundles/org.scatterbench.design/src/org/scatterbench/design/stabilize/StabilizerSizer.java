package org.scatterbench.design.stabilize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.design.internal.Searches;

/**
 * Finds the cheapest standard values of one form that keep the margin. It searches on a few
 * frequencies, checks the answer on all of them, and adds the worst to the few until none fails.
 * Values are handled as positions in each part's list of standard values. Used once.
 */
final class StabilizerSizer {
  private static final int ROUNDS = 25;
  private static final int STARTS_A_PART = 30;
  private static final int ITERATIONS_A_PART = 25;
  private static final double SHORTFALL_WEIGHT = 1e3;
  private static final double IDLE_DB = 0.3;

  /** Above any price, so that every stable set of values beats every unstable one. */
  private static final double UNSTABLE = 1e6;

  private final StabilizerEvaluator evaluator;
  private final StabilizerTopology topology;
  private final ToDoubleFunction<List<Element>> cost;
  private final int effort;
  private final List<PartType> types = new ArrayList<>();
  private final List<double[]> stocks = new ArrayList<>();
  private double[] sampleHz;
  private StabilizerEvaluator.Sweep sample;
  private boolean withLoops;

  StabilizerSizer(
      StabilizerEvaluator evaluator,
      StabilizerTopology topology,
      double[] sampleHz,
      ToDoubleFunction<List<Element>> cost,
      int attempt) {
    this.cost = cost;
    effort = 1 + 2 * attempt;
    this.evaluator = evaluator;
    this.topology = topology;
    this.sampleHz = sampleHz;
    sample = evaluator.new Sweep(sampleHz);
    for (StabilizerBranch branch : topology.branches()) {
      for (PartType type : branch.types()) {
        types.add(type);
        stocks.add(evaluator.stock(branch, type));
      }
    }
  }

  /** The sized and priced form; empty if no values were found that make the device stable. */
  Optional<Stabilizer> solve() {
    double[] position = bestStart(0);
    int failures = 0;
    for (int round = 0; round < ROUNDS; round++) {
      position =
          Searches.descend(this::softCost, position, 6, effort * ITERATIONS_A_PART * types.size());
      position = clamped(position);
      double[] rounded = onStandardValues(position);
      if (hardCost(rounded) >= UNSTABLE) {
        if (++failures > effort) {
          break;
        }
        position = bestStart(failures);
        continue;
      }
      List<Element> stage = evaluator.stage(topology, parts(rounded));
      double[] shortfalls = evaluator.all().shortfalls(stage, false);
      if (shortfalls[StabilizerEvaluator.worst(shortfalls, 0, shortfalls.length)] <= 0) {
        shortfalls = evaluator.all().shortfalls(stage, true);
        if (shortfalls[StabilizerEvaluator.worst(shortfalls, 0, shortfalls.length)] <= 0) {
          return Optional.of(withoutNeedlessBranches(topology, parts(rounded)));
        }
        withLoops = true;
      }
      addWorst(shortfalls);
    }
    return Optional.empty();
  }

  /** Leaves out each piece that neither the margin nor the price needs. */
  private Stabilizer withoutNeedlessBranches(StabilizerTopology full, List<Part> parts) {
    double fullCost = cost.applyAsDouble(evaluator.stage(full, parts));
    int first = 0;
    for (StabilizerBranch branch : full.branches()) {
      StabilizerTopology lighter =
          new StabilizerTopology(
              full.branches().stream().filter(other -> !other.equals(branch)).toList());
      List<Part> rest = new ArrayList<>(parts);
      rest.subList(first, first + branch.types().size()).clear();
      first += branch.types().size();
      List<Element> stage = evaluator.stage(lighter, rest);
      if (shortfall(stage) <= 0
          && cost.applyAsDouble(stage) < fullCost + IDLE_DB
          && Arrays.stream(evaluator.all().shortfalls(stage, true))
              .allMatch(shortfall -> shortfall <= 0)) {
        return withoutNeedlessBranches(lighter, rest);
      }
    }
    return evaluator.price(full, parts);
  }

  /** Adds the worst failing frequency of each quarter of the data. */
  private void addWorst(double[] shortfalls) {
    double[] failingHz =
        IntStream.range(0, 4)
            .map(
                quarter ->
                    StabilizerEvaluator.worst(
                        shortfalls,
                        quarter * shortfalls.length / 4,
                        (quarter + 1) * shortfalls.length / 4))
            .filter(n -> shortfalls[n] > 0)
            .mapToDouble(evaluator::frequencyHz)
            .toArray();
    sampleHz = Frequencies.union(List.of(sampleHz, failingHz));
    sample = evaluator.new Sweep(sampleHz);
  }

  private double[] bestStart(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] best = new double[types.size()];
    double least = softCost(best);
    for (int start = 0; start < effort * STARTS_A_PART * types.size(); start++) {
      double[] position =
          stocks.stream().mapToDouble(stock -> random.nextDouble(stock.length - 1)).toArray();
      double trialCost = softCost(position);
      if (trialCost < least) {
        least = trialCost;
        best = position;
      }
    }
    return best;
  }

  /** The best corner of the cell around a position, then single steps while they help. */
  private double[] onStandardValues(double[] position) {
    double[] best = position;
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 1 << position.length; corner++) {
      double[] trial = new double[position.length];
      for (int i = 0; i < trial.length; i++) {
        trial[i] = Math.floor(position[i]) + (corner >> i & 1);
      }
      double trialCost = hardCost(clamped(trial));
      if (trialCost < least) {
        least = trialCost;
        best = clamped(trial);
      }
    }
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int move = 0; move < 2 * best.length; move++) {
        double[] trial = best.clone();
        trial[move / 2] += move % 2 == 0 ? 1 : -1;
        double trialCost = hardCost(clamped(trial));
        if (trialCost < least) {
          least = trialCost;
          best = clamped(trial);
          improved = true;
        }
      }
    }
    return best;
  }

  private double softCost(double[] position) {
    double[] inside = clamped(position);
    double outside = 0;
    for (int i = 0; i < inside.length; i++) {
      outside += Math.abs(position[i] - inside[i]);
    }
    List<Element> stage = evaluator.stage(topology, parts(inside));
    return cost.applyAsDouble(stage)
        + SHORTFALL_WEIGHT * Math.max(0, shortfall(stage))
        + 0.01 * outside;
  }

  private double hardCost(double[] position) {
    List<Element> stage = evaluator.stage(topology, parts(position));
    double shortfall = shortfall(stage);
    return shortfall <= 0 ? cost.applyAsDouble(stage) : UNSTABLE + shortfall;
  }

  private double shortfall(List<Element> stage) {
    double[] shortfalls = sample.shortfalls(stage, withLoops);
    return shortfalls[StabilizerEvaluator.worst(shortfalls, 0, shortfalls.length)];
  }

  private double[] clamped(double[] position) {
    double[] inside = new double[position.length];
    for (int i = 0; i < inside.length; i++) {
      inside[i] = Math.max(0, Math.min(stocks.get(i).length - 1, position[i]));
    }
    return inside;
  }

  private List<Part> parts(double[] position) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < position.length; i++) {
      double[] stock = stocks.get(i);
      int below = (int) position[i];
      double fraction = position[i] - below;
      parts.add(
          evaluator.part(
              types.get(i),
              fraction == 0
                  ? stock[below]
                  : stock[below] + fraction * (stock[below + 1] - stock[below])));
    }
    return parts;
  }
}
