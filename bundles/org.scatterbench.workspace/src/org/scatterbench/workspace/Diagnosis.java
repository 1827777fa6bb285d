package org.scatterbench.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Stability;
import org.scatterbench.design.procedure.StageSections;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Formats;

/**
 * A problem with a file, and its place in a design where it has one.
 *
 * @param goal the index of the goal that is missed
 * @param component the device that could oscillate or the part that is wrong at DC, as in X2.Q1;
 *     empty for other problems
 * @param frequencyHz where the problem is at its worst
 * @param fix the command that is offered as its cure
 */
public record Diagnosis(
    Problem problem, OptionalInt goal, String component, OptionalDouble frequencyHz, QuickFix fix) {
  /** A problem whose place is its file and line. */
  public static Diagnosis of(Problem problem) {
    return new Diagnosis(problem, OptionalInt.empty(), "", OptionalDouble.empty(), QuickFix.NONE);
  }

  /**
   * The missed goals of a design, as errors, and its instabilities and faults at DC, as warnings.
   */
  public static List<Diagnosis> of(Path file, Evaluation evaluation) {
    Circuit circuit = evaluation.amplifier().circuit();
    boolean hasStages =
        !circuit.devices().isEmpty() && evaluation.stability().unmeasured().isEmpty();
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
                "",
                worstHz,
                hasStages ? QuickFix.of(outcome, StageSections.isBuilt(circuit)) : QuickFix.NONE));
      }
    }
    List<Netlist.Plane> planes = circuit.netlist().planes();
    for (Stability.Warning warning : evaluation.stabilityWarnings()) {
      found.add(
          new Diagnosis(
              new Problem(Severity.WARNING, file.toString(), 0, warning.text(), ""),
              OptionalInt.empty(),
              planes.isEmpty() ? "" : planes.get(2 * warning.device().orElse(0)).device(),
              OptionalDouble.of(warning.frequencyHz()),
              hasStages ? QuickFix.STABILIZE : QuickFix.NONE));
    }
    for (WiringFault fault : evaluation.amplifier().dcWarnings()) {
      found.add(
          new Diagnosis(
              fault.problem().in(file.toString(), 0),
              OptionalInt.empty(),
              fault.designator(),
              OptionalDouble.empty(),
              circuit.isReal() ? QuickFix.NONE : QuickFix.REALIZE));
    }
    return found;
  }

  /**
   * Why a file cannot be used. A fault in one of a design's data files is told of the design, and
   * one in an included file stays at its own line.
   */
  public static List<Diagnosis> ofFailure(Path file, List<Problem> problems) {
    List<Diagnosis> found = new ArrayList<>();
    for (Problem problem : problems) {
      if (problem.file().isEmpty() || problem.file().equals(file.toString())) {
        found.add(of(problem.in(file.toString(), problem.line())));
      } else if (DesignFiles.hasCircuitName(file)
          && problem.line() > 0
          && !Formats.looksLikeData(Path.of(problem.file()))) {
        found.add(of(problem));
      } else if (problem.severity() == Severity.ERROR) {
        found.add(of(toldOf(file, problem)));
      }
    }
    return found;
  }

  /** All that Problems lists for a design, given what was noted while it was read. */
  public static List<Diagnosis> ofDesign(Path file, List<Problem> notes, Evaluation evaluation) {
    return Stream.of(
            ofFailure(file, notes),
            of(file, evaluation),
            ofUnmarkedData(file, evaluation.amplifier().circuit()))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * The warnings about those of a design's data files that have no markers of their own, since they
   * lie outside every project or in an archive. They are told of the design.
   */
  private static List<Diagnosis> ofUnmarkedData(Path file, Circuit circuit) {
    return circuit.files().stream()
        .filter(data -> Projects.fileAt(data.path()).filter(IFile::exists).isEmpty())
        .flatMap(data -> warningsAbout(data, file))
        .distinct()
        .map(Diagnosis::of)
        .toList();
  }

  private static Stream<Problem> warningsAbout(DataFile data, Path design) {
    try {
      return Projects.dataFiles().problems(data).stream()
          .filter(problem -> problem.severity() == Severity.WARNING)
          .map(problem -> toldOf(design, problem));
    } catch (InputException changedSinceRead) {
      // The change makes the design load again, which reports it.
      return Stream.empty();
    }
  }

  /** A data file's problem as one of a design, with its own file and line leading the text. */
  private static Problem toldOf(Path design, Problem problem) {
    String place =
        Path.of(problem.file()).getFileName()
            + (problem.line() > 0 ? ", line " + problem.line() : "");
    return new Problem(
        problem.severity(), design.toString(), 0, place + ": " + problem.cause(), problem.remedy());
  }
}
