package org.scatterbench.design.faults;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Unit;

/**
 * A fault that is yet to be fitted.
 *
 * @param index of the part, device, line or port
 */
record Suspicion(Fault.Kind kind, int index) {
  /** A wrong part is mostly within a factor of 3 of the right one, and seldom beyond 10. */
  private static final double WRONG_VALUE_SPREAD = 1.2;

  private static final double GROUND_SPREAD_HENRIES = 0.5e-9;
  private static final double DB_IN_A_NEPER = 20 / Math.log(10);

  /** Every single fault that a circuit can have. */
  static List<Suspicion> allOf(Unknowns unknowns) {
    List<Suspicion> all = new ArrayList<>();
    for (int p = 0; p < unknowns.parts.size(); p++) {
      all.add(new Suspicion(Fault.Kind.WRONG_VALUE, p));
      all.add(new Suspicion(Fault.Kind.MISSING, p));
      if (!unknowns.isCopper(p)) {
        all.add(new Suspicion(Fault.Kind.SHORTED, p));
      }
    }
    for (int d = 0; d < unknowns.devices.size(); d++) {
      all.add(new Suspicion(Fault.Kind.DEVICE, d));
      if (unknowns.circuit.board().isEmpty()) {
        all.add(new Suspicion(Fault.Kind.COPPER, d));
      }
      if (unknowns.commonInductor(d).isEmpty()) {
        all.add(new Suspicion(Fault.Kind.GROUND_INDUCTANCE, d));
      }
    }
    IntStream.range(0, unknowns.lines.size())
        .forEach(line -> all.add(new Suspicion(Fault.Kind.LINE_LENGTH, line)));
    if (unknowns.lines.size() > 1) {
      all.add(new Suspicion(Fault.Kind.BOARD, 0));
    }
    all.add(new Suspicion(Fault.Kind.ATTENUATOR, 0));
    all.add(new Suspicion(Fault.Kind.ATTENUATOR, 1));
    return all;
  }

  String name(Unknowns unknowns) {
    return switch (kind) {
      case WRONG_VALUE, MISSING, SHORTED -> unknowns.parts.get(index).designator();
      case GROUND_INDUCTANCE -> unknowns.devices.get(index).designator() + Mount.TRACE_SUFFIX;
      case DEVICE -> unknowns.devices.get(index).designator();
      case COPPER -> unknowns.devices.get(index).designator() + ".copper";
      case BOARD -> "board";
      case LINE_LENGTH -> unknowns.lines.get(index).name();
      case ATTENUATOR -> "port " + (index + 1);
    };
  }

  /** The odds of a board with this fault against one with none, before anything is measured. */
  double odds(Unknowns unknowns) {
    return switch (kind) {
      case WRONG_VALUE -> unknowns.isCopper(index) ? 0.3 : 0.6 / unknowns.parts.size();
      case MISSING, SHORTED -> 0.15 / unknowns.parts.size();
      case GROUND_INDUCTANCE -> 0.3;
      case DEVICE, BOARD, COPPER -> 0.1;
      case LINE_LENGTH -> 0.1 / unknowns.lines.size();
      case ATTENUATOR -> 0.02;
    };
  }

  /**
   * The unknown that it sets free: for a missing part the capacitance of the gap, and for a shorted
   * one the inductance of the bridge.
   */
  int unknown(Unknowns unknowns) {
    return switch (kind) {
      case WRONG_VALUE, SHORTED -> unknowns.variables.value(index);
      case MISSING -> unknowns.variables.parasitic(index);
      case GROUND_INDUCTANCE, COPPER -> unknowns.device(index, Unknowns.OfDevice.GROUND);
      case DEVICE -> unknowns.device(index, Unknowns.OfDevice.TRANSCONDUCTANCE);
      case BOARD -> unknowns.allLines();
      case LINE_LENGTH -> unknowns.line(index);
      case ATTENUATOR -> unknowns.port(index, Unknowns.OfPort.ATTENUATION);
    };
  }

