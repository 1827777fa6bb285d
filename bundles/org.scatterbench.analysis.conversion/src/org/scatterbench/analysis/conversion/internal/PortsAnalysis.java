package org.scatterbench.analysis.conversion.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.algebra.GroupDelay;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;

/** What each port presents while the others end in their references, and the group delay. */
@Component
public final class PortsAnalysis implements Analysis {
  private static final Parameter<Double> FROM =
      Parameter.quantity("from", "Group delay from port", Unit.NONE).withDefault("1");
  private static final Parameter<Double> TO =
      Parameter.quantity("to", "Group delay to port", Unit.NONE);

  @Override
  public String id() {
    return "ports";
  }

  @Override
  public String name() {
    return "Ports and group delay";
  }

  @Override
  public String description() {
    return "Each port's Γ, impedance, admittance, VSWR, return loss and mismatch loss, and the group delay.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Parameter.FREQUENCY, FROM, TO);
  }

  @Override
  public boolean appliesTo(Subject subject) {
    return true;
  }

  @Override
  public Result run(Subject subject, Arguments arguments, Progress progress) {
    Network network = subject.network();
    Result.Builder result = Result.builder();
    for (int port = 1; port <= network.ports(); port++) {
      if (isMeasured(network, port)) {
        addTraces(result, network, port);
      }
    }
    Unmeasured.in(network).ifPresent(clause -> result.finding(Severity.WARNING, clause + "."));
    int from = port(arguments.get(FROM));
    int to = port(arguments.find(TO).orElse(Math.min(2.0, network.ports())));
    String label = "Group delay of " + ParameterKind.S.entryName(to, from, network.ports());
    double[] delays = GroupDelay.seconds(network, to, from);
    result.trace(Trace.of("group-delay", label, Unit.SECOND, network, n -> delays[n]));
    GroupDelay.caveat(network, to, from).ifPresent(caveat -> result.finding(Severity.NOTE, caveat));
    arguments
        .find(Parameter.FREQUENCY)
        .ifPresent(
            hertz -> {
              result.table(table(network.at(hertz)));
              double delay = GroupDelay.secondsAt(network, to, from, hertz);
              result.table(
                  Table.figures("Delay at " + Quantities.hertz(hertz))
                      .row(label, Value.of(delay, Unit.SECOND, "none: no phase slope"))
                      .build());
              Interpolation.warning(network, hertz)
                  .ifPresent(step -> result.finding(Severity.WARNING, step.message()));
            });
    return result.build();
  }

  private static boolean isMeasured(Network network, int port) {
    return !network.unmeasured().contains(ParameterKind.S.entryName(port, port, network.ports()));
  }

  private static int port(double number) {
    if (number != Math.rint(number)) {
      throw new InputException(number + " is not a port.", "Give a whole number, counting from 1.");
    }
    return (int) number;
  }

  private static void addTraces(Result.Builder result, Network network, int port) {
    IntToDoubleFunction size = n -> network.s(n, port, port).abs();
    result.trace(
        Trace.of(
            "return-loss-" + port,
            "Return loss " + port,
            Unit.DECIBEL,
            network,
            n -> Reflections.returnLossDb(size.applyAsDouble(n))));
    result.trace(
        Trace.of(
            "vswr-" + port,
            "VSWR " + port,
            Unit.NONE,
            network,
            n -> Reflections.vswr(size.applyAsDouble(n))));
    List<Band> total = Band.runs(network.frequenciesHz(), n -> size.applyAsDouble(n) >= 1);
    if (!total.isEmpty()) {
      result.finding(
          Severity.NOTE,
          "Port "
              + port
              + " returns all the power, or more, at "
              + Band.describe(total)
              + "; where |Γ| is 1 the VSWR is infinite.");
    }
    List<Band> matched = Band.runs(network.frequenciesHz(), n -> size.applyAsDouble(n) == 0);
    if (!matched.isEmpty()) {
      result.finding(
          Severity.NOTE,
          "Port "
              + port
              + " reflects nothing at "
              + Band.describe(matched)
              + ", so its return loss is infinite.");
    }
  }

  private static Table table(Network point) {
    Table.Builder table =
        Table.builder(
            "Ports at " + Quantities.hertz(point.frequencyHz(0)),
            "Port",
            "Reference",
            "Γ",
            "Z",
            "Y",
            "VSWR",
            "Return loss",
            "Mismatch loss");
    for (int port = 1; port <= point.ports(); port++) {
      if (!isMeasured(point, port)) {
        Value unknown = new Value.Missing(Unmeasured.CELL);
        table.row(
            Integer.toString(port),
            Value.of(point.z0(0, port), Unit.OHM),
            unknown,
            unknown,
            unknown,
            unknown,
            unknown,
            unknown);
        continue;
      }
      Complex gamma = point.s(0, port, port);
      Complex z = Reflections.impedance(gamma, point.z0(0, port));
      table.row(
          Integer.toString(port),
          Value.of(point.z0(0, port), Unit.OHM),
          Value.of(gamma, Unit.NONE),
          z.isInfinite() ? new Value.Missing("open") : Value.of(z, Unit.OHM),
          z.abs() == 0 ? new Value.Missing("short") : Value.of(z.reciprocal(), Unit.SIEMENS),
          Value.of(Reflections.vswr(gamma.abs()), Unit.NONE, "∞: |Γ| = 1"),
          Value.of(Reflections.returnLossDb(gamma.abs()), Unit.DECIBEL, "∞: matched"),
          Value.of(Reflections.mismatchLossDb(gamma.abs()), Unit.DECIBEL, "none: |Γ| ≥ 1"));
    }
    return table.build();
  }
}
