package org.scatterbench.testing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.twoport.TwoPort;

/**
 * The tests' reference simulator. It takes only the description of a circuit from the product, and
 * interpolates and solves by its own means. Microstrip lines borrow the product's Z0 and γ.
 */
public final class NodalSolver {
  private final ReferenceEquations netlist = new ReferenceEquations();
  private final double frequencyHz;

  /**
   * One frequency of a circuit.
   *
   * @param s in power waves against the source and the load
   * @param nfDb NaN where the noise is unknown
   */
  public record Point(TwoPort s, double nfDb) {
    public double gainDb() {
      return 20 * Math.log10(s.s21().abs());
    }

    public double inputReturnLossDb() {
      return -20 * Math.log10(s.s11().abs());
    }

    public double outputReturnLossDb() {
      return -20 * Math.log10(s.s22().abs());
    }

    public double mu() {
      Complex through = s.s12().multiply(s.s21());
      Complex delta = s.s11().multiply(s.s22()).subtract(through);
      return (1 - Math.pow(s.s11().abs(), 2))
          / (s.s22().subtract(delta.multiply(s.s11().conjugate())).abs() + through.abs());
    }
  }

  /** The reflections at a device's planes. */
  public record Planes(Complex gammaS, Complex gammaIn, Complex gammaOut, Complex gammaL) {
    /** The larger |Γ_left·Γ_right|. */
    public double loopGain() {
      return Math.max(gammaS.multiply(gammaIn).abs(), gammaOut.multiply(gammaL).abs());
    }
  }

  NodalSolver(double frequencyHz) {
    this.frequencyHz = frequencyHz;
  }

  ReferenceEquations equations() {
    return netlist;
  }

  public static Point solve(Circuit circuit, double frequencyHz) {
    NodalSolver solver = new NodalSolver(frequencyHz);
    return solve(
        circuit.elements(),
        solver.impedance(circuit.source()),
        solver.impedance(circuit.load()),
        frequencyHz);
  }

  public static Point solve(
      List<Element> elements, Complex sourceOhm, Complex loadOhm, double frequencyHz) {
    NodalSolver solver = new NodalSolver(frequencyHz);
    int input = solver.netlist.node();
    int node = input;
    for (Element element : elements) {
      node = solver.add(element, node);
    }
    ReferenceEquations.Solution solution = solver.netlist.solve(input, node, sourceOhm, loadOhm);
    return new Point(solution.s(), solution.nfDb());
  }

