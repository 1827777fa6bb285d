package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.FrequencySelection;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.algebra.Outcome;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import picocli.CommandLine.Option;

/** The options that choose frequencies. */
final class FrequencyOptions {
  private static final int USUAL_POINTS = 201;

  @Option(
      names = "--at",
      split = ",",
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "Only these frequencies, interpolated where need be.")
  private List<Double> atHz = new ArrayList<>();

  @Option(
      names = "--band",
      paramLabel = "F..F",
      converter = Converters.Range.class,
      description = "Only this band.")
  private @Nullable Band band;

  @Option(
      names = "--points",
      paramLabel = "N",
      description =
          "Interpolate at N evenly spaced frequencies over the band, or over all the data.")
  private @Nullable Integer points;

  /** The network at the chosen frequencies; as it is if none were chosen. */
  Outcome select(Network network) {
    Band chosen = band;
    if (!atHz.isEmpty() || points != null) {
      return FrequencySelection.at(network, grid(chosen == null ? network.band() : chosen));
    }
    return chosen == null ? Outcome.of(network) : FrequencySelection.within(network, chosen);
  }

  /**
   * Several files' networks, all at the same chosen frequencies. Failures and warnings name the
   * file.
   */
  List<Network> select(Console console, List<Path> paths) {
    List<DataFile> files = paths.stream().map(path -> console.readData(path)).toList();
    List<Network> networks = files.stream().map(DataFile::network).toList();
    if (networks.isEmpty() || atHz.isEmpty() && band == null && points == null) {
      return networks;
    }
    double[] gridHz = gridFor(Interpolation.sharedGrid(networks));
    List<Network> selected = new ArrayList<>();
    for (DataFile file : files) {
      try {
        Outcome outcome = FrequencySelection.at(file.network(), gridHz);
        outcome
            .problems()
            .forEach(problem -> console.report(problem.in(file.path().toString(), 0)));
        selected.add(outcome.network());
      } catch (InputException e) {
        throw e.in(file.path().toString(), 0);
      }
    }
    return selected;
  }

  private double[] gridFor(double[] dataHz) {
    Band chosen = band;
    if (chosen == null || points != null || !atHz.isEmpty()) {
      return grid(chosen == null ? new Band(dataHz[0], dataHz[dataHz.length - 1]) : chosen);
    }
    return FrequencySelection.requireSome(dataHz, chosen);
  }

  /**
   * Where to simulate a design: at the chosen frequencies, or else at those at which it is judged.
   */
  double[] ofCircuit(Amplifier amplifier) {
    boolean hasData = !amplifier.circuit().files().isEmpty();
    if (!atHz.isEmpty() || band != null && !hasData) {
      return withoutData();
    }
    return band == null && points == null
        ? Evaluator.frequenciesHz(amplifier)
        : gridFor(Evaluator.frequenciesHz(amplifier));
  }

  /** One of the chosen frequencies above 0 Hz; empty if there is none. */
  OptionalDouble any() {
    Band chosen = band;
    return Stream.concat(
            atHz.stream(), chosen == null ? Stream.empty() : Stream.of(chosen.centreHz()))
        .mapToDouble(hertz -> hertz)
        .filter(hertz -> hertz > 0)
        .findFirst();
  }

  /** The one frequency of --at; empty if there is none. */
  OptionalDouble single() {
    if (atHz.size() > 1) {
      throw new InputException("A design has one design frequency.", "Give --at only one.");
    }
    return atHz.stream().mapToDouble(hertz -> hertz).findFirst();
  }

  /** The chosen frequencies, where there is no data to take them from. */
  double[] withoutData() {
    Band chosen = band;
    if (chosen == null && atHz.isEmpty()) {
      throw new InputException(
          "With no file among them, the parts need frequencies.", "Give --at F or --band F..F.");
    }
    return grid(chosen == null ? Band.at(0) : chosen);
  }

  private double[] grid(Band over) {
    Integer count = points;
    if (!atHz.isEmpty()) {
      if (band != null || count != null) {
        throw new InputException(
            "--at cannot be combined with --band or --points.", "Give one or the other.");
      }
      return Frequencies.union(List.of(atHz.stream().mapToDouble(hertz -> hertz).toArray()));
    }
    if (count != null && (count < 2 || count > Limits.POINTS)) {
      throw new InputException(
          "--points cannot be " + count + ".",
          "Give from 2 to " + Limits.POINTS + ", or use --at.");
    }
    return Frequencies.union(List.of(over.linear(count == null ? USUAL_POINTS : count)));
  }
}
