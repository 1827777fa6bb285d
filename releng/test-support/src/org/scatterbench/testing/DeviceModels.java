package org.scatterbench.testing;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.twoport.TwoPort;

/**
 * The small-signal models behind examples/devices and examples/library, which
 * docs/example-models.md describes. They are plausible but describe no part that can be bought.
 */
public final class DeviceModels {
  private static final int GROUND = ReferenceEquations.GROUND;
  private static final double THERMAL_VOLTS = 0.02499;
  private static final Complex Z0 = new Complex(50);

  /** Wires a model between an input and an output node. */
  private interface Model {
    void wire(DeviceModels circuit, int in, int out);
  }

  private final ReferenceEquations netlist = new ReferenceEquations();
  private final double omega;

  /** What multiplies the next capacitance, inductance or transconductance. */
  private DoubleSupplier stray = () -> 1;

  private DeviceModels(double frequencyHz) {
    omega = 2 * Math.PI * frequencyHz;
  }

  /** The text of each example file, by its name. */
  public static Map<String, String> files() {
    return Map.of(
        "fet.s2p",
            file(
                "a low-noise pHEMT in common source",
                200,
                12_000,
                (c, in, out) -> c.fet(in, out, GROUND, 0.045e-12, 0.12e-9)),
        "bjt.s2p",
            file(
                "a silicon bipolar transistor in common emitter at 8 mA",
                100,
                6_000,
                (c, in, out) -> c.bipolar(in, out, 8e-3, 3.2e-12)),
        "cascode.s2p",
            file(
                "a nearly unilateral FET stage, such as a cascode",
                200,
                12_000,
                DeviceModels::cascode),
        "negative-input.s2p",
            file(
                "a FET over a source capacitor, which gives |S11| > 1",
                200,
                6_000,
                DeviceModels::degenerated));
  }

  /**
   * Another sample of fet.s2p or bjt.s2p, whose capacitances, inductances and transconductance each
   * lie within 8 % of the model's.
   */
  public static String sample(String name, long seed) {
    boolean isFet = name.equals("fet.s2p");
    return file(
        "one sample of " + name,
        isFet ? 200 : 100,
        isFet ? 12_000 : 6_000,
        (c, in, out) -> {
          Random random = new Random(seed);
          c.stray = () -> 1 + random.nextDouble(-0.08, 0.08);
          if (isFet) {
            c.fet(in, out, GROUND, 0.045e-12, 0.12e-9);
          } else {
            c.bipolar(in, out, 8e-3, 3.2e-12);
          }
        });
  }

  /** The same for examples/library: the bipolar transistor at several currents. */
  public static Map<String, String> library() {
    return IntStream.of(1, 2, 4, 8, 16)
        .boxed()
        .collect(
            Collectors.toMap(
                milliamperes -> "bjt_2.5V_" + milliamperes + "mA.s2p",
                milliamperes ->
                    file(
                        "a silicon bipolar transistor at VCE = 2.5 V, IC = " + milliamperes + " mA",
                        100,
                        6_000,
                        (c, in, out) ->
                            c.bipolar(
                                in,
                                out,
                                milliamperes * 1e-3,
                                (0.8 + 0.3 * milliamperes) * 1e-12))));
  }

  /** Pospieszalski's noise model: the gate resistance at 290 K, the drain conductance at 2000 K. */
  private void fet(int in, int out, int common, double cgdF, double sourceH) {
    int gate = lead(in, 2.0, 0.45e-9);
    int drain = lead(out, 1.5, 0.35e-9);
    int source = lead(common, 0.6, sourceH);
    int channel = netlist.node();
    capacitor(gate, channel, 0.62e-12);
    netlist.impedance(channel, source, new Complex(3.0));
    capacitor(gate, drain, cgdF);
    capacitor(drain, source, 0.14e-12);
    netlist.quietImpedance(drain, source, new Complex(190));
    netlist.noiseCurrent(drain, source, 2000 / 290.0 / 190);
    netlist.transconductance(drain, source, gate, channel, delayed(0.075, 1.5e-12));
    capacitor(in, common, 0.10e-12);
    capacitor(out, common, 0.10e-12);
  }

