package org.scatterbench.core.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.column.GridPosition;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;

/** Brings networks to common frequencies, and warns where data is too coarse to interpolate. */
public final class Interpolation {
  /**
   * Beyond a quarter turn the path between two points is a guess; at half a turn so is its sense.
   */
  static final double LARGE_STEP_DEGREES = 90;

  /** Below −40 dB the phase is often only measurement noise, and matters little. */
  private static final double LEAST_MAGNITUDE = 0.01;

  private Interpolation() {}

  /**
   * A warning about the largest phase step that any of the frequencies falls in, if it is large.
   */
  public static Optional<Problem> warning(Network network, double... frequenciesHz) {
    double[] gridHz = network.columns().frequencyHz();
    double worstDegrees = LARGE_STEP_DEGREES;
    Optional<Problem> worst = Optional.empty();
    int checked = -1;
    for (double frequencyHz : frequenciesHz) {
      Optional<GridPosition> position = GridPosition.find(gridHz, frequencyHz);
      if (position.isEmpty()
          || position.get().fraction() == 0
          || position.get().index() == checked) {
        continue;
      }
      checked = position.get().index();
      for (int entry = 0; entry < network.columns().s().size(); entry++) {
        ComplexColumn values = network.columns().s().get(entry);
        double degrees = Math.abs(Math.toDegrees(values.phaseStep(checked)));
        if (degrees > worstDegrees
            && Math.min(values.abs2(checked), values.abs2(checked + 1))
                > LEAST_MAGNITUDE * LEAST_MAGNITUDE) {
          worstDegrees = degrees;
          worst = Optional.of(largeStep(network, entry, checked, degrees));
        }
      }
    }
    return worst;
  }

  /**
   * The network at the frequencies that another operation needs.
   *
   * @param name starts a sentence about this network
   */
  static Outcome onto(Network network, double[] frequenciesHz, String name) {
    double[] gridHz = network.columns().frequencyHz();
    Network result = network.at(frequenciesHz);
    List<Problem> problems = new ArrayList<>();
    if (Arrays.stream(frequenciesHz)
        .anyMatch(f -> GridPosition.find(gridHz, f).orElseThrow().fraction() != 0)) {
      problems.add(
          new Problem(
              Severity.NOTE, "", 0, name + " was interpolated between its frequencies.", ""));
    }
    if (result.points() > 1 && !result.band().contains(network.band())) {
      problems.add(
          new Problem(
              Severity.NOTE,
              "",
              0,
              name + " is used only over " + result.band() + ", which all the data covers.",
              ""));
    }
    warning(network, frequenciesHz)
        .ifPresent(
            step -> problems.add(Problem.warning(name + ": " + step.cause(), step.remedy())));
    return new Outcome(result, problems);
  }

  /** Those of the frequencies that every network covers. */
  static double[] covered(double[] frequenciesHz, List<Network> networks) {
    double[] kept = frequenciesHz;
    for (Network network : networks) {
      kept = Frequencies.within(kept, network.band());
    }
    if (kept.length == 0) {
      String bands =
          networks.stream()
              .map(network -> network.band().toString())
              .collect(Collectors.joining("; "));
      throw new InputException(
          "The networks have no frequency in common: " + bands + ".",
          "Use data whose frequencies overlap.");
    }
    return kept;
  }

  /** The frequencies of all the networks, within the band that they share. */
  public static double[] sharedGrid(List<Network> networks) {
    return covered(
        Frequencies.union(networks.stream().map(Network::frequenciesHz).toList()), networks);
  }

  private static Problem largeStep(Network network, int entry, int point, double degrees) {
    int ports = network.ports();
    String name = ParameterKind.S.entryName(entry / ports + 1, entry % ports + 1, ports);
    Band step = new Band(network.frequencyHz(point), network.frequencyHz(point + 1));
    return Problem.warning(
        "The phase of "
            + name
            + " turns by "
            + Math.round(degrees)
            + "° from "
            + step
            + ", so values interpolated there may be wrong.",
        "Use one of the file's own frequencies, or data with finer steps.");
  }
}
