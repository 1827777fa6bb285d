package org.scatterbench.core.io;

/** The largest inputs that are accepted. Each is far above real use; docs/files.md lists them. */
public final class Limits {
  public static final long TOUCHSTONE_BYTES = 1L << 30;

  /** For a data file of another format than Touchstone, and for any file in a zip archive. */
  public static final int DATA_FILE_BYTES = 128 << 20;

  /** The numbers that such a file may hold or, by its counts and missing parameters, call for. */
  public static final int DATA_FILE_NUMBERS = 20_000_000;

  public static final int DATA_FILE_COLUMNS = 20_000;
  public static final int DATA_FILE_VARIABLES = 100;
  public static final int DATA_FILE_BLOCKS = 10_000;
  public static final int ARCHIVE_ENTRIES = 50_000;

  /** All of a zip archive's files together, unpacked. */
  public static final long ARCHIVE_BYTES = 4L << 30;

  public static final int PORTS = 512;
  public static final int POINTS = 10_000_000;
  public static final int LINE_BYTES = 16 << 20;

  /** For designs, baselines and flow graphs. */
  public static final int TEXT_FILE_BYTES = 4 << 20;

  public static final int ELEMENTS = 500;

  /** The components of a circuit with its subcircuits expanded. */
  public static final int PRIMITIVES = 10_000;

  /** The ports of a data file in a circuit. */
  public static final int CIRCUIT_PORTS = 64;

  /** How deep subcircuits, and included files, may lie in each other. */
  public static final int NESTING = 16;

  /** The ports of all of a circuit's active files together, for its determinant function. */
  public static final int ACTIVE_PORTS = 128;

  public static final int INCLUDED_FILES = 100;

  /** The complex multiplications that solving a circuit may take at one frequency. */
  public static final int ELIMINATION_STEPS = 5_000_000;

  /** For a designator, a node or a subcircuit. */
  public static final int NAME_CHARACTERS = 100;

  public static final int TRIALS = 10_000_000;
  public static final int QUANTITY_CHARACTERS = 100;

  private Limits() {}
}