  /** Cuts the circuit at both sides of each device and solves the halves. */
  public static List<Planes> planes(Circuit circuit, double frequencyHz) {
    NodalSolver solver = new NodalSolver(frequencyHz);
    List<Element> all = circuit.elements();
    Complex z0 = new Complex(circuit.referenceOhm());
    IntFunction<Complex> left =
        cut ->
            solve(all.subList(0, cut), solver.impedance(circuit.source()), z0, frequencyHz)
                .s()
                .s22();
    IntFunction<Complex> right =
        cut ->
            solve(all.subList(cut, all.size()), z0, solver.impedance(circuit.load()), frequencyHz)
                .s()
                .s11();
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i) instanceof Element.Device)
        .mapToObj(
            i -> new Planes(left.apply(i), right.apply(i), left.apply(i + 1), right.apply(i + 1)))
        .toList();
  }

  private int add(Element element, int in) {
    int out = netlist.node();
    if (element instanceof Element.Series series) {
      add(series.branch(), in, out);
    } else if (element instanceof Element.Shunt shunt) {
      add(shunt.branch(), in, ReferenceEquations.GROUND);
      netlist.quietImpedance(in, out, Complex.ZERO);
    } else if (element instanceof Element.Line line) {
      add(line, in, out);
    } else if (element instanceof Element.Block block) {
      add(block.file().network(), in, out, ReferenceEquations.GROUND);
    } else if (element instanceof Element.Device device) {
      int common = device.common().isPresent() ? netlist.node() : ReferenceEquations.GROUND;
      add(device.file().network(), in, out, common);
      device.common().ifPresent(branch -> add(branch, common, ReferenceEquations.GROUND));
      device.feedback().ifPresent(branch -> add(branch, in, out));
    }
    return out;
  }

  private void add(Branch branch, int from, int to) {
    int start = from;
    for (int i = 0; i < branch.parts().size(); i++) {
      boolean last = i == branch.parts().size() - 1 || branch.join() == Branch.Join.PARALLEL;
      int end = last ? to : netlist.node();
      add(branch.parts().get(i), start, end);
      start = last ? start : end;
    }
  }

  private void add(Part part, int from, int to) {
    if (part.vendorFile().isPresent()) {
      Network network = part.vendorFile().get().network();
      if (network.ports() == 1) {
        netlist.impedance(from, to, impedance(network));
      } else {
        add(network, from, to, ReferenceEquations.GROUND);
      }
      return;
    }
    Complex s = new Complex(0, 2 * Math.PI * frequencyHz);
    Complex z =
        switch (part.type()) {
          case R -> new Complex(part.value());
          case L -> s.multiply(part.value());
          case C -> s.multiply(part.value()).reciprocal();
        };
    netlist.impedance(from, to, z.add(part.esrOhm(1e9)));
  }

  private void add(Element.Line element, int in, int out) {
    Complex delay =
        element.line() instanceof TransmissionLine.Ideal ideal
            ? new Complex(0, 2 * Math.PI * frequencyHz * ideal.delaySeconds())
            : element.line().propagation(frequencyHz);
    Complex through = delay.negate().exp();
    Complex[][] s = {{Complex.ZERO, through}, {through, Complex.ZERO}};
    Complex z0 = new Complex(element.line().z0Ohm(frequencyHz));
    // Where the wave impedance is complex, each end reflects, and the echoes add up.
    Complex wave = element.line().waveImpedanceOhm(frequencyHz);
    Complex step = wave.subtract(z0).divide(wave.add(z0));
    Complex echoes = Complex.ONE.subtract(step.multiply(through).multiply(step.multiply(through)));
    s[0][0] = step.multiply(Complex.ONE.subtract(through.multiply(through))).divide(echoes);
    s[0][1] = through.multiply(Complex.ONE.subtract(step.multiply(step))).divide(echoes);
    s[1][0] = s[0][1];
    s[1][1] = s[0][0];
    int end = out;
    if (element.form() != Element.Line.Form.THROUGH) {
      netlist.quietImpedance(in, out, Complex.ZERO);
      end =
          element.form() == Element.Line.Form.OPEN_STUB
              ? netlist.node()
              : ReferenceEquations.GROUND;
    }
    netlist.thermalWaves(
        netlist.twoPort(in, end, ReferenceEquations.GROUND, s, new Complex[] {z0, z0}), s);
  }

  /** Adds a two-port file with its noise. */
  void add(Network network, int in, int out, int common) {
    Complex[][] s = {
      {entry(network, 1, 1), entry(network, 1, 2)}, {entry(network, 2, 1), entry(network, 2, 2)}
    };
    Complex[] z0 = {reference(network, 1), reference(network, 2)};
    int[] rows = netlist.twoPort(in, out, common, s, z0);
    NoiseData data = network.noise().orElse(null);
    if (data != null && frequencyHz >= data.band().lowHz() && frequencyHz <= data.band().highHz()) {
      double[] grid = data.frequenciesHz();
      Complex gammaOpt = polar(grid, n -> data.get(n).gammaOpt());
      Complex yOpt =
          Complex.ONE.subtract(gammaOpt).divide(gammaOpt.add(1)).divide(data.get(0).referenceOhm());
      double fMin = Math.pow(10, linear(grid, n -> data.get(n).nfMinDb()) / 10);
      netlist.inputNoise(rows, s, z0, fMin, linear(grid, n -> data.get(n).rnOhm()), yOpt);
    } else if (data == null
        && IntStream.range(0, network.points()).allMatch(n -> network.s(n, 2, 1).abs() < 1.02)) {
      netlist.thermalWaves(rows, s);
    } else {
      netlist.unknownNoise();
    }
  }

  private Complex impedance(Termination termination) {
    return termination instanceof Termination.Fixed fixed
        ? fixed.impedanceOhm()
        : impedance(((Termination.Measured) termination).file().network());
  }

  private Complex impedance(Network onePort) {
    Complex s = entry(onePort, 1, 1);
    Complex z0 = reference(onePort, 1);
    return z0.conjugate().add(s.multiply(z0)).divide(Complex.ONE.subtract(s));
  }

  private Complex reference(Network network, int port) {
    double[] grid = network.frequenciesHz();
    return new Complex(
        linear(grid, n -> network.z0(n, port).getReal()),
        linear(grid, n -> network.z0(n, port).getImaginary()));
  }

  private Complex entry(Network network, int row, int column) {
    return polar(network.frequenciesHz(), n -> network.s(n, row, column));
  }

  private Complex polar(double[] grid, IntFunction<Complex> values) {
    double start = values.apply(below(grid)).getArgument();
    double phase =
        linear(
            grid,
            n -> start + Math.IEEEremainder(values.apply(n).getArgument() - start, 2 * Math.PI));
    return new Complex(0, phase).exp().multiply(linear(grid, n -> values.apply(n).abs()));
  }

  private double linear(double[] grid, IntToDoubleFunction values) {
    int n = below(grid);
    if (n == grid.length - 1) {
      return values.applyAsDouble(n);
    }
    double t = (frequencyHz - grid[n]) / (grid[n + 1] - grid[n]);
    return (1 - t) * values.applyAsDouble(n) + t * values.applyAsDouble(n + 1);
  }

  private int below(double[] grid) {
    if (frequencyHz < grid[0] * (1 - 1e-12) || frequencyHz > grid[grid.length - 1] * (1 + 1e-12)) {
      throw new AssertionError(frequencyHz + " Hz is outside the data");
    }
    int n = 0;
    while (n + 1 < grid.length && grid[n + 1] <= frequencyHz) {
      n++;
    }
    return n;
  }
}
