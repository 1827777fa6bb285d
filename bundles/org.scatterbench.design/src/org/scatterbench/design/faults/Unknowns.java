package org.scatterbench.design.faults;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.design.Amplifier;

/**
 * The numbers of a built board that the fit may change, and how far each strays on a board without
 * a fault. All are 0 for the board as designed. The circuit's {@link Variables} come first, each as
 * the logarithm of its factor.
 */
final class Unknowns {
  /** What a device has beyond its file. Those without a unit are logarithms of factors. */
  enum OfDevice {
    TRANSCONDUCTANCE(0.08),
    INPUT_CONDUCTANCE(0.12),
    INPUT_SUSCEPTANCE(0.08),
    REVERSE(0.07),
    OUTPUT_CONDUCTANCE(0.15),
    OUTPUT_SUSCEPTANCE(0.08),
    /** In radians at the design frequency. */
    LAG(0.03),
    /** In henries. */
    GROUND(0.03e-9),
    /** This and the rest are of copper that the design lacks, and count only under that fault. */
    INPUT_PAD(0),
    OUTPUT_PAD(0),
    ACROSS(0),
    INPUT_LEAD(0),
    OUTPUT_LEAD(0);

    private final double usual;

    OfDevice(double usual) {
      this.usual = usual;
    }
  }

  /** What lies between the analyser's plane and the circuit. */
  enum OfPort {
    /** In seconds, one way. */
    DELAY(0.5e-9),
    /** In nepers at the design frequency; it grows with the root of frequency. */
    LOSS(0.012),
    /** In farads, at the connector. */
    CAPACITANCE(0.04e-12),
    /** The logarithm of the line's impedance over the reference. */
    IMPEDANCE(0.03),
    /** In nepers at every frequency. */
    ATTENUATION(0);

    private final double usual;

    OfPort(double usual) {
      this.usual = usual;
    }
  }

  /** A tolerance is the edge of an even spread, whose standard deviation is this share of it. */
  private static final double OF_TOLERANCE = 0.58;

  /** A part's model errs by this much, whatever its tolerance. */
  private static final double MODEL_ERROR = 0.015;

  /** Half of the usual scatter of permittivity. */
  private static final double LINE_DELAY = 0.02;

  final Circuit circuit;
  final double frequencyHz;
  final Variables variables;

  /** With their paths as designators. */
  final List<Part> parts;

  final List<Primitive.Data> devices;

  /** The lengths or delays of the lines, but not of the traces from common leads. */
  final List<Tunable> lines;

  private final Netlist netlist;
  private final double[] usual;

  Unknowns(Amplifier design) {
    circuit = design.circuit();
    frequencyHz = design.frequencyHz();
    netlist = circuit.netlist();
    Tolerances tolerances = Tolerances.of(circuit);
    variables = tolerances.variables();
    parts = netlist.parts();
    devices = netlist.all(Primitive.Data.class).filter(Primitive.Data::isDevice).toList();
    lines =
        Tunable.of(circuit).stream()
            .filter(
                each ->
                    each.part().isEmpty()
                        && !each.kind().isCrossSection()
                        && !each.designator().endsWith(Mount.TRACE_SUFFIX))
            .toList();
    usual = new double[port(2, OfPort.DELAY)];
    for (int v = 0; v < variables.count(); v++) {
      usual[v] = OF_TOLERANCE * tolerances.spread(v);
    }
    for (int p = 0; p < parts.size(); p++) {
      usual[variables.value(p)] =
          parts.get(p).vendorFile().isPresent()
              ? 0
              : Math.hypot(usual[variables.value(p)], MODEL_ERROR);
    }
    for (int d = 0; d < devices.size(); d++) {
      for (OfDevice each : OfDevice.values()) {
        usual[device(d, each)] = each.usual;
      }
    }
    usual[allLines()] = lines.isEmpty() ? 0 : LINE_DELAY;
    for (OfPort each : OfPort.values()) {
      usual[port(0, each)] = each.usual;
      usual[port(1, each)] = each.usual;
    }
  }

  int count() {
    return usual.length;
  }

  /**
   * The standard deviation of each on a board without a fault; 0 for one that stays as designed.
   */
  double[] usualSpreads() {
    return usual.clone();
  }

  int device(int device, OfDevice which) {
    return variables.count() + device * OfDevice.values().length + which.ordinal();
  }

  /** The logarithm of a factor on the length of every line. */
  int allLines() {
    return device(devices.size(), OfDevice.TRANSCONDUCTANCE);
  }

  /** The same for one line. */
  int line(int line) {
    return allLines() + 1 + line;
  }

  /** Ports count from 0 here. */
  int port(int port, OfPort which) {
    return line(lines.size()) + port * OfPort.values().length + which.ordinal();
  }

  boolean isOfPort(int unknown) {
    return unknown >= port(0, OfPort.DELAY);
  }

  /**
   * The inductor that lies right at a device's common terminal, and so stands for all the
   * inductance there.
   */
  OptionalInt commonInductor(int device) {
    String node = devices.get(device).reference();
    Set<String> inLead = netlist.inCommonLead();
    return netlist
        .all(Primitive.Lumped.class)
        .filter(
            each ->
                each.nodes().contains(node)
                    && each.part().type() == PartType.L
                    && inLead.contains(each.designator()))
        .mapToInt(each -> parts.indexOf(each.part()))
        .findFirst();
  }

  /**
   * Whether a part is an ideal inductor in a common lead, which stands for copper and cannot be
   * bought.
   */
  boolean isCopper(int part) {
    return parts.get(part).stocked().isEmpty()
        && IntStream.range(0, devices.size())
            .anyMatch(d -> commonInductor(d).equals(OptionalInt.of(part)));
  }

  /** The inductance of the copper from a device's common terminal to ground; 0 off a board. */
  double groundHenries(int device) {
    return circuit.devices().stream()
        .filter(each -> each.designator().equals(devices.get(device).designator()))
        .mapToDouble(Element.Device::commonCopperHenries)
        .sum();
  }
}
