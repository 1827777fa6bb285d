package org.scatterbench.core.circuit;

import java.util.Optional;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.GroundVias;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.board.Seat;
import org.scatterbench.core.microstrip.Microstrip;

/**
 * How a device's common terminal (emitter or source) reaches ground on a board: by one or two
 * leads, each with a trace that ends in vias. That copper is its degeneration.
 *
 * @param trace from the centre of a lead's pad to that of the nearest via; with a package, from the
 *     edge of its land
 * @param vias at the end of each trace
 * @param pinout the device's package; without one it has the pads of a chip part
 */
public record Mount(
    Board board, int leads, TransmissionLine.Strip trace, int vias, Optional<Pinout> pinout) {
  /** Follows a device's designator in the name of its trace, as in Q1.common. */
  public static final String TRACE_SUFFIX = ".common";

  /** A via cannot lie nearer to the centre of a pad. */
  public static final double SHORTEST_M = 0.7e-3;

  public static final double USUAL_WIDTH_M = 0.3e-3;

  /** Most RF transistors have two common leads; SOT23 and SOT89 have one. */
  public static final int USUAL_LEADS = 2;

  /**
   * The usual trace is {@link #widened} at most this often, and is then as wide as a package's
   * side.
   */
  public static final int MOST_WIDENINGS = 2;

  public Mount {
    requireLeads(leads);
    if (pinout.isPresent() && pinout.get().commonLeads() != leads) {
      throw new InputException(
          "The pin-out "
              + pinout.get().letters()
              + " does not have "
              + leads
              + (leads == 1 ? " common lead." : " common leads."),
          "Leave their number out: the pin-out sets it.");
    }
    if (vias < 1 || vias > GroundVias.MOST) {
      throw new InputException(
          "A common lead cannot have " + vias + " vias.",
          "Give from 1 to " + GroundVias.MOST + ".");
    }
  }

  public Mount(Board board, int leads, double widthM, double lengthM, int vias) {
    this(
        board,
        leads,
        new TransmissionLine.Strip(board.substrate(), widthM, lengthM),
        vias,
        Optional.empty());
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
    return withCopper(trace.widthM(), lengthM, vias);
  }

  /** The same with traces that are twice as wide and have one more via, that many times over. */
  public Mount widened(int times) {
    return withCopper(Math.scalb(trace.widthM(), times), trace.lengthM(), vias + times);
  }

  /** The same with other traces and vias. */
  public Mount withCopper(double widthM, double lengthM, int newVias) {
    return new Mount(
        board,
        leads,
        new TransmissionLine.Strip(board.substrate(), widthM, lengthM),
        newVias,
        pinout);
  }

  /** The same traces and vias at a package's common leads. */
  public Mount in(Pinout housing) {
    return new Mount(board, housing.commonLeads(), trace, vias, Optional.of(housing));
  }

  /** The shortest trace that can be laid out. */
  public double shortestM() {
    return pinout.isPresent() ? Board.PAD_TO_VIA_M : SHORTEST_M;
  }

  /** The same on another board. */
  public Mount on(Board other) {
    return new Mount(other, leads, trace.on(other.substrate()), vias, pinout);
  }

  /**
   * The inductance of one lead's land, trace and vias, at frequencies at which the trace is short.
   */
  public double leadHenries() {
    double lands =
        pinout.stream()
            .flatMap(own -> board.seat(new Seat.Needs(own, 0, 0)).leads().stream())
            .mapToDouble(
                lead ->
                    new Microstrip(board.substrate(), lead.land().width()).henriesPerM()
                        * lead.land().height()
                        / 2)
            .average()
            .orElse(0);
    return lands + henriesPerM() * trace.lengthM() + board.vias(vias).henries();
  }

  /** The trace's inductance for each metre. */
  public double henriesPerM() {
    return trace.crossSection().henriesPerM();
  }
}
