package org.scatterbench.testing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** Admittances between named nodes, from which inner nodes are removed by star-mesh transforms. */
final class StarMesh {
  private final Map<String, Map<String, Complex>> arms = new LinkedHashMap<>();

  void add(String from, String to, Complex siemens) {
    if (!from.equals(to)) {
      armsOf(from).merge(to, siemens, Complex::add);
      armsOf(to).merge(from, siemens, Complex::add);
    }
  }

  /** The admittances from a node to its neighbours. */
  Map<String, Complex> armsOf(String node) {
    return arms.computeIfAbsent(node, unknown -> new LinkedHashMap<>());
  }

  /** Removes every other node. What is seen from these stays the same. */
  void reduceTo(Collection<String> kept) {
    List<String> inner = new ArrayList<>(arms.keySet());
    inner.removeAll(kept);
    inner.sort(Comparator.comparingInt(node -> armsOf(node).size()));
    for (String centre : inner) {
      List<Map.Entry<String, Complex>> star = List.copyOf(armsOf(centre).entrySet());
      arms.remove(centre);
      Complex sum = star.stream().map(Map.Entry::getValue).reduce(Complex.ZERO, Complex::add);
      for (int i = 0; i < star.size(); i++) {
        armsOf(star.get(i).getKey()).remove(centre);
        Complex share = star.get(i).getValue().divide(sum);
        for (int j = 0; j < i; j++) {
          add(star.get(i).getKey(), star.get(j).getKey(), share.multiply(star.get(j).getValue()));
        }
      }
    }
  }
}
