package org.scatterbench.synthesis.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The frequencies of a search. The solver works on a few of them; its answer is checked on all, and
 * the worst join the few.
 *
 * @param bandHz closely spaced over the band
 * @param stabilityHz a subset of the frequencies at which stability is judged
 * @param initial those that each new topology starts with
 */
record SearchGrids(double[] bandHz, double[] stabilityHz, ActiveFrequencies initial) {

  private static final int BAND_POINTS = 101;

  /** The relative spacing of the subset. Only the final check needs every judged frequency. */
  private static final double SUBSET_STEP = 0.01;

  private static final int MOST_FILE_POINTS = 1000;
  private static final int FIRST_STABILITY_POINTS = 20;

  static SearchGrids of(SynthesisSpec spec) {
    Band band = spec.band();
    Network network = spec.device().network();
    double[] fileHz = thinned(network, spec.stableBand());
    double[] noiseHz = network.noise().map(NoiseData::frequenciesHz).orElse(new double[0]);
    double[] bandHz =
        Frequencies.union(
            List.of(
                band.linear(BAND_POINTS),
                Frequencies.within(fileHz, band),
                Frequencies.within(noiseHz, band)));
    double[] judgedHz = spec.stabilityFrequenciesHz();
    double[] stabilityHz =
        Arrays.stream(nearest(judgedHz, Frequencies.refined(fileHz, SUBSET_STEP)))
            .mapToDouble(n -> judgedHz[n])
            .toArray();
    double width = band.highHz() / band.lowHz();
    int bandPoints = width < 1.1 ? 2 : width < 1.3 ? 3 : width < 2 ? 5 : 7;
    // Half are evenly spaced and half by ratio: trouble lies at both ends of the data.
    Band data = new Band(stabilityHz[0], stabilityHz[stabilityHz.length - 1]);
    int half = FIRST_STABILITY_POINTS / 2;
    DoubleStream byRatio =
        IntStream.range(0, half)
            .mapToDouble(
                i -> data.lowHz() * Math.pow(data.highHz() / data.lowHz(), (i + 0.5) / half));
    double[] initialHz =
        Frequencies.union(List.of(data.linear(half), byRatio.toArray(), band.linear(2)));
    return new SearchGrids(
        bandHz,
        stabilityHz,
        new ActiveFrequencies(
            nearest(bandHz, band.linear(bandPoints)), nearest(stabilityHz, initialHz)));
  }

  private static int[] nearest(double[] gridHz, double[] wantedHz) {
    return Arrays.stream(wantedHz)
        .mapToInt(hertz -> Math.min(gridHz.length - 1, Bisection.firstAtLeast(gridHz, hertz)))
        .distinct()
        .toArray();
  }

  /** The file's points; of a very long file, the ends and the least stable of each run. */
  private static double[] thinned(Network network, Band band) {
    int run = (network.points() + MOST_FILE_POINTS - 1) / MOST_FILE_POINTS;
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int from = 0; from < network.points(); from += run) {
      int worst = from;
      for (int n = from + 1; n < Math.min(network.points(), from + run); n++) {
        worst = network.twoPort(n).mu() < network.twoPort(worst).mu() ? n : worst;
      }
      kept.add(network.frequencyHz(worst));
    }
    return Frequencies.union(
        List.of(band.linear(2), Frequencies.within(kept.build().toArray(), band)));
  }
}
