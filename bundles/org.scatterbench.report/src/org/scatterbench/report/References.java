package org.scatterbench.report;

import java.util.HashMap;
import java.util.Map;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;

/** Names the items of a circuit as they are met from source to load: C1, L1, Q1, TL1. */
final class References {
  private final Map<String, Integer> counts = new HashMap<>();

  /** The same names as {@link org.scatterbench.core.circuit.Circuit#designators}. */
  String next(Part part) {
    return next(part.type().name());
  }

  /** For a line, a device or a block. */
  String next(Element element) {
    if (element instanceof Element.Line) {
      return next("TL");
    }
    return next(element instanceof Element.Device ? "Q" : "X");
  }

  private String next(String prefix) {
    return prefix + counts.merge(prefix, 1, Integer::sum);
  }
}
