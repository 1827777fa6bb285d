package org.scatterbench.design.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;

/**
 * Finds the fewest parts to change, two at most, with which a fitted board meets its goals. The
 * parts that should have been there are tried first.
 */
final class SwapSearch {
  private static final int MOST_SWAPS = 2;
  private static final int POINTS_IN_A_GOAL = 5;

  /** A part is changed by no more than this factor. */
  private static final double REACH = 2.5;

  private static final int MOST_VALUES = 16;

  /** Pairs are made of the parts that matter most. */
  private static final int MOST_PAIRED = 8;

  private static final int BATCH = 128;

  /** So many of the best are judged in full, with the real part and over all the data. */
  private static final int MOST_JUDGED = 40;

  private final Unknowns unknowns;
  private final FittedBoard board;
  private final Progress progress;

  /** The goals on gain, noise and match, at few points. */
  private final Forecast quick;

  private final Forecast full;

  SwapSearch(
      Amplifier design,
      Unknowns unknowns,
      FittedBoard board,
      Network measurement,
      Band fitted,
      Progress progress) {
    this.unknowns = unknowns;
    this.board = board;
    this.progress = progress;
    double[] allHz = Evaluator.frequenciesHz(design);
    Band known = new Band(allHz[0], allHz[allHz.length - 1]);
    List<Goal> goals =
        design.goals().stream()
            .filter(goal -> goal.metric().isPresent() && known.contains(goal.band().orElse(known)))
            .toList();
    List<Goal> inBand = goals.stream().filter(goal -> !goal.isStability()).toList();
    List<double[]> points = new ArrayList<>(List.of(new double[] {design.frequencyHz()}));
    inBand.forEach(goal -> points.add(goal.band().orElse(known).linear(POINTS_IN_A_GOAL)));
    quick =
        new Forecast(
            unknowns,
            board,
            measurement,
            fitted,
            inBand,
            design.circuit().simulable(Frequencies.union(points)));
    full = new Forecast(unknowns, board, measurement, fitted, goals, allHz);
  }

  private record Candidate(Map<Integer, Part> swaps, double margin) {}

  Repair best() {
    Map<Integer, Part> undone = new TreeMap<>();
    board.faults().stream()
        .filter(
            fault ->
                fault.kind().isOfPart()
                    && !(unknowns.isCopper(fault.index())
                        && fault.kind() == Fault.Kind.WRONG_VALUE))
        .forEach(fault -> undone.put(fault.index(), unknowns.parts.get(fault.index())));
    Repair plain = judge(undone);
    Repair nearest = plain;
    for (int more = 1; more + undone.size() <= MOST_SWAPS && !nearest.meetsGoals(); more++) {
      for (Candidate candidate : search(undone, more)) {
        Repair repair = judge(candidate.swaps());
        if (repair.meetsGoals()) {
          return repair;
        }
        nearest = isNearer(repair, nearest, plain) ? repair : nearest;
      }
    }
    return nearest;
  }

  /** No gain or match is worth less stability. */
  private static boolean isNearer(Repair repair, Repair nearest, Repair plain) {
    for (int g = 0; g < plain.predicted().size(); g++) {
      GoalOutcome after = repair.predicted().get(g);
      if (after.goal().isStability()
          && !after.isMet()
          && after.goal().margin(after.worst())
              < after.goal().margin(plain.predicted().get(g).worst())) {
        return false;
      }
    }
    return margin(repair.predicted()) > margin(nearest.predicted()) + 0.1;
  }

  /** The most promising ways to change that many more parts. */
  private List<Candidate> search(Map<Integer, Part> undone, int more) {
    BoardModel model = quick.model(faultsWithout(undone), undone);
    Map<Integer, List<Part>> choices = new TreeMap<>();
    IntStream.range(0, unknowns.parts.size())
        .filter(this::canBeSwapped)
        .forEach(p -> choices.put(p, choicesFor(p)));
    List<Map<Integer, Part>> singles = new ArrayList<>();
    choices.forEach((p, parts) -> parts.forEach(part -> singles.add(Map.of(p, part))));
    List<Candidate> found = rate(model, undone, singles);
    if (more == 2) {
      Map<Integer, DoubleSummaryStatistics> effects =
          found.stream()
              .collect(
                  Collectors.groupingBy(
                      each -> each.swaps().keySet().iterator().next(),
                      TreeMap::new,
                      Collectors.summarizingDouble(Candidate::margin)));
      List<Integer> paired =
          effects.keySet().stream()
              .sorted(
                  Comparator.comparingDouble(
                      p ->
                          Objects.requireNonNull(effects.get(p)).getMin()
                              - Objects.requireNonNull(effects.get(p)).getMax()))
              .limit(MOST_PAIRED)
              .toList();
      List<Map<Integer, Part>> pairs = new ArrayList<>();
      for (int a : paired) {
        paired.stream()
            .filter(b -> b > a)
            .forEach(
                b ->
                    choicesFor(a)
                        .forEach(
                            one ->
                                choices
                                    .getOrDefault(b, List.of())
                                    .forEach(other -> pairs.add(Map.of(a, one, b, other)))));
      }
      found = rate(model, undone, pairs);
    }
    // Each set of parts gets its turn, since all the best values of one may spoil stability.
    Map<Set<Integer>, Integer> turns = new HashMap<>();
    List<Candidate> kept = new ArrayList<>();
    found.stream()
        .sorted(Comparator.comparingDouble(each -> -each.margin()))
        .forEachOrdered(
            each -> {
              if (kept.size() < MOST_JUDGED
                  && turns.merge(each.swaps().keySet(), 1, Integer::sum) <= MOST_JUDGED / 5) {
                kept.add(each);
              }
            });
    return kept;
  }

