package org.scatterbench.core.io;

/** The largest inputs that are accepted. Each is far above real use; docs/limits.md lists them. */
public final class Limits {
  public static final long TOUCHSTONE_BYTES = 1L << 30;
  public static final int PORTS = 512;
  public static final int POINTS = 10_000_000;
  public static final int LINE_BYTES = 16 << 20;

  /** For designs, baselines and flow graphs. */
  public static final int TEXT_FILE_BYTES = 4 << 20;

  public static final int ELEMENTS = 500;
  public static final int TRIALS = 10_000_000;
  public static final int QUANTITY_CHARACTERS = 100;

  private Limits() {}
}
