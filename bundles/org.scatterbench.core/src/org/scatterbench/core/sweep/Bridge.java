package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.column.ComplexColumn;

/**
 * An admittance between two shunt steps of a chain, with one device between them: the way round it
 * that its bias circuit makes.
 */
final class Bridge {
  private static final List<Netlist.Plane> PLANES =
      List.of(new Netlist.Plane("", 0, Set.of(), false), new Netlist.Plane("", 1, Set.of(), false));

  final ComplexColumn admittance;

  private final ChainStep folded;
  private final List<ChainStep> outer = new ArrayList<>();
  private final ChainMatrix passive;
  private final ChainMatrix ring;
  private final ComplexColumn voltage;
  private final ComplexColumn current;
  private final PlaneProbe.Cut cut;
  private List<ChainStep> steps = List.of();
  private int first;
  private int last;

  Bridge(Lanes lanes) {
    int size = lanes.size();
    admittance = ComplexColumn.zeros(size);
    voltage = ComplexColumn.zeros(size);
    current = ComplexColumn.zeros(size);
    folded = new ChainStep(lanes);
    folded.kind = ChainStep.Kind.MATRIX;
    passive = new ChainMatrix(size, NoiseMode.SIGNAL);
    ring = new ChainMatrix(size, NoiseMode.SIGNAL);
    cut = PlaneProbe.Cut.zeros(size);
  }

  /**
   * Lays it from one step to another, and returns the steps with all between those two made one.
   */
  List<ChainStep> fold(List<ChainStep> newSteps, int newFirst, int newLast) {
    steps = newSteps;
    first = newFirst;
    last = newLast;
    ChainMatrix matrix = folded.blank();
    matrix.reset();
    append(first + 1, last, matrix);
    matrix.addFeedback(admittance, admittance.re());
    outer.clear();
    outer.addAll(steps.subList(0, first + 1));
    outer.add(folded);
    outer.addAll(steps.subList(last, steps.size()));
    return outer;
  }

  /**
   * Cut open at a plane, the circuit is a chain from the load's side of the cut, back over the
   * bridge, to the source's side.
   */
  void solve(PlaneReflections loops, ComplexColumn source, ComplexColumn load) {
    int device = first;
    while (steps.get(device).kind != ChainStep.Kind.DEVICE) {
      device++;
    }
    passive.reset();
    append(device + 1, last, passive);
    start(load);
    for (int s = steps.size() - 1; s >= last; s--) {
      steps.get(s).towardsInput(voltage, current);
    }
    appendEnd();
    voltage.copyFrom(admittance);
    voltage.invert();
    passive.appendSeries(voltage);
    start(source);
    steps.subList(0, first + 1).forEach(step -> step.towardsOutput(voltage, current));
    appendEnd();
    append(first + 1, device, passive);

    loops.expect(PLANES);
    ring.reset();
    steps.get(device).appendTo(ring);
    ring.append(passive);
    note(loops, 0);
    ring.copyFrom(passive);
    steps.get(device).appendTo(ring);
    note(loops, 1);
  }

  private void append(int from, int to, ChainMatrix matrix) {
    steps.subList(from, to).forEach(step -> step.appendTo(matrix));
  }

  private void start(ComplexColumn termination) {
    voltage.copyFrom(termination);
    current.fill(1, 0);
  }

  /** What lies beyond an end of the bridge hangs on the ring as an admittance. */
  private void appendEnd() {
    voltage.invert();
    current.setProduct(current, voltage);
    passive.appendShunt(current);
  }

  private void note(PlaneReflections loops, int plane) {
    ring.scatter(loops.referenceOhm(), cut.s22(), cut.s12(), cut.s21(), cut.s11());
    loops.set(plane, 0, ring.points(), cut);
  }
}
