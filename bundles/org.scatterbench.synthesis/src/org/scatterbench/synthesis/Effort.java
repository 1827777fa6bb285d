package org.scatterbench.synthesis;

import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.synthesis.tolerance.Trials;

/**
 * How hard a design is searched. One that needs the nodal solve costs some twenty times as much for
 * each variant as a chain, and gets less of everything.
 *
 * @param starts of the continuous search
 * @param solves of the search among standard values, after which no new dive starts. Its root takes
 *     up to four.
 * @param sampled the frequencies that are each tried on their own worst board
 * @param trials on which candidates are compared
 * @param finalTrials whose figures are shown
 * @param alterations the changes of shape that are retuned at each step, of those that look best
 */
record Effort(int starts, int solves, int sampled, int trials, int finalTrials, int alterations) {
  private static final Effort CHAIN =
      new Effort(8, 60, 300, 1500, Trials.USUAL.count(), Integer.MAX_VALUE);
  private static final Effort WIRED = new Effort(3, 6, 48, 400, 1000, 2);

  static Effort of(Circuit circuit) {
    return circuit.isChain() ? CHAIN : WIRED;
  }
}
