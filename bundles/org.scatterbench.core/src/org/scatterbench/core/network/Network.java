package org.scatterbench.core.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.GridPosition;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.twoport.TwoPort;

/**
 * The S-parameters of an N-port over frequency, in power waves. Immutable. Ports count from 1, as
 * in S21; points count from 0.
 */
public final class Network {
  /** Gives one entry of the matrix at one point. */
  @FunctionalInterface
  public interface Entries {
    /** S(row, column) at a point. */
    Complex s(int point, int row, int column);
  }

  private final NetworkColumns columns;
  private final Optional<NoiseData> noise;

  /** Worked out when it is first asked for, unless it was stated. Any thread finds the same. */
  private volatile @Nullable List<String> unmeasured;

  private Network(
      NetworkColumns columns, Optional<NoiseData> noise, @Nullable List<String> unmeasured) {
    this.unmeasured = unmeasured;
    this.columns = columns;
    this.noise = noise;
  }

  /** A network at increasing frequencies, with one reference impedance for each port. */
  public static Network of(double[] frequenciesHz, List<Complex> referencesOhm, Entries entries) {
    List<ComplexColumn> z0 = referencesOhm.stream().map(z -> ComplexColumn.filled(1, z)).toList();
    NetworkColumns columns = NetworkColumns.allocate(frequenciesHz.clone(), z0);
    for (int row = 1; row <= z0.size(); row++) {
      for (int column = 1; column <= z0.size(); column++) {
        for (int point = 0; point < frequenciesHz.length; point++) {
          columns.s(row, column).set(point, entries.s(point, row, column));
        }
      }
    }
    return wrap(columns);
  }

  /** A two-port at increasing frequencies, against one real reference. */
  public static Network ofTwoPorts(
      double[] frequenciesHz, double referenceOhm, List<TwoPort> points) {
    Complex z0 = new Complex(referenceOhm);
    return of(
        frequenciesHz,
        List.of(z0, z0),
        (point, row, column) -> {
          TwoPort s = points.get(point);
          if (row == 1) {
            return column == 1 ? s.s11() : s.s12();
          }
          return column == 1 ? s.s21() : s.s22();
        });
  }

  /**
   * Takes over the columns without copying them.
   *
   * @noreference This method is not API.
   */
  public static Network wrap(NetworkColumns columns) {
    requireIncreasing(columns.frequencyHz());
    return new Network(columns, Optional.empty(), null);
  }

  /**
   * The numbers themselves, which must not be written to.
   *
   * @noreference This method is not API.
   */
  public NetworkColumns columns() {
    return columns;
  }

  /** The same two-port with that noise. */
  public Network withNoise(NoiseData data) {
    requirePorts(2, "Noise data");
    return new Network(columns, Optional.of(data), unmeasured);
  }

  /**
   * The parameters that were not measured, such as "S12" and "S22". Their numbers are placeholders,
   * so nothing may be concluded from them. Unless {@link #withUnmeasured} has named them, they are
   * told from the numbers.
   *
   * @since 1.1
   */
  public List<String> unmeasured() {
    List<String> known = unmeasured;
    if (known == null) {
      known = Placeholders.in(columns, noise.isPresent());
      unmeasured = known;
    }
    return known;
  }

  /**
   * The same network with just those parameters unmeasured. None says that every number is meant,
   * zeros too.
   *
   * @since 1.1
   */
  public Network withUnmeasured(List<String> names) {
    return new Network(columns, noise, List.copyOf(names));
  }

  /** The number of ports. */
  public int ports() {
    return columns.ports();
  }

  /** The number of frequencies; at least 1. */
  public int points() {
    return columns.frequencyHz().length;
  }

  /** The frequency of a point. */
  public double frequencyHz(int point) {
    return columns.frequencyHz()[point];
  }

  /** A copy of all the frequencies. */
  public double[] frequenciesHz() {
    return columns.frequencyHz().clone();
  }

  /** From the first to the last frequency. */
  public Band band() {
    return new Band(frequencyHz(0), frequencyHz(points() - 1));
  }

