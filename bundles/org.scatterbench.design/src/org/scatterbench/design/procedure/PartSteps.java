package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.ValueSeries;

/**
 * Retunes a network of real parts by stepping one or two of them at a time through the values that
 * can be ordered. Resistors stay, and so do capacitors that only block or bypass.
 */
final class PartSteps {
  /**
   * A capacitor whose reactance is below this share of the reference impedance is a block or a
   * bypass.
   */
  private static final double BYPASS_SHARE = 0.06;

  /** No value moves by more than this factor. */
  private static final double FURTHEST = 4;

  /** An ideal part or a line has this many steps each way. */
  private static final int FINE_STEPS = 64;

  /** A step must bring the reflection this much nearer, so that parts which hardly matter stay. */
  private static final double LEAST_GAIN = 1e-3;

  private static final int LONGEST_STRIDE = 8;

  private final Circuit network;
  private final List<Tunable> tunables;
  private final List<double[]> ladders;

  /**
   * @throws InputException if the network has nothing to step
   */
  PartSteps(Circuit network, double frequencyHz) {
    this.network = network;
    double bypassOhm = BYPASS_SHARE * network.referenceOhm();
    tunables =
        Tunable.of(network).stream()
            .filter(
                tunable ->
                    tunable
                        .part()
                        .map(
                            part ->
                                part.type() == PartType.L
                                    || part.type() == PartType.C
                                        && -part.reactanceOhm(frequencyHz) > bypassOhm)
                        .orElse(!tunable.kind().isCrossSection()))
            .toList();
    if (tunables.isEmpty()) {
      throw new InputException(
          "This side has no inductor, capacitor or line to retune.",
          "Add one to its matching section.");
    }
    ladders = tunables.stream().map(PartSteps::ladderOf).toList();
  }

  /**
   * The circuit that holds the network, with the values at which {@code error} is least, as far as
   * steps from the present ones find them.
   */
  Circuit applyNearest(Circuit whole, ToDoubleFunction<List<Element>> error) {
    int[] best =
        IntStream.range(0, tunables.size())
            .map(i -> Arrays.binarySearch(ladders.get(i), tunables.get(i).value()))
            .toArray();
    double least = error.applyAsDouble(network.elements());
    for (int stride = LONGEST_STRIDE; stride > 0; ) {
      int[] start = best;
      double needed = least - LEAST_GAIN;
      for (int[] trial : neighbours(start, stride)) {
        double found = error.applyAsDouble(at(network, trial).elements());
        if (found < Math.min(least, needed)) {
          least = found;
          best = trial;
        }
      }
      stride = best == start ? stride / 2 : stride;
    }
    return at(whole, best);
  }

  /** One value moved by the stride, alone or with another moved by as much or half as much. */
  private List<int[]> neighbours(int[] rungs, int stride) {
    List<int[]> found = new ArrayList<>();
    for (int first = 0; first < rungs.length; first++) {
      for (int step : new int[] {-stride, stride}) {
        int[] one = moved(rungs, first, step);
        found.add(one);
        for (int second = 0; second < rungs.length; second++) {
          for (int other : new int[] {-stride, -stride / 2, stride / 2, stride}) {
            if (other != 0 && (second > first || second < first && Math.abs(other) < stride)) {
              found.add(moved(one, second, other));
            }
          }
        }
      }
    }
    return found;
  }

  private int[] moved(int[] rungs, int index, int step) {
    int[] next = rungs.clone();
    next[index] = Math.max(0, Math.min(ladders.get(index).length - 1, next[index] + step));
    return next;
  }

  private Circuit at(Circuit circuit, int[] rungs) {
    return Tunable.withValues(
        circuit,
        tunables,
        IntStream.range(0, rungs.length).mapToDouble(i -> ladders.get(i)[rungs[i]]).toArray());
  }

  private static double[] ladderOf(Tunable tunable) {
    double value = tunable.value();
    DoubleStream others =
        tunable
            .part()
            .flatMap(Part::stocked)
            .map(
                real ->
                    real.family().chips(ValueSeries.E24).stream()
                        .mapToDouble(Chip::value)
                        .filter(sold -> sold >= value / FURTHEST && sold <= value * FURTHEST))
            .orElseGet(
                () ->
                    IntStream.rangeClosed(-FINE_STEPS, FINE_STEPS)
                        .mapToDouble(
                            step -> value * Math.pow(FURTHEST, (double) step / FINE_STEPS)));
    return DoubleStream.concat(DoubleStream.of(value), others).sorted().distinct().toArray();
  }
}