  private List<Candidate> rate(
      BoardModel model, Map<Integer, Part> undone, List<Map<Integer, Part>> changes) {
    List<Candidate> rated = new ArrayList<>();
    for (int first = 0; first < changes.size(); first += BATCH) {
      progress.checkCancelled();
      List<Map<Integer, Part>> batch =
          changes.subList(first, Math.min(changes.size(), first + BATCH));
      BatchResponse response =
          model.simulate(
              batch.stream()
                  .map(
                      change -> {
                        double[] values = valuesWith(undone);
                        change.forEach(
                            (p, part) ->
                                values[unknowns.variables.value(p)] =
                                    Math.log(part.value() / unknowns.parts.get(p).value()));
                        return values;
                      })
                  .toList());
      for (int b = 0; b < batch.size(); b++) {
        Map<Integer, Part> swaps = new TreeMap<>(undone);
        swaps.putAll(batch.get(b));
        rated.add(new Candidate(swaps, margin(quick.outcomes(response, b))));
      }
    }
    return rated;
  }

  private Repair judge(Map<Integer, Part> swaps) {
    progress.checkCancelled();
    BatchResponse response =
        full.model(faultsWithout(swaps), swaps).simulate(List.of(valuesWith(swaps)));
    List<Repair.Swap> listed = new ArrayList<>();
    swaps.forEach(
        (p, part) -> listed.add(new Repair.Swap(part, part.equals(unknowns.parts.get(p)))));
    return new Repair(listed, full.outcomes(response, 0));
  }

  private List<Suspicion> faultsWithout(Map<Integer, Part> swaps) {
    return board.faults().stream()
        .filter(fault -> !(fault.kind().isOfPart() && swaps.containsKey(fault.index())))
        .toList();
  }

  /** A new part is taken to be exact. */
  private double[] valuesWith(Map<Integer, Part> swaps) {
    double[] values = board.values().clone();
    for (int p : swaps.keySet()) {
      values[unknowns.variables.value(p)] = 0;
      values[unknowns.variables.parasitic(p)] = 0;
    }
    return values;
  }

  /**
   * Under a bias circuit another resistor would move the operating point, and the bias circuit's
   * parts stay too.
   */
  private boolean canBeSwapped(int p) {
    Part part = unknowns.parts.get(p);
    boolean setsBias =
        unknowns.circuit.bias().isPresent()
            && (part.type() == PartType.R
                || p >= unknowns.parts.size() - unknowns.circuit.biasParts().size());
    return part.vendorFile().isEmpty() && !setsBias && !unknowns.isCopper(p);
  }

  private List<Part> choicesFor(int p) {
    Part part = unknowns.parts.get(p);
    List<Part> all =
        Arrays.stream(ValueSeries.E24.within(part.value() / REACH, part.value() * REACH))
            .mapToObj(value -> part.nearestTo(value, ValueSeries.E24))
            .filter(other -> Math.abs(other.value() / part.value() - 1) > 1e-9 && isSold(other))
            .distinct()
            .toList();
    return all.stream()
        .sorted(
            Comparator.comparingDouble(other -> Math.abs(Math.log(other.value() / part.value()))))
        .limit(MOST_VALUES)
        .toList();
  }

  /** Below 1 pF and 1 nH, parts come in tenths. */
  private static boolean isSold(Part part) {
    double tenths =
        part.value()
            / (part.type() == PartType.L ? Tolerances.LEAST_HENRIES : Tolerances.LEAST_FARADS);
    return part.type() == PartType.R
        || part.stocked().isPresent()
        || Math.abs(tenths - Math.rint(tenths)) < 1e-6 * tenths;
  }

  /** The least margin, in decibels of gain or what is about as hard to come by. */
  private static double margin(List<GoalOutcome> outcomes) {
    return outcomes.stream()
        .filter(
            outcome ->
                outcome.obstacle().isEmpty() && !(outcome.goal().isStability() && outcome.isMet()))
        .mapToDouble(
            outcome ->
                outcome.goal().margin(outcome.worst())
                    * switch (outcome.goal().metric().orElseThrow()) {
                      case GAIN -> 1;
                      case FLATNESS -> 2;
                      case NOISE_FIGURE -> 4;
                      case INPUT_RETURN_LOSS, OUTPUT_RETURN_LOSS -> 0.3;
                      case MU, LOOP_GAIN -> 10;
                    })
        .min()
        .orElse(0);
  }
}
