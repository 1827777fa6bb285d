package org.scatterbench.design.faults;

import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * One way in which a board can differ from its design by more than its tolerances.
 *
 * @param name what is at fault: a designator, such as L1 or Q1.common, or "board", "port 1" or
 *     "port 2"
 * @param designed in the unit; 1 for a ratio
 * @param value what explains the measurement: infinite or 0 for a part that is missing or shorted
 * @param uncertainty the standard deviation of that value; NaN for such a part
 */
public record Fault(
    Kind kind, String name, Unit unit, double designed, double value, double uncertainty) {
  /** What is wrong. */
  public enum Kind {
    WRONG_VALUE("wrong-value"),
    MISSING("missing"),
    SHORTED("shorted"),
    /** The inductance from a device's emitter or source to ground. */
    GROUND_INDUCTANCE("ground-inductance"),
    /** A device's transconductance, as at another current. */
    DEVICE("device"),
    /**
     * Pads and traces around a device that is not placed on a board. Its value is the inductance to
     * ground.
     */
    COPPER("copper"),
    /** The delay of all lines together, as on another substrate. */
    BOARD("board"),
    LINE_LENGTH("line-length"),
    /** A loss at a port that is the same at every frequency. */
    ATTENUATOR("attenuator");

    private final String id;

    Kind(String id) {
      this.id = id;
    }

    /** Its permanent name in JSON. */
    public String id() {
      return id;
    }

    boolean isOfPart() {
      return this == WRONG_VALUE || this == MISSING || this == SHORTED;
    }
  }

  /** A clause such as "L1 is 4.71 nH ± 0.08 nH, not 3.3 nH". */
  public String describe() {
    String found =
        Quantities.format(value, unit, 3) + " ± " + Quantities.format(uncertainty, unit, 1);
    String asDesigned = Quantities.format(designed, unit, 3);
    String change = Quantities.format(100 * Math.abs(value - 1), Unit.PERCENT, 2);
    return switch (kind) {
      case WRONG_VALUE -> name + " is " + found + ", not " + asDesigned;
      case MISSING -> name + " (" + asDesigned + ") is missing or open";
      case SHORTED -> name + " (" + asDesigned + ") is shorted";
      case GROUND_INDUCTANCE ->
          name.substring(0, name.length() - Mount.TRACE_SUFFIX.length())
              + " has "
              + Quantities.format(Math.abs(value - designed), unit, 2)
              + (value > designed ? " more" : " less")
              + " inductance from emitter or source to ground"
              + (designed > 0
                  ? " than the " + Quantities.format(designed, unit, 2) + " designed"
                  : "");
      case COPPER ->
          name.substring(0, name.lastIndexOf('.'))
              + " has pads and traces that the design lacks"
              + (value > 2 * uncertainty
                  ? ", with " + Quantities.format(value, unit, 2) + " to ground"
                  : "");
      case DEVICE ->
          name
              + " has "
              + change
              + (value > 1 ? " more" : " less")
              + " transconductance than its file, as at another current";
      case BOARD ->
          "every line is electrically "
              + change
              + (value > 1 ? " longer" : " shorter")
              + ", as on another substrate";
      case LINE_LENGTH -> name + " acts as " + found + " long, not " + asDesigned;
      case ATTENUATOR ->
          name
              + " has a flat loss of "
              + Quantities.format(value, unit, 3)
              + ", as from an attenuator";
    };
  }
}
