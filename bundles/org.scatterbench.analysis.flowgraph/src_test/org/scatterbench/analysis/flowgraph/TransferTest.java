package org.scatterbench.analysis.flowgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scatterbench.testing.Samples.assertClose;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.InputException;

class TransferTest {
  private static FlowGraph graph(String lines) {
    SfgFile file = SfgFile.parse(lines.replace(';', '\n'), "test.sfg");
    assertThat(file.errors()).isEmpty();
    return file.graph();
  }

  private static Transfer transfer(String lines) {
    return Transfer.ratio(graph(lines), "x", "y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x->y:A; x->y:B             | A + B",
        "x->y:A; x->y:A             | A + A",
        "x->y:A; y->y:L; y->y:M     | A/(1 - L - M)",
        "x->e:1; e->y:G; y->e:-H    | G/(1 + G*H)",
        "x->y:G; y->x:H; x->x:L     | G",
        "x->y:A; y->z:B; z->z:1     | A",
        "y->x:A                     | 0",
        "x->m:0.2-0.1j; m->y:-2     | -(0.2-0.1j)*2",
      })
  void writesTheExpression(String lines, String expected) {
    assertThat(Notation.PLAIN.write(transfer(lines).expression().orElseThrow()))
        .isEqualTo(expected);
  }

  @Test
  void writesLatexWithSubscriptsAndGreek() {
    assertThat(
            Notation.LATEX.write(
                transfer("x->y:S21; y->m:ΓL; m->y:my_gain_2").expression().orElseThrow()))
        .isEqualTo("\\frac{S_{21}}{1 - \\Gamma_{L} \\, m_{y\\_gain\\_2}}");
  }

  @Test
  void inputWithIncomingBranchesIsTakenAsGivenUnlessASignalIsInjected() {
    FlowGraph graph = graph("x->y:2; y->x:0.25");
    Transfer ratio = Transfer.ratio(graph, "x", "y");
    assertClose(ratio.value(Map.of()).orElseThrow(), new Complex(2), 1e-15);
    assertThat(ratio.notes().toString()).contains("takes x as given");
    assertClose(
        Transfer.injected(graph, "x", "y").value(Map.of()).orElseThrow(), new Complex(4), 1e-15);
  }

  @Test
  void noPathIsZeroAndSaysSo() {
    Transfer transfer = transfer("x->a:A; b->y:B; y->y:1");
    assertThat(transfer.value(Map.of())).contains(Complex.ZERO);
    assertThat(transfer.notes().toString()).contains("No path leads from x to y");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x->y:2; y->y:1",
        "x->y:1; y->m:0.1; m->y:10",
        "x->y:1; y->m:3@70; m->n:0.5@-100; n->y:0.6666666666666667@30",
        "x->y:1; y->y:0.7; y->y:0.2; y->y:0.1"
      })
  void zeroDeterminantIsNamedByEveryMethod(String lines) {
    Transfer transfer = transfer(lines);
    assertThat(transfer.value(Map.of())).isEmpty();
    assertThat(transfer.solve(Map.of())).isEmpty();
    assertThat(transfer.whyNoValue(Map.of()).orElseThrow().text()).contains("determinant is zero");
    assertThat(Reduction.of(transfer, Map.of()).obstacle().orElseThrow())
        .contains("divide by zero");
  }

  @Test
  void selfLoopOfOneIsNoObstacleWhereTheDeterminantIsNotZero() {
    Transfer transfer = transfer("x->m:1; m->m:1; m->n:2; n->m:3; n->y:1");
    Complex expected = new Complex(-1.0 / 3);
    assertClose(transfer.value(Map.of()).orElseThrow(), expected, 1e-15);
    assertClose(transfer.solve(Map.of()).orElseThrow(), expected, 1e-15);
    Reduction reduction = Reduction.of(transfer, Map.of());
    assertClose(reduction.result().orElseThrow().value(reduction.values()), expected, 1e-15);
  }

  @Test
  void hugeAndTinyGainsAreNotMistakenForAZeroDeterminant() {
    Transfer transfer = transfer("x->m:1; m->y:1e30; y->m:0.5e-30");
    assertClose(transfer.solve(Map.of()).orElseThrow(), new Complex(2e30), 1e-12);
  }

  @Test
  void overflowAndMissingValuesHaveTheirReasons() {
    assertThat(
            transfer("x->a:1e90; a->b:1e90; b->c:1e90; c->y:1e90")
                .whyNoValue(Map.of())
                .orElseThrow()
                .text())
        .contains("more than can be computed");
    Transfer symbolic = transfer("x->m:A; m->y:B; y->z:C");
    assertThat(symbolic.value(Map.of("A", Complex.ONE))).isEmpty();
    assertThat(symbolic.whyNoValue(Map.of("A", Complex.ONE)).orElseThrow().text())
        .endsWith("given for B.");
  }

  @Test
  void unknownNodeIsRefusedWithTheChoices() {
    assertThatThrownBy(() -> transfer("x->z:1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Choose from x, z.");
  }

  /** The longest chain that a file may hold: 2⁴⁹⁹ paths, or as many sets of loops. */
  @ParameterizedTest
  @CsvSource({
    "'%1$s->%2$s:0.5; %1$s->%2$s:0.5;', 200 forward paths",
    "'%1$s->%2$s:0.5; %2$s->%2$s:0.5;', 200 loops"
  })
  void workIsCountedBeforeItIsExpanded(String link, String limit) {
    String lines =
        IntStream.range(0, 499)
            .mapToObj(i -> String.format(Locale.ROOT, link, "n" + i, "n" + (i + 1)))
            .collect(Collectors.joining());
    Transfer transfer = Transfer.ratio(graph(lines), "n0", "n499");
    assertThat(transfer.notes().toString()).contains(limit);
    assertClose(transfer.value(Map.of()).orElseThrow(), Complex.ONE, 1e-12);
    assertThat(Reduction.of(transfer, Map.of()).obstacle().orElseThrow())
        .contains("the limit is 60");
  }
}
