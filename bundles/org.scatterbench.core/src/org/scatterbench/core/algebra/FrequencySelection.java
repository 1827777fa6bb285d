package org.scatterbench.core.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Band;

/** A network at fewer or other frequencies, with its noise data treated likewise. */
public final class FrequencySelection {
  private FrequencySelection() {}

  /** S-parameters and noise interpolated at the increasing frequencies. */
  public static Outcome at(Network network, double... frequenciesHz) {
    Outcome outcome =
        new Outcome(
            network.at(frequenciesHz),
            Interpolation.warning(network, frequenciesHz).stream().toList());
    return outcome.then(
        result -> withNoiseAt(result, noise -> Frequencies.within(frequenciesHz, noise.band())));
  }

  /**
   * Only the points of the data, and of the noise data, that lie in the band.
   *
   * @throws InputException if there are none
   */
  public static Outcome within(Network network, Band band) {
    return withNoiseAt(
        network.at(requireSome(network.frequenciesHz(), band)), noise -> noiseGrid(noise, band));
  }

  /**
   * Those of the data's frequencies that lie in the band.
   *
   * @throws InputException if there are none
   */
  public static double[] requireSome(double[] dataHz, Band band) {
    double[] kept = Frequencies.within(dataHz, band);
    if (kept.length == 0) {
      Band covered = new Band(dataHz[0], dataHz[dataHz.length - 1]);
      throw new InputException(
          "No frequency of the data, which covers " + covered + ", lies at " + band + ".",
          "Widen the band, or ask for points in it.");
    }
    return kept;
  }

  /** The noise points in the band, and the band's ends where the noise data goes on past them. */
  private static double[] noiseGrid(NoiseData noise, Band band) {
    double[] ends = Frequencies.within(new double[] {band.lowHz(), band.highHz()}, noise.band());
    return Frequencies.union(List.of(Frequencies.within(noise.frequenciesHz(), band), ends));
  }

  private static Outcome withNoiseAt(Network network, Function<NoiseData, double[]> grid) {
    if (network.noise().isEmpty()) {
      return Outcome.of(network);
    }
    NoiseData noise = network.noise().get();
    double[] gridHz = grid.apply(noise);
    if (gridHz.length == 0) {
      return Outcome.noiseDropped(
          Network.wrap(network.columns()), "it covers only " + noise.band());
    }
    return Outcome.of(
        network.withNoise(
            NoiseData.of(
                gridHz, Arrays.stream(gridHz).mapToObj(f -> noise.at(f).orElseThrow()).toList())));
  }
}
