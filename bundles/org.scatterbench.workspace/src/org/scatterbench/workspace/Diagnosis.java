package org.scatterbench.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Stability;

/**
 * A problem with a file, and its place in a design where it has one.
 *
 * @param goal the index of the goal that is missed
 * @param element the index, among the circuit's elements, of the device that could oscillate
 * @param frequencyHz where the problem is at its worst
 */
public record Diagnosis(
    Problem problem, OptionalInt goal, OptionalInt element, OptionalDouble frequencyHz) {
  /** A problem whose place is its file and line. */
  public static Diagnosis of(Problem problem) {
    return new Diagnosis(problem, OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty());
  }

  /** The missed goals of a design, as errors, and its instabilities, as warnings. */
  public static List<Diagnosis> of(Path file, Evaluation evaluation) {
    List<Diagnosis> found = new ArrayList<>();
    for (int goal = 0; goal < evaluation.outcomes().size(); goal++) {
      GoalOutcome outcome = evaluation.outcomes().get(goal);
      if (!outcome.isMet()) {
        OptionalDouble worstHz =
            DoubleStream.of(outcome.frequencyHz()).filter(Double::isFinite).findFirst();
        found.add(
            new Diagnosis(
                new Problem(Severity.ERROR, file.toString(), 0, outcome.describe(), ""),
                OptionalInt.of(goal),
                OptionalInt.empty(),
                worstHz));
      }
    }
    Circuit circuit = evaluation.amplifier().circuit();
    List<Element> elements = circuit.elements();
    // Each device's element, which for a device in a wired circuit is that circuit.
    int[] devices =
        IntStream.range(0, elements.size())
            .flatMap(
                n ->
                    IntStream.range(0, Netlist.of(elements.subList(n, n + 1)).planes().size() / 2)
                        .map(device -> n))
            .toArray();
    for (Stability.Warning warning : evaluation.stability().warnings()) {
      found.add(
          new Diagnosis(
              new Problem(Severity.WARNING, file.toString(), 0, warning.text(), ""),
              OptionalInt.empty(),
              devices.length == 0
                  ? OptionalInt.empty()
                  : OptionalInt.of(devices[warning.device().orElse(0)]),
              OptionalDouble.of(warning.frequencyHz())));
    }
    return found;
  }

  /** Why a file cannot be used. A fault in one of a design's data files is told of the design. */
  public static List<Diagnosis> ofFailure(Path file, List<Problem> problems) {
    List<Diagnosis> found = new ArrayList<>();
    for (Problem problem : problems) {
      if (problem.file().isEmpty() || problem.file().equals(file.toString())) {
        found.add(of(problem.in(file.toString(), problem.line())));
      } else if (problem.severity() == Severity.ERROR) {
        String place =
            Path.of(problem.file()).getFileName()
                + (problem.line() > 0 ? ", line " + problem.line() : "");
        found.add(
            of(
                new Problem(
                    Severity.ERROR,
                    file.toString(),
                    0,
                    place + ": " + problem.cause(),
                    problem.remedy())));
      }
    }
    return found;
  }
}
