package org.scatterbench.touchstone;

import java.util.List;
import org.scatterbench.core.algebra.ParameterKind;

/**
 * How a file states its data. The network itself is always S-parameters over hertz.
 *
 * @param version "1.0", "1.1", "2.0" or "2.1"
 * @param modeOrder what each port of the network is in a mixed-mode file, such as "D1,2"; else
 *     empty
 * @param comments the comment and title lines above the data, without their "!"
 */
public record Header(
    String version,
    ParameterKind parameter,
    PairFormat format,
    FrequencyUnit unit,
    List<String> modeOrder,
    List<String> comments) {
  /** Copies the lists. */
  public Header {
    modeOrder = List.copyOf(modeOrder);
    comments = List.copyOf(comments);
  }
}
