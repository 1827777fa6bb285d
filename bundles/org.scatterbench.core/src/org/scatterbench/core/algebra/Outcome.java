package org.scatterbench.core.algebra;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scatterbench.core.Problem;
import org.scatterbench.core.network.Network;

/**
 * The network that an operation made.
 *
 * @param problems what the user should know: that data was interpolated, or that noise was dropped
 */
public record Outcome(Network network, List<Problem> problems) {
  /** Copies the list. */
  public Outcome {
    problems = List.copyOf(problems);
  }

  /** A network with nothing to be said about it. */
  public static Outcome of(Network network) {
    return new Outcome(network, List.of());
  }

  /** The next operation's network, with the problems of both. */
  public Outcome then(Function<Network, Outcome> operation) {
    Outcome next = operation.apply(network);
    return new Outcome(
        next.network, Stream.concat(problems.stream(), next.problems.stream()).distinct().toList());
  }

  /** A result without noise, which says so if {@code source} had some. */
  static Outcome withoutNoise(Network result, Network source, String reason) {
    return source.noise().isEmpty() ? of(result) : noiseDropped(result, reason);
  }

  static Outcome noiseDropped(Network result, String reason) {
    return new Outcome(
        result,
        List.of(Problem.warning("The noise data was dropped, because " + reason + ".", "")));
  }
}
