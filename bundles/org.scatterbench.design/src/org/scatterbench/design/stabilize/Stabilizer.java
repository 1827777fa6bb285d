package org.scatterbench.design.stabilize;

import java.util.List;
import org.scatterbench.core.circuit.Element;

/**
 * A device with parts that make it unconditionally stable over all its data.
 *
 * @param name the topology, such as "output shunt R + L"
 * @param description the same with values
 * @param elements the stage, device included, from source to load
 * @param maxGainDb MAG at the design frequency
 * @param gainCostDb the bare device's MAG or MSG, less that
 * @param nfMinDb at the design frequency, with the parts' own noise; NaN where it is unknown
 * @param noiseCostDb how far that is above the bare device's; NaN where it is unknown
 * @param leastMu the least μ at any frequency of the data, or between them
 * @param stableShare of boards that stay unconditionally stable over the parts' tolerances, from 0
 *     to 1
 * @param priceDb what the menu is ranked by; only differences between options mean anything
 */
public record Stabilizer(
    String name,
    String description,
    List<Element> elements,
    double maxGainDb,
    double gainCostDb,
    double nfMinDb,
    double noiseCostDb,
    double leastMu,
    double stableShare,
    double priceDb) {

  public Stabilizer {
    elements = List.copyOf(elements);
  }

  /** The number of resistors, inductors and capacitors. */
  public int partCount() {
    return elements.stream().mapToInt(element -> element.parts().size()).sum();
  }
}
