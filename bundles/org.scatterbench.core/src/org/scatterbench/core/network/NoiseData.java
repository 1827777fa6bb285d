package org.scatterbench.core.network;

import java.util.List;
import java.util.Optional;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.GridPosition;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.twoport.NoiseParameters;

/** Noise parameters over frequency, on a grid of their own. Immutable. */
public final class NoiseData {
  private final double[] frequencyHz;
  private final double[] nfMinDb;
  private final ComplexColumn gammaOpt;
  private final double[] rnOhm;
  private final double referenceOhm;

  private NoiseData(double[] frequencyHz, List<NoiseParameters> points) {
    this.frequencyHz = frequencyHz.clone();
    referenceOhm = points.get(0).referenceOhm();
    nfMinDb = new double[points.size()];
    gammaOpt = ComplexColumn.zeros(points.size());
    rnOhm = new double[points.size()];
    for (int i = 0; i < points.size(); i++) {
      NoiseParameters point = points.get(i).referredTo(referenceOhm);
      nfMinDb[i] = point.nfMinDb();
      gammaOpt.set(i, point.gammaOpt());
      rnOhm[i] = point.rnOhm();
    }
  }

  /**
   * One set of parameters for each of the increasing frequencies, against the first's reference.
   */
  public static NoiseData of(double[] frequencyHz, List<NoiseParameters> points) {
    if (points.isEmpty() || points.size() != frequencyHz.length) {
      throw new IllegalArgumentException(
          points.size() + " noise points for " + frequencyHz.length + " frequencies");
    }
    Network.requireIncreasing(frequencyHz);
    return new NoiseData(frequencyHz, points);
  }

  /** The number of frequencies. */
  public int points() {
    return frequencyHz.length;
  }

  /** The frequency of a point, counted from 0. */
  public double frequencyHz(int point) {
    return frequencyHz[point];
  }

  /** A copy of all the frequencies. */
  public double[] frequenciesHz() {
    return frequencyHz.clone();
  }

  /** From the first to the last frequency. */
  public Band band() {
    return new Band(frequencyHz[0], frequencyHz[frequencyHz.length - 1]);
  }

  /** The parameters of a point, counted from 0. */
  public NoiseParameters get(int point) {
    return at(new GridPosition(point, 0));
  }

  /** The parameters at any frequency; empty outside the data, where the noise is unknown. */
  public Optional<NoiseParameters> at(double hertz) {
    return GridPosition.find(frequencyHz, hertz).map(position -> at(position));
  }

  private NoiseParameters at(GridPosition position) {
    return new NoiseParameters(
        position.linear(nfMinDb), position.polar(gammaOpt), position.linear(rnOhm), referenceOhm);
  }
}
