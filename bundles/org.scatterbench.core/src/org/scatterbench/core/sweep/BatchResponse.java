package org.scatterbench.core.sweep;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.column.ComplexColumn;

/** Variants of a circuit, side by side in lanes. Whatever is not asked for is not worked out. */
public final class BatchResponse extends TerminatedTwoPort {
  private final Lanes lanes;
  private final ChainSolver chain;
  private final ChainMatrix whole;
  private final PlaneReflections loops;

  /**
   * The nodal solver of the circuit that is not a chain, kept for as long as that is the circuit in
   * hand.
   */
  private @Nullable NodalSimulator nodal;

  private boolean isChain;
  private boolean hasWhole;
  private boolean hasLoops;

  BatchResponse(Lanes lanes, Function<Element.Line, ChainMatrix> lines, double referenceOhm) {
    super(ComplexColumn.zeros(lanes.size()), ComplexColumn.zeros(lanes.size()));
    this.lanes = lanes;
    chain = new ChainSolver(lanes, lines);
    whole = new ChainMatrix(lanes.size(), lanes.files.noiseMode);
    loops = new PlaneReflections(lanes.size(), referenceOhm, false);
  }

  @Override
  public void gains(double[] gains, int count) {
    if (isChain) {
      chain.gains(source, load, gains, count);
    } else {
      super.gains(gains, count);
    }
  }

  @Override
  public PlaneReflections loops() {
    if (!hasLoops) {
      loops.solve(chain.steps(), source, load);
      hasLoops = true;
    }
    return loops;
  }

  @Override
  ChainMatrix whole() {
    if (!hasWhole) {
      multiply();
    }
    return whole;
  }

  Lanes lanes() {
    return lanes;
  }

  void simulate(List<Element> elements) {
    isChain = true;
    hasWhole = false;
    hasLoops = false;
    chain.prepare(elements);
  }

  void simulate(Netlist netlist) {
    NodalSimulator solver = nodal;
    if (solver == null || solver.netlist() != netlist) {
      solver = new NodalSimulator(netlist, lanes.files, lanes.size());
      nodal = solver;
    }
    solver.solve(lanes, source, load, whole, loops);
    isChain = false;
    hasWhole = true;
    hasLoops = true;
  }

  private void multiply() {
    whole.reset();
    chain.appendTo(whole);
    hasWhole = true;
  }
}
