package org.scatterbench.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.twoport.TwoPort;

/**
 * One board built from the "netlist" of a command's JSON, with faults planted in it, as a network
 * analyser would see it. {@link BoardJudge} solves it, so it shares no model with the product's
 * fit.
 */
public final class PlantedBoard {
  private static final Complex OHMS = new Complex(50);

  /** What an analyser records. */
  public enum Sweep {
    FULL,
    /** S11 and S21, with zeros for the others. */
    FORWARD,
    /** All four magnitudes, with every angle 0. */
    SCALAR
  }

  private final JsonTree result;
  private final List<JsonTree> elements;
  private final Random random;

  /** The elements as designed, by name. */
  private final Map<String, Map<String, JsonTree>> designed = new LinkedHashMap<>();

  /**
   * For each port: the delay, impedance and loss of its line, and its connector's capacitance and
   * inductance.
   */
  private final double[][] launches = new double[2][];

  /** Draws each part within its tolerance, each via within 20 %, and the connectors. */
  public PlantedBoard(String json, long seed) {
    result = JsonTree.parse(json);
    elements = result.get("netlist").get("elements").items();
    random = new Random(new SplittableRandom(seed).nextLong());
    for (JsonTree element : JsonTree.parse(json).get("netlist").get("elements").items()) {
      if (element.has("tolerance")) {
        designed.put(element.get("name").text(), element.fields());
        scale(
            element.get("name").text(),
            1 + element.get("tolerance").number() * random.nextDouble(-1, 1));
      }
    }
    for (JsonTree element : elements) {
      if (element.get("kind").text().equals("via")) {
        multiply(element, "inductance", random.nextDouble(0.8, 1.2));
      }
    }
    JsonTree substrate = result.get("netlist").get("substrate");
    if (!substrate.isNull()) {
      multiply(substrate, "er", random.nextDouble(0.95, 1.05));
    }
    Arrays.setAll(
        launches,
        port ->
            new double[] {
              random.nextDouble(30e-12, 200e-12),
              random.nextDouble(48, 52),
              random.nextDouble(0, 0.01),
              random.nextDouble(0, 0.05e-12),
              random.nextDouble(0, 0.1e-9)
            });
  }

  /** The designators of the parts. */
  public List<String> parts() {
    return List.copyOf(designed.keySet());
  }

  /** The designators of the devices. */
  public List<String> devices() {
    return elements.stream()
        .filter(element -> element.get("kind").text().equals("device"))
        .map(element -> element.get("name").text())
        .toList();
  }

  /** A part's value on this board. */
  public double value(String part) {
    return find(part).get("value").number();
  }

  /** Of the line at a port, which counts from 1. */
  public double delaySeconds(int port) {
    return launches[port - 1][0];
  }

  /**
   * Puts another sample of each example device on the board, and writes their files into a folder.
   */
  public PlantedBoard withOtherSamples(Path folder) throws IOException {
    for (String device : devices()) {
      String name = Path.of(find(device).get("file").text()).getFileName().toString();
      if (name.equals("fet.s2p") || name.equals("bjt.s2p")) {
        Path file =
            Files.writeString(
                Files.createTempFile(folder, "sample", ".s2p"),
                DeviceModels.sample(name, random.nextLong()));
        find(device).fields().put("file", new JsonTree(file.toString()));
      }
    }
    return this;
  }

  /** Multiplies a part's value. */
  public PlantedBoard scale(String part, double factor) {
    JsonTree element = find(part);
    multiply(element, "value", factor);
    multiply(element.get("model"), element.get("kind").text().toLowerCase(Locale.ROOT), factor);
    return this;
  }

  /** Leaves 5 to 40 fF between a part's pads. */
  public PlantedBoard remove(String part) {
    return replace(part, "C", random.nextDouble(5e-15, 40e-15));
  }

  /** Leaves 0.05 to 0.4 nH between a part's pads. */
  public PlantedBoard bridge(String part) {
    return replace(part, "L", random.nextDouble(0.05e-9, 0.4e-9));
  }

  /** Solders in an exact part of that value, with the parasitics of the one that was designed. */
  public PlantedBoard solder(String part, double value) {
    Map<String, JsonTree> fields = find(part).fields();
    fields.remove("parasitic");
    fields.putAll(Objects.requireNonNull(designed.get(part)));
    fields.put("model", new JsonTree(new HashMap<>(find(part).get("model").fields())));
    return scale(part, value / value(part));
  }

