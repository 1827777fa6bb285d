package com.example.mismatch;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.osgi.service.component.annotations.Component;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Trace;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.Circle;

/** The gain that is left when the load, such as an antenna, is mismatched at its worst phase. */
@Component
public final class LoadMismatch implements Analysis {
  private static final Parameter<Double> VSWR =
      Parameter.quantity("vswr", "Load VSWR", Unit.NONE).withDefault("2");

  @Override
  public String id() {
    return "load-mismatch";
  }

  @Override
  public String name() {
    return "Load mismatch";
  }

  @Override
  public String description() {
    return "The least gain into any load within a VSWR.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(VSWR, Parameter.FREQUENCY);
  }

  @Override
  public Result run(Subject subject, Arguments arguments, Progress progress) {
    if (arguments.get(VSWR) < 1) {
      throw new InputException("A VSWR is never below 1.", "Give 1 or more.");
    }
    double rho = Reflections.magnitudeAtVswr(arguments.get(VSWR));
    Network network = subject.network();
    Result.Builder result = Result.builder();
    result.trace(
        Trace.of(
            "least-gain", "Least gain", Unit.DECIBEL, network, n -> leastGainDb(network, n, rho)));
    arguments
        .find(Parameter.FREQUENCY)
        .ifPresent(
            hertz ->
                result.overlay(
                    new Overlay.Curve(
                        "Loads within the VSWR", Overlay.Plane.LOAD, loads(subject, hertz, rho))));
    return result.build();
  }

  /** GT = |S21|² (1 − ρ²) / |1 − S22 ΓL|², which is least where S22 ΓL is negative. */
  private static double leastGainDb(Network network, int point, double rho) {
    double amplitude = network.s(point, 2, 1).abs() / (1 + network.s(point, 2, 2).abs() * rho);
    return Decibels.fromPower(amplitude * amplitude * (1 - rho * rho));
  }

  /** The loads that reflect ρ against the subject's own load, on the chart. */
  private static Circle loads(Subject subject, double hertz, double rho) {
    Complex own =
        Reflections.gamma(
            subject.loadImpedanceOhm(hertz), subject.operatingPoint(hertz).referenceOhm());
    double squared = own.abs() * own.abs();
    double scale = 1 / (1 - rho * rho * squared);
    return new Circle(own.multiply((1 - rho * rho) * scale), rho * (1 - squared) * scale);
  }
}
