package org.scatterbench.design.stabilize;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.ChainMatrix;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;

/**
 * What a stage costs at the design frequency, in decibels of gain, up to a constant. Not
 * thread-safe.
 */
final class StabilizerPricing {
  /** The price of a device plane that could oscillate once the stage is matched. */
  static final double LOOP_DB = 5;

  /** Decibels of gain that a decibel of noise figure is worth. */
  private static final double NOISE_WEIGHT = 5;

  private static final double PART_DB = 0.15;

  /** About what parts with a Q of 40 lose in a match, for each unit of √VSWR. */
  private static final double MATCH_DB = 0.2;

  /** The |Γ| at which a match is priced if it is larger or does not exist. */
  private static final double MOST_REFLECTION = 0.999;

  private final double referenceOhm;
  private final Simulator simulator;
  private final ChainMatrix matrix;

  StabilizerPricing(OperatingPoint bare, double referenceOhm) {
    this.referenceOhm = referenceOhm;
    simulator =
        new Simulator(
            new double[] {bare.frequencyHz()},
            bare.noise().isPresent() ? NoiseMode.SIGNAL_AND_NOISE : NoiseMode.SIGNAL);
    matrix = simulator.newMatrix();
  }

  /** The cost of its maximum gain and its NFmin. */
  double gainAndNoiseCostDb(List<Element> stage) {
    matrix.reset();
    stage.forEach(element -> simulator.append(matrix, element));
    double gainDb = matrix.twoPort(0, referenceOhm).maxGain().db();
    double nfMinDb = nfMinDb(matrix.noiseParameters(0, referenceOhm));
    return (Double.isNaN(nfMinDb) ? 0 : NOISE_WEIGHT * nfMinDb)
        - (Double.isFinite(gainDb) ? gainDb : 0);
  }

  /**
   * The same with what its conjugate match costs in loss and noise, since a MAG that needs
   * terminations at the Smith chart's edge is of no use.
   */
  double matchedCostDb(List<Element> stage) {
    double costDb = gainAndNoiseCostDb(stage);
    TwoPort twoPort = matrix.twoPort(0, referenceOhm);
    Complex source = limited(twoPort.reversed().matchedLoad());
    Optional<NoiseParameters> noise = matrix.noiseParameters(0, referenceOhm);
    double noiseDb =
        noise.isPresent() ? noise.get().noiseFigureDb(source) - noise.get().nfMinDb() : 0;
    double rootVswrs =
        Math.sqrt(Reflections.vswr(source.abs()))
            + Math.sqrt(Reflections.vswr(limited(twoPort.matchedLoad()).abs()));
    return costDb + MATCH_DB * rootVswrs + noiseDb;
  }

  /** The matched cost with that of the parts. */
  double priceDb(List<Element> stage, int partCount) {
    return matchedCostDb(stage) + PART_DB * partCount;
  }

  /** NaN where the noise is unknown. */
  static double nfMinDb(Optional<NoiseParameters> noise) {
    return noise.isPresent() ? noise.get().nfMinDb() : Double.NaN;
  }

  private static Complex limited(Optional<Complex> gamma) {
    return gamma
        .filter(inside -> inside.abs() < MOST_REFLECTION)
        .orElse(new Complex(MOST_REFLECTION));
  }
}
