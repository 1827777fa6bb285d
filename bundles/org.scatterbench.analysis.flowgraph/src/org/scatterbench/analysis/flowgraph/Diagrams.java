package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Subject;
import org.scatterbench.core.InputException;
import org.scatterbench.core.network.Network;

/** Makes the flow graphs of designs and of terminated networks. */
public final class Diagrams {
  /** The most ports that a network may have: it has a branch for each pair of them. */
  public static final int PORT_LIMIT = 64;

  static final String SOURCE_WAVE = "bs";
  static final String SOURCE_REFLECTION = "Γs";
  static final String LOAD_REFLECTION = "ΓL";

  private Diagrams() {}

  /**
   * A design in that detail, or a file's network between matched terminations.
   *
   * @throws InputException above the limit on ports
   */
  public static Diagram of(Subject subject, Detail detail) {
    List<Subject> active =
        subject.isWired() && detail == Detail.DEVICES ? subject.activeFiles() : List.of();
    if (!active.isEmpty()) {
      return new EmbeddedFiles(subject, active).diagram();
    }
    List<Subject> parts = subject.parts();
    return parts.isEmpty()
        ? of(subject.name(), subject.network(), Map.of())
        : new Cascade(subject, parts, detail).diagram();
  }

  /**
   * An N-port that is driven at port 1.
   *
   * @param terminationsOhm by port; any other port ends in its reference impedance
   * @throws InputException above the limit on ports, or for a port that the network lacks
   */
  public static Diagram of(String name, Network network, Map<Integer, Complex> terminationsOhm) {
    int ports = network.ports();
    if (ports > PORT_LIMIT) {
      throw new InputException(
          "A flow graph is made of at most "
              + PORT_LIMIT
              + " ports, and this network has "
              + ports
              + ".",
          "Terminate some of them first.");
    }
    for (int port : terminationsOhm.keySet()) {
      if (port < 1 || port > ports) {
        throw new InputException(
            "There is no port " + port + ".", "Choose from 1 to " + ports + ".");
      }
    }
    String[] symbols = new String[ports * ports];
    Arrays.setAll(symbols, i -> parameter("S", i / ports + 1, i % ports + 1, ports));
    List<Diagram.Key> legend =
        ports != 2
            ? List.of()
            : List.of(
                new Diagram.Key(
                    SOURCE_REFLECTION,
                    0.5,
                    "source",
                    "what port 1 sees looking back into the source"),
                new Diagram.Key("S", 1.5, name, name),
                new Diagram.Key(
                    LOAD_REFLECTION, 2.5, "load", "what port 2 sees looking into the load"));
    FlowGraph graph = ports == 2 ? Cascade.ladder(List.of("S")) : star(ports, symbols);
    return new Diagram(
        graph,
        SOURCE_WAVE,
        ports == 1 ? "b1" : "b2",
        legend,
        Optional.of(network),
        hertz -> values(network.at(hertz), symbols, terminationsOhm));
  }

  /** The symbol of an S-parameter: S21, or S2_1 where a port's number can have two digits. */
  static String parameter(String letter, int to, int from, int ports) {
    return letter + to + (ports > 9 ? "_" : "") + from;
  }

  private static FlowGraph star(int ports, String[] symbols) {
    List<Edge> edges = new ArrayList<>(List.of(new Edge(0, SOURCE_WAVE, "a1", Expression.ONE)));
    for (int from = 1; from <= ports; from++) {
      for (int to = 1; to <= ports; to++) {
        edges.add(
            new Edge(
                edges.size(),
                "a" + from,
                "b" + to,
                new Expression.Symbol(symbols[(to - 1) * ports + from - 1])));
      }
    }
    for (int port = 1; port <= ports; port++) {
      edges.add(
          new Edge(
              edges.size(),
              "b" + port,
              "a" + port,
              new Expression.Symbol(reflection(port, ports))));
    }
    FlowGraph graph = FlowGraph.of(edges);
    Map<String, NodePosition> onePort =
        Map.of(
            SOURCE_WAVE,
            new NodePosition(0, 0),
            "a1",
            new NodePosition(1, 0),
            "b1",
            new NodePosition(1, 1));
    return ports == 1 ? new FlowGraph(graph.nodes(), edges, onePort) : graph;
  }

  private static Map<String, Complex> values(
      Network point, String[] symbols, Map<Integer, Complex> terminationsOhm) {
    int ports = point.ports();
    Map<String, Complex> values = new HashMap<>();
    for (int i = 0; i < symbols.length; i++) {
      values.put(symbols[i], point.s(0, i / ports + 1, i % ports + 1));
    }
    for (int port = 1; port <= ports; port++) {
      Complex z0 = point.z0(0, port);
      Complex z = terminationsOhm.getOrDefault(port, z0);
      // In power waves a termination returns a/b = (Z − Z0)/(Z + Z0*).
      Complex sum = z.add(z0.conjugate());
      if (sum.abs() == 0) {
        throw new InputException(
            "The termination of port "
                + port
                + " cancels its reference, so its reflection is infinite.",
            "Give another impedance, or renormalize the file.");
      }
      values.put(
          reflection(port, ports), z.isInfinite() ? Complex.ONE : z.subtract(z0).divide(sum));
    }
    return values;
  }

  private static String reflection(int port, int ports) {
    if (port == 1) {
      return SOURCE_REFLECTION;
    }
    return ports == 2 ? LOAD_REFLECTION : "Γ" + port;
  }
}
