package org.scatterbench.core.sweep;

/** What a simulation computes. */
public enum Scope {
  SIGNAL,
  SIGNAL_AND_NOISE
}
