package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.matching.MatchKind;
import org.scatterbench.matching.MatchStyle;
import org.scatterbench.matching.Matching;

/**
 * Solves the matching networks of an existing design again, at its design frequency: at the input,
 * between the stages and at the output. Everything else stays, and is allowed for.
 */
public final class Rematch {
  private static final int NOISE_ROUNDS = 3;

  /** A noise limit is lowered by this much more than a goal was missed by. */
  private static final double SPARE_DB = 0.005;

  private final Amplifier design;
  private final double hertz;
  private final MatchStyle style;
  private final Progress progress;
  private final List<Section> sections = new ArrayList<>();

  /** The index of the section for each network: ahead of each stage, and behind the last. */
  private final List<Integer> slots = new ArrayList<>();

  private Rematch(Amplifier design, MatchKind kind, Progress progress) {
    this.design = design;
    this.progress = progress;
    hertz = design.frequencyHz();
    Circuit circuit = StageSections.separated(design.circuit());
    style =
        new MatchStyle(
            kind,
            OptionalDouble.empty(),
            circuit.referenceOhm(),
            ComponentLosses.of(circuit.elements(), hertz));
    List<Section> gap = new ArrayList<>();
    for (Section section : circuit.sections()) {
      if (section.holdsDevice()) {
        addGap(gap, slots.isEmpty() ? Section.Role.INPUT_MATCH : Section.Role.INTERSTAGE);
        sections.add(section);
        gap.clear();
      } else {
        gap.add(section);
      }
    }
    addGap(gap, Section.Role.OUTPUT_MATCH);
  }

  /** The most gain within the tightest noise goal at the design frequency. */
  public static GainNoiseTarget targetOf(Amplifier design) {
    OptionalDouble limitDb =
        design.goals().stream()
            .filter(goal -> limitsNoise(goal, design.frequencyHz()))
            .mapToDouble(Goal::limit)
            .min();
    return new GainNoiseTarget(
        Method.BILATERAL, OptionalDouble.empty(), limitDb, OptionalDouble.empty(), true);
  }

  /** The kind of the first matching network that a design has, or else L-sections. */
  public static MatchKind kindOf(Amplifier design) {
    Circuit circuit = design.circuit();
    return circuit.sections().stream()
        .filter(
            section ->
                isReplaceable(section)
                    && !section.elements().isEmpty()
                    && !StageSections.isBuilt(circuit))
        .map(
            section ->
                MatchStyle.of(section.elements(), design.frequencyHz(), circuit.referenceOhm())
                    .kind())
        .findFirst()
        .orElse(MatchKind.LUMPED);
  }

  /**
   * Matches a design. One with real parts or feeds keeps its topology, and its values are stepped
   * towards the procedure's terminations.
   *
   * @throws InputException if it has no stage, or the target cannot be worked on
   */
  public static Rework of(
      Amplifier design,
      GainNoiseTarget target,
      MatchKind kind,
      Analyses analyses,
      Progress progress) {
    Rematch rematch = new Rematch(design, kind, progress);
    Evaluator evaluator = new Evaluator(analyses);
    Rework best = rematch.attempt(target, evaluator);
    // The procedure knows one frequency, and a goal's noise figure is highest at an end of its
    // band.
    GainNoiseTarget aim = target;
    for (int round = 0; round < NOISE_ROUNDS && excessDb(best, target) > 0; round++) {
      aim = aim.withNfDb(aim.nfDb().orElseThrow() - excessDb(best, target) - SPARE_DB);
      Rework next = rematch.attempt(aim, evaluator);
      if (!(excessDb(next, target) < excessDb(best, target))
          || next.findings().stream().anyMatch(finding -> finding.severity() != Severity.NOTE)) {
        break;
      }
      best = next;
    }
    best.after().withFragility(progress);
    return best;
  }

  /** By how much the design misses the noise goals that the target stands for. */
  private static double excessDb(Rework rework, GainNoiseTarget target) {
    return rework.after().outcomes().stream()
        .filter(
            outcome ->
                limitsNoise(outcome.goal(), rework.after().amplifier().frequencyHz())
                    && target.nfLimitDb().equals(OptionalDouble.of(outcome.goal().limit())))
        .mapToDouble(outcome -> outcome.worst() - outcome.goal().limit())
        .max()
        .orElse(0);
  }

  private static boolean limitsNoise(Goal goal, double hertz) {
    return goal.metric().equals(Optional.of(Metric.NOISE_FIGURE))
        && goal.relation() == Goal.Relation.AT_MOST
        && goal.band().map(band -> band.contains(hertz)).orElse(true);
  }

  /** A filter's file or a wired circuit is kept, whatever its section is called. */
  private static boolean isReplaceable(Section section) {
    return Side.MATCHING.contains(section.role())
        && section.elements().stream()
            .allMatch(
                element ->
                    element.asLine().isPresent()
                        || element instanceof Element.Series
                        || element instanceof Element.Shunt);
  }

  /**
   * Adds the sections between two stages. Their matching section nearest to a stage is the slot,
   * and one is made if there is none.
   */
  private void addGap(List<Section> gap, Section.Role role) {
    boolean isOutput = role == Section.Role.OUTPUT_MATCH;
    IntStream found = IntStream.range(0, gap.size()).filter(index -> isReplaceable(gap.get(index)));
    OptionalInt own = isOutput ? found.min() : found.max();
    int at = own.orElse(isOutput ? 0 : gap.size());
    if (own.isEmpty()) {
      gap.add(at, new Section(role, List.of()));
    }
    slots.add(sections.size() + at);
    sections.addAll(gap);
  }

