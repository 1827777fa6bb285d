package org.scatterbench.design.stabilize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.sweep.ChainMatrix;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;

/**
 * How far a stage falls short of the wanted margin of stability, at fixed frequencies. Not
 * thread-safe.
 */
final class MarginSweep {
  /**
   * The smaller of μ and μ′ keeps this share of the margin; it hugs 1 at a nearly lossless port.
   */
  private static final double WEAKER_SHARE = 0.1;

  private final double[] frequenciesHz;
  private final double wantedMu;
  private final double referenceOhm;
  private final Simulator simulator;
  private final ChainMatrix matrix;

  MarginSweep(double[] frequenciesHz, double wantedMu, double referenceOhm) {
    this.frequenciesHz = frequenciesHz;
    this.wantedMu = wantedMu;
    this.referenceOhm = referenceOhm;
    simulator = new Simulator(frequenciesHz, NoiseMode.SIGNAL);
    matrix = simulator.newMatrix();
  }

  int points() {
    return frequenciesHz.length;
  }

  double frequencyHz(int point) {
    return frequenciesHz[point];
  }

  /** The same margin at other frequencies. */
  MarginSweep at(double[] otherHz) {
    return new MarginSweep(otherHz, wantedMu, referenceOhm);
  }

  /** The same with more frequencies. */
  MarginSweep with(double[] moreHz) {
    return at(Frequencies.union(List.of(frequenciesHz, moreHz)));
  }

  /** At each point, the shortfall of μ and μ′. It is at most zero where they keep the margin. */
  double[] muShortfalls(List<Element> stage) {
    simulate(stage);
    double[] shortfalls = new double[points()];
    for (int n = 0; n < shortfalls.length; n++) {
      TwoPort twoPort = matrix.twoPort(n, referenceOhm);
      double mu = twoPort.mu();
      double muPrime = twoPort.muPrime();
      double shortfall =
          Math.max(
              wantedMu - Math.max(mu, muPrime),
              1 + WEAKER_SHARE * (wantedMu - 1) - Math.min(mu, muPrime));
      shortfalls[n] = failingIfUnknown(shortfall);
    }
    return shortfalls;
  }

  /**
   * At each point, the shortfall of |Γ_left·Γ_right| at the device's planes from the same margin.
   */
  double[] loopShortfalls(List<Element> stage) {
    Response response = response(stage);
    double[] shortfalls = new double[points()];
    Arrays.setAll(shortfalls, n -> failingIfUnknown(response.loopGain(n) * wantedMu - 1));
    return shortfalls;
  }

  /** Whether the stage keeps the margin in both ways, at every point. */
  boolean isKeptBy(List<Element> stage) {
    return Arrays.stream(muShortfalls(stage)).allMatch(shortfall -> shortfall <= 0)
        && Arrays.stream(loopShortfalls(stage)).allMatch(shortfall -> shortfall <= 0);
  }

  double leastMu(List<Element> stage) {
    simulate(stage);
    return IntStream.range(0, points())
        .mapToDouble(n -> matrix.twoPort(n, referenceOhm).mu())
        .min()
        .orElseThrow();
  }

  Response response(List<Element> stage) {
    return simulator.simulate(Circuit.of(stage, referenceOhm));
  }

  private void simulate(List<Element> stage) {
    matrix.reset();
    stage.forEach(element -> simulator.append(matrix, element));
  }

  private static double failingIfUnknown(double shortfall) {
    return Double.isNaN(shortfall) ? 1 : shortfall;
  }
}
