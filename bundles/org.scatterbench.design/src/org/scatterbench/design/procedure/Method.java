package org.scatterbench.design.procedure;

/** The two textbook procedures. */
public enum Method {
  /** With S12: the gain asked for is the true GT. */
  BILATERAL,
  /** As if S12 were 0: the gain asked for is GTU. */
  UNILATERAL
}
