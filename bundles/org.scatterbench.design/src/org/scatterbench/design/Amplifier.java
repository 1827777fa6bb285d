package org.scatterbench.design;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.StripCheck;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.parts.Continuations;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.bias.BiasAnalysis;

/**
 * An immutable design, on which all computing is done. Everything in its circuit has a designator.
 *
 * @param frequencyHz the design frequency: charts start there, and each part's Q holds there
 * @param notes the user's own text
 */
public record Amplifier(
    String name, double frequencyHz, Circuit circuit, List<Goal> goals, String notes) {
  public Amplifier {
    Ranges.requirePositive(frequencyHz, Unit.HERTZ, "The design frequency");
    goals = List.copyOf(goals);
    circuit = circuit.named();
  }

  /** With another circuit, whose new parts take over the designators of those that they replace. */
  public Amplifier withCircuit(Circuit newCircuit) {
    return new Amplifier(
        name, frequencyHz, newCircuit.namedAfter(circuit.sections()), goals, notes);
  }

  public Amplifier withGoals(List<Goal> newGoals) {
    return new Amplifier(name, frequencyHz, circuit, newGoals, notes);
  }

  /**
   * The points of its data files and its design frequency. A circuit without files gets an octave
   * on either side.
   *
   * @throws InputException if the design frequency is outside the data
   */
  public double[] dataFrequenciesHz() {
    circuit.files().forEach(file -> file.at(frequencyHz));
    double[] own =
        circuit.files().isEmpty()
            ? new Band(frequencyHz / 2, 2 * frequencyHz).linear(151)
            : circuit.dataFrequenciesHz();
    return Frequencies.union(List.of(new double[] {frequencyHz}, own));
  }

  /** What analyses see of it. */
  public Subject subject() {
    return Subjects.of(name, circuit, dataFrequenciesHz());
  }

  /** The warnings on its microstrip lines, over the design frequency and the bands of its goals. */
  public List<WiringFault> stripWarnings() {
    DoubleSummaryStatistics ends =
        DoubleStream.concat(
                DoubleStream.of(frequencyHz),
                goals.stream()
                    .filter(goal -> !goal.isStability())
                    .flatMap(goal -> goal.band().stream())
                    .flatMapToDouble(band -> DoubleStream.of(band.lowHz(), band.highHz())))
            .filter(hertz -> hertz > 0)
            .summaryStatistics();
    return StripCheck.of(circuit.netlist(), new Band(ends.getMin(), ends.getMax()));
  }

  /**
   * The warnings on a shorted supply, on missing DC blocks and on its bias circuit. Data files
   * alone, with no part around them yet, get none.
   */
  public List<WiringFault> dcWarnings() {
    Netlist netlist = circuit.withBias(Optional.empty()).netlist();
    return netlist.primitives().stream().allMatch(Primitive.Data.class::isInstance)
            && circuit.bias().isEmpty()
        ? List.of()
        : Stream.concat(
                DcPaths.of(netlist, frequencyHz).warnings().stream(), biasWarnings().stream())
            .toList();
  }

  /** Whether any goal needs an analysis to run, since it is on none of the built-in metrics. */
  public boolean hasPlugInGoal() {
    return goals.stream().anyMatch(goal -> goal.metric().isEmpty());
  }

  /** Those of the {@link #dcWarnings} that are about its bias circuit. */
  public List<WiringFault> biasWarnings() {
    return Stream.concat(
            BiasAnalysis.faults(this).stream(),
            BiasAnalysis.ifSolvable(this).stream().flatMap(analysis -> analysis.doubts().stream()))
        .toList();
  }

  /**
   * Says which library parts are simulated beyond their makers' data, over the frequencies of its
   * data files.
   */
  public Optional<Problem> continuationNote() {
    if (circuit.parts().stream().allMatch(part -> part.stocked().isEmpty())) {
      return Optional.empty();
    }
    return Continuations.note(
        circuit, circuit.dataBand().orElse(new Band(frequencyHz / 2, 2 * frequencyHz)));
  }
}
