package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;

/**
 * A flow graph with what its symbols stand for.
 *
 * @param input the node that is offered first as the input
 * @param output the node that is offered first as the output
 * @param legend for a cascade: the source, each two-port and the load, in order; for a wired
 *     design, each symbol
 * @param sweep the network on whose frequencies it is swept; empty if frequency plays no part
 * @param values those of the symbols at a frequency in hertz
 */
public record Diagram(
    FlowGraph graph,
    String input,
    String output,
    List<Key> legend,
    Optional<Network> sweep,
    DoubleFunction<Map<String, Complex>> values) {
  /** The most points at which a sweep is solved before it looks for a cancellation. */
  private static final int POINTS_BETWEEN_CHECKS = 64;

  /**
   * An entry of the legend.
   *
   * @param symbol that of one branch, or the letter of a two-port's parameters
   * @param column the middle of the part of the graph that it names, as in {@link NodePosition}
   * @param caption a word or two for the drawing
   */
  public record Key(String symbol, double column, String caption, String meaning) {}

  /**
   * The values of the symbols.
   *
   * @throws InputException for a frequency outside the data
   */
  public Map<String, Complex> valuesAt(double frequencyHz) {
    return values.apply(frequencyHz);
  }

  /**
   * The same diagram with other values for some symbols. G stands for Γ, which is hard to type.
   *
   * @throws InputException for a symbol that the graph lacks
   */
  public Diagram with(Map<String, Complex> given) {
    List<String> symbols = graph.symbols();
    Map<String, Complex> changes = new HashMap<>();
    given.forEach(
        (typed, value) -> {
          String symbol = symbols.contains(typed) ? typed : typed.replaceFirst("^G", "Γ");
          if (!symbols.contains(symbol)) {
            throw new InputException(
                "The graph has no symbol \"" + typed + "\".",
                symbols.isEmpty()
                    ? "It has only numbers."
                    : "Choose from " + FlowGraph.some(symbols) + ".");
          }
          changes.put(symbol, value);
        });
    return changes.isEmpty()
        ? this
        : new Diagram(
            graph,
            input,
            output,
            legend,
            sweep,
            hertz -> {
              Map<String, Complex> all = new HashMap<>(valuesAt(hertz));
              all.putAll(changes);
              return all;
            });
  }

  /** A transfer's value at each of the frequencies; NaN where it has none. */
  public List<Complex> sweep(Transfer transfer, double[] frequenciesHz, Progress progress) {
    List<Complex> swept = new ArrayList<>();
    for (double frequencyHz : frequenciesHz) {
      if (swept.size() % POINTS_BETWEEN_CHECKS == 0) {
        progress.checkCancelled();
      }
      swept.add(transfer.solve(valuesAt(frequencyHz)).orElse(Complex.NaN));
    }
    return swept;
  }

  /** A warning that says where a sweep has no value, and why; empty if it has one everywhere. */
  public static Optional<Finding> gaps(double[] frequenciesHz, List<Complex> swept) {
    List<Band> gaps = Band.runs(frequenciesHz, n -> swept.get(n).isNaN());
    return gaps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Finding(
                Severity.WARNING,
                "There is no value at "
                    + Band.describe(gaps)
                    + ", where the determinant is zero."));
  }

  /**
   * GT = |T|²(1 − |Γs|²)(1 − |ΓL|²) between the graph's two ends, as a power ratio; empty unless
   * the transfer runs from the source's wave to the load's and both ends absorb power.
   */
  public OptionalDouble transducerGain(Transfer transfer, Map<String, Complex> symbols) {
    if (legend.isEmpty() || !transfer.from().equals(input) || !transfer.to().equals(output)) {
      return OptionalDouble.empty();
    }
    double source =
        1 - Complexes.abs2(symbols.getOrDefault(Diagrams.SOURCE_REFLECTION, Complex.NaN));
    double load = 1 - Complexes.abs2(symbols.getOrDefault(Diagrams.LOAD_REFLECTION, Complex.NaN));
    double gain = Complexes.abs2(transfer.value(symbols).orElse(Complex.NaN)) * source * load;
    return source > 0 && gain > 0 ? OptionalDouble.of(gain) : OptionalDouble.empty();
  }
}
