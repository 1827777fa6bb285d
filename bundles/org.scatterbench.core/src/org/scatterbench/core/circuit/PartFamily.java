package org.scatterbench.core.circuit;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Parts of one type and size that differ in their values: a typical family, or those of a library.
 */
public interface PartFamily {
  /** Such as "typical 0402 wirewound", or the name of a library's file. */
  String label();

  /** The folder or file that it was read from; empty for a typical family. */
  Optional<Path> library();

  /**
   * One part for each value that is sold, in increasing order. A library has its own values,
   * whatever the series.
   */
  List<Chip> chips(ValueSeries series);

  /** The part of just that value; empty if a library has none. A typical family has every value. */
  Optional<Chip> withValue(double value);

  /** The part whose value is nearest by ratio. */
  default Chip nearest(double value, ValueSeries series) {
    return Collections.min(
        chips(series),
        Comparator.comparingDouble(chip -> Math.abs(Math.log(chip.value() / value))));
  }

  /** One of its parts, ready for a circuit. */
  default Part part(Chip chip) {
    return new Part(
        "", chip.type(), chip.value(), new PartModel.Stocked(this, chip), chip.tolerance());
  }
}