  /** Puts an inductance between a device's common terminal and what it was connected to. */
  public PlantedBoard lift(String device, double henries) {
    List<JsonTree> nodes = find(device).get("nodes").items();
    JsonTree lifted = new JsonTree(device + ".lifted");
    elements.add(
        new JsonTree(
            Map.of(
                "kind",
                new JsonTree("L"),
                "name",
                lifted,
                "parasitic",
                new JsonTree(true),
                "value",
                new JsonTree(henries),
                "nodes",
                new JsonTree(List.of(lifted, nodes.set(2, lifted))))));
    return this;
  }

  /** The circuit alone at some frequencies. */
  public List<NodalSolver.Point> solve(double... frequenciesHz) {
    return Arrays.stream(frequenciesHz).mapToObj(new BoardJudge(result)::nominal).toList();
  }

  /**
   * The text of a Touchstone file, measured through the connectors.
   *
   * @param noise the standard deviation of each real and imaginary part; for a transmission, that
   *     share of its size more
   */
  public String measure(double[] frequenciesHz, double noise, Sweep sweep) {
    StringBuilder text = new StringBuilder("# Hz S RI R 50\n");
    List<NodalSolver.Point> points = solve(frequenciesHz);
    for (int n = 0; n < frequenciesHz.length; n++) {
      TwoPort s = throughConnectors(points.get(n).s(), frequenciesHz[n]);
      text.append(Math.round(frequenciesHz[n]));
      List<Complex> values = List.of(s.s11(), s.s21(), s.s12(), s.s22());
      for (int i = 0; i < 4; i++) {
        double size = i == 1 || i == 2 ? values.get(i).abs() + 0.1 : 1;
        Complex seen =
            values
                .get(i)
                .add(
                    new Complex(random.nextGaussian(), random.nextGaussian())
                        .multiply(noise * size));
        Complex written =
            sweep == Sweep.SCALAR
                ? new Complex(seen.abs())
                : sweep == Sweep.FORWARD && i > 1 ? Complex.ZERO : seen;
        text.append(
            String.format(Locale.ROOT, " %.5f %.5f", written.getReal(), written.getImaginary()));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private TwoPort throughConnectors(TwoPort circuit, double hertz) {
    ReferenceEquations equations = new ReferenceEquations();
    double omega = 2 * Math.PI * hertz;
    int[] outer = {equations.node(), equations.node()};
    int[] inner = {equations.node(), equations.node()};
    for (int port = 0; port < 2; port++) {
      double[] launch = launches[port];
      int pin = equations.node();
      equations.quietImpedance(outer[port], pin, new Complex(0, omega * launch[4]));
      equations.quietImpedance(
          pin, ReferenceEquations.GROUND, new Complex(0, -1 / (omega * launch[3])));
      Complex along = new Complex(-launch[2] * hertz / 2e9, -omega * launch[0]).exp();
      Complex ohms = new Complex(launch[1]);
      equations.twoPort(
          pin,
          inner[port],
          ReferenceEquations.GROUND,
          new Complex[][] {{Complex.ZERO, along}, {along, Complex.ZERO}},
          new Complex[] {ohms, ohms});
    }
    equations.twoPort(
        inner[0],
        inner[1],
        ReferenceEquations.GROUND,
        new Complex[][] {{circuit.s11(), circuit.s12()}, {circuit.s21(), circuit.s22()}},
        new Complex[] {OHMS, OHMS});
    return equations.solve(outer[0], outer[1], OHMS, OHMS).s();
  }

  private PlantedBoard replace(String part, String kind, double value) {
    find(part)
        .fields()
        .putAll(
            Map.of(
                "kind",
                new JsonTree(kind),
                "value",
                new JsonTree(value),
                "parasitic",
                new JsonTree(true)));
    return this;
  }

  private JsonTree find(String name) {
    return elements.stream()
        .filter(element -> element.get("name").text().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static void multiply(JsonTree object, String field, double factor) {
    object.fields().put(field, new JsonTree(object.get(field).number() * factor));
  }
}
