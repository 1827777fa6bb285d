package org.scatterbench.core.algebra;

import java.util.Locale;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Unit;

/** The matrices that describe a linear network. Currents flow into the ports. */
public enum ParameterKind {
  /** b = S·a. */
  S,
  /** V = Z·I. */
  Z,
  /** I = Y·V. */
  Y,
  /** [V1; I2] = H·[I1; V2]. */
  H,
  /** [I1; V2] = G·[V1; I2]. */
  G,
  /** [V1; I1] = ABCD·[V2; −I2]. */
  ABCD,
  /** [a1; b1] = T·[b2; a2], so that T11 = 1/S21. */
  T,
  /** [b1; a1] = T·[a2; b2], so that T22 = 1/S21. */
  T_ALTERNATE;

  /** Reads s, z, y, h, g, abcd, t or t-alternate, in either case. */
  public static ParameterKind parse(String text) {
    for (ParameterKind kind : values()) {
      if (kind.id().equalsIgnoreCase(text.strip())) {
        return kind;
      }
    }
    throw new InputException(
        "\"" + text + "\" is not a kind of parameter.",
        "Give s, z, y, h, g, abcd, t or t-alternate.");
  }

  /** The name that users type. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The matrix's name. */
  public String symbol() {
    return this == T_ALTERNATE ? "T" : name();
  }

  /** Whether only two-ports have this matrix. */
  public boolean needsTwoPorts() {
    return this != S && this != Z && this != Y;
  }

  /** The name of an entry, with ports counted from 1: S21, B, or Z10,2. */
  public String entryName(int row, int column, int ports) {
    if (this == ABCD) {
      return String.valueOf(name().charAt(2 * row + column - 3));
    }
    return symbol() + row + (ports > 9 ? "," : "") + column;
  }

  /** The unit of an entry: ohms, siemens or none. */
  public Unit unit(int row, int column) {
    return switch (this) {
      case Z -> Unit.OHM;
      case Y -> Unit.SIEMENS;
      case H -> row != column ? Unit.NONE : ohmsIf(row == 1);
      case G -> row != column ? Unit.NONE : ohmsIf(row == 2);
      case ABCD -> row == column ? Unit.NONE : ohmsIf(row == 1);
      case S, T, T_ALTERNATE -> Unit.NONE;
    };
  }

  /** Whether the matrix relates waves, and so depends on the references. */
  public boolean relatesWaves() {
    return this == S || this == T || this == T_ALTERNATE;
  }

  /**
   * Where each port's two variables, (a, b) or (V, I), stand among the matrix's inputs followed by
   * its outputs.
   */
  int[] slots(int ports) {
    return switch (this) {
      case H -> new int[] {2, 0, 1, 3};
      case G -> new int[] {0, 2, 3, 1};
      case ABCD -> new int[] {2, 3, 0, 1};
      case T -> new int[] {2, 3, 1, 0};
      case T_ALTERNATE -> new int[] {3, 2, 0, 1};
      case S, Y -> IntStream.range(0, 2 * ports).map(i -> i / 2 + i % 2 * ports).toArray();
      case Z -> IntStream.range(0, 2 * ports).map(i -> i / 2 + (1 - i % 2) * ports).toArray();
    };
  }

  private static Unit ohmsIf(boolean impedance) {
    return impedance ? Unit.OHM : Unit.SIEMENS;
  }
}
