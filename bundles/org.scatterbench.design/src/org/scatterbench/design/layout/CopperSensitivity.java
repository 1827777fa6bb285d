package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.NodalSimulator;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.design.Amplifier;

/**
 * What one stretch of a board's copper does to the design if it is {@link #LONGER_M} longer. A
 * stretch is a line, a stub, or the copper that joins some parts to each other or to ground. One
 * that forks grows where that matters most, and each trace of a common lead grows. Gain and noise
 * figure give their largest change over the goals' bands and the design frequency, and each return
 * loss the change of its worst value there.
 *
 * @param owner the designator of the line or part that it belongs to
 * @param traces what the layout draws of it; none for a line, which is its owner's footprint
 * @param nfDb NaN where the noise is unknown
 * @param mu the change of μ at that frequency of the data at which it is largest against μ − 1
 * @param effect the largest change of |S11| or |S22|, or relative change of |S21| or of the noise
 *     factor
 */
public record CopperSensitivity(
    String name,
    String owner,
    List<Layout.Trace> traces,
    double gainDb,
    double nfDb,
    double inputReturnLossDb,
    double outputReturnLossDb,
    double mu,
    double effect) {
  public static final double LONGER_M = 0.1e-3;

  private static final int BAND_POINTS = 3;
  private static final int STABILITY_POINTS = 48;

  /** μ is held against at least this margin, since lossless parts leave none far from the band. */
  private static final double LEAST_MU_MARGIN = 0.05;

  /** Every stretch of a design's layout, the one with the largest effect first. */
  public static List<CopperSensitivity> of(Amplifier amplifier, Layout layout, Progress progress) {
    Circuit circuit = amplifier.circuit();
    Netlist netlist = circuit.netlist();
    double[] band =
        circuit.simulable(
            DoubleStream.concat(
                    DoubleStream.of(amplifier.frequencyHz()),
                    amplifier.goals().stream()
                        .filter(goal -> !goal.isStability())
                        .flatMap(goal -> goal.band().stream())
                        .flatMapToDouble(each -> Arrays.stream(each.linear(BAND_POINTS))))
                .sorted()
                .distinct()
                .toArray());
    double[] data = amplifier.dataFrequenciesHz();
    int step = 1 + data.length / STABILITY_POINTS;
    double[] all =
        circuit.simulable(
            DoubleStream.concat(
                    Arrays.stream(band),
                    IntStream.range(0, data.length)
                        .filter(n -> (data.length - 1 - n) % step == 0)
                        .mapToDouble(n -> data[n]))
                .sorted()
                .distinct()
                .toArray());
    int[] inBand = Arrays.stream(band).mapToInt(hertz -> Arrays.binarySearch(all, hertz)).toArray();
    Response before = NodalSimulator.simulate(circuit, netlist, all);
    List<CopperSensitivity> found = new ArrayList<>();
    for (CopperStretch stretch : CopperStretch.of(netlist, layout)) {
      progress.checkCancelled();
      stretch.lengthened(netlist, LONGER_M).stream()
          .map(
              changed ->
                  between(stretch, before, NodalSimulator.simulate(circuit, changed, all), inBand))
          .max(Comparator.comparingDouble(CopperSensitivity::effect))
          .ifPresent(found::add);
    }
    found.sort(Comparator.comparingDouble(CopperSensitivity::effect).reversed());
    return List.copyOf(found);
  }

  /** A numbered row for each. */
  public static Table table(List<CopperSensitivity> ranked) {
    Table.Builder table =
        Table.builder(
            "With the copper " + LandPattern.mm(LONGER_M) + " mm longer, in dB but for μ",
            "Copper",
            "Gain",
            "Noise",
            "RL in",
            "RL out",
            "μ");
    for (int n = 0; n < ranked.size(); n++) {
      CopperSensitivity each = ranked.get(n);
      table.row(
          (n + 1) + ". " + each.name,
          signed(each.gainDb, 2),
          signed(each.nfDb, 3),
          signed(each.inputReturnLossDb, 2),
          signed(each.outputReturnLossDb, 2),
          signed(each.mu, 3));
    }
    return table.build();
  }

  private static CopperSensitivity between(
      CopperStretch stretch, Response before, Response after, int[] inBand) {
    IntToDoubleFunction gain = n -> after.gainDb(n) - before.gainDb(n);
    IntToDoubleFunction noise = n -> after.nfDb(n) - before.nfDb(n);
    IntToDoubleFunction input =
        n -> Math.sqrt(after.inputReflectance(n)) - Math.sqrt(before.inputReflectance(n));
    IntToDoubleFunction output =
        n -> Math.sqrt(after.outputReflectance(n)) - Math.sqrt(before.outputReflectance(n));
    int weakest =
        largest(
            IntStream.range(0, before.points()).toArray(),
            n ->
                (after.mu(n) - before.mu(n))
                    / Math.max(LEAST_MU_MARGIN, Math.abs(before.mu(n) - 1)));
    double gainDb = gain.applyAsDouble(largest(inBand, gain));
    double nfDb = noise.applyAsDouble(largest(inBand, noise));
    return new CopperSensitivity(
        stretch.name(),
        stretch.owner(),
        stretch.traces(),
        gainDb,
        nfDb,
        worst(inBand, after::inputReturnLossDb) - worst(inBand, before::inputReturnLossDb),
        worst(inBand, after::outputReturnLossDb) - worst(inBand, before::outputReturnLossDb),
        after.mu(weakest) - before.mu(weakest),
        DoubleStream.of(
                Math.pow(10, gainDb / 20) - 1,
                Math.pow(10, nfDb / 10) - 1,
                input.applyAsDouble(largest(inBand, input)),
                output.applyAsDouble(largest(inBand, output)))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0));
  }

  private static Value signed(double change, int decimals) {
    String digits = Quantities.fixed(change, decimals);
    return Double.isFinite(change)
        ? Value.of(digits.matches("\\d.*[1-9].*|[1-9].*") ? "+" + digits : digits)
        : new Value.Missing("unknown");
  }

  /** The point at which a change is largest in size. */
  private static int largest(int[] points, IntToDoubleFunction change) {
    return Arrays.stream(points)
        .filter(n -> Double.isFinite(change.applyAsDouble(n)))
        .boxed()
        .max(Comparator.comparingDouble(n -> Math.abs(change.applyAsDouble(n))))
        .orElse(points[0]);
  }

  private static double worst(int[] points, IntToDoubleFunction returnLossDb) {
    return Arrays.stream(points).mapToDouble(returnLossDb).min().orElseThrow();
  }
}
