package org.scatterbench.analysis.flowgraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Subject;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.TwoPort;

/**
 * A design as a ladder of two-ports. Plane 1 has the waves a1 and b1. Every later plane k is the
 * output of a two-port, with bk leaving it towards the load and ak coming back.
 */
final class Cascade {
  private static final String LETTERS = "ABCEFHJKMNQUVW";
  private static final TwoPort THROUGH =
      TwoPort.of(Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ZERO);

  private final Subject design;
  private final double[] frequenciesHz;
  private final double referenceOhm;
  private final List<List<Subject>> blocks = new ArrayList<>();
  private final List<String> letters = new ArrayList<>();
  private List<Subject> withinSource = List.of();
  private List<Subject> withinLoad = List.of();

  Cascade(Subject design, List<Subject> parts, Detail detail) {
    this.design = design;
    frequenciesHz = design.network().frequenciesHz();
    referenceOhm = parts.get(0).network().z0(0, 1).getReal();
    for (Subject part : parts) {
      if (detail == Detail.ELEMENTS
          || blocks.isEmpty()
          || part.isDevice()
          || isDevice(blocks.size() - 1)) {
        blocks.add(new ArrayList<>());
      }
      blocks.get(blocks.size() - 1).add(part);
    }
    long devices = parts.stream().filter(Subject::isDevice).count();
    if (detail == Detail.DEVICES && devices > 0) {
      withinSource = isDevice(0) ? List.of() : blocks.remove(0);
      withinLoad = isDevice(blocks.size() - 1) ? List.of() : blocks.remove(blocks.size() - 1);
    }
    int lettered = 0;
    for (int block = 0; block < blocks.size(); block++) {
      boolean isTheTwoPort = blocks.size() == 1 || devices == 1 && isDevice(block);
      letters.add(isTheTwoPort ? "S" : letter(lettered));
      lettered += isTheTwoPort ? 0 : 1;
    }
  }

  /** The graph of two-ports whose parameters start with those letters, between Γs and ΓL. */
  static FlowGraph ladder(List<String> letters) {
    int last = letters.size() + 1;
    List<String> nodes = new ArrayList<>(List.of(Diagrams.SOURCE_WAVE));
    Map<String, NodePosition> nodePositions =
        new HashMap<>(Map.of(Diagrams.SOURCE_WAVE, new NodePosition(0, 0)));
    for (int plane = 1; plane <= last; plane++) {
      nodes.addAll(List.of(forward(plane), reflected(plane)));
      nodePositions.put(forward(plane), new NodePosition(plane, 0));
      nodePositions.put(reflected(plane), new NodePosition(plane, 1));
    }
    List<Edge> edges =
        new ArrayList<>(List.of(new Edge(0, Diagrams.SOURCE_WAVE, forward(1), Expression.ONE)));
    connect(edges, reflected(1), forward(1), Diagrams.SOURCE_REFLECTION);
    for (int plane = 1; plane < last; plane++) {
      String letter = letters.get(plane - 1);
      connect(edges, forward(plane), reflected(plane), letter + "11");
      connect(edges, forward(plane), forward(plane + 1), letter + "21");
      connect(edges, reflected(plane + 1), reflected(plane), letter + "12");
      connect(edges, reflected(plane + 1), forward(plane + 1), letter + "22");
    }
    connect(edges, forward(last), reflected(last), Diagrams.LOAD_REFLECTION);
    return new FlowGraph(nodes, edges, nodePositions);
  }

  Diagram diagram() {
    List<Diagram.Key> legend = new ArrayList<>();
    legend.add(
        withinSource.isEmpty()
            ? new Diagram.Key(Diagrams.SOURCE_REFLECTION, 0.5, "source", "the source")
            : new Diagram.Key(
                Diagrams.SOURCE_REFLECTION,
                0.5,
                "input network",
                "what the device sees looking back into the input network"));
    for (int block = 0; block < blocks.size(); block++) {
      List<Subject> parts = blocks.get(block);
      String meaning = parts.stream().map(Subject::name).collect(Collectors.joining(", "));
      legend.add(
          new Diagram.Key(
              letters.get(block),
              block + 1.5,
              parts.size() == 1 ? meaning : "network of " + parts.size() + " elements",
              meaning));
    }
    double end = blocks.size() + 1.5;
    legend.add(
        withinLoad.isEmpty()
            ? new Diagram.Key(Diagrams.LOAD_REFLECTION, end, "load", "the load")
            : new Diagram.Key(
                Diagrams.LOAD_REFLECTION,
                end,
                "output network",
                "what the device sees looking into the output network"));
    return new Diagram(
        ladder(letters),
        Diagrams.SOURCE_WAVE,
        forward(blocks.size() + 1),
        List.copyOf(legend),
        Optional.of(design.network()),
        this::valuesAt);
  }

  private Map<String, Complex> valuesAt(double frequencyHz) {
    Map<String, Complex> values = new HashMap<>();
    for (int block = 0; block < blocks.size(); block++) {
      TwoPort s = joined(blocks.get(block), frequencyHz);
      String letter = letters.get(block);
      values.putAll(
          Map.of(
              letter + "11",
              s.s11(),
              letter + "21",
              s.s21(),
              letter + "12",
              s.s12(),
              letter + "22",
              s.s22()));
    }
    Complex source = Reflections.gamma(design.sourceImpedanceOhm(frequencyHz), referenceOhm);
    Complex load = Reflections.gamma(design.loadImpedanceOhm(frequencyHz), referenceOhm);
    values.put(Diagrams.SOURCE_REFLECTION, joined(withinSource, frequencyHz).gammaOut(source));
    values.put(Diagrams.LOAD_REFLECTION, joined(withinLoad, frequencyHz).gammaIn(load));
    return values;
  }

  /**
   * The parts as one two-port. Between the points of the sweep they are simulated, not
   * interpolated.
   */
  private TwoPort joined(List<Subject> parts, double frequencyHz) {
    int point = Arrays.binarySearch(frequenciesHz, frequencyHz);
    TwoPort whole = THROUGH;
    for (Subject part : parts) {
      TwoPort next =
          point >= 0 ? part.network().twoPort(point) : part.operatingPoint(frequencyHz).twoPort();
      Complex bounce = Complexes.oneMinusProduct(whole.s22(), next.s11());
      whole =
          TwoPort.of(
              whole.gammaIn(next.s11()),
              whole.s21().multiply(next.s21()).divide(bounce),
              whole.s12().multiply(next.s12()).divide(bounce),
              next.gammaOut(whole.s22()));
    }
    return whole;
  }

  private boolean isDevice(int block) {
    return blocks.get(block).get(0).isDevice();
  }

  /** A, B, C and on to AA, without the letters that name something else in Mason's rule. */
  static String letter(int index) {
    int count = LETTERS.length();
    return (index < count ? "" : letter(index / count - 1)) + LETTERS.charAt(index % count);
  }

  private static void connect(List<Edge> edges, String from, String to, String symbol) {
    edges.add(new Edge(edges.size(), from, to, new Expression.Symbol(symbol)));
  }

  private static String forward(int plane) {
    return (plane == 1 ? "a" : "b") + plane;
  }

  private static String reflected(int plane) {
    return (plane == 1 ? "b" : "a") + plane;
  }
}
