package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.matching.MatchRefiner;

/**
 * A matched circuit before it is judged.
 *
 * @param point the stages, with the networks between them, as one two-port
 */
record DesignDraft(
    Circuit circuit, OperatingPoint point, SelectedTerminations terminations, Networks networks) {
  private static final int LOSS_ROUNDS = 6;
  private static final double CLOSE_DB = 0.002;

  /** Matches around the stages. The target is raised by what the networks lose, until it is met. */
  static DesignDraft around(
      List<Section> core, SpotDesignSpec wanted, CircuitRanking ranking, Progress progress) {
    DesignDraft draft = once(core, wanted, ranking);
    if (wanted.style().losses().equals(ComponentLosses.IDEAL)
        || wanted.gammas().isPresent()
        || !draft.terminations().shortfalls().isEmpty()) {
      return draft;
    }
    SpotDesignSpec alike = wanted.withTopologies(draft.networks().topologies());
    Function<GainNoiseTarget, DesignDraft> again =
        target -> {
          progress.checkCancelled();
          return once(core, alike.withTarget(target), ranking);
        };
    if (wanted.target().spendsNoise()) {
      return draft.withBothCompensated(wanted.target(), again);
    }
    return wanted.target().gainDb().isPresent()
        ? draft.withGainCompensated(wanted.target(), again)
        : draft.withNoiseCompensated(wanted.target(), again);
  }

  private DesignDraft withGainCompensated(
      GainNoiseTarget target, Function<GainNoiseTarget, DesignDraft> again) {
    DesignDraft draft = this;
    double lossDb = 0;
    for (int round = 0; round < LOSS_ROUNDS; round++) {
      double nowDb =
          draft.terminations.gammas().gainDb(point.twoPort()) - draft.simulated().gainDb(0);
      if (Math.abs(nowDb - lossDb) < CLOSE_DB) {
        break;
      }
      lossDb = nowDb;
      draft = again.apply(target.withGainDb(target.gainDb().getAsDouble() + lossDb));
      if (!draft.terminations.shortfalls().isEmpty()) {
        DesignDraft nearer = draft.simulated().gainDb(0) > simulated().gainDb(0) ? draft : this;
        DesignDraft trimmed = trimmedTo(target.gainDb().getAsDouble());
        if (target.method() == Method.BILATERAL && !trimmed.equals(this)) {
          return trimmed;
        }
        String why =
            "A gain of "
                + Quantities.decibels(target.gainDb().getAsDouble())
                + " is out of reach with this much loss in the matching networks.";
        return new DesignDraft(
            nearer.circuit,
            point,
            new SelectedTerminations(
                nearer.terminations.gammas(), nearer.terminations.notes(), List.of(why)),
            nearer.networks);
      }
    }
    return draft;
  }

  /** The gain is compensated at each noise limit that is tried for the stage. */
  private DesignDraft withBothCompensated(
      GainNoiseTarget target, Function<GainNoiseTarget, DesignDraft> again) {
    return withGainCompensated(target, again)
        .withNoiseCompensated(
            target, lowered -> again.apply(lowered).withGainCompensated(lowered, again));
  }

  /** The loss depends on Γs, so the stage's own limit is found by bisection. */
  private DesignDraft withNoiseCompensated(
      GainNoiseTarget target, Function<GainNoiseTarget, DesignDraft> again) {
    double limitDb = target.nfLimitDb().orElse(Double.POSITIVE_INFINITY);
    if (!(simulated().nfDb(0) > limitDb)) {
      return this;
    }
    NoiseParameters noise = point.noise().orElseThrow();
    double stageDb =
        Bisection.edge(
            db -> again.apply(target.withNfDb(db)).simulated().nfDb(0) <= limitDb,
            noise.nfMinDb(),
            noise.noiseFigureDb(terminations.gammas().source()),
            LOSS_ROUNDS + 2);
    return again.apply(target.withNfDb(stageDb));
  }

  private Response simulated() {
    return Simulator.simulate(circuit, point.frequencyHz());
  }

  /**
   * The same with the outer networks' values moved as little as gives that gain, if that is safe.
   */
  DesignDraft trimmedTo(double gainDb) {
    double hertz = point.frequencyHz();
    List<Section> sections = circuit.sections();
    int inputSize = sections.get(0).elements().size();
    Function<List<Element>, Circuit> rebuilt =
        elements -> {
          List<Section> changed = new ArrayList<>(sections);
          changed.set(0, new Section(Section.Role.INPUT_MATCH, elements.subList(0, inputSize)));
          changed.set(
              changed.size() - 1,
              new Section(Section.Role.OUTPUT_MATCH, elements.subList(inputSize, elements.size())));
          return circuit.withSections(changed);
        };
    List<Element> outer =
        Stream.of(sections.get(0), sections.get(sections.size() - 1))
            .flatMap(s -> s.elements().stream())
            .toList();
    Simulator simulator = new Simulator(new double[] {hertz}, NoiseMode.SIGNAL);
    Circuit trimmed =
        rebuilt.apply(
            MatchRefiner.nearest(
                outer,
                elements ->
                    new Complex(simulator.simulate(rebuilt.apply(elements)).gainDb(0) - gainDb)));
    Response response = simulator.simulate(trimmed);
    boolean safe = response.twoPort(0).s11Abs2() < 1 && response.twoPort(0).s22Abs2() < 1;
    return safe && Math.abs(response.gainDb(0) - gainDb) < CLOSE_DB ? withCircuit(trimmed) : this;
  }

  DesignDraft withCircuit(Circuit newCircuit) {
    return new DesignDraft(newCircuit, point, terminations, networks);
  }

  private static DesignDraft once(
      List<Section> core, SpotDesignSpec wanted, CircuitRanking ranking) {
    OperatingPoint point = wanted.pointOf(wanted.bare().withSections(core).elements());
    List<TwoPort> links =
        core.stream().map(section -> wanted.pointOf(section.elements()).twoPort()).toList();
    SelectedTerminations terminations =
        wanted
            .gammas()
            .map(picked -> new SelectedTerminations(picked, List.of(), List.of()))
            .orElseGet(() -> new TerminationSelector(point, links, wanted.target()).choose());
    Networks networks = Networks.around(core, terminations.gammas(), wanted, ranking);
    return new DesignDraft(networks.circuit(wanted.bare(), core), point, terminations, networks);
  }
}
