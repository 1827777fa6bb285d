package org.scatterbench.synthesis.screen;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.MaxGain;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.stabilize.StabilizerMenu;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.matching.ComponentLosses;

/**
 * One device file's figures at the frequency of a screening. What is unknown is NaN.
 *
 * @param selection which of the file's blocks it is; empty if the file has only one
 * @param name the file's path from the screened folder, with that selection
 * @param associatedGainDb the available gain with the source of least noise
 * @param isStableThroughout whether μ &gt; 1 at every point of the file
 * @param warnings what the reader and the interpolation had to say about the file
 * @param stabilized what is left after stabilizing, if that was worked out
 */
public record ScreenedDevice(
    Path file,
    String selection,
    String name,
    MaxGain maxGain,
    double s21Db,
    double k,
    double mu,
    double nfMinDb,
    double associatedGainDb,
    boolean isStableThroughout,
    List<Problem> warnings,
    Optional<Stabilized> stabilized) {
  /**
   * A device with the stabilizer that costs it least.
   *
   * @param how the stabilizer in words, or why there is none
   */
  public record Stabilized(String how, double maxGainDb, double nfMinDb) {}

  /**
   * Takes the figures of a file's block.
   *
   * @throws InputException with the reason why the file cannot be ranked
   */
  static ScreenedDevice of(DataFile data, List<Problem> problems, String name, double frequencyHz) {
    Network network = data.network();
    network.requirePorts(2, "Screening");
    Optional<String> unmeasured = Unmeasured.in(network);
    if (unmeasured.isPresent()) {
      throw new InputException(Unmeasured.verdict(unmeasured.get()), "");
    }
    Optional<NoiseParameters> noise = network.noise().flatMap(known -> known.at(frequencyHz));
    OptionalDouble referenceOhm = network.commonReferenceOhm();
    // Most files have one real reference, and are spared the building of a simulator.
    OperatingPoint point =
        referenceOhm.isPresent()
            ? new OperatingPoint(
                frequencyHz, referenceOhm.getAsDouble(), network.twoPortAt(frequencyHz), noise)
            : Simulator.operatingPoint(data, frequencyHz);
    TwoPort s = point.twoPort();
    if (Passivity.holdsFor(s) && noise.isEmpty() || Passivity.verdict(network).isPresent()) {
      throw new InputException(
          "It is passive at " + Quantities.hertz(frequencyHz) + ": it has no gain to rank.", "");
    }
    double associatedGain =
        noise
            .map(known -> s.availableGain(known.referredTo(point.referenceOhm()).gammaOpt()))
            .orElse(Double.NaN);
    List<Problem> warnings = new ArrayList<>(problems);
    warnings.removeIf(problem -> problem.severity() == Severity.NOTE);
    Interpolation.warning(network, frequencyHz).ifPresent(warnings::add);
    return new ScreenedDevice(
        data.path(),
        data.selection(),
        name,
        s.maxGain(),
        Decibels.fromPower(s.s21Abs2()),
        s.k(),
        s.mu(),
        noise.map(NoiseParameters::nfMinDb).orElse(Double.NaN),
        Decibels.fromPower(associatedGain),
        isStableThroughout(network),
        warnings,
        Optional.empty());
  }

  /** The same with the first stabilizer of its menu. The file is read again for that. */
  ScreenedDevice stabilize(double frequencyHz, Progress progress) {
    try {
      DataFile device = new DataFiles().read(file, selection);
      return with(
          StabilizerMenu.of(
                  device, frequencyHz, ComponentLosses.IDEAL, StabilizerMenu.USUAL_MU, progress)
              .options()
              .stream()
              .findFirst()
              .map(
                  option ->
                      new Stabilized(
                          option.partCount() == 0 ? "none needed" : option.description(),
                          option.maxGainDb(),
                          option.nfMinDb()))
              .orElse(new Stabilized("none was found", Double.NaN, Double.NaN)));
    } catch (InputException e) {
      return with(new Stabilized(e.reason(), Double.NaN, Double.NaN));
    }
  }

  private ScreenedDevice with(Stabilized left) {
    return new ScreenedDevice(
        file,
        selection,
        name,
        maxGain,
        s21Db,
        k,
        mu,
        nfMinDb,
        associatedGainDb,
        isStableThroughout,
        warnings,
        Optional.of(left));
  }

  private static boolean isStableThroughout(Network network) {
    for (int point = 0; point < network.points(); point++) {
      if (!network.twoPort(point).isUnconditionallyStable()) {
        return false;
      }
    }
    return true;
  }
}