  private Rework attempt(GainNoiseTarget target, Evaluator evaluator) {
    boolean isBuilt = StageSections.isBuilt(design.circuit());
    Circuit bare =
        isBuilt
            ? design
                .circuit()
                .withBias(Optional.empty())
                .withSections(sections.stream().filter(Section::holdsDevice).toList())
            : betweenSlots();
    Proposal proposal =
        Designer.design(
            new SpotDesignSpec(
                design.name(),
                hertz,
                bare,
                target,
                style,
                Optional.empty(),
                SpotDesignSpec.Topologies.ANY,
                Map.of()),
            progress);
    List<Finding> findings = new ArrayList<>();
    proposal.shortfalls().forEach(text -> findings.add(new Finding(Severity.WARNING, text)));
    (isBuilt
            ? List.of(
                "This design keeps its topology, so its values only come near the match at "
                    + Quantities.hertz(hertz)
                    + ". Optimize tunes them for the goals.")
            : proposal.notes())
        .forEach(text -> findings.add(new Finding(Severity.NOTE, text)));
    if (target.nfDb().isEmpty() && proposal.point().noise().isPresent()) {
      findings.add(
          new Finding(
              Severity.NOTE,
              "Nothing limits the noise. For a quiet amplifier, give Match a noise figure, or add a goal for it."));
    }
    Amplifier matched =
        isBuilt
            ? stepped(proposal.amplifier())
            : replaced(proposal.amplifier().circuit().sections());
    return new Rework("matched", evaluator.evaluate(matched, progress), findings);
  }

  /**
   * What lies between two networks is a stage, and what lies outside them is part of the source or
   * the load.
   */
  private Circuit betweenSlots() {
    Circuit circuit = design.circuit();
    List<Section> stages =
        IntStream.range(1, slots.size())
            .mapToObj(
                next ->
                    new Section(
                        Section.Role.STAGE,
                        Section.elementsOf(
                            sections.subList(slots.get(next - 1) + 1, slots.get(next)))))
            .toList();
    return new Circuit(
        seenThrough(sections.subList(0, slots.get(0)), Matching.End.SOURCE),
        stages,
        seenThrough(
            sections.subList(slots.get(slots.size() - 1) + 1, sections.size()), Matching.End.LOAD),
        circuit.referenceOhm());
  }

  private Termination seenThrough(List<Section> outer, Matching.End end) {
    Circuit circuit = design.circuit();
    Termination own = end == Matching.End.SOURCE ? circuit.source() : circuit.load();
    List<Element> elements = Section.elementsOf(outer);
    if (elements.isEmpty()) {
      return own;
    }
    TwoPort between = Simulator.operatingPoint(elements, hertz, circuit.referenceOhm()).twoPort();
    Complex gamma = Reflections.gamma(own.impedanceAt(hertz), circuit.referenceOhm());
    return new Termination.Fixed(
        Reflections.impedance(
            end == Matching.End.SOURCE ? between.gammaOut(gamma) : between.gammaIn(gamma),
            circuit.referenceOhm()));
  }

  /** With the networks of a solution, whose sections are networks and stages by turns. */
  private Amplifier replaced(List<Section> solved) {
    List<Section> changed = new ArrayList<>(sections);
    for (int slot = 0; slot < slots.size(); slot++) {
      int at = slots.get(slot);
      changed.set(at, new Section(sections.get(at).role(), unnamed(solved.get(2 * slot))));
      // The procedure gives a stage's ideal parts the loss of the others.
      List<Element> stage =
          2 * slot + 1 < solved.size() ? solved.get(2 * slot + 1).elements() : List.of();
      for (int taken = 0; taken < stage.size(); ) {
        Section own = sections.get(++at);
        changed.set(
            at, new Section(own.role(), stage.subList(taken, taken + own.elements().size())));
        taken += own.elements().size();
      }
    }
    return design
        .withCircuit(design.circuit().withSections(sections))
        .withCircuit(design.circuit().withSections(changed));
  }

  /** Only a side with nothing to tune gets a network of the solution. */
  private Amplifier stepped(Amplifier solved) {
    List<Section> filled = new ArrayList<>();
    for (int at = 0; at < sections.size(); at++) {
      Section section = sections.get(at);
      if (slots.contains(at) && section.elements().isEmpty() && isAloneBetweenStages(at)) {
        filled.add(
            new Section(
                section.role(),
                unnamed(solved.circuit().sections().get(2 * slots.indexOf(at))).stream()
                    .map(element -> StageSections.fittedTo(design.circuit(), element))
                    .toList()));
      } else if (!slots.contains(at) || !section.elements().isEmpty()) {
        filled.add(section);
      }
    }
    Circuit circuit = design.withCircuit(design.circuit().withSections(filled)).circuit();
    int[] stages = StageSections.indicesIn(circuit);
    for (int stage = 0; stage < stages.length; stage++) {
      progress.checkCancelled();
      circuit =
          new Side(circuit, hertz, stages[stage], Matching.End.SOURCE)
              .steppedTowards(StagePlanes.of(solved, stage).gammas().source());
    }
    int last = stages.length - 1;
    return design.withCircuit(
        new Side(circuit, hertz, stages[last], Matching.End.LOAD)
            .steppedTowards(StagePlanes.of(solved, last).gammas().load()));
  }

  private boolean isAloneBetweenStages(int at) {
    return IntStream.of(at - 1, at + 1)
        .allMatch(next -> next < 0 || next >= sections.size() || sections.get(next).holdsDevice());
  }

  /** Without designators, so that they take over those of the parts that they replace. */
  private static List<Element> unnamed(Section network) {
    return network.elements().stream()
        .map(
            element ->
                element
                    .asLine()
                    .<Element>map(line -> new Element.Line("", line.form(), line.line()))
                    .orElseGet(() -> element.mapParts(part -> part.named(""))))
        .toList();
  }
}
