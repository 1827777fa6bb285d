package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.matching.Match;
import org.scatterbench.matching.MatchKind;
import org.scatterbench.matching.MatchRefiner;
import org.scatterbench.matching.MatchStyle;
import org.scatterbench.matching.Matching;

/** Everything on the source side or on the load side of a stage, at one frequency. */
final class Side {
  static final Set<Section.Role> MATCHING =
      Set.of(Section.Role.INPUT_MATCH, Section.Role.INTERSTAGE, Section.Role.OUTPUT_MATCH);

  private final Circuit circuit;
  private final double frequencyHz;
  private final boolean isSource;
  private final Simulator simulator;
  private final List<Section> sections;

  /** The index of the matching section, which is added empty where there is none. */
  private final int match;

  /**
   * What lies between the matching section and the stage, turned so that port 2 is at the stage.
   */
  private final TwoPort near;

  /** The reflection behind the matching section. */
  private final Complex far;

  Side(Circuit circuit, double frequencyHz, int stageSection, Matching.End end) {
    this.circuit = circuit;
    this.frequencyHz = frequencyHz;
    isSource = end == Matching.End.SOURCE;
    simulator = new Simulator(new double[] {frequencyHz}, NoiseMode.SIGNAL);
    sections = new ArrayList<>(circuit.sections());
    int stage = stageSection;
    int found = findMatch(sections, stage, isSource ? -1 : 1);
    if (found < 0) {
      found = isSource ? stage++ : stage + 1;
      sections.add(
          found,
          new Section(isSource ? Section.Role.INPUT_MATCH : Section.Role.OUTPUT_MATCH, List.of()));
    }
    match = found;
    near = facingStage(isSource ? elements(match + 1, stage) : elements(stage + 1, match));
    far = reflectionOf(isSource ? elements(0, match) : elements(match + 1, sections.size()));
  }

  /** What the stage sees. */
  Complex gamma() {
    return presentedBy(sections.get(match).elements());
  }

  /** The circuit with the same topology, tuned as near to {@code gamma} as it goes. */
  Circuit tunedTowards(Complex gamma) {
    return with(
        MatchRefiner.nearest(sections.get(match).elements(), elements -> error(elements, gamma)));
  }

  /**
   * The circuit in which the stage sees {@code gamma}, with another topology if need be. A real
   * circuit keeps its topology, and comes as near as parts that can be ordered allow.
   */
  Circuit presenting(Complex gamma) {
    if (!(gamma.abs() < 1)) {
      throw new InputException(
          "No passive network presents " + Quantities.polar(gamma) + ".", "Stay inside the chart.");
    }
    if (circuit.isReal()) {
      return steppedTowards(gamma);
    }
    List<Element> present = sections.get(match).elements();
    List<Element> tuned = MatchRefiner.nearest(present, elements -> error(elements, gamma));

    if (error(tuned, gamma).abs() < MatchRefiner.EXACT) {
      return with(tuned);
    }
    Complex offset = gamma.subtract(near.s22());
    Complex atMatch =
        offset.divide(near.s12().multiply(near.s21()).add(near.s11().multiply(offset)));
    if (!(atMatch.abs() < 1 && far.abs() < 1)) {
      throw new InputException(
          "The matching network cannot present "
              + Quantities.polar(gamma)
              + " through the parts around it.",
          "Stay nearer to the chart's centre.");
    }
    List<Element> all = Stream.concat(present.stream(), circuit.elements().stream()).toList();
    MatchKind kind = MatchStyle.of(present, frequencyHz, circuit.referenceOhm()).kind();
    MatchStyle style =
        new MatchStyle(
            kind,
            OptionalDouble.empty(),
            circuit.referenceOhm(),
            ComponentLosses.of(all, frequencyHz));
    Complex farOhm = Reflections.impedance(far, circuit.referenceOhm());
    Complex stageOhm = Reflections.impedance(atMatch, circuit.referenceOhm()).conjugate();
    List<Match> matches =
        isSource
            ? Matching.between(farOhm, stageOhm, frequencyHz, style, Matching.End.LOAD)
            : Matching.between(stageOhm, farOhm, frequencyHz, style, Matching.End.SOURCE);
    String shape = Match.shapeOf(present);
    boolean blockedDc = new Match(kind, present).blocksDc();
    Comparator<Match> exact =
        Comparator.comparingDouble(m -> Math.max(1e-6, error(m.elements(), gamma).abs()));
    return with(
        Collections.min(
                matches,
                exact
                    .thenComparing(m -> !m.shape().equals(shape))
                    .thenComparing(m -> m.blocksDc() != blockedDc)
                    .thenComparingDouble(m -> m.wavelengths(frequencyHz)))
            .elements());
  }

  /**
   * Every section up to the next device takes part, since the feeds and blocks of a built amplifier
   * match it too.
   */
  Circuit steppedTowards(Complex gamma) {
    int from = match;
    int to = match + 1;
    while (from > 0 && !sections.get(from - 1).holdsDevice()) {
      from--;
    }
    while (to < sections.size() && !sections.get(to).holdsDevice()) {
      to++;
    }
    Complex behind = reflectionOf(isSource ? elements(0, from) : elements(to, sections.size()));
    PartSteps steps =
        new PartSteps(Circuit.of(elements(from, to), circuit.referenceOhm()), frequencyHz);
    return steps.applyNearest(
        circuit, elements -> mismatch(facingStage(elements).gammaOut(behind), gamma).abs());
  }

  /** That of the source or the load, seen through the elements next to it. */
  private Complex reflectionOf(List<Element> elements) {
    Complex endOhm = (isSource ? circuit.source() : circuit.load()).impedanceAt(frequencyHz);
    return facingStage(elements).gammaOut(Reflections.gamma(endOhm, circuit.referenceOhm()));
  }

  private Complex error(List<Element> elements, Complex wanted) {
    return mismatch(presentedBy(elements), wanted);
  }

  private static Complex mismatch(Complex gamma, Complex wanted) {
    return gamma.subtract(wanted).divide(Complexes.oneMinusProduct(gamma, wanted.conjugate()));
  }

  private Complex presentedBy(List<Element> elements) {
    return near.gammaOut(facingStage(elements).gammaOut(far));
  }

  private TwoPort facingStage(List<Element> elements) {
    TwoPort twoPort = simulator.chain(elements).twoPort(0, circuit.referenceOhm());
    return isSource ? twoPort : twoPort.reversed();
  }

  private List<Element> elements(int from, int to) {
    return sections.subList(from, to).stream()
        .flatMap(section -> section.elements().stream())
        .toList();
  }

  private Circuit with(List<Element> elements) {
    List<Section> changed = new ArrayList<>(sections);
    changed.set(match, new Section(sections.get(match).role(), elements));
    return circuit.withSections(changed);
  }

  private static int findMatch(List<Section> sections, int stage, int direction) {
    for (int i = stage + direction;
        i >= 0 && i < sections.size() && !sections.get(i).holdsDevice();
        i += direction) {
      if (MATCHING.contains(sections.get(i).role())) {
        return i;
      }
    }
    return -1;
  }
}
