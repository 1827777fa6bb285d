package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.sparse.SparseSolver;
import org.scatterbench.core.twoport.TwoPort;

/**
 * Simulates any netlist, with its noise, by nodal analysis. This defines the answer; chain matrices
 * are only quicker. Not thread-safe.
 */
public final class NodalSimulator {
  /**
   * Lanes that are solved at once: enough for vectorised loops, and few enough for the processor's
   * cache.
   */
  private static final int MOST_LANES = 128;

  private static final int LEAST_LANES = 16;

  /** A large circuit gets fewer lanes, so that its matrix has about this many numbers. */
  private static final int ENTRIES_IN_ALL_LANES = 1 << 21;

  /**
   * A second frequency, this far from the first, tells a singular circuit from one that merely
   * resonates there.
   */
  private static final double OFF_RESONANCE = 1.0123;

  private final Netlist netlist;
  private final Lanes window;
  private final NodalMatrix matrix;
  private final NodalPort input;
  private final NodalPort output;
  private final List<PlaneProbe> probes = new ArrayList<>();

  /** In the netlist's order. */
  private final List<Stamp> stamps;

  private final SparseSolver solver;

  NodalSimulator(Netlist netlist, FileMatrices files, int lanes) {
    this.netlist = netlist;
    window = new Lanes(files, windowSize(netlist, lanes));
    matrix = new NodalMatrix(netlist, window.size());
    Map<List<Object>, Integer> behindPlanes = addProbes();
    Map<Primitive, Stamp> stamped =
        new Stamps(
                matrix,
                window,
                (primitive, pin) -> {
                  String node = primitive.nodes().get(pin);
                  int own = matrix.node(node, primitive.designator());
                  return behindPlanes.getOrDefault(List.of(primitive.designator(), pin), own);
                })
            .of(netlist.primitives());
    stamps = netlist.primitives().stream().map(stamped::get).toList();
    input = new NodalPort(matrix.node(netlist.ports().get(0), ""), NodalMatrix.GROUND, matrix);
    output = new NodalPort(matrix.node(netlist.ports().get(1), ""), NodalMatrix.GROUND, matrix);
    int[] sources =
        files.noiseMode == NoiseMode.SIGNAL
            ? new int[] {input.current, output.current}
            : matrix.currents();
    List<SparseSolver.Side> sides =
        new ArrayList<>(
            List.of(
                new SparseSolver.Side(input.current, sources),
                new SparseSolver.Side(output.current, sources)));
    probes.forEach(probe -> sides.addAll(probe.sides()));
    solver = new SparseSolver(matrix.transposed, sides, false);
  }

  /** Simulates a circuit at increasing frequencies, with its noise, even if it is a chain. */
  public static Response simulate(Circuit circuit, double... frequenciesHz) {
    return simulate(circuit, new FileMatrices(frequenciesHz, NoiseMode.SIGNAL_AND_NOISE));
  }

  /**
   * Why a circuit's equations have no single solution; empty if they have one. A circuit that is
   * singular at that frequency alone has a lossless resonance there, which is no fault.
   */
  public static Optional<WiringFault> singularity(Circuit circuit, double frequencyHz) {
    double[] tried =
        circuit.simulable(
            new double[] {frequencyHz / OFF_RESONANCE, frequencyHz, frequencyHz * OFF_RESONANCE});
    if (tried.length == 0) {
      return Optional.empty();
    }
    FileMatrices files = new FileMatrices(tried, NoiseMode.SIGNAL);
    NodalSimulator simulator = new NodalSimulator(circuit.netlist(), files, tried.length);
    simulator.fill(
        Lanes.wholeSweep(files),
        0,
        circuit.source().impedances(tried),
        circuit.load().impedances(tried));
    String owner = "";
    for (int lane = 0; lane < tried.length; lane++) {
      OptionalInt column = SparseSolver.singularColumn(simulator.matrix.transposed, lane);
      if (column.isEmpty()) {
        return Optional.empty();
      }
      owner = simulator.matrix.owner(column.getAsInt());
    }
    return Optional.of(
        new WiringFault(
            owner,
            Problem.error(
                "The circuit's matrix is singular: nothing sets a voltage or a current at "
                    + (owner.isEmpty() ? "a port" : owner)
                    + ".",
                "Look there for a loop of ideal connections or of fully coupled inductors, or for a node between open circuits.")));
  }

  /** The same with a changed copy of its netlist, between the circuit's source and load. */
  public static Response simulate(Circuit circuit, Netlist netlist, double... frequenciesHz) {
    return simulate(circuit, netlist, new FileMatrices(frequenciesHz, NoiseMode.SIGNAL_AND_NOISE));
  }

  static Response simulate(Circuit circuit, FileMatrices files) {
    return simulate(circuit, circuit.netlist(), files);
  }

  private static Response simulate(Circuit circuit, Netlist netlist, FileMatrices files) {
    double[] frequenciesHz = files.frequenciesHz;
    ComplexColumn source = circuit.source().impedances(frequenciesHz);
    ComplexColumn load = circuit.load().impedances(frequenciesHz);
    ChainMatrix whole = new ChainMatrix(frequenciesHz.length, files.noiseMode);
    PlaneReflections loops =
        new PlaneReflections(frequenciesHz.length, circuit.referenceOhm(), true);
    new NodalSimulator(netlist, files, frequenciesHz.length)
        .solve(Lanes.wholeSweep(files), source, load, whole, loops);
    return new Response(frequenciesHz, whole, source, load, loops);
  }

