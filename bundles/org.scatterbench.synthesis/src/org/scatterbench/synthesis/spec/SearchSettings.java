package org.scatterbench.synthesis.spec;

import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * How to search. The answer depends on the seed and the effort, never on the threads or the time.
 *
 * @param effort 1 for the usual amount of work
 * @param threads 0 for one on each processor
 */
public record SearchSettings(long seed, double effort, int threads) {
  public static final SearchSettings USUAL = new SearchSettings(1, 1, 0);

  public SearchSettings {
    if (!(effort >= 0.01 && effort <= 100)) {
      throw new InputException(
          "The effort cannot be " + Quantities.format(effort, Unit.NONE) + ".",
          "Give a value from 0.01 to 100.");
    }
  }
}
