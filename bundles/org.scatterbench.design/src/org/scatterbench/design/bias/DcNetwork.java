package org.scatterbench.design.bias;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.JoinedSets;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.column.Bisection;

/**
 * The resistors of a circuit between its supplies and its devices. Inductors, lines and copper have
 * no resistance, and capacitors, blocks and the ports are open. No direct current may pass from one
 * device to another.
 */
final class DcNetwork {
  /** From every net to ground, so that one between two capacitors has a voltage. */
  private static final double LEAK_SIEMENS = 1e-15;

  /** Currents are sought within this factor of a device's own, on a logarithmic scale. */
  private static final double WIDEST = 1e9;

  private static final int HALVINGS = 48;

  /** A resistor between two nets. */
  record Resistor(Part part, int from, int to) {}

  /** A device with its input's, its output's and its common net. */
  private record Pins(BiasStage stage, int input, int output, int common) {}

  /**
   * One device's operating point.
   *
   * @param inputVolts like {@code volts}, against its common lead
   */
  record Point(double volts, double amperes, double inputVolts, boolean isActive) {}

  /**
   * The circuit under some conditions.
   *
   * @param volts of each net
   * @param points of each stage
   */
  record Solution(double[] volts, List<Point> points, double supplyAmperes) {
    double watts(Resistor resistor) {
      return Math.pow(volts[resistor.from] - volts[resistor.to], 2) / resistor.part.value();
    }
  }

  /** Ground is net 0, and the supplies follow. */
  private final int netCount;

  private final double[] sourceVolts;
  private final List<Pins> devices;

  /** The net of each feed's tap, by its bypass capacitor. */
  private final Map<String, Integer> taps;

  private final List<Resistor> resistors;

  /** The volts at each net for an ampere into another; for a source's net, for a volt there. */
  private final double[][] responses;

  private DcNetwork(
      int netCount,
      double[] sourceVolts,
      List<Pins> devices,
      Map<String, Integer> taps,
      List<Resistor> resistors) {
    this.taps = taps;
    this.netCount = netCount;
    this.sourceVolts = sourceVolts;
    this.devices = devices;
    this.resistors = resistors;
    RealMatrix equations = MatrixUtils.createRealMatrix(netCount, netCount);
    for (Resistor resistor : resistors) {
      double siemens = 1 / resistor.part.value();
      equations.addToEntry(resistor.from, resistor.from, siemens);
      equations.addToEntry(resistor.to, resistor.to, siemens);
      equations.addToEntry(resistor.from, resistor.to, -siemens);
      equations.addToEntry(resistor.to, resistor.from, -siemens);
    }
    for (int net = 0; net < netCount; net++) {
      if (net < sourceVolts.length) {
        equations.setRow(net, new double[netCount]);
      }
      equations.addToEntry(net, net, net < sourceVolts.length ? 1 : LEAK_SIEMENS);
    }
    responses = new LUDecomposition(equations, 0).getSolver().getInverse().transpose().getData();
  }

  /**
   * That of a circuit with a bias.
   *
   * @throws InputException if a supply is shorted, or a stage's device is missing or not connected
   */
  static DcNetwork of(Circuit circuit) {
    Netlist netlist = circuit.netlist();
    JoinedSets joined = new JoinedSets();
    netlist
        .all(Primitive.Printed.class)
        .filter(each -> !(each.copper() instanceof Copper.Pad))
        .forEach(each -> joined.join(each.from(), each.to()));
    netlist
        .all(Primitive.Lumped.class)
        .filter(each -> each.part().type() == PartType.L)
        .forEach(each -> joined.join(each.from(), each.to()));
    netlist
        .all(Primitive.Line.class)
        .forEach(
            line -> {
              joined.join(line.nodes().get(0), line.nodes().get(2));
              joined.join(line.nodes().get(1), line.nodes().get(3));
            });
    Map<String, Integer> roots = new HashMap<>();
    ToIntFunction<String> net =
        node -> roots.computeIfAbsent(joined.root(node), root -> roots.size());
    net.applyAsInt(Wiring.GROUND);
    for (Netlist.Supply supply : netlist.supplies()) {
      if (roots.size() > net.applyAsInt(supply.node())) {
        throw new InputException(
            "The supply is shorted.", "Put a capacitor into the path from the output to ground.");
      }
    }
    List<Pins> devices = new ArrayList<>();
    for (BiasStage stage : circuit.bias().orElseThrow().stages()) {
      List<String> nodes =
          netlist
              .all(Primitive.Data.class)
              .filter(data -> data.isDevice() && data.designator().equals(stage.device()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "The bias circuit is for "
                              + stage.device()
                              + ", which the design no longer has.",
                          BiasAnalysis.AGAIN))
              .nodes();
      devices.add(
          new Pins(
              stage,
              net.applyAsInt(nodes.get(0)),
              net.applyAsInt(nodes.get(1)),
              net.applyAsInt(nodes.get(2))));
    }
    List<Resistor> resistors =
        netlist
            .all(Primitive.Lumped.class)
            .filter(each -> each.part().type() == PartType.R)
            .map(
                each ->
                    new Resistor(
                        each.part(), net.applyAsInt(each.from()), net.applyAsInt(each.to())))
            .toList();
    Map<String, Integer> taps =
        netlist
            .all(Primitive.Lumped.class)
            .filter(
                each ->
                    each.part().type() == PartType.C
                        && Bias.feedOf(circuit.elements(), each.designator()).isPresent())
            .collect(Collectors.toMap(Primitive::designator, each -> net.applyAsInt(each.from())));
    // A resistor with no path to a source carries nothing, and would leave the equations all but
    // singular.
    Set<Integer> reached =
        IntStream.rangeClosed(0, netlist.supplies().size())
            .boxed()
            .collect(Collectors.toCollection(HashSet::new));
    for (int before = 0; before < reached.size(); ) {
      before = reached.size();
      resistors.stream()
          .filter(each -> reached.contains(each.from) || reached.contains(each.to))
          .toList()
          .forEach(each -> reached.addAll(List.of(each.from, each.to)));
    }
    devices.forEach(pins -> requireConnected(pins, reached));
    return new DcNetwork(
        roots.size(),
        DoubleStream.concat(
                DoubleStream.of(0), netlist.supplies().stream().mapToDouble(Netlist.Supply::volts))
            .toArray(),
        devices,
        taps,
        resistors.stream().filter(each -> reached.contains(each.from)).toList());
  }