  /** Changes the spreads of a board without this fault into those of one with it. */
  void widen(Unknowns unknowns, double[] spreads) {
    if (kind == Fault.Kind.MISSING || kind == Fault.Kind.SHORTED) {
      spreads[unknowns.variables.value(index)] = 0;
      spreads[unknowns.variables.parasitic(index)] = 0;
    } else if (kind == Fault.Kind.COPPER) {
      EnumSet.range(Unknowns.OfDevice.INPUT_PAD, Unknowns.OfDevice.OUTPUT_LEAD)
          .forEach(which -> spreads[unknowns.device(index, which)] = 1);
    } else if (kind == Fault.Kind.DEVICE) {
      // A bipolar transistor's input admittance follows its current too.
      spreads[unknowns.device(index, Unknowns.OfDevice.INPUT_CONDUCTANCE)] *= 3;
      spreads[unknowns.device(index, Unknowns.OfDevice.INPUT_SUSCEPTANCE)] *= 3;
      spreads[unknowns.device(index, Unknowns.OfDevice.OUTPUT_CONDUCTANCE)] *= 2;
      spreads[unknowns.device(index, Unknowns.OfDevice.LAG)] *= 3;
    }
    spreads[unknown(unknowns)] =
        switch (kind) {
          case WRONG_VALUE -> WRONG_VALUE_SPREAD;
          case MISSING, SHORTED -> 0.7;
          case GROUND_INDUCTANCE, COPPER -> GROUND_SPREAD_HENRIES;
          case DEVICE -> 0.5;
          case BOARD -> 0.12;
          case LINE_LENGTH -> 0.4;
          case ATTENUATOR -> 20 / DB_IN_A_NEPER;
        };
  }

  /** Values of its unknown to start from. */
  double[] starts() {
    return switch (kind) {
      case WRONG_VALUE -> bothWays(0.25, 0.5, 0.8, 1.2, 1.7, 2.3, 3.4, 4.6);
      case MISSING, SHORTED -> new double[] {0};
      case GROUND_INDUCTANCE -> new double[] {-0.1e-9, 0.1e-9, 0.25e-9, 0.5e-9, 1e-9, 2e-9};
      case COPPER -> new double[] {0.1e-9, 0.3e-9, 0.8e-9};
      case DEVICE -> new double[] {-2, -1, -0.4, 0.4};
      case BOARD -> bothWays(0.07, 0.15);
      case LINE_LENGTH -> bothWays(0.15, 0.35, 0.7);
      case ATTENUATOR ->
          DoubleStream.of(1.5, 3, 6, 10, 20, 30, 40)
              .map(lossDb -> lossDb / DB_IN_A_NEPER)
              .toArray();
    };
  }

  /**
   * Whether a fitted value of its unknown is a fault at all, and not one that any board may have.
   */
  boolean isFault(Unknowns unknowns, double fitted) {
    return switch (kind) {
      case MISSING, SHORTED, COPPER -> true;
      case ATTENUATOR -> fitted * DB_IN_A_NEPER > 0.5;
      case WRONG_VALUE, GROUND_INDUCTANCE, DEVICE, BOARD, LINE_LENGTH ->
          Math.abs(fitted)
              > Math.max(
                  2 * unknowns.usualSpreads()[unknown(unknowns)],
                  kind == Fault.Kind.GROUND_INDUCTANCE ? 0 : 0.04);
    };
  }

  /** The fault at a value of its unknown, which has that standard deviation. */
  Fault fitted(Unknowns unknowns, double fitted, double deviation) {
    String name = name(unknowns);
    double factor = Math.exp(fitted);
    return switch (kind) {
      case WRONG_VALUE -> {
        Part part = unknowns.parts.get(index);
        yield scaled(name, part.type().unit(), part.value(), factor, deviation);
      }
      case MISSING, SHORTED -> {
        Part part = unknowns.parts.get(index);
        boolean isZero = (kind == Fault.Kind.MISSING) == (part.type() == PartType.C);
        yield new Fault(
            kind,
            name,
            part.type().unit(),
            part.value(),
            isZero ? 0 : Double.POSITIVE_INFINITY,
            Double.NaN);
      }
      case GROUND_INDUCTANCE, COPPER ->
          new Fault(
              kind,
              name,
              Unit.HENRY,
              unknowns.groundHenries(index),
              unknowns.groundHenries(index) + fitted,
              deviation);
      case DEVICE, BOARD -> scaled(name, Unit.NONE, 1, factor, deviation);
      case LINE_LENGTH ->
          scaled(
              name,
              unknowns.lines.get(index).unit(),
              unknowns.lines.get(index).value(),
              factor,
              deviation);
      case ATTENUATOR ->
          new Fault(kind, name, Unit.DECIBEL, 0, fitted * DB_IN_A_NEPER, deviation * DB_IN_A_NEPER);
    };
  }

  private Fault scaled(String name, Unit unit, double designed, double factor, double deviation) {
    return new Fault(kind, name, unit, designed, designed * factor, designed * factor * deviation);
  }

  private static double[] bothWays(double... sizes) {
    return DoubleStream.of(sizes).flatMap(size -> DoubleStream.of(-size, size)).toArray();
  }
}
