package org.scatterbench.design.procedure;

import java.util.List;
import org.scatterbench.core.InputException;
import org.scatterbench.core.twoport.OperatingPoint;

/**
 * The terminations that a procedure chose.
 *
 * @param notes what it decided on the user's behalf, as sentences
 * @param shortfalls why the target cannot be met, as sentences; the terminations are then the
 *     nearest
 */
public record SelectedTerminations(
    SourceLoadGammas gammas, List<String> notes, List<String> shortfalls) {
  public SelectedTerminations {
    notes = List.copyOf(notes);
    shortfalls = List.copyOf(shortfalls);
  }

  /**
   * Chooses the terminations of one stage.
   *
   * @throws InputException if nothing gets through it, or the target needs noise that is unknown
   */
  public static SelectedTerminations of(OperatingPoint stage, GainNoiseTarget target) {
    return new TerminationSelector(stage, List.of(stage.twoPort()), target).choose();
  }
}
