package org.scatterbench.core.algebra;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;

/** The variables that a matrix relates: its kind, and for waves their definition and references. */
record Basis(ParameterKind kind, WaveDefinition definition, List<ComplexColumn> z0) {
  private static final PortMap CURRENT_OUT =
      new PortMap(Complex.ONE, Complex.ZERO, Complex.ZERO, new Complex(-1));

  Basis(ParameterKind kind, List<ComplexColumn> z0) {
    this(kind, WaveDefinition.POWER, z0);
  }

  /** The same network's matrix in another basis, with NaN at the points where it has none. */
  List<ComplexColumn> convert(List<ComplexColumn> matrix, Basis to) {
    int ports = z0.size();
    boolean constant =
        Stream.concat(z0.stream(), to.z0.stream()).allMatch(column -> column.size() == 1);
    VariableChange.Maps maps =
        (point, port) -> PortMap.between(variables(point, port), to.variables(point, port));
    return new VariableChange(kind.slots(ports), to.kind.slots(ports), maps, constant)
        .apply(matrix);
  }

  private PortMap variables(int point, int port) {
    if (kind.relatesWaves()) {
      return definition.waves(z0.get(port - 1).at(point));
    }
    return kind == ParameterKind.ABCD && port == 2 ? CURRENT_OUT : PortMap.IDENTITY;
  }
}
