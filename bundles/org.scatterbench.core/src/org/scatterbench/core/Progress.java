package org.scatterbench.core;

import java.util.concurrent.CancellationException;

/** How long work reports itself and learns that it should stop. May be called from any thread. */
public interface Progress {
  /** Reports nowhere and is never cancelled. */
  Progress NONE = () -> false;

  /** Whether the user has asked the work to stop. */
  boolean isCancelled();

  /** Says that {@code fraction} of the work, from 0 to 1, is done. */
  default void report(double fraction, String activity) {}

  /** Throws {@link CancellationException} if the user has asked the work to stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
