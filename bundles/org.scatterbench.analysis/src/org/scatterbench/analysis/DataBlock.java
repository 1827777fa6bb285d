package org.scatterbench.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.core.network.Network;

/**
 * One network of a data file, such as a transistor at one of its bias points.
 *
 * @param variables what the file states for this block, by name and in the file's order: "Ic" is "5
 *     mA". They tell the blocks of a file apart.
 * @param network a parameter that the file lacks is exactly zero
 * @param comments those of the file and of this block, without their comment signs
 * @since 1.1
 */
public record DataBlock(Map<String, String> variables, Network network, List<String> comments) {
  /** Copies the variables and the comments. */
  public DataBlock {
    variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
    comments = List.copyOf(comments);
  }
}
