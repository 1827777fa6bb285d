package org.scatterbench.core.sweep;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.column.ComplexColumn;

/** Variants of a circuit, side by side in lanes. Whatever is not asked for is not worked out. */
public final class BatchResponse extends TerminatedTwoPort {
  /**
   * What is simulated.
   *
   * @param netlist empty where the fast path takes it
   * @param opened the same with its supply open
   */
  record Subject(
      List<Element> elements,
      Optional<Bias> bias,
      Optional<Netlist> netlist,
      Optional<Subject> opened) {
    static Subject of(List<Element> elements, Optional<Bias> bias) {
      return new Subject(
          elements,
          bias,
          BiasSolver.suits(elements, bias)
              ? Optional.empty()
              : Optional.of(
                  Circuit.of(elements, Circuit.USUAL_REFERENCE_OHM).withBias(bias).netlist()),
          bias.filter(own -> !own.isOpen()).map(own -> of(elements, Optional.of(own.opened()))));
    }
  }

  private final Lanes lanes;
  private final ChainSolver chain;
  private final ChainMatrix whole;
  private final PlaneReflections loops;

  /**
   * The nodal solver of the circuit that is not a chain, kept for as long as that is the circuit in
   * hand.
   */
  private @Nullable NodalSimulator nodal;

  private final Function<Element.Line, ChainMatrix> lines;

  /** The circuit with its supply open, until somebody asks for its response. */
  private Optional<Subject> waiting = Optional.empty();

  private Optional<BatchResponse> opened = Optional.empty();
  private @Nullable BatchResponse spare;
  private boolean isChain;
  private boolean hasWhole;
  private boolean hasLoops;

  BatchResponse(Lanes lanes, Function<Element.Line, ChainMatrix> lines, double referenceOhm) {
    super(ComplexColumn.zeros(lanes.size()), ComplexColumn.zeros(lanes.size()));
    this.lanes = lanes;
    this.lines = lines;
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
      chain.solve(loops, source, load);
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

  @Override
  public Optional<BatchResponse> withOpenSupply() {
    if (waiting.isPresent()) {
      BatchResponse other =
          Objects.requireNonNullElseGet(
              spare, () -> new BatchResponse(lanes, lines, loops.referenceOhm()));
      spare = other;
      other.source.copyFrom(source);
      other.load.copyFrom(load);
      other.simulate(waiting.get());
      waiting = Optional.empty();
      opened = Optional.of(other);
    }
    return opened;
  }

  void simulate(Subject subject) {
    waiting = subject.opened();
    opened = Optional.empty();
    if (subject.netlist().isPresent()) {
      simulate(subject.netlist().get());
      return;
    }
    isChain = true;
    hasWhole = false;
    hasLoops = false;
    chain.prepare(subject.elements(), subject.bias());
  }

  private void simulate(Netlist netlist) {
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
