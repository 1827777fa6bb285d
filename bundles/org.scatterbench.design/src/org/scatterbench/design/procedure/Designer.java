package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.sweep.VendorPart;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;
import org.scatterbench.design.Stability;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.matching.Matching;

/** From a specification to a matched, simulated amplifier with goals. */
public final class Designer {
  /** How near the true gain comes to the gain asked for. */
  public static final double GAIN_TOLERANCE_DB = 0.05;

  /** Below this, more than half of the power comes back. */
  private static final double POOR_RETURN_LOSS_DB = 3;

  private final SpotDesignSpec wanted;
  private final Progress progress;
  private final double hertz;

  private Designer(SpotDesignSpec wanted, Progress progress) {
    this.wanted = wanted;
    this.progress = progress;
    hertz = wanted.frequencyHz();
  }

  /**
   * The design, or the nearest one with the reasons why it falls short. Ideal parts of a stabilizer
   * get the loss of the networks' parts.
   *
   * @throws InputException if the specification cannot be worked on at all
   */
  public static Proposal design(SpotDesignSpec wanted, Progress progress) {
    ComponentLosses losses = wanted.style().losses();
    Circuit built =
        wanted
            .bare()
            .mapParts(
                part ->
                    part.esrOhm(wanted.frequencyHz()) > 0
                        ? part
                        : losses.build(part, wanted.frequencyHz()));
    Proposal proposal = new Designer(wanted.withBare(built), progress).propose();
    // Where there is no noise to spare, the quietest design is the one that meets the limit or says
    // why none does.
    return wanted.target().spendsNoise() && !proposal.shortfalls().isEmpty()
        ? design(wanted.withTarget(wanted.target().preferringMatch(false)), progress)
        : proposal;
  }

  private Proposal propose() {
    GainNoiseTarget target = wanted.target();
    if (target.nfDb().isPresent()) {
      Simulator.whyNoiseIsUnknown(wanted.bare(), hertz)
          .ifPresent(
              why -> {
                throw new InputException(
                    why,
                    "Leave out the noise limit, or use a file with noise data at "
                        + Quantities.hertz(hertz)
                        + ".");
              });
    }
    DesignDraft draft = withVendorParts(draft(wanted));
    boolean exactGain =
        target.method() == Method.BILATERAL
            && target.gainDb().isPresent()
            && wanted.gammas().isEmpty();
    if (exactGain
        && draft.terminations().shortfalls().isEmpty()
        && gainErrorDb(draft) > GAIN_TOLERANCE_DB / 5) {
      draft = draft.trimmedTo(target.gainDb().getAsDouble());
    }
    List<String> shortfalls = new ArrayList<>(draft.terminations().shortfalls());
    if (exactGain && shortfalls.isEmpty() && !(gainErrorDb(draft) <= GAIN_TOLERANCE_DB)) {
      shortfalls.add(
          "With these parts the gain is "
              + Quantities.decibels(gainErrorDb(draft))
              + " away from the one asked for.");
    }
    Optional<String> unmeasured = Unmeasured.in(draft.circuit());
    if (unmeasured.isPresent() && !shortfalls.isEmpty()) {
      // The procedures' reasons speak of limits that follow from the placeholders.
      shortfalls.clear();
      shortfalls.add(
          "No design was found for this target. "
              + unmeasured.get()
              + ", so what the device can reach is unknown.");
    }
    Evaluation evaluation = evaluate(draft, exactGain || !shortfalls.isEmpty());
    if (shortfalls.isEmpty()) {
      evaluation.outcomes().stream()
          .filter(outcome -> !outcome.isMet())
          .forEach(outcome -> shortfalls.add(outcome.describe()));
    }
    if (shortfalls.isEmpty()
        && target.method() == Method.BILATERAL
        && !keepsPortsPassive(evaluation.amplifier())) {
      shortfalls.add(
          "With the terminations that these networks present, |Γin| or |Γout| is not below 1.");
    }
    Optional<Proposal> quiet = Optional.empty();
    if (!shortfalls.isEmpty()
        && target.gainDb().isPresent()
        && target.nfLimitDb().isPresent()
        && wanted.gammas().isEmpty()) {
      quiet =
          Optional.of(
              design(wanted.withTarget(target.withoutGain()).withVendorParts(Map.of()), progress));
    }
    List<String> notes = new ArrayList<>(notesOn(draft, evaluation.stability()));
    if (CircuitRanking.shortedTerminals(draft.circuit()) > 0) {
      notes.add(
          "A matching part shorts a device's terminal at DC: ground it through a large capacitor, and feed the bias there.");
    }
    double outputLossDb = evaluation.atDesignFrequency(Metric.OUTPUT_RETURN_LOSS);
    if (shortfalls.isEmpty()
        && !evaluation.stability().isPassive()
        && outputLossDb >= 0
        && outputLossDb
            < (target.spendsNoise() ? Evaluation.GOOD_RETURN_LOSS_DB : POOR_RETURN_LOSS_DB)) {
      notes.add(
          "This procedure sets the gain by mismatch, which leaves "
              + Quantities.decibels(outputLossDb)
              + " of return loss at the output. To match both ports, stabilize and ask for no gain, or synthesize.");
    }
    return new Proposal(
        target.method(), evaluation, draft.point(), draft.networks(), notes, shortfalls, quiet);
  }

