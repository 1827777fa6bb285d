package org.scatterbench.design;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.testing.NodalSolver;

/** A Monte Carlo run on the reference solver, with the tolerances as the manual states them. */
public final class Boards {
  private Boards() {}

  /**
   * The share of boards with μ above 1 and loop gains below 1 at each frequency, for a chain of
   * ideal parts.
   */
  public static double stableShare(Circuit circuit, double[] frequenciesHz, int boards) {
    Random random = new Random(7);
    List<Part> leads =
        circuit.devices().stream()
            .flatMap(device -> device.common().stream())
            .flatMap(branch -> branch.parts().stream())
            .toList();
    int stable = 0;
    for (int board = 0; board < boards; board++) {
      Circuit built =
          circuit.mapParts(
              part -> {
                double floor =
                    switch (part.type()) {
                      case R -> 0;
                      case L -> leads.contains(part) ? 0 : 0.1e-9;
                      case C -> 0.1e-12;
                    };
                return part.scaled(
                    1
                        + Math.max(part.tolerance(), Math.min(0.5, floor / part.value()))
                            * (2 * random.nextDouble() - 1));
              });
      stable +=
          Arrays.stream(frequenciesHz)
                  .allMatch(
                      hertz ->
                          NodalSolver.solve(built, hertz).mu() > 1
                              && NodalSolver.planes(built, hertz).stream()
                                  .allMatch(planes -> planes.loopGain() < 1))
              ? 1
              : 0;
    }
    return (double) stable / boards;
  }
}
