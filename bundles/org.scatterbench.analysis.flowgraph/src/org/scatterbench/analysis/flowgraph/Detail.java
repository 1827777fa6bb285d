package org.scatterbench.analysis.flowgraph;

import java.util.Locale;

/** How much of a design its flow graph shows. */
public enum Detail {
  /**
   * From the first device to the last, with Γs and ΓL as the devices see them. A wired design shows
   * its active files and the passive network around them.
   */
  DEVICES,
  /** From the source to the load, with the parts between devices joined into networks. */
  NETWORKS,
  /** From the source to the load, with a two-port for every element. */
  ELEMENTS;

  /** The name in lower case, as the user types it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