  /**
   * What each primitive adds to the noise factor, in the netlist's order; NaN for one whose noise
   * is unknown.
   */
  static double[] excessNoise(Circuit circuit, Netlist netlist, double frequencyHz) {
    double[] frequenciesHz = {frequencyHz};
    FileMatrices files = new FileMatrices(frequenciesHz, NoiseMode.SIGNAL_AND_NOISE);
    NodalSimulator simulator = new NodalSimulator(netlist, files, 1);
    ComplexColumn source = circuit.source().impedances(frequenciesHz);
    simulator.fill(Lanes.wholeSweep(files), 0, source, circuit.load().impedances(frequenciesHz));
    simulator.solver.solve();
    ComplexColumn[] inLoad = simulator.solver.solution(1);
    double fromSource = source.re()[0] * inLoad[simulator.input.current].abs2(0);
    return simulator.stamps.stream()
        .mapToDouble(
            stamp -> {
              Correlation own = new Correlation(1);
              stamp.addNoise(inLoad, inLoad, own);
              return own.vv[0] / fromSource;
            })
        .toArray();
  }

  static int windowSize(Netlist netlist, int lanes) {
    long entries =
        1
            + netlist.primitives().stream()
                .mapToLong(each -> 2L * each.nodes().size() * each.nodes().size())
                .sum();
    long most = Math.max(LEAST_LANES, Math.min(MOST_LANES, ENTRIES_IN_ALL_LANES / entries));
    long windows = Math.max(1, (lanes + most - 1) / most);
    return (int) Math.max(1, (lanes + windows - 1) / windows);
  }

  Netlist netlist() {
    return netlist;
  }

  /**
   * Solves every lane between its source and load, and writes the two-port with its noise, and the
   * reflections at the planes.
   */
  void solve(
      Lanes lanes,
      ComplexColumn source,
      ComplexColumn load,
      ChainMatrix whole,
      PlaneReflections loops) {
    loops.expect(netlist.planes());
    for (int first = 0; first < lanes.size(); first += window.size()) {
      fill(lanes, first, source, load);
      solver.solve();
      int count = Math.min(window.size(), lanes.size() - first);
      ComplexColumn[] atInput = solver.solution(0);
      ComplexColumn[] atOutput = solver.solution(1);
      TwoPort[] s = new TwoPort[count];
      for (int n = 0; n < count; n++) {
        s[n] =
            TwoPort.of(
                input.scattering(input, atInput, n),
                output.scattering(input, atOutput, n),
                input.scattering(output, atInput, n),
                output.scattering(output, atOutput, n));
        whole.set(first + n, s[n], input.impedance.get(n), output.impedance.get(n));
      }
      for (int p = 0; p < probes.size(); p++) {
        loops.set(
            p,
            first,
            count,
            probes
                .get(p)
                .cut(solver.solution(2 + 2 * p), solver.solution(3 + 2 * p), loops.referenceOhm()));
      }
      if (window.files.noiseMode == NoiseMode.SIGNAL_AND_NOISE) {
        whole.noise.copyFrom(inputNoise(s), first, count);
      }
    }
  }

  /**
   * The noise as the sources at the input that a {@link ChainMatrix} holds. With noise waves c =
   * √R·I leaving the two ports, they are √R1·v = Z1·S21·c1 − (Z1* + Z1·S11)·c2 and √R1·i = −S21·c1
   * − (1 − S11)·c2.
   */
  private Correlation inputNoise(TwoPort[] s) {
    Correlation currents = new Correlation(window.size());
    stamps.forEach(stamp -> stamp.addNoise(solver.solution(0), solver.solution(1), currents));
    ComplexColumn[] t = new ComplexColumn[4];
    Arrays.setAll(t, i -> ComplexColumn.zeros(window.size()));
    for (int n = 0; n < s.length; n++) {
      Complex z1 = input.impedance.get(n);
      Complex first = s[n].s21().divide(NodalMatrix.SCALE_OHM);
      double second = -Math.sqrt(output.impedance.re()[n] / z1.getReal()) / NodalMatrix.SCALE_OHM;
      t[0].set(n, z1.multiply(first));
      t[1].set(n, z1.conjugate().add(z1.multiply(s[n].s11())).multiply(second));
      t[2].set(n, first.negate());
      t[3].set(n, Complex.ONE.subtract(s[n].s11()).multiply(second));
    }
    Correlation sources = new Correlation(window.size());
    sources.addTransformed(t[0], t[1], t[2], t[3], currents);
    return sources;
  }

  private void fill(Lanes lanes, int first, ComplexColumn source, ComplexColumn load) {
    window.window(lanes, first);
    stamps.forEach(Stamp::fill);
    input.fill(source, first);
    output.fill(load, first);
  }

  /**
   * Puts a probe into each plane, and returns the node behind it for each designator and pin that
   * lies there.
   */
  private Map<List<Object>, Integer> addProbes() {
    Map<String, Primitive> byName = new HashMap<>();
    netlist.primitives().forEach(each -> byName.put(each.designator(), each));
    Map<List<Object>, Integer> behind = new HashMap<>();
    for (Netlist.Plane plane : netlist.planes()) {
      String node = Objects.requireNonNull(byName.get(plane.device())).nodes().get(plane.pin());
      PlaneProbe probe = new PlaneProbe(plane, matrix.node(node, plane.device()), matrix);
      probes.add(probe);
      behind.put(List.of(plane.device(), plane.pin()), probe.inner);
      for (String part : plane.feedback()) {
        if (Objects.requireNonNull(byName.get(part)).nodes().get(plane.pin()).equals(node)) {
          behind.put(List.of(part, plane.pin()), probe.inner);
        }
      }
    }
    return behind;
  }
}
