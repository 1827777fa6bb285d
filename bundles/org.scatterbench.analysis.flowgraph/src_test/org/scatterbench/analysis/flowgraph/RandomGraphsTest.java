package org.scatterbench.analysis.flowgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scatterbench.testing.Samples.assertClose;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Seeded graphs, with parallel branches, self-loops and branches into the input, against Commons
 * Math.
 */
class RandomGraphsTest {
  private static final double TOLERANCE = 1e-9;

  @Test
  void masonReductionLinearSolveAndPrintedTextAgree() {
    Random random = new Random(6);
    Set<ReductionStep.Rule> rules = new HashSet<>();
    int highestOrder = 0;
    int connected = 0;
    for (int trial = 0; trial < 300; trial++) {
      int nodes = 2 + random.nextInt(7);
      boolean symbolic = trial % 2 == 0;
      SfgFile file = graph(random, nodes, nodes + random.nextInt(nodes + 4), symbolic);
      List<String> names = file.graph().nodes();
      String from = names.get(random.nextInt(names.size()));
      String to = names.get(random.nextInt(names.size()));
      Complex response = response(file.graph(), file.values(), from, to);
      Complex ratio = response.divide(response(file.graph(), file.values(), from, from));
      Transfer transfer = Transfer.ratio(file.graph(), from, to);
      assertAllWays(transfer, file.values(), ratio, symbolic, rules);
      assertAllWays(
          Transfer.injected(file.graph(), from, to), file.values(), response, symbolic, rules);
      connected += ratio.abs() > 1e-9 ? 1 : 0;
      highestOrder =
          Math.max(
              highestOrder, transfer.terms().stream().mapToInt(MasonTerm::order).max().orElse(0));
    }
    assertThat(rules).containsExactlyInAnyOrder(ReductionStep.Rule.values());
    assertThat(highestOrder).isGreaterThanOrEqualTo(3);
    assertThat(connected).isGreaterThan(150);
  }

  @ParameterizedTest
  @CsvSource({"5, ''", "7, 200 loops", "30, 200 loops"})
  void completeGraphHasItsNumberOnEitherSideOfTheLimit(int nodes, String limit) {
    Random random = new Random(nodes);
    StringBuilder text = new StringBuilder("in -> n0 : 1\n");
    for (int i = 0; i < nodes * nodes; i++) {
      text.append("n" + i / nodes + " -> n" + i % nodes + " : " + number(random) + "\n");
    }
    FlowGraph graph = SfgFile.parse(text.toString(), "complete.sfg").graph();
    Transfer transfer = Transfer.ratio(graph, "in", "n1");
    assertClose(
        transfer.value(Map.of()).orElseThrow(), response(graph, Map.of(), "in", "n1"), TOLERANCE);
    if (limit.isEmpty()) {
      // There are ΣC(5,k)·(k − 1)! cycles, and Σ3!/k! paths between two nodes.
      assertThat(transfer.terms())
          .filteredOn(term -> term.kind() == MasonTerm.Kind.LOOP)
          .hasSize(89);
      assertThat(transfer.terms())
          .filteredOn(term -> term.kind() == MasonTerm.Kind.PATH)
          .hasSize(16);
    } else {
      assertThat(transfer.expression()).isEmpty();
      assertThat(transfer.notes().toString()).contains(limit, "linear solve");
    }
  }

  private static void assertAllWays(
      Transfer transfer,
      Map<String, Complex> values,
      Complex expected,
      boolean symbolic,
      Set<ReductionStep.Rule> rules) {
    Expression expression = transfer.expression().orElseThrow();
    assertClose(expression.value(values), expected, TOLERANCE);
    assertClose(transfer.value(values).orElseThrow(), expected, TOLERANCE);
    assertClose(transfer.solve(values).orElseThrow(), expected, TOLERANCE);
    assertClose(Formula.evaluate(Notation.PLAIN.write(expression), values), expected, TOLERANCE);
    if (symbolic) {
      assertClose(
          Formula.evaluate(Formula.fromLatex(Notation.LATEX.write(expression)), values),
          expected,
          TOLERANCE);
    }
    Reduction reduction = Reduction.of(transfer, values);
    Map<String, Complex> known = new HashMap<>(values);
    for (ReductionStep step : reduction.steps()) {
      rules.add(step.rule());
      step.definitions()
          .forEach(
              (name, gain) -> known.put(name, Formula.evaluate(Notation.PLAIN.write(gain), known)));
      if (step.graph().nodes().size() < 7) {
        assertClose(
            response(step.graph(), known, transfer.from(), transfer.to()), expected, TOLERANCE);
      }
    }
    assertClose(
        Formula.evaluate(Notation.PLAIN.write(reduction.result().orElseThrow()), known),
        expected,
        TOLERANCE);
  }

  private static SfgFile graph(Random random, int nodes, int branches, boolean symbolic) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < branches; i++) {
      String gain =
          symbolic || random.nextBoolean()
              ? (random.nextInt(4) == 0 ? "-g" : "g") + i
              : number(random);
      int start = i < nodes ? i : random.nextInt(nodes);
      int end = i < nodes - 1 && random.nextInt(4) > 0 ? i + 1 : random.nextInt(nodes);
      text.append(
          "n" + start + " -> n" + end + " : " + gain + "\ng" + i + " = " + number(random) + "\n");
    }
    SfgFile file = SfgFile.parse(text.toString(), "random.sfg");
    assertThat(file.errors()).isEmpty();
    return file;
  }

  private static String number(Random random) {
    String real = Double.toString(random.nextDouble() * 1.6 - 0.8);
    return random.nextInt(4) == 0 ? real : random.nextDouble() + "@" + random.nextInt(360);
  }

  /** An entry of (I − A)⁻¹. */
  private static Complex response(
      FlowGraph graph, Map<String, Complex> values, String from, String to) {
    List<String> nodes = graph.nodes();
    FieldMatrix<Complex> matrix =
        MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), nodes.size());
    for (Edge edge : graph.edges()) {
      matrix.addToEntry(
          nodes.indexOf(edge.to()), nodes.indexOf(edge.from()), edge.gain().value(values).negate());
    }
    return new FieldLUDecomposition<>(matrix)
        .getSolver()
        .getInverse()
        .getEntry(nodes.indexOf(to), nodes.indexOf(from));
  }
}
