package org.scatterbench.ui.document;

/** What a listener is told has changed. */
public enum Change {
  /** Another file is current, or none. All else may have changed with it. */
  SOURCE,
  /** The same file has a new state. Its frequency and selection may have changed with it. */
  DOCUMENT,
  FREQUENCY,
  SELECTION,
  /** What it is compared with. */
  COMPARISONS
}
