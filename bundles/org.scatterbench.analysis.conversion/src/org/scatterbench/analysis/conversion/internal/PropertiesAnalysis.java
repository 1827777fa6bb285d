package org.scatterbench.analysis.conversion.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Progress;
import org.scatterbench.core.algebra.NetworkProperty;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Whether a network is reciprocal, lossless and passive, with the worst violation of each. */
@Component
public final class PropertiesAnalysis implements Analysis {
  private static final Parameter<Double> TOLERANCE =
      Parameter.quantity("tolerance", "Tolerance", Unit.NONE).withDefault("0.001");

  @Override
  public String id() {
    return "properties";
  }

  @Override
  public String name() {
    return "Reciprocity, loss and passivity";
  }

  @Override
  public String description() {
    return "Whether the network is reciprocal, lossless and passive, and where it is furthest from that.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TOLERANCE);
  }

  @Override
  public boolean appliesTo(Subject subject) {
    return true;
  }

  @Override
  public Result run(Subject subject, Arguments arguments, Progress progress) {
    Network network = subject.network();
    double tolerance =
        Ranges.requireNotNegative(arguments.get(TOLERANCE), Unit.NONE, "A tolerance");
    Result.Builder result = Result.builder();
    Table.Builder table =
        Table.builder(
            "Properties, to within " + Quantities.format(tolerance, Unit.NONE),
            "Property",
            "Holds",
            "Worst violation",
            "At",
            "Measure");
    for (NetworkProperty property : NetworkProperty.values()) {
      progress.checkCancelled();
      double[] violations = property.violations(network);
      NetworkProperty.Worst worst = NetworkProperty.Worst.of(network, violations);
      result.trace(
          Trace.of(
              property.label(),
              "Not " + property.label() + " by",
              Unit.NONE,
              network,
              n -> violations[n]));
      table.row(
          property.label(),
          Value.of(
              !network.unmeasured().isEmpty()
                  ? Unmeasured.CELL
                  : worst.violation() <= tolerance ? "yes" : "no"),
          Value.of(worst.violation(), Unit.NONE),
          worst.violation() > 0
              ? Value.of(worst.frequencyHz(), Unit.HERTZ)
              : new Value.Missing("nowhere"),
          Value.of(property.measure()));
    }
    return result.table(table.build()).build();
  }
}
