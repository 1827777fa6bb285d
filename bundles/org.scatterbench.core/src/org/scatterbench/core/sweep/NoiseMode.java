package org.scatterbench.core.sweep;

/** What a simulation computes. */
public enum NoiseMode {
  SIGNAL,
  SIGNAL_AND_NOISE
}
