package org.scatterbench.analysis;

/**
 * The design that an {@link Exporter} is to write.
 *
 * @noimplement Methods may be added.
 * @since 1.1
 */
public interface ExportedDesign {
  /** Its name, its network and its noise, as analyses see them. */
  Subject subject();

  /** The design frequency. */
  double frequencyHz();

  /** Its parts, as the report lists them. */
  Table partsList();
}
