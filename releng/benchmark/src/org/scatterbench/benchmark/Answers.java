package org.scatterbench.benchmark;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.touchstone.Touchstone;

/** Writes the result of warm work as big-endian doubles, for the peer to compare with its own. */
public final class Answers {
  private Answers() {}

  /** Takes the work (read, toZ, circuit or yield), its input, and the file to write. */
  public static void main(String[] arguments) throws IOException {
    Path input = Path.of(arguments[1]);
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[2]))))) {
      if ("yield".equals(arguments[0])) {
        writeYield(YieldCase.read(input), out);
      } else if ("circuit".equals(arguments[0])) {
        writeMatrix(CircuitCase.read(input).run().network().columns(), out);
      } else {
        ParameterKind kind = "toZ".equals(arguments[0]) ? ParameterKind.Z : ParameterKind.S;
        writeMatrix(ParameterMatrix.of(Touchstone.read(input).network(), kind).columns(), out);
      }
    }
  }

  private static void writeYield(YieldCase design, DataOutputStream out) throws IOException {
    out.writeDouble(design.run().passed().fraction());
    for (double gainDb : design.nominalGainsDb()) {
      out.writeDouble(gainDb);
    }
  }

  private static void writeMatrix(NetworkColumns matrix, DataOutputStream out) throws IOException {
    for (int point = 0; point < matrix.frequencyHz().length; point++) {
      for (ComplexColumn entry : matrix.s()) {
        out.writeDouble(entry.re()[point]);
        out.writeDouble(entry.im()[point]);
      }
    }
  }
}
