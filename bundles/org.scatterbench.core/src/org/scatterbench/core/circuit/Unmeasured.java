package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;

/**
 * Says, in the same words everywhere, that a result would rest on parameters that were not
 * measured.
 */
public final class Unmeasured {
  /** What to do about it. */
  public static final String REMEDY =
      "Measure the device turned round as well, and give all four parameters.";

  /** Stands in a table for a figure that rests on them. */
  public static final String CELL = "unknown";

  private static final int MOST_NAMED = 8;

  private Unmeasured() {}

  /** Such as "S12 and S22 were not measured", without a full stop; empty where all were. */
  public static Optional<String> in(Network network) {
    return clause(network, "");
  }

  /** The same with the file's name. */
  public static Optional<String> in(DataFile file) {
    return clause(file.network(), " of " + file.name());
  }

  /** The same for the first such file of a circuit. */
  public static Optional<String> in(Circuit circuit) {
    return firstFile(circuit).flatMap(Unmeasured::in);
  }

  /** One of the clauses above, and what follows from it, as a sentence. */
  public static String verdict(String clause) {
    return clause + ", so stability, the output match and the maximum gain are unknown.";
  }

  /**
   * Refuses work that cannot be done without all the parameters.
   *
   * @param consequence ends the sentence: "no stabilizer can be sized"
   */
  public static void refuse(DataFile file, String consequence) {
    Optional<String> clause = in(file.network());
    if (clause.isPresent()) {
      throw new InputException(
              clause.get() + ", so its stability is unknown and " + consequence + ".", REMEDY)
          .in(file.path().toString(), 0);
    }
  }

  /**
   * The network with the entries that its file lacks among its unmeasured parameters.
   *
   * @param isLacking tests the index of an entry, row by row from 0
   */
  public static Network adding(Network network, IntPredicate isLacking) {
    int ports = network.ports();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < ports * ports; i++) {
      // A two-port's are named in the usual order: S11, S21, S12, S22.
      int entry = ports == 2 ? 2 * (i % 2) + i / 2 : i;
      String name = name(entry, ports);
      if (isLacking.test(entry) || network.unmeasured().contains(name)) {
        names.add(name);
      }
    }
    return network.withUnmeasured(names);
  }

  /** A network with other, arbitrary numbers in place of those that were not measured. */
  public static Network otherwise(Network network) {
    int ports = network.ports();
    List<ComplexColumn> s = new ArrayList<>(network.columns().s());
    for (int entry = 0; entry < s.size(); entry++) {
      if (network.unmeasured().contains(name(entry, ports))) {
        s.set(
            entry, ComplexColumn.filled(network.points(), Complexes.polarRadians(0.1, 1 + entry)));
      }
    }
    return Network.wrap(
        new NetworkColumns(network.columns().frequencyHz(), s, network.columns().z0()));
  }

  /** The first file of a circuit that has parameters that were not measured. */
  public static Optional<DataFile> firstFile(Circuit circuit) {
    for (Element element : circuit.elements()) {
      for (DataFile file : element.files()) {
        if (!file.network().unmeasured().isEmpty()) {
          return Optional.of(file);
        }
      }
    }
    return Optional.empty();
  }

  private static String name(int entry, int ports) {
    return ParameterKind.S.entryName(entry / ports + 1, entry % ports + 1, ports);
  }

  private static Optional<String> clause(Network network, String owner) {
    List<String> names = network.unmeasured();
    int last = names.size() - 1;
    if (last < 0) {
      return Optional.empty();
    }
    if (last >= MOST_NAMED) {
      return Optional.of(
          String.join(", ", names.subList(0, MOST_NAMED - 1))
              + " and "
              + (last + 2 - MOST_NAMED)
              + " more"
              + owner
              + " were not measured");
    }
    return Optional.of(
        last == 0
            ? names.get(0) + owner + " was not measured"
            : String.join(", ", names.subList(0, last))
                + " and "
                + names.get(last)
                + owner
                + " were not measured");
  }
}
