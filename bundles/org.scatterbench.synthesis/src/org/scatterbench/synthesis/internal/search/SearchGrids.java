package org.scatterbench.synthesis.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.DataFile;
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
 * @param bandHz closely spaced over the bands, the rejected ones too
 * @param stabilityHz a subset of the frequencies at which stability is judged
 * @param initial those that each new topology starts with
 */
record SearchGrids(double[] bandHz, double[] stabilityHz, ActiveFrequencies initial) {

  private static final int BAND_POINTS = 101;

  /** The relative spacing of the subset. Only the final check needs every judged frequency. */
  private static final double SUBSET_STEP = 0.01;

  private static final int MOST_FILE_POINTS = 1000;
  private static final int FIRST_STABILITY_POINTS = 20;

  /**
   * Strips resonate again and again, so with those the even points are this share of the band's
   * frequency apart, up to so many.
   */
  private static final double STRIP_STEP = 0.05;

  /** Between two devices their resonances are sharper. */
  private static final double INTERSTAGE_STEP = 0.02;

  private static final int MOST_EVEN_POINTS = 100;

  static SearchGrids of(SynthesisSpec spec) {
    List<Band> bands = spec.requirements().allBands();
    List<Network> networks = spec.devices().stream().map(DataFile::network).toList();
    double[] fileHz =
        Frequencies.union(
            networks.stream().map(network -> thinned(network, spec.stableBand())).toList());
    double[] noiseHz =
        spec.device().network().noise().map(NoiseData::frequenciesHz).orElse(new double[0]);
    double[] bandHz =
        Frequencies.union(
            bands.stream()
                .flatMap(
                    band ->
                        Stream.of(
                            band.linear(BAND_POINTS),
                            firstPoints(band),
                            Frequencies.within(fileHz, band),
                            Frequencies.within(noiseHz, band)))
                .toList());
    double[] judgedHz = spec.stabilityFrequenciesHz();
    double[] stabilityHz =
        Arrays.stream(nearest(judgedHz, Frequencies.refined(fileHz, SUBSET_STEP)))
            .mapToDouble(n -> judgedHz[n])
            .toArray();
    // Half are evenly spaced and half by ratio: trouble lies at both ends of the data.
    Band data = new Band(stabilityHz[0], stabilityHz[stabilityHz.length - 1]);
    int half = FIRST_STABILITY_POINTS / 2;
    DoubleStream byRatio =
        IntStream.range(0, half).mapToDouble(i -> byRatio(data, (i + 0.5) / half));
    int even =
        spec.offersStrips()
            ? (int)
                Math.max(
                    half,
                    Math.min(
                        MOST_EVEN_POINTS,
                        data.highHz()
                            / ((spec.stages() == 1 ? STRIP_STEP : INTERSTAGE_STEP)
                                * spec.band().centreHz())))
            : half;
    double[] initialHz =
        Frequencies.union(List.of(data.linear(even), byRatio.toArray(), spec.band().linear(2)));
    int[] inBands =
        bands.stream()
            .flatMapToInt(
                band ->
                    Arrays.stream(nearest(bandHz, firstPoints(band)))
                        .map(n -> band.contains(bandHz[n]) ? n : n - 1))
            .distinct()
            .toArray();
    return new SearchGrids(
        bandHz, stabilityHz, new ActiveFrequencies(inBands, nearest(stabilityHz, initialHz)));
  }

  /**
   * Those of a band that each topology starts with. Over an octave and more they are spaced by
   * ratio.
   */
  private static double[] firstPoints(Band band) {
    double width = band.highHz() / band.lowHz();
    if (width < 2) {
      return band.linear(width < 1.1 ? 2 : width < 1.3 ? 3 : 5);
    }
    int steps = 6;
    return DoubleStream.concat(
            IntStream.range(0, steps).mapToDouble(i -> byRatio(band, (double) i / steps)),
            DoubleStream.of(band.highHz()))
        .toArray();
  }

  private static double byRatio(Band band, double fraction) {
    return band.lowHz() * Math.pow(band.highHz() / band.lowHz(), fraction);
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
