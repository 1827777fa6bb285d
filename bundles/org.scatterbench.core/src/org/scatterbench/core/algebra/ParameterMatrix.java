package org.scatterbench.core.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;

/**
 * A network as Z, Y or another kind of matrix over frequency, in ohms and siemens.
 *
 * @param columns the entries of that matrix, NaN at a point where the network has no such matrix
 */
public record ParameterMatrix(ParameterKind kind, NetworkColumns columns) {
  /** Refuses a two-port kind for another number of ports. */
  public ParameterMatrix {
    requirePorts(kind, columns.ports());
  }

  /** Converts a network. Check {@link #exists} or call {@link #requireEverywhere} before use. */
  public static ParameterMatrix of(Network network, ParameterKind kind) {
    NetworkColumns s = network.columns();
    requirePorts(kind, s.ports());
    return new ParameterMatrix(kind, convert(s, ParameterKind.S, kind));
  }

  /** Whether the network has this matrix at a point. */
  public boolean exists(int point) {
    return !Double.isNaN(columns.s().get(0).re()[point]);
  }

  /** One entry, with ports counted from 1; NaN where the matrix does not exist. */
  public Complex get(int point, int row, int column) {
    return columns.s(row, column).get(point);
  }

  /** One entry as a function of the point. */
  public IntFunction<Complex> entry(int row, int column) {
    return columns.s(row, column)::get;
  }

  /** With every impedance multiplied, and every admittance divided, by a factor. */
  public ParameterMatrix scaled(double factor) {
    List<ComplexColumn> entries = new ArrayList<>();
    for (int row = 1; row <= columns.ports(); row++) {
      for (int column = 1; column <= columns.ports(); column++) {
        Unit unit = kind.unit(row, column);
        ComplexColumn entry = columns.s(row, column);
        entries.add(
            unit == Unit.NONE ? entry : entry.times(unit == Unit.OHM ? factor : 1 / factor));
      }
    }
    return new ParameterMatrix(
        kind, new NetworkColumns(columns.frequencyHz(), entries, columns.z0()));
  }

  /** A warning that names the frequencies at which the matrix does not exist, if there are any. */
  public Optional<Problem> gaps() {
    List<Band> missing = Band.runs(columns.frequencyHz(), point -> !exists(point));
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    String cause =
        "The network has no "
            + kind.symbol()
            + " matrix at "
            + Band.describe(missing)
            + ": "
            + whyNot()
            + ".";
    return Optional.of(
        Problem.warning(cause, "Use another kind of parameter, or leave out those frequencies."));
  }

  /**
   * This, if the matrix exists at every point.
   *
   * @throws InputException that names the frequencies at which it does not
   */
  public ParameterMatrix requireEverywhere() {
    Optional<Problem> gaps = gaps();
    if (gaps.isPresent()) {
      throw new InputException(gaps.get().cause(), gaps.get().remedy());
    }
    return this;
  }

  /**
   * The S-parameters against the same references, without noise.
   *
   * @throws InputException where there are none
   */
  public Network toNetwork() {
    requireEverywhere();
    return checked(convert(columns, kind, ParameterKind.S));
  }

  /** The network of S-parameters that a {@link VariableChange} made. */
  static Network checked(NetworkColumns s) {
    return Network.wrap(new ParameterMatrix(ParameterKind.S, s).requireEverywhere().columns);
  }

  private static NetworkColumns convert(
      NetworkColumns matrix, ParameterKind from, ParameterKind to) {
    if (from == to) {
      return matrix;
    }
    List<ComplexColumn> entries =
        new Basis(from, matrix.z0()).convert(matrix.s(), new Basis(to, matrix.z0()));
    return new NetworkColumns(matrix.frequencyHz(), entries, matrix.z0());
  }

  private static void requirePorts(ParameterKind kind, int ports) {
    if (kind.needsTwoPorts() && ports != 2) {
      throw new InputException(
          "Only a two-port has " + kind.symbol() + "-parameters, and this is a " + ports + "-port.",
          "Use S, Z or Y.");
    }
  }

  private String whyNot() {
    return switch (kind) {
      case S -> "it would oscillate between these references";
      case Z ->
          "its port currents are not independent, as in an open, a series element or a through line";
      case Y ->
          "its port voltages are not independent, as in a short, a shunt element or a through line";
      case H -> "I1 and V2 are not independent";
      case G -> "V1 and I2 are not independent";
      case ABCD, T, T_ALTERNATE -> "S21 is zero";
    };
  }
}
