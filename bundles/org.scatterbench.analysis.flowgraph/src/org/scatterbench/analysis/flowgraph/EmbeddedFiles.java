package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Subject;
import org.scatterbench.core.InputException;
import org.scatterbench.core.network.Network;

/**
 * A wired design as its active files and the passive network E that they are embedded in. Ports 1
 * and 2 are the input and the output, with waves against the source and the load, which therefore
 * reflect nothing. The files' ports follow: ak enters a file and bk leaves it. Mason's determinant
 * of this graph is the circuit's normalised determinant function.
 */
final class EmbeddedFiles {
  private static final String PASSIVE = "E";
  private static final int OUTER_PORTS = 2;

  private final Subject design;
  private final List<Subject> files;
  private final double[] frequenciesHz;

  /** E over the design's sweep, and then each file over its own. */
  private final List<Network> networks = new ArrayList<>();

  private final List<Branch> branches = new ArrayList<>();

  /**
   * One S-parameter of one of the networks.
   *
   * @param network its place in {@link #networks}
   */
  private record Branch(
      String symbol, int network, int row, int column, String from, String to, String meaning) {}

  EmbeddedFiles(Subject design, List<Subject> files) {
    this.design = design;
    this.files = files;
    frequenciesHz = design.network().frequenciesHz();
    List<String> places = new ArrayList<>(List.of("the source", "the load"));
    for (Subject file : files) {
      IntStream.rangeClosed(1, file.network().ports())
          .forEach(port -> places.add("port " + port + " of " + file.name()));
    }
    if (places.size() > Diagrams.PORT_LIMIT) {
      throw new InputException(
          "A flow graph is made of at most "
              + Diagrams.PORT_LIMIT
              + " ports, and this circuit and its active files have "
              + places.size()
              + ".",
          "Choose the detail \"networks\", in which a wired circuit is one two-port.");
    }
    add(
        design.embedding(frequenciesHz),
        PASSIVE,
        port -> (port <= OUTER_PORTS ? "a" : "b") + port,
        port -> (port <= OUTER_PORTS ? "b" : "a") + port,
        (to, from) ->
            "the passive network, from "
                + places.get(from - 1)
                + (to.equals(from) ? " and back" : " to " + places.get(to - 1)));
    List<String> letters =
        Stream.iterate(0, index -> index + 1)
            .map(Cascade::letter)
            .filter(letter -> !letter.equals(PASSIVE))
            .limit(files.size())
            .toList();
    int before = OUTER_PORTS;
    for (int index = 0; index < files.size(); index++) {
      Subject file = files.get(index);
      int offset = before;
      add(
          file.network(),
          files.size() == 1 ? "S" : letters.get(index),
          port -> "a" + (offset + port),
          port -> "b" + (offset + port),
          (to, from) -> file.name());
      before += file.network().ports();
    }
  }

  Diagram diagram() {
    List<Edge> edges =
        new ArrayList<>(List.of(new Edge(0, Diagrams.SOURCE_WAVE, "a1", Expression.ONE)));
    List<Diagram.Key> legend = new ArrayList<>();
    for (Branch branch : branches) {
      edges.add(
          new Edge(
              edges.size(), branch.from(), branch.to(), new Expression.Symbol(branch.symbol())));
      legend.add(new Diagram.Key(branch.symbol(), 0, "", branch.meaning()));
    }
    Set<String> nodes = new LinkedHashSet<>(List.of(Diagrams.SOURCE_WAVE));
    for (int port = 1; port <= networks.get(0).ports(); port++) {
      nodes.addAll(List.of("a" + port, "b" + port));
    }
    return new Diagram(
        new FlowGraph(List.copyOf(nodes), edges, Map.of()),
        Diagrams.SOURCE_WAVE,
        "b2",
        List.copyOf(legend),
        Optional.of(design.network()),
        this::valuesAt);
  }

  /**
   * Adds a branch for each of a network's S-parameters that is not exactly zero at every frequency.
   */
  private void add(
      Network network,
      String letter,
      IntFunction<String> entering,
      IntFunction<String> leaving,
      BiFunction<Integer, Integer, String> meaning) {
    for (int from = 1; from <= network.ports(); from++) {
      for (int to = 1; to <= network.ports(); to++) {
        if (!isZero(network, to, from)) {
          branches.add(
              new Branch(
                  Diagrams.parameter(letter, to, from, network.ports()),
                  networks.size(),
                  to,
                  from,
                  entering.apply(from),
                  leaving.apply(to),
                  meaning.apply(to, from)));
        }
      }
    }
    networks.add(network);
  }

  private static boolean isZero(Network network, int to, int from) {
    return IntStream.range(0, network.points())
        .allMatch(point -> network.s(point, to, from).abs() == 0);
  }

  /** Between the points of the sweep the passive network is simulated, not interpolated. */
  private Map<String, Complex> valuesAt(double frequencyHz) {
    boolean isSwept = Arrays.binarySearch(frequenciesHz, frequencyHz) >= 0;
    List<Network> points =
        new ArrayList<>(
            List.of(isSwept ? networks.get(0).at(frequencyHz) : design.embedding(frequencyHz)));
    files.forEach(file -> points.add(file.network().at(frequencyHz)));
    Map<String, Complex> values =
        new HashMap<>(
            Map.of(
                Diagrams.SOURCE_REFLECTION, Complex.ZERO, Diagrams.LOAD_REFLECTION, Complex.ZERO));
    branches.forEach(
        branch ->
            values.put(
                branch.symbol(), points.get(branch.network()).s(0, branch.row(), branch.column())));
    return values;
  }
}