  /** The procedures' notes, without what they conclude of stability where that has no meaning. */
  private static List<String> notesOn(DesignDraft draft, Stability stability) {
    if (stability.unmeasured().isPresent()) {
      return List.of(
          "The networks were designed with the placeholders that stand for what was not measured.");
    }
    return draft.terminations().notes().stream()
        .filter(note -> !(stability.isPassive() && note.contains("unstable")))
        .toList();
  }

  private DesignDraft draft(SpotDesignSpec specification) {
    CircuitRanking ranking = new CircuitRanking(specification);
    Interstages interstages = new Interstages(specification);
    List<DesignDraft> drafts = new ArrayList<>();
    for (Interstages.Purpose purpose : Interstages.Purpose.values()) {
      for (List<Section> core : interstages.cores(purpose)) {
        progress.checkCancelled();
        drafts.add(DesignDraft.around(core, specification, ranking, progress));
      }
      List<DesignDraft> met =
          drafts.stream().filter(draft -> draft.terminations().shortfalls().isEmpty()).toList();
      if (!met.isEmpty() || specification.bare().sections().size() == 1) {
        return ranking.first(met.isEmpty() ? drafts : met, DesignDraft::circuit);
      }
    }
    return Collections.min(
        drafts,
        Comparator.comparingInt((DesignDraft draft) -> draft.terminations().shortfalls().size())
            .thenComparingDouble(this::gainErrorDb));
  }

  /** Puts the files in, designs again if they change a stage, and retunes the parts beside them. */
  private DesignDraft withVendorParts(DesignDraft ideal) {
    if (wanted.vendorParts().isEmpty()) {
      return ideal;
    }
    Circuit stages =
        wanted
            .bare()
            .withSections(
                replaced(ideal.circuit()).sections().stream()
                    .filter(Section::holdsDevice)
                    .toList());
    DesignDraft draft =
        stages.equals(wanted.bare())
            ? ideal
            : draft(wanted.withBare(stages).withTopologies(ideal.networks().topologies()));
    if (!draft.circuit().designators().equals(ideal.circuit().designators())) {
      throw new InputException(
          "With the vendor's stabilizer part, the matching networks need other parts, so the names change.",
          "Put the files in with the design editor.");
    }
    Circuit circuit = replaced(draft.circuit());
    circuit =
        new Side(circuit, hertz, 1, Matching.End.SOURCE)
            .tunedTowards(draft.terminations().gammas().source());
    circuit =
        new Side(circuit, hertz, circuit.sections().size() - 2, Matching.End.LOAD)
            .tunedTowards(draft.terminations().gammas().load());
    return draft.withCircuit(circuit);
  }

  private Circuit replaced(Circuit circuit) {
    List<String> designators = circuit.designators();
    for (String name : new TreeSet<>(wanted.vendorParts().keySet())) {
      if (!designators.contains(name)) {
        throw new InputException(
            "The design has no part " + name + ".",
            designators.isEmpty()
                ? "It has no lumped parts."
                : "Its parts are " + String.join(", ", designators) + ".");
      }
    }
    Iterator<String> names = designators.iterator();
    return circuit.mapParts(
        part -> {
          DataFile file = wanted.vendorParts().get(names.next());
          return file == null ? part : VendorPart.of(part, file).part();
        });
  }

  private static boolean keepsPortsPassive(Amplifier amplifier) {
    return IntStream.range(0, StagePlanes.count(amplifier))
        .mapToObj(index -> StagePlanes.of(amplifier, index))
        .allMatch(stage -> stage.gammas().keepsPortsPassive(stage.point().twoPort()));
  }

  private double gainErrorDb(DesignDraft draft) {
    double gainDb = Simulator.simulate(draft.circuit(), hertz).gainDb(0);
    return Math.abs(gainDb - wanted.target().gainDb().orElse(gainDb));
  }

  /** With goals for the target, and for stability over all the data where the circuit has it. */
  private Evaluation evaluate(DesignDraft draft, boolean holdToTheTarget) {
    double gainDb = Simulator.simulate(draft.circuit(), hertz).gainDb(0);
    double askedDb = wanted.target().gainDb().orElse(gainDb);
    double leastDb = (holdToTheTarget ? askedDb : Math.min(askedDb, gainDb)) - GAIN_TOLERANCE_DB;
    List<Goal> goals =
        new ArrayList<>(
            List.of(Goal.of(Metric.GAIN, Math.floor(100 * leastDb + 1e-6) / 100, Band.at(hertz))));
    wanted
        .target()
        .nfLimitDb()
        .ifPresent(limitDb -> goals.add(Goal.of(Metric.NOISE_FIGURE, limitDb, Band.at(hertz))));
    Evaluator evaluator = new Evaluator(Analyses.of(List.of()));
    if (Unmeasured.in(draft.circuit()).isPresent()) {
      return evaluator.evaluate(
          new Amplifier(wanted.name(), hertz, draft.circuit(), goals, ""), progress);
    }
    List<Goal> everywhere =
        List.of(Goal.everywhere(Metric.LOOP_GAIN, 1), Goal.everywhere(Metric.MU, 1));
    Amplifier amplifier = new Amplifier(wanted.name(), hertz, draft.circuit(), everywhere, "");
    List<GoalOutcome> stability = evaluator.evaluate(amplifier, progress).outcomes();
    goals.add(
        stability.get(0).isMet()
            ? everywhere.get(0)
            : Goal.of(Metric.LOOP_GAIN, 1, Band.at(hertz)));
    if (stability.get(1).isMet()) {
      goals.add(everywhere.get(1));
    }
    return evaluator.evaluate(amplifier.withGoals(goals), progress);
  }
}
