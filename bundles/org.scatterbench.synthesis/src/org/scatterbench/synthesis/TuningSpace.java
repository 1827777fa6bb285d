package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.io.Digits;
import org.scatterbench.design.Amplifier;

/**
 * The values of a design that may change, as the vector of their logarithms. Between two values
 * that are sold, a real part is the nearer one, scaled.
 */
final class TuningSpace {
  /** Values that need not be standard are given to this many digits. */
  private static final int DIGITS = 5;

  /**
   * A point of the space as the batch simulator takes it.
   *
   * @param factors for each of the elements' {@link Variables} that can differ between boards
   */
  record Setting(List<Element> elements, double[] factors) {}

  final double[] start;
  final double[] lower;
  final double[] upper;

  /** For each value those that it may take; none if it may take any. */
  final double[][] standardLogarithms;

  /** The variables of the capacitors at which supplies are connected. */
  final BitSet bypasses;

  private final Amplifier amplifier;
  private final List<TuningRange> ranges;
  private final double[][] standardValues;
  private final Variables variables;

  /** For each value the variables that it sets; none for a line that has to be built again. */
  private final int[][] sets;

  private double[] builtValues = {};
  private List<Element> built = List.of();

  /** {@code series} is for the parts that are not real ones; empty for any value. */
  TuningSpace(Amplifier amplifier, List<TuningRange> ranges, Optional<ValueSeries> series) {
    this.amplifier = amplifier;
    this.ranges = ranges;
    bypasses = HeldStability.bypasses(amplifier);
    Circuit circuit = amplifier.circuit();
    variables = Variables.of(circuit.elements(), circuit.bias());

    start = ranges.stream().mapToDouble(own -> Math.log(own.tunable().value())).toArray();
    standardValues =
        ranges.stream().map(own -> own.standardValues(series)).toArray(double[][]::new);
    standardLogarithms =
        Arrays.stream(standardValues)
            .map(values -> Arrays.stream(values).map(Math::log).toArray())
            .toArray(double[][]::new);
    lower = ranges.stream().mapToDouble(own -> Math.log(own.range().least())).toArray();
    upper = ranges.stream().mapToDouble(own -> Math.log(own.range().most())).toArray();
    List<String> names = new ArrayList<>(circuit.designators());
    if (circuit.isChain()) {
      circuit.devices().forEach(device -> names.add(device.designator() + Mount.TRACE_SUFFIX));
      circuit.elements().forEach(element -> element.stripName().ifPresent(names::add));
    }
    sets =
        ranges.stream()
            .map(TuningRange::tunable)
            .map(
                own ->
                    own.kind().isCrossSection()
                        ? new int[0]
                        : own.paths().stream()
                            .mapToInt(names::indexOf)
                            .filter(index -> index >= 0)
                            .toArray())
            .toArray(int[][]::new);
  }

  Amplifier amplifier() {
    return amplifier;
  }

  /** Whether the design's own values are all ones that they may take. */
  boolean holdsStart() {
    return IntStream.range(0, start.length)
            .allMatch(
                i ->
                    standardLogarithms[i].length == 0
                        || Arrays.binarySearch(standardLogarithms[i], start[i]) >= 0)
        && boundsStart();
  }

  /** Whether the design's own values are all within their ranges. */
  boolean boundsStart() {
    return IntStream.range(0, start.length)
        .allMatch(i -> start[i] > lower[i] - 1e-9 && start[i] < upper[i] + 1e-9);
  }

  /** Whether a factor of the batch simulator can change that value. */
  boolean isFactor(int index) {
    return sets[index].length > 0;
  }

  /** A setting's factors with one value multiplied further. */
  double[] scaled(Setting setting, int index, double factor) {
    double[] factors = setting.factors.clone();
    for (int variable : sets[index]) {
      factors[variable] *= factor;
    }
    return factors;
  }

  /** The elements stay the same object for as long as no line or real part has to change. */
  Setting setting(double[] x, boolean devicesVary) {
    double[] factors = new double[devicesVary ? variables.count() : variables.transconductance(0)];
    Arrays.fill(factors, 1);
    double[] values = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double value = Math.exp(x[i]);
      values[i] =
          !isFactor(i)
              ? value
              : ranges.get(i).choices().isEmpty()
                  ? ranges.get(i).tunable().value()
                  : standardValues[i][nearest(i, x[i])];
      for (int variable : sets[i]) {
        factors[variable] = value / values[i];
      }
    }
    if (built.isEmpty() || !Arrays.equals(values, builtValues)) {
      built = circuit(values).elements();
      builtValues = values;
    }
    return new Setting(built, factors);
  }

  /** The design at a point, with values that need not be sold. */
  Amplifier exactly(double[] x) {
    return amplifier.withCircuit(circuit(Arrays.stream(x).map(Math::exp).toArray()));
  }

  /**
   * The design nearest to a point: with standard values, exactly the old ones, or else five digits.
   */
  Amplifier rounded(double[] x) {
    double[] values = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      TuningRange own = ranges.get(i);
      values[i] =
          standardValues[i].length > 0
              ? standardValues[i][nearest(i, x[i])]
              : x[i] == start[i]
                  ? own.tunable().value()
                  : Math.min(
                      own.range().most(),
                      Math.max(own.range().least(), Digits.rounded(Math.exp(x[i]), DIGITS)));
    }
    return amplifier.withCircuit(circuit(values));
  }

  /** The nearest point whose values are standard. */
  double[] standard(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(
            i -> standardValues[i].length > 0 ? standardLogarithms[i][nearest(i, x[i])] : x[i])
        .toArray();
  }

  private int nearest(int index, double logarithm) {
    double[] all = standardLogarithms[index];
    int found = Arrays.binarySearch(all, logarithm);
    int above = Math.min(all.length - 1, found >= 0 ? found : -found - 1);
    return above > 0 && logarithm - all[above - 1] < all[above] - logarithm ? above - 1 : above;
  }

  private Circuit circuit(double[] values) {
    Map<Integer, Part> parts = new HashMap<>();
    List<Tunable> lines = new ArrayList<>();
    DoubleStream.Builder dimensions = DoubleStream.builder();
    for (int i = 0; i < values.length; i++) {
      TuningRange own = ranges.get(i);
      Optional<Part> old = own.tunable().part();
      if (old.isEmpty()) {
        lines.add(own.tunable());
        dimensions.add(values[i]);
      } else if (values[i] != old.get().value()) {
        Part part =
            own.choices().isEmpty()
                ? old.get().tunedTo(values[i])
                : old.get()
                    .replacedBy(own.choices().get(nearest(i, Math.log(values[i]))))
                    .withValue(values[i]);
        Arrays.stream(sets[i]).forEach(variable -> parts.put(variable, part));
      }
    }
    AtomicInteger next = new AtomicInteger();
    Circuit changed =
        amplifier.circuit().mapParts(part -> parts.getOrDefault(next.getAndIncrement(), part));
    return lines.isEmpty()
        ? changed
        : Tunable.withValues(changed, lines, dimensions.build().toArray());
  }
}