  /** The hybrid-π model with shot noise 2qI in base and collector and a noisy base resistance. */
  private void bipolar(int in, int out, double amperes, double cPiF) {
    double gm = amperes / THERMAL_VOLTS;
    double beta = 120;
    int outerBase = lead(in, 1.5, 0.8e-9);
    int base = lead(outerBase, 5, 0);
    int collector = lead(out, 4, 0.7e-9);
    int emitter = lead(GROUND, 0.8, 0.25e-9);
    netlist.quietImpedance(base, emitter, new Complex(beta / gm));
    netlist.quietImpedance(collector, emitter, new Complex(3000));
    capacitor(base, emitter, cPiF);
    capacitor(base, collector, 0.06e-12);
    capacitor(outerBase, collector, 0.10e-12);
    capacitor(collector, GROUND, 0.30e-12);
    netlist.transconductance(collector, emitter, base, emitter, delayed(gm, 2e-12));
    netlist.noiseCurrent(base, emitter, gm / beta / 2);
    netlist.noiseCurrent(collector, emitter, gm / 2);
  }

  private void cascode(int in, int out) {
    fet(in, out, GROUND, 0.002e-12, 0.01e-9);
    netlist.impedance(in, GROUND, new Complex(600));
  }

  private void degenerated(int in, int out) {
    int source = netlist.node();
    fet(in, out, source, 0.002e-12, 0.01e-9);
    capacitor(source, GROUND, 6e-12);
    netlist.impedance(source, GROUND, new Complex(100));
  }

  private int lead(int from, double ohms, double henries) {
    int to = netlist.node();
    netlist.impedance(from, to, new Complex(ohms, omega * henries * stray.getAsDouble()));
    return to;
  }

  private void capacitor(int from, int to, double farads) {
    netlist.quietImpedance(from, to, new Complex(0, -1 / (omega * farads * stray.getAsDouble())));
  }

  private Complex delayed(double siemens, double seconds) {
    return new Complex(0, -omega * seconds).exp().multiply(siemens * stray.getAsDouble());
  }

  private static ReferenceEquations.Solution solve(
      Model model, double frequencyHz, Complex sourceOhm) {
    DeviceModels circuit = new DeviceModels(frequencyHz);
    int in = circuit.netlist.node();
    int out = circuit.netlist.node();
    model.wire(circuit, in, out);
    return circuit.netlist.solve(in, out, sourceOhm, Z0);
  }

  private static String file(String what, int lowMhz, int highMhz, Model model) {
    StringBuilder text = new StringBuilder("! MODELLED, not measured: " + what + ".\n");
    text.append(
        "! Computed from the small-signal model in docs/examples.md. No such part is sold.\n");
    text.append("# MHz S MA R 50\n! f  S11  S21  S12  S22 (magnitude, degrees)\n");
    StringBuilder noise =
        new StringBuilder("! f  NFmin (dB)  Gamma_opt (magnitude, degrees)  Rn/50\n");
    for (int mhz = lowMhz; mhz <= highMhz; mhz += mhz < 3000 ? 100 : 200) {
      TwoPort s = solve(model, mhz * 1e6, Z0).s();
      text.append(mhz)
          .append(polar(s.s11()))
          .append(polar(s.s21()))
          .append(polar(s.s12()))
          .append(polar(s.s22()))
          .append('\n');
      noise.append(mhz).append(noiseRow(model, mhz * 1e6)).append('\n');
    }
    return text.append(noise).toString();
  }

  /** Lane's method: (F − 1)·Gs = a·Gs + b|Ys|² + c + d·Bs is solved from four sources. */
  private static String noiseRow(Model model, double frequencyHz) {
    Complex[] sources = {new Complex(1), new Complex(0.3), new Complex(1, 1), new Complex(1, -1)};
    double[][] terms = new double[4][];
    double[] excess = new double[4];
    for (int i = 0; i < 4; i++) {
      Complex y = sources[i];
      terms[i] = new double[] {y.getReal(), y.abs() * y.abs(), 1, y.getImaginary()};
      excess[i] =
          (Math.pow(10, solve(model, frequencyHz, Z0.divide(y)).nfDb() / 10) - 1) * y.getReal();
    }
    double[] x =
        org.apache.commons.math3.linear.MatrixUtils.inverse(
                org.apache.commons.math3.linear.MatrixUtils.createRealMatrix(terms))
            .operate(excess);
    double susceptance = -x[3] / (2 * x[1]);
    Complex yOpt = new Complex(Math.sqrt(x[2] / x[1] - susceptance * susceptance), susceptance);
    double nfMinDb = 10 * Math.log10(1 + x[0] + 2 * x[1] * yOpt.getReal());
    return String.format(
        Locale.ROOT,
        " %.4f%s %.5f",
        nfMinDb,
        polar(Complex.ONE.subtract(yOpt).divide(yOpt.add(1))),
        x[1]);
  }

  private static String polar(Complex value) {
    return String.format(
        Locale.ROOT, " %.6f %.3f", value.abs(), Math.toDegrees(value.getArgument()));
  }
}
