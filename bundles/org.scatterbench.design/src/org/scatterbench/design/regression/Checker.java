package org.scatterbench.design.regression;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Stability;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.compare.Compared;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.design.store.Measurements;
import org.scatterbench.model.design.StoredDesignPackage;

/** Checks designs against their goals and baselines. */
public final class Checker {
  /** What to do with each design's baseline. */
  public enum Baselines {
    COMPARE,
    /** Writes it anew, keeping its tolerances. Goals are still checked. */
    UPDATE
  }

  private final Analyses analyses;
  private final Baselines baselines;
  private final DataFiles dataFiles = new DataFiles();

  public Checker(Analyses analyses, Baselines baselines) {
    this.analyses = analyses;
    this.baselines = baselines;
  }

  /** Checks in parallel. The verdicts are in the designs' order; one bad file stops no other. */
  public List<Verdict> check(List<Path> designs) {
    // EMF builds its package on first use, which is not safe on several threads at once.
    StoredDesignPackage.eINSTANCE.getEClassifiers();
    return designs.parallelStream().map(design -> check(design)).toList();
  }

  private Verdict check(Path design) {
    List<Verdict.Case> cases = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    try {
      Amplifier amplifier =
          DesignFiles.load(design, dataFiles, OptionalDouble.empty(), problems::add, read -> {});
      for (DataFile file : amplifier.circuit().files()) {
        dataFiles.problems(file).stream()
            .filter(problem -> problem.severity() == Severity.WARNING)
            .forEach(problems::add);
      }
      Evaluation evaluation = Evaluation.of(amplifier, analyses);
      for (GoalOutcome outcome : evaluation.outcomes()) {
        cases.add(
            new Verdict.Case(
                outcome.requirement(), outcome.isMet() ? List.of() : List.of(outcome.describe())));
      }
      evaluation.stabilityFindings().stream()
          .filter(finding -> finding.severity() == Severity.WARNING)
          .findFirst()
          .ifPresent(
              finding ->
                  problems.add(Problem.warning(finding.text(), "").in(design.toString(), 0)));
      Stability stability = evaluation.stability();
      // μ can meet its goal while the circuit oscillates inside.
      if (stability.verdict() == Stability.Verdict.OSCILLATES
          && amplifier.goals().stream().anyMatch(Goal::isStabilityEverywhere)) {
        cases.add(new Verdict.Case("No oscillation", List.of(stability.nyquistVerdict())));
      }
      if (amplifier.circuit().bias().isPresent()) {
        cases.add(
            new Verdict.Case(
                "Bias",
                BiasAnalysis.faults(amplifier).stream()
                    .map(fault -> fault.problem().message())
                    .toList()));
      }
      checkBaseline(design, amplifier).ifPresent(cases::add);
      for (DataChoice measurement : Measurements.of(design)) {
        checkMeasurement(measurement, evaluation, cases, problems);
      }
      if (cases.isEmpty()) {
        problems.add(
            Problem.warning(
                    "This design has no goal and no baseline, so nothing about it is checked.",
                    "Add goals, or run with --update-baselines.")
                .in(design.toString(), 0));
      }
    } catch (InputException e) {
      problems.addAll(e.in(design.toString(), 0).problems());
    }
    return new Verdict(design, cases, problems);
  }

  private Optional<Verdict.Case> checkBaseline(Path design, Amplifier amplifier) {
    Path file = DesignFiles.baselineOf(design);
    Optional<Baseline> stored =
        Files.exists(file)
            ? Optional.of(BaselineFile.parse(UserFiles.readSmall(file), file.toString()))
            : Optional.empty();
    if (baselines == Baselines.UPDATE) {
      AtomicFiles.writeString(
          file,
          BaselineFile.text(
              Baseline.of(amplifier, stored.map(Baseline::tolerances).orElse(Map.of()))));
      return Optional.of(new Verdict.Case("Baseline written", List.of()));
    }
    return stored.map(
        baseline -> new Verdict.Case("Baseline", baseline.deviations(amplifier.circuit())));
  }

  /** A goal that a measurement says nothing about, as on noise, is passed over. */
  private void checkMeasurement(
      DataChoice measurement, Evaluation design, List<Verdict.Case> cases, List<Problem> problems) {
    String place = measurement.path().toString();
    try {
      Compared measured = Compared.of(measurement.read(dataFiles), design.amplifier(), analyses);
      List<GoalOutcome> judged =
          measured.outcomes().stream().filter(outcome -> outcome.obstacle().isEmpty()).toList();
      for (GoalOutcome outcome : judged) {
        cases.add(
            new Verdict.Case(
                measured.name() + ": " + outcome.requirement(),
                outcome.isMet()
                    ? List.of()
                    : List.of("Measured in " + measured.name() + ": " + outcome.describe())));
      }
      measured.outcomes().stream()
          .filter(outcome -> outcome.obstacle().isPresent())
          .forEach(
              outcome ->
                  problems.add(
                      new Problem(
                          judged.isEmpty() ? Severity.WARNING : Severity.NOTE,
                          place,
                          0,
                          outcome.describe(),
                          "")));
    } catch (InputException e) {
      problems.addAll(e.in(place, 0).problems());
    }
  }
}