  private static void requireConnected(Pins pins, Set<Integer> reached) {
    boolean needsInput =
        pins.stage.dc().kind() != DeviceKind.GAIN_BLOCK
            && pins.stage.resistor(BiasStage.Role.INPUT).isPresent();
    String pin =
        !reached.contains(pins.output)
            ? "output"
            : !reached.contains(pins.common)
                ? "common lead"
                : needsInput && !reached.contains(pins.input) ? "input" : "";
    if (!pin.isEmpty()) {
      throw new InputException(
          "No direct current can reach " + pins.stage.device() + "'s " + pin + ".",
          pin.equals("common lead")
              ? "Give it a path to ground."
              : "It needs a feed with no capacitor between the two. " + BiasAnalysis.AGAIN);
    }
  }

  /**
   * @throws InputException if no feed ends in that capacitor
   */
  int netAbove(String bypass) {
    return Optional.ofNullable(taps.get(bypass))
        .orElseThrow(
            () ->
                new InputException(
                    "It attaches above " + bypass + ", which is not the last part of a feed.",
                    BiasAnalysis.AGAIN));
  }

  /** Those that can carry a current. */
  List<Resistor> resistors() {
    return resistors;
  }

  /** The same with other values for some resistors, by their designators. */
  DcNetwork with(Map<String, Double> ohms) {
    return new DcNetwork(
        netCount,
        sourceVolts,
        devices,
        taps,
        resistors.stream()
            .map(
                each ->
                    new Resistor(
                        each.part.withValue(
                            ohms.getOrDefault(each.part.designator(), each.part.value())),
                        each.from,
                        each.to))
            .toList());
  }

  /** What the first device's output voltage is if it takes a current, and its input none. */
  double outputVolts(double amperes) {
    Pins pins = devices.get(0);
    double[] volts = unloaded(Conditions.TYPICAL);
    draw(volts, pins.output, pins.common, amperes);
    return across(volts, pins.output, pins);
  }

  Solution solve(Conditions at) {
    double[] volts = unloaded(at);
    List<Point> points = new ArrayList<>();
    double supplyAmperes = 0;
    for (Pins pins : devices) {
      DcLaw law = DcLaw.of(pins.stage, at);
      double[] perAmpere = new double[netCount];
      draw(perAmpere, pins.output, pins.common, 1);
      draw(perAmpere, pins.input, pins.common, law.inputShare());
      int control = pins.stage.dc().kind() == DeviceKind.GAIN_BLOCK ? pins.output : pins.input;

      double own = pins.stage.dc().amperes();
      double amperes =
          own
              * Math.exp(
                  Bisection.edge(
                      log -> {
                        double tried = own * Math.exp(log);
                        return across(volts, control, pins)
                                + tried * across(perAmpere, control, pins)
                            > law.controlVolts(
                                tried,
                                across(volts, pins.output, pins)
                                    + tried * across(perAmpere, pins.output, pins));
                      },
                      -Math.log(WIDEST),
                      Math.log(WIDEST),
                      HALVINGS));
      Arrays.setAll(volts, net -> volts[net] + amperes * perAmpere[net]);
      double output = across(volts, pins.output, pins);
      points.add(
          new Point(
              output, amperes, across(volts, pins.input, pins), output >= law.leastVolts(amperes)));
      supplyAmperes += pins.output == 1 ? amperes : 0;
    }
    for (Resistor each : resistors) {
      double forward = (volts[each.from] - volts[each.to]) / each.part.value();
      supplyAmperes += (each.from == 1 ? forward : 0) - (each.to == 1 ? forward : 0);
    }
    return new Solution(volts, points, supplyAmperes);
  }

  private static double across(double[] volts, int net, Pins pins) {
    return volts[net] - volts[pins.common];
  }

  private double[] unloaded(Conditions at) {
    double[] volts = new double[netCount];
    for (int source = 1; source < sourceVolts.length; source++) {
      add(volts, source, at.volts(sourceVolts[source]));
    }
    return volts;
  }

  /** Adds what a current does that leaves one net and enters another. */
  private void draw(double[] volts, int from, int to, double amperes) {
    add(volts, from, from < sourceVolts.length ? 0 : -amperes);
    add(volts, to, to < sourceVolts.length ? 0 : amperes);
  }

  private void add(double[] volts, int net, double size) {
    Arrays.setAll(volts, other -> volts[other] + size * responses[net][other]);
  }
}
