package org.scatterbench.synthesis.tolerance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.solve.Violations;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;

/** Each variable's share of the spread of a design's goals. */
final class Influences {
  private final Amplifier amplifier;
  private final Tolerances tolerances;
  private final YieldStatistics total;
  private final double[] weights;

  Influences(
      Amplifier amplifier,
      Tolerances tolerances,
      List<Yield.GoalYield> goals,
      YieldStatistics total) {
    this.amplifier = amplifier;
    this.tolerances = tolerances;
    this.total = total;
    weights = weights(goals, total);
  }

  /** The parts whose values vary, the most influential first. */
  List<Yield.Influence> parts() {
    List<Part> parts = amplifier.circuit().parts();
    List<String> designators = amplifier.circuit().designators();
    return IntStream.range(0, parts.size())
        .filter(p -> tolerances.spread(p) > 0)
        .mapToObj(
            p -> {
              double[] shares = shares(p, p + 1);
              return new Yield.Influence(
                  designators.get(p),
                  parts.get(p),
                  tolerances.spread(p),
                  Arrays.stream(shares).sum(),
                  largest(shares));
            })
        .sorted(Comparator.comparingDouble(Yield.Influence::share).reversed())
        .toList();
  }

  /** The same for the rest, each kind as one. */
  List<Yield.Cause> others() {
    Variables variables = tolerances.variables();
    int firstOfDevices = variables.transconductance(0);
    return Stream.of(
            cause(
                "line impedance",
                plusMinus(Tolerances.LINE_IMPEDANCE),
                variables.lineImpedance(),
                variables.lineImpedance() + 1),
            ofStrips(
                "etching",
                variables.etching(),
                spread -> "±" + Quantities.format(spread * Variables.ETCHED_WIDTH_M, Unit.METRE)),
            ofStrips("permittivity", variables.permittivity(), Influences::plusMinus),
            cause(
                "via inductance",
                plusMinus(Tolerances.VIA_INDUCTANCE),
                variables.viaInductance(0),
                variables.parasitic(0)),
            cause(
                "typical parasitics",
                "up to ×" + Quantities.format(Tolerances.TYPICAL_WINDING_FACTOR, Unit.NONE),
                variables.parasitic(0),
                firstOfDevices),
            cause(
                "device",
                plusMinus(variables.devices() == 0 ? 0 : tolerances.spread(firstOfDevices)),
                firstOfDevices,
                variables.count()))
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(Yield.Cause::share).reversed())
        .toList();
  }

  private Optional<Yield.Cause> ofStrips(String name, int variable, DoubleFunction<String> words) {
    return tolerances.variables().strips() == 0
        ? Optional.empty()
        : cause(name, words.apply(tolerances.spread(variable)), variable, variable + 1);
  }

  private Optional<Yield.Cause> cause(String name, String spread, int from, int to) {
    if (IntStream.range(from, to).allMatch(variable -> tolerances.spread(variable) == 0)) {
      return Optional.empty();
    }
    double[] shares = shares(from, Math.min(to, tolerances.count()));
    return Optional.of(new Yield.Cause(name, spread, Arrays.stream(shares).sum(), largest(shares)));
  }

  private static String plusMinus(double fraction) {
    return "±" + Quantities.format(100 * fraction, Unit.PERCENT);
  }

  /** For each goal, the weighted share of some variables together. */
  private double[] shares(int from, int to) {
    return IntStream.range(0, weights.length)
        .mapToDouble(
            g ->
                weights[g]
                    * IntStream.range(from, to)
                        .filter(variable -> tolerances.spread(variable) > 0)
                        .mapToDouble(variable -> total.share(g, variable))
                        .sum())
        .toArray();
  }

  private Goal largest(double[] shares) {
    return amplifier.goals().get(Violations.largest(shares, 0, shares.length));
  }

  private static double[] weights(List<Yield.GoalYield> goals, YieldStatistics total) {
    double[] weights = goals.stream().mapToDouble(goal -> 1 - goal.passed().fraction()).toArray();
    double sum = Arrays.stream(weights).sum();
    if (sum > 0) {
      return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
    Comparator<Integer> stabilityLast =
        Comparator.comparing(g -> goals.get(g).nominal().goal().isStability());
    weights[
            IntStream.range(0, weights.length)
                .boxed()
                .min(stabilityLast.thenComparingDouble(total::marginInSigmas))
                .orElseThrow()] =
        1;
    return weights;
  }
}
