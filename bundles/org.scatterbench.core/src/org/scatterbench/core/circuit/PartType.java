package org.scatterbench.core.circuit;

import org.scatterbench.core.quantity.Unit;

/** The kinds of lumped part. */
public enum PartType {
  R(Unit.OHM, "resistor", 0.01),
  L(Unit.HENRY, "inductor", 0.05),
  C(Unit.FARAD, "capacitor", 0.05);

  private final Unit unit;
  private final String noun;
  private final double usualTolerance;

  PartType(Unit unit, String noun, double usualTolerance) {
    this.unit = unit;
    this.noun = noun;
    this.usualTolerance = usualTolerance;
  }

  public Unit unit() {
    return unit;
  }

  public String noun() {
    return noun;
  }

  /** Such as "an inductor". */
  public String withArticle() {
    return (this == L ? "an " : "a ") + noun;
  }

  /** The tolerance of a part that states none, as a fraction of its value. */
  public double usualTolerance() {
    return usualTolerance;
  }

  /** The reactance of an ideal part at ω radians a second: 0, ωL or −1/(ωC). */
  public double reactanceOhm(double value, double omega) {
    return switch (this) {
      case R -> 0;
      case L -> omega * value;
      case C -> -1 / (omega * value);
    };
  }
}
