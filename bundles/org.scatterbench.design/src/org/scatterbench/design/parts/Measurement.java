package org.scatterbench.design.parts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sweep.ShownValue;

/**
 * The impedance of a part from its S-parameters: a one-port, or a two-port with the part in series
 * or from the line to ground.
 *
 * @param wasActive whether a negative resistance was lifted to 0
 */
record Measurement(Impedances impedances, boolean wasActive) {
  /**
   * No error of calibration makes a wave this much larger, or a passive part this far from
   * reciprocal.
   */
  private static final double MOST_ERROR = 0.15;

  /** The share of the points that may be worse, as at a fixture's resonance. */
  private static final double OUTLIERS = 0.25;

  /** Up to here a fixture adds little, so the data tells how the part was connected. */
  private static final double LOW_HZ = 1e9;

  /** A resistance below 0 by less than this share of the impedance is an error of arithmetic. */
  private static final double ROUNDING = 1e-6;

  /**
   * @throws InputException if the network is not that of one passive part
   */
  static Measurement of(Path path, Network whole) {
    if (whole.ports() > 2) {
      throw new InputException(
          "It has " + whole.ports() + " ports, and a part's data has 1 or 2.", "");
    }
    double[] hertz = Arrays.stream(whole.frequenciesHz()).filter(each -> each > 0).toArray();
    if (hertz.length < 2) {
      throw new InputException(
          "It has fewer than 2 frequencies above 0 Hz, too few to fit a model to.", "");
    }
    Network network = mirrored(whole.at(hertz));
    requirePassive(network);
    DataFile file = new DataFile(path, network);
    ComplexColumn ohms = ShownValue.impedances(file, hertz);
    if (network.ports() == 2) {
      ohms = connected(hertz, ohms, ShownValue.shuntImpedances(file, hertz));
    }
    boolean wasActive = false;
    for (int n = 0; n < hertz.length; n++) {
      wasActive |= ohms.re()[n] < -ROUNDING * Math.abs(ohms.im()[n]);
      ohms.re()[n] = Math.max(PartModel.LEAST_LOSS_OHM, ohms.re()[n]);
    }
    return new Measurement(new Impedances(hertz, ohms), wasActive);
  }

  /**
   * An analyzer with one path measures only S11 and S21, which is all there is to a symmetrical
   * part.
   */
  private static Network mirrored(Network network) {
    List<String> unmeasured = network.unmeasured();
    if (unmeasured.isEmpty() || network.ports() == 1) {
      return network;
    }
    if (unmeasured.contains("S11") || unmeasured.contains("S21")) {
      throw new InputException(
          "It lacks " + String.join(" and ", unmeasured) + ".",
          "Give a file with at least S11 and S21.");
    }
    return Network.of(
        network.frequenciesHz(),
        List.of(network.z0(0, 1), network.z0(0, 1)),
        (point, row, column) -> network.s(point, row == column ? 1 : 2, 1));
  }

  private static void requirePassive(Network network) {
    int active = 0;
    int oneWay = 0;
    for (int n = 0; n < network.points(); n++) {
      double gain =
          network.ports() == 1
              ? network.s(n, 1, 1).abs()
              : network.twoPort(n).largestSingularValue();
      active += gain > 1 + MOST_ERROR ? 1 : 0;
      oneWay +=
          network.ports() == 2 && network.s(n, 2, 1).subtract(network.s(n, 1, 2)).abs() > MOST_ERROR
              ? 1
              : 0;
    }
    if (active > OUTLIERS * network.points()) {
      throw new InputException(
          "Its data has gain, more than an error of measurement explains, so it is not a passive part.",
          "");
    }
    if (oneWay > OUTLIERS * network.points()) {
      throw new InputException(
          "Its S21 and S12 differ, so it is not a resistor, an inductor or a capacitor.", "");
    }
  }

  /** In series a part leaves C of the chain matrix near 0, and to ground it leaves B so. */
  private static ComplexColumn connected(
      double[] hertz, ComplexColumn series, ComplexColumn shunt) {
    double inSeries = 0;
    double toGround = 0;
    int count = 0;
    for (; count < hertz.length && hertz[count] <= Math.max(LOW_HZ, 2 * hertz[0]); count++) {
      double ohms = Math.sqrt(series.abs2(count));
      inSeries += ohms / (ohms + Impedances.SYSTEM_OHM);
      toGround += Impedances.SYSTEM_OHM / (Math.sqrt(shunt.abs2(count)) + Impedances.SYSTEM_OHM);
    }
    double lesser = Math.min(inSeries, toGround);
    if (lesser > MOST_ERROR * count && lesser > Math.max(inSeries, toGround) / 2) {
      throw new InputException(
          "Its data is neither that of one part in series nor that of one to ground.",
          "Remove the fixture with the deembed command, if that is the cause.");
    }
    return toGround > 2 * inSeries ? shunt : series;
  }
}
