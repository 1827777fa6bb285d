package org.scatterbench.core.board;

import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** One piece of a board's copper, as it is simulated. */
public sealed interface Copper {
  /** One method for each kind of copper. */
  interface Visitor<T> {
    T trace(Trace trace);

    T pad(Pad pad);

    T vias(Vias vias);
  }

  <T> T accept(Visitor<T> visitor);

  /** What it is, in words. */
  String describe();

  /** Microstrip between two nodes: a trace, or the half of a pad that the current runs through. */
  record Trace(double widthM, double lengthM) implements Copper {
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

  /** The capacitance to ground of the half of a pad that lies under its part, with its open end. */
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
