package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;
import org.scatterbench.touchstone.PairFormat;

/** Deals with NaN in the network data, which stands for a parameter that was not measured. */
final class MissingValues {
  private MissingValues() {}

  /**
   * Makes each S-parameter that is NaN at every frequency zero, and refuses any other NaN.
   *
   * @return the index of the first column of each such parameter
   */
  static List<Integer> clear(NumberColumns table, Options options, Findings findings) {
    List<Integer> cleared = new ArrayList<>();
    for (int column = 1; column < table.width(); column += 2) {
      double[] first = table.column(column);
      double[] second = table.column(column + 1);
      IntPredicate isMissing = row -> Double.isNaN(first[row]) || Double.isNaN(second[row]);
      OptionalInt missing = IntStream.range(0, table.rows()).filter(isMissing).findFirst();
      if (missing.isEmpty()) {
        continue;
      }
      int line = table.line(missing.getAsInt());
      if (!IntStream.range(0, table.rows()).allMatch(isMissing)) {
        throw findings.error(
            line,
            "\"NaN\" is not a number, and other frequencies have this parameter.",
            "Correct it, or remove this frequency's data.");
      }
      if (options.parameter() != ParameterKind.S || cleared.size() + 1 == table.width() / 2) {
        throw findings.error(
            line,
            "\"NaN\" is not a number, and without it no S-parameter is known.",
            "Measure or export the data again.");
      }
      Arrays.fill(first, options.format() == PairFormat.DB ? Double.NEGATIVE_INFINITY : 0);
      Arrays.fill(second, 0);
      cleared.add(column);
    }
    return cleared;
  }

  /**
   * The network with its unmeasured parameters named, where NaN or a comment tells them.
   *
   * @param cleared the arrays of {@code columns} that held NaN
   * @param stated what the comments say was not measured, if they say
   */
  static Network mark(
      Network network,
      List<double[]> cleared,
      NetworkColumns columns,
      Optional<List<String>> stated) {
    if (cleared.isEmpty()) {
      return stated.map(network::withUnmeasured).orElse(network);
    }
    return Unmeasured.adding(network, entry -> cleared.contains(columns.s().get(entry).re()));
  }
}
