package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;

/**
 * How the signal at one node of a graph depends on another: the expression, its derivation and its
 * value.
 */
public final class Transfer {
  private final String from;
  private final String to;
  private final FlowGraph graph;
  private final NodeEquations equations;
  private final List<MasonTerm> pieces;
  private final Optional<Expression> expression;
  private final List<Finding> notes = new ArrayList<>();

  private Transfer(FlowGraph whole, String from, String to) {
    this.from = from;
    this.to = to;
    graph = whole.between(from, to);
    equations = new NodeEquations(graph, from, to);
    Mason mason = new Mason(graph, from, to);
    Optional<String> excess = mason.excess();
    pieces = excess.isPresent() ? List.of() : mason.terms();
    expression = excess.isPresent() ? Optional.empty() : Optional.of(Mason.expression(pieces));
    if (!whole.into(from).isEmpty()) {
      note(name() + " takes " + from + " as given, so the branches into it do not count.");
    }
    if (graph.edges().isEmpty() && !from.equals(to)) {
      note("No path leads from " + from + " to " + to + ", so the result is zero.");
    } else if (graph.nodes().size() < whole.nodes().size()) {
      List<String> idle = new ArrayList<>(whole.nodes());
      idle.removeAll(new HashSet<>(graph.nodes()));
      note(
          "Left out, being on no route from "
              + from
              + " to "
              + to
              + ": "
              + FlowGraph.some(idle)
              + ".");
    }
    excess.ifPresent(
        limit ->
            note(
                "There is no expression, because the graph has "
                    + limit
                    + ". Numbers come from a linear solve."));
  }

  /**
   * The ratio to/from, with the signal at {@code from} taken as given: b1/a1 is Γin whatever the
   * source reflects.
   *
   * @throws InputException if the graph lacks either node
   */
  public static Transfer ratio(FlowGraph graph, String from, String to) {
    graph.requireNode(from);
    graph.requireNode(to);
    return new Transfer(graph, from, to);
  }

  /**
   * The response at {@code to} to a signal that is added at {@code from}, so that the loops through
   * that node count too. The new input is the first node of {@link #graph}.
   *
   * @throws InputException if the graph lacks either node
   */
  public static Transfer injected(FlowGraph graph, String from, String to) {
    graph.requireNode(from);
    graph.requireNode(to);
    String input = graph.freshNode("in");
    return new Transfer(graph.fedAt(from, input), input, to);
  }

  public String from() {
    return from;
  }

  public String to() {
    return to;
  }

  /** Such as b2/bs. */
  public String name() {
    return to + "/" + from;
  }

  /** The part of the graph that matters. */
  public FlowGraph graph() {
    return graph;
  }

  /** Mason's expression; empty past the limits of {@link Mason}. */
  public Optional<Expression> expression() {
    return expression;
  }

  /** The terms of Mason's rule; empty past the limits of {@link Mason}. */
  public List<MasonTerm> terms() {
    return pieces;
  }

  /** What the user should know about this pair of nodes, whatever the values. */
  public List<Finding> notes() {
    return List.copyOf(notes);
  }

  /**
   * The value of the expression, or past the limits that of {@link #solve}; empty if there is none.
   */
  public Optional<Complex> value(Map<String, Complex> values) {
    return expression
        .map(formula -> formula.value(values))
        .filter(Transfer::isFinite)
        .or(() -> isSingular(values) ? Optional.empty() : solve(values));
  }

  /** The value by a linear solve, which is quicker over a sweep; empty if there is none. */
  public Optional<Complex> solve(Map<String, Complex> values) {
    return equations.solve(values).filter(Transfer::isFinite);
  }

  /**
   * Mason's determinant by elimination, which works past the limits too; empty where a symbol has
   * no value or it overflows.
   */
  public Optional<Complex> determinant(Map<String, Complex> values) {
    return Optional.of(equations.determinant(values)).filter(Transfer::isFinite);
  }

  /** Why {@link #value} is empty; itself empty if there is a value. */
  public Optional<Finding> whyNoValue(Map<String, Complex> values) {
    List<String> missing =
        graph.symbols().stream().filter(symbol -> !values.containsKey(symbol)).toList();
    if (!missing.isEmpty()) {
      return Optional.of(
          new Finding(
              Severity.NOTE,
              "There is no number, because no value is given for "
                  + FlowGraph.some(missing)
                  + "."));
    }
    if (value(values).isPresent()) {
      return Optional.empty();
    }
    String reason =
        isSingular(values) || equations.solve(values).isEmpty()
            ? "The determinant is zero: the loops sustain a signal with no input, as in an oscillator, so "
                + name()
                + " has no value."
            : "The gains multiply to more than can be computed (about 1e308), so "
                + name()
                + " has no value.";
    return Optional.of(new Finding(Severity.WARNING, reason));
  }

  /** The notes, and the reason if there is no value. */
  public List<Finding> findings(Map<String, Complex> values) {
    return Stream.concat(notes.stream(), whyNoValue(values).stream()).toList();
  }

  private boolean isSingular(Map<String, Complex> values) {
    return Mason.expressions(pieces, MasonTerm.Kind.DETERMINANT).stream()
        .anyMatch(determinant -> determinant.value(values).abs() == 0);
  }

  private void note(String text) {
    notes.add(new Finding(Severity.NOTE, text));
  }

  private static boolean isFinite(Complex value) {
    return Double.isFinite(value.abs());
  }
}
