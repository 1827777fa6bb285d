package org.scatterbench.core.circuit;

import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.GroundVias;
import org.scatterbench.core.microstrip.Microstrip;

/**
 * How a device's common terminal (emitter or source) reaches ground on a board: by one or two
 * leads, each with a trace that ends in vias. That copper is its degeneration.
 *
 * @param trace from the centre of a lead's pad to that of the nearest via
 * @param vias at the end of each trace
 */
public record Mount(Board board, int leads, TransmissionLine.Strip trace, int vias) {
  /** Follows a device's designator in the name of its trace, as in Q1.common. */
  public static final String TRACE_SUFFIX = ".common";

  /** A via cannot lie nearer to the centre of a pad. */
  public static final double SHORTEST_M = 0.7e-3;

  public static final double USUAL_WIDTH_M = 0.3e-3;

  /** Most RF transistors have two common leads; SOT23 and SOT89 have one. */
  public static final int USUAL_LEADS = 2;

  public Mount {
    requireLeads(leads);
    if (vias < 1 || vias > GroundVias.MOST) {
      throw new InputException(
          "A common lead cannot have " + vias + " vias.",
          "Give from 1 to " + GroundVias.MOST + ".");
    }
  }

  public Mount(Board board, int leads, double widthM, double lengthM, int vias) {
    this(board, leads, new TransmissionLine.Strip(board.substrate(), widthM, lengthM), vias);
  }

  /** The shortest way to ground. */
  public static Mount shortest(Board board) {
    return new Mount(board, USUAL_LEADS, USUAL_WIDTH_M, SHORTEST_M, 2);
  }

  /** Refuses a number of common leads that no package has. */
  public static void requireLeads(int leads) {
    if (leads != 1 && leads != 2) {
      throw new InputException("A device cannot have " + leads + " common leads.", "Give 1 or 2.");
    }
  }

  public Mount withLength(double lengthM) {
    return new Mount(board, leads, trace.widthM(), lengthM, vias);
  }

  /** The same on another board. */
  public Mount on(Board other) {
    return new Mount(other, leads, trace.widthM(), trace.lengthM(), vias);
  }

  /** The inductance of one lead's trace and vias, at frequencies at which the trace is short. */
  public double leadHenries() {
    return henriesPerM() * trace.lengthM() + board.vias(vias).henries();
  }

  /** The trace's inductance for each metre. */
  public double henriesPerM() {
    Microstrip strip = trace.crossSection();
    return strip.faradsPerM() * Math.pow(strip.z0Ohm(1e6), 2);
  }
}
