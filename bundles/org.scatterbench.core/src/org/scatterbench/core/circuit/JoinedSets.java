package org.scatterbench.core.circuit;

import java.util.HashMap;
import java.util.Map;

/** Names that have been joined into sets, as wires join nodes: a union-find structure. */
public final class JoinedSets {
  private final Map<String, String> parents = new HashMap<>();

  /** The name that stands for a name's whole set. */
  public String root(String name) {
    String root = name;
    while (parents.containsKey(root)) {
      String parent = parents.getOrDefault(root, root);
      String grandparent = parents.getOrDefault(parent, parent);
      parents.put(root, grandparent);
      root = grandparent;
    }
    return root;
  }

  /** Makes one set of the sets of two names. */
  public void join(String one, String other) {
    String first = root(one);
    String second = root(other);
    if (!first.equals(second)) {
      parents.put(second, first);
    }
  }
}
