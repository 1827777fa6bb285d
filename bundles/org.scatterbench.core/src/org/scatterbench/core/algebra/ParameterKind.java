package org.scatterbench.core.algebra;

/** The matrices that describe a linear network. */
public enum ParameterKind {
  /** b = S·a. */
  S("S"),
  /** V = Z·I. */
  Z("Z"),
  /** I = Y·V. */
  Y("Y"),
  /** [V1; I2] = H·[I1; V2]. */
  H("H"),
  /** [I1; V2] = G·[V1; I2]. */
  G("G"),
  /** [V1; I1] = ABCD·[V2; −I2]. */
  ABCD("ABCD"),
  /** [a1; b1] = T·[b2; a2], so that T11 = 1/S21. */
  T("T"),
  /** [b1; a1] = T·[a2; b2], so that T22 = 1/S21. */
  T_ALTERNATE("T");

  private final String symbol;

  ParameterKind(String symbol) {
    this.symbol = symbol;
  }

  /** The matrix's name. */
  public String symbol() {
    return symbol;
  }
}
