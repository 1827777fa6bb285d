package org.scatterbench.core;

import java.util.Locale;

/** How much a problem or finding matters, from least to most. */
public enum Severity {
  NOTE,
  WARNING,
  ERROR;

  /** The name in lower case, as messages show it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
