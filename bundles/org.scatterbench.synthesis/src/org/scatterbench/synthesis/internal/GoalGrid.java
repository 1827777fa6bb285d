package org.scatterbench.synthesis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.column.StabilityFrequencies;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;

/**
 * The frequencies at which many variants of a design are judged: fewer than for the design itself.
 */
public final class GoalGrid {
  private static final int POINTS_IN_A_GOAL = 21;

  private GoalGrid() {}

  /**
   * A sample of the {@link StabilityFrequencies}, with points across each goal's band and wherever
   * the design itself is at its worst.
   *
   * @throws InputException if the design has no goal, or one that cannot be evaluated
   */
  public static double[] of(Evaluation nominal) {
    Amplifier amplifier = nominal.amplifier();
    if (amplifier.goals().isEmpty()) {
      throw new InputException(
          "The design has no goals to judge it by.", "Add a goal, such as a minimum gain.");
    }
    List<double[]> lists =
        new ArrayList<>(List.of(StabilityFrequencies.sample(amplifier.dataFrequenciesHz())));
    for (GoalOutcome outcome : nominal.outcomes()) {
      if (outcome.obstacle().isPresent()) {
        throw new InputException(outcome.describe(), "Correct or remove that goal.");
      }
      lists.add(new double[] {outcome.frequencyHz()});
      outcome.goal().band().ifPresent(band -> lists.add(band.linear(POINTS_IN_A_GOAL)));
    }
    return amplifier.circuit().simulable(Frequencies.union(lists));
  }

  /** The indices of the frequencies that a goal speaks of, which follow one another. */
  public static int[] points(Goal goal, double[] frequenciesHz) {
    return IntStream.range(0, frequenciesHz.length)
        .filter(n -> goal.band().map(band -> band.contains(frequenciesHz[n])).orElse(true))
        .toArray();
  }
}
