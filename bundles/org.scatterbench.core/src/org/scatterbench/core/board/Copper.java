package org.scatterbench.core.board;

import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** One piece of a board's copper, as it is simulated. */
public sealed interface Copper {
  /** One method for each kind of copper. */
  interface Visitor<T> {
    T trace(Trace trace);

    T pad(Pad pad);

    T inductance(Inductance inductance);

    T vias(Vias vias);
  }

  <T> T accept(Visitor<T> visitor);

  /** What it is, in words. */
  String describe();

  /**
   * Microstrip between two nodes: a trace, the half of a pad that the current runs through, or a
   * printed strip.
   *
   * @param isPrinted whether it is of a line, stub or choke, which etching and permittivity change
   *     from board to board
   * @param drawnM for a strip whose length a designer chooses, that length as it is drawn; 0 for
   *     any other
   */
  record Trace(double widthM, double lengthM, boolean isPrinted, double drawnM) implements Copper {
    /** One that joins parts. */
    public Trace(double widthM, double lengthM) {
      this(widthM, lengthM, false, 0);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.trace(this);
    }

    @Override
    public String describe() {
      return "trace "
          + Quantities.format(widthM, Unit.METRE)
          + " wide, "
          + Quantities.format(lengthM, Unit.METRE)
          + " long";
    }
  }

  /** What a step in width or a junction has in series. */
  record Inductance(double henries) implements Copper {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.inductance(this);
    }

    @Override
    public String describe() {
      return "junction of " + Quantities.format(henries, Unit.HENRY);
    }
  }

  /**
   * A capacitance to ground: of the half of a pad that lies under its part, with its open end, or
   * of a step or a junction.
   */
  record Pad(double farads) implements Copper {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.pad(this);
    }

    @Override
    public String describe() {
      return "pad of " + Quantities.format(farads, Unit.FARAD);
    }
  }

  /**
   * Vias side by side from one node to ground. The inductance and resistance are those of all
   * together.
   */
  record Vias(int count, double diameterM, double henries, double ohms) implements Copper {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.vias(this);
    }

    @Override
    public String describe() {
      return count
          + (count == 1 ? " via" : " vias")
          + " of "
          + Quantities.format(henries, Unit.HENRY);
    }
  }
}
