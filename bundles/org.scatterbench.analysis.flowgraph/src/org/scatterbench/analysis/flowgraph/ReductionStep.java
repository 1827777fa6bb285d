package org.scatterbench.analysis.flowgraph;

import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * One step of a reduction.
 *
 * @param text what was done, in a sentence or two
 * @param graph the graph after the step
 * @param changed the branches of that graph that the step made
 * @param definitions the short names that the step gave to long gains
 */
public record ReductionStep(
    Rule rule,
    String text,
    FlowGraph graph,
    Set<Edge> changed,
    Map<String, Expression> definitions) {
  /** The rules of reduction. */
  public enum Rule {
    START("Start"),
    SERIES("Series"),
    PARALLEL("Parallel"),
    SELF_LOOP("Self-loop"),
    SPLITTING("Splitting");

    private final String label;

    Rule(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * The text, followed by each new branch and its gain. Splitting only copies gains, so it lists
   * none.
   */
  public String describe(Notation notation) {
    StringJoiner gains = new StringJoiner("; ", text + " ", ".").setEmptyValue(text);
    for (Edge edge : graph.edges()) {
      if (rule != Rule.SPLITTING && changed.contains(edge)) {
        String meaning =
            edge.symbol()
                .filter(definitions::containsKey)
                .map(
                    name -> " = " + notation.write(definitions.getOrDefault(name, Expression.ZERO)))
                .orElse("");
        gains.add(edge.from() + " → " + edge.to() + " is " + notation.write(edge.gain()) + meaning);
      }
    }
    return gains.toString();
  }
}
