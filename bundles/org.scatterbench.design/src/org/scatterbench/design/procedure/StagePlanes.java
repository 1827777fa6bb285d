package org.scatterbench.design.procedure;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.design.Amplifier;
import org.scatterbench.matching.Matching;

/**
 * One stage of a design, at the design frequency, with the terminations that it has now. A stage is
 * a section that holds a device; its planes are that section's ends.
 *
 * @param index among the stages, from 0
 * @param point the stage as one two-port with its noise, stabilizer included
 */
public record StagePlanes(
    Amplifier amplifier, int index, OperatingPoint point, SourceLoadGammas gammas) {
  /** The number of stages. */
  public static int count(Amplifier amplifier) {
    return stageSections(amplifier.circuit()).length;
  }

  /**
   * A stage at the design frequency.
   *
   * @throws InputException if there is no such stage, or the frequency is outside the data
   */
  public static StagePlanes of(Amplifier amplifier, int index) {
    Circuit circuit = amplifier.circuit();
    if (index < 0 || index >= count(amplifier)) {
      throw new InputException(
          "This design has no stage " + (index + 1) + ".", "Add a device to it.");
    }
    int section = stageSections(circuit)[index];
    double hertz = amplifier.frequencyHz();
    OperatingPoint point =
        Simulator.operatingPoint(
            circuit.sections().get(section).elements(), hertz, circuit.referenceOhm());
    Complex gammaS = new Side(circuit, hertz, section, Matching.End.SOURCE).gamma();
    Complex gammaL = new Side(circuit, hertz, section, Matching.End.LOAD).gamma();
    return new StagePlanes(amplifier, index, point, new SourceLoadGammas(gammaS, gammaL));
  }

  /**
   * The design with the network before this stage re-solved to present that Γs. Its topology, Q and
   * board are kept where they can reach it. A design of real parts always keeps them, and gets the
   * nearest parts that can be ordered.
   *
   * @throws InputException unless |Γs| &lt; 1 and a passive network there can present it
   */
  public Amplifier withGammaS(Complex gammaS) {
    return presenting(Matching.End.SOURCE, gammaS);
  }

  /** Like {@link #withGammaS}, for the network after this stage. */
  public Amplifier withGammaL(Complex gammaL) {
    return presenting(Matching.End.LOAD, gammaL);
  }

  /** Both at once. */
  public Amplifier withGammas(SourceLoadGammas wanted) {
    return of(withGammaS(wanted.source()), index).withGammaL(wanted.load());
  }

  private Amplifier presenting(Matching.End end, Complex gamma) {
    Circuit circuit = amplifier.circuit();
    return amplifier.withCircuit(
        new Side(circuit, amplifier.frequencyHz(), stageSections(circuit)[index], end)
            .presenting(gamma));
  }

  static int[] stageSections(Circuit circuit) {
    return IntStream.range(0, circuit.sections().size())
        .filter(i -> circuit.sections().get(i).holdsDevice())
        .toArray();
  }
}
