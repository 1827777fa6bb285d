package org.scatterbench.core.algebra;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.ChainMatrix;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Reversals;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseParameters;

/**
 * The noise of a chain of two-ports, by the simulator's correlation matrices. A passive link
 * without noise data has the noise of its loss. A chain with no noise data at all is given none.
 */
final class ChainNoise {
  /** A two-port of the chain, perhaps turned round, perhaps to be cancelled. */
  record Link(Network network, boolean isFlipped, boolean isUndone) {
    Link undone() {
      return new Link(network, isFlipped, true);
    }

    private DataFile file() {
      return new DataFile(Path.of("one of the networks"), network);
    }
  }

  private ChainNoise() {}

  static Link forward(Network network) {
    return new Link(network, false, false);
  }

  static Link flipped(Network network) {
    return new Link(network, true, false);
  }

  /** Adds the noise at the links' noise frequencies, and at the result's own between them. */
  static Outcome of(Network result, List<Link> links) {
    return at(result, links, result.frequenciesHz());
  }

  /** Adds the noise of one link at its own noise frequencies. */
  static Outcome onOwnGrid(Network result, Link link) {
    return at(result, List.of(link), new double[0]);
  }

  private static Outcome at(Network result, List<Link> links, double[] extraHz) {
    List<NoiseData> stated = links.stream().flatMap(link -> link.network.noise().stream()).toList();
    if (stated.isEmpty()) {
      return Outcome.of(result);
    }
    if (result.ports() != 2 || links.stream().anyMatch(link -> link.network.ports() != 2)) {
      return Outcome.noiseDropped(result, "it is carried only through chains of two-ports");
    }
    double[] gridHz =
        Frequencies.union(
            Stream.concat(stated.stream().map(NoiseData::frequenciesHz), Stream.of(extraHz))
                .toList());
    for (NoiseData noise : stated) {
      gridHz = Frequencies.within(gridHz, noise.band());
    }
    gridHz = Arrays.stream(gridHz).filter(f -> f >= 0 && result.band().contains(f)).toArray();
    if (gridHz.length == 0) {
      return Outcome.noiseDropped(
          result, "there is no frequency that all the noise data and S-parameters cover");
    }
    for (Link link : links) {
      if (Simulator.whyNoiseIsUnknown(link.file(), gridHz[0]).isPresent()) {
        return Outcome.noiseDropped(
            result,
            link.network.unmeasured().isEmpty()
                ? "one of the networks is active and has no noise data"
                : "one of the networks has parameters that were not measured");
      }
    }
    Complex z0 = result.z0(0, 1);
    double referenceOhm = z0.getImaginary() == 0 ? z0.getReal() : Circuit.USUAL_REFERENCE_OHM;
    return attach(result, chain(links, gridHz), gridHz, referenceOhm);
  }

  private static ChainMatrix chain(List<Link> links, double[] gridHz) {
    Simulator simulator = new Simulator(gridHz, NoiseMode.SIGNAL_AND_NOISE);
    ChainMatrix whole = simulator.newMatrix();
    for (Link link : links) {
      ChainMatrix matrix = simulator.chain(List.of(new Element.Block(link.file())));
      if (link.isFlipped) {
        Reversals.flip(matrix);
      }
      if (link.isUndone) {
        Reversals.invert(matrix);
      }
      whole.append(matrix);
    }
    return whole;
  }

  private static Outcome attach(
      Network result, ChainMatrix whole, double[] gridHz, double referenceOhm) {
    IntFunction<Optional<NoiseParameters>> noise =
        point -> whole.noiseParameters(point, referenceOhm).filter(p -> p.nfMinDb() > -1e-9);
    int[] known =
        IntStream.range(0, gridHz.length).filter(point -> noise.apply(point).isPresent()).toArray();
    String reason = "the result has no noise parameters that a real two-port could have";
    if (known.length == 0) {
      return Outcome.noiseDropped(result, reason);
    }
    NoiseData data =
        NoiseData.of(
            Arrays.stream(known).mapToDouble(point -> gridHz[point]).toArray(),
            Arrays.stream(known).mapToObj(point -> noise.apply(point).orElseThrow()).toList());
    List<Band> lost = Band.runs(gridHz, point -> noise.apply(point).isEmpty());
    Problem gaps =
        Problem.warning(
            "The noise data was dropped at "
                + Band.describe(lost)
                + ", because there "
                + reason
                + ".",
            "");
    return new Outcome(result.withNoise(data), lost.isEmpty() ? List.of() : List.of(gaps));
  }
}
