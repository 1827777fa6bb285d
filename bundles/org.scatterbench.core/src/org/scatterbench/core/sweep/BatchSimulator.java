package org.scatterbench.core.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.column.ComplexColumn;

/**
 * Simulates one circuit many times over with other part values, for searches and Monte Carlo
 * trials. Each part keeps its Q; parts with a vendor's file stay as they are. A chain takes the
 * fast path, and once warm allocates no column. Not thread-safe: use one for each thread.
 */
public final class BatchSimulator {
  private final FileMatrices files;
  private final ComplexColumn source;
  private final ComplexColumn load;
  private final double referenceOhm;
  private final Map<Element.Line, ChainMatrix> lines = new HashMap<>();
  private final Map<Integer, BatchResponse> bySize = new HashMap<>();
  private final Optional<Bias> bias;
  private BatchResponse.Subject subject = BatchResponse.Subject.of(List.of(), Optional.empty());
  private Variables variables = Variables.NONE;

  /** For a circuit at increasing frequencies, among which each simulation chooses. */
  public BatchSimulator(Circuit circuit, double[] frequenciesHz, NoiseMode noiseMode) {
    files = new FileMatrices(frequenciesHz, noiseMode);
    source = circuit.source().impedances(frequenciesHz);
    load = circuit.load().impedances(frequenciesHz);
    referenceOhm = circuit.referenceOhm();
    bias = circuit.bias();
    setElements(circuit.elements());
  }

  /** Puts other elements between the same terminations, with the same bias circuit. */
  public void setElements(List<Element> elements) {
    variables = Variables.of(elements, bias);
    subject = BatchResponse.Subject.of(elements, bias);
    lines.keySet().removeIf(line -> !elements.contains(line));
  }

  /**
   * Simulates each variant at each of the points. Variant v at {@code points[p]} is in lane
   * v·pointCount + p. The result holds until the next call.
   *
   * @param factors for each variant, what multiplies each of the {@link Variables}; the parts'
   *     values come first
   */
  public BatchResponse simulate(
      int[] points, int pointCount, double[][] factors, int variantCount) {
    return simulate(points, pointCount, new Variants(factors, variantCount));
  }

  /** The same for variants that may differ from point to point. */
  public BatchResponse simulate(int[] points, int pointCount, Variants variants) {
    BatchResponse response =
        bySize.computeIfAbsent(
            padded(pointCount * variants.count()),
            size -> new BatchResponse(new Lanes(files, size), this::matrixOf, referenceOhm));
    Lanes lanes = response.lanes();
    lanes.variables = variables;
    if (lanes.arrange(points, pointCount, variants)) {
      lanes.gather(source, response.source);
      lanes.gather(load, response.load);
    }
    response.simulate(subject);
    return response;
  }

  private ChainMatrix matrixOf(Element.Line line) {
    return lines.computeIfAbsent(line, files::matrix);
  }

  /** Few sizes, so that their columns stay in the processor's cache: four to an octave. */
  private static int padded(int lanes) {
    int step = Math.max(1, Integer.highestOneBit(lanes) / 4);
    return (lanes + step - 1) / step * step;
  }
}