  /** One entry at a point: {@code s(point, 2, 1)} is S21. */
  public Complex s(int point, int row, int column) {
    return columns.s(row, column).get(point);
  }

  /** A port's reference impedance at a point, in ohms. */
  public Complex z0(int point, int port) {
    return new GridPosition(point, 0).cartesian(columns.z0().get(port - 1));
  }

  /** The reference, if it is one real value for every port and point. */
  public OptionalDouble commonReferenceOhm() {
    double first = z0(0, 1).getReal();
    for (ComplexColumn z0 : columns.z0()) {
      for (int i = 0; i < z0.size(); i++) {
        if (z0.re()[i] != first || z0.im()[i] != 0) {
          return OptionalDouble.empty();
        }
      }
    }
    return OptionalDouble.of(first);
  }

  /** The noise, if there is data for it. */
  public Optional<NoiseData> noise() {
    return noise;
  }

  /**
   * A two-port's parameters at a point, against its own references.
   *
   * @throws InputException if this is not a two-port
   */
  public TwoPort twoPort(int point) {
    requirePorts(2, "This");
    ComplexColumn s11 = columns.s().get(0);
    ComplexColumn s12 = columns.s().get(1);
    ComplexColumn s21 = columns.s().get(2);
    ComplexColumn s22 = columns.s().get(3);
    return new TwoPort(
        s11.re()[point],
        s11.im()[point],
        s21.re()[point],
        s21.im()[point],
        s12.re()[point],
        s12.im()[point],
        s22.re()[point],
        s22.im()[point]);
  }

  /** A two-port's parameters at any frequency within the data; see {@link #at}. */
  public TwoPort twoPortAt(double frequencyHz) {
    return at(frequencyHz).twoPort(0);
  }

  /**
   * This network at other, increasing frequencies: linear in magnitude and unwrapped phase, and
   * exact at its own points. The noise keeps its own grid.
   *
   * @throws InputException for a frequency outside the data
   */
  public Network at(double... frequenciesHz) {
    if (Arrays.equals(frequenciesHz, columns.frequencyHz())) {
      return this;
    }
    requireIncreasing(frequenciesHz);
    List<ComplexColumn> z0 =
        columns.z0().stream()
            .map(z -> z.size() == 1 ? z : ComplexColumn.zeros(frequenciesHz.length))
            .toList();
    NetworkColumns result = NetworkColumns.allocate(frequenciesHz.clone(), z0);
    for (int point = 0; point < frequenciesHz.length; point++) {
      GridPosition position = position(frequenciesHz[point]);
      for (int entry = 0; entry < result.s().size(); entry++) {
        result.s().get(entry).set(point, position.polar(columns.s().get(entry)));
      }
      for (int port = 0; port < ports(); port++) {
        if (columns.z0().get(port).size() > 1) {
          z0.get(port).set(point, position.cartesian(columns.z0().get(port)));
        }
      }
    }
    return new Network(result, noise, unmeasured());
  }

  /**
   * Refuses a network with another number of ports.
   *
   * @param purpose what needs them, to start a sentence: "A device"
   */
  public void requirePorts(int count, String purpose) {
    if (ports() != count) {
      throw new InputException(
          purpose + " needs a " + count + "-port network, but was given a " + ports() + "-port.",
          "Choose another file, or reduce this one by terminating ports.");
    }
  }

  private GridPosition position(double frequencyHz) {
    return GridPosition.find(columns.frequencyHz(), frequencyHz)
        .orElseThrow(
            () ->
                new InputException(
                    Quantities.hertz(frequencyHz)
                        + " is outside the data, which covers "
                        + band()
                        + ".",
                    "Choose a frequency in that range, with its unit; nothing is extrapolated."));
  }

  static void requireIncreasing(double[] frequenciesHz) {
    for (int i = 1; i < frequenciesHz.length; i++) {
      if (!(frequenciesHz[i] > frequenciesHz[i - 1])) {
        throw new IllegalArgumentException(
            "Frequencies must increase, but "
                + frequenciesHz[i]
                + " Hz follows "
                + frequenciesHz[i - 1]
                + " Hz");
      }
    }
  }
}
