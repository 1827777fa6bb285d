package org.scatterbench.benchmark;

import java.nio.file.Path;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;

/** A general circuit, read once and simulated again and again. */
record CircuitCase(Circuit circuit) {
  /** The same as SWEEP in peer.py. */
  private static final double[] FREQUENCIES_HZ = new Band(1e8, 6e9).linear(1000);

  static CircuitCase read(Path file) {
    return new CircuitCase(DesignFiles.load(file, new DataFiles()).circuit());
  }

  /**
   * Expands it, chooses its pivots, and solves its signal and noise. Nothing is kept from the last
   * run.
   */
  Response run() {
    return Simulator.simulate(circuit, FREQUENCIES_HZ);
  }
}
