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
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Scope;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.matching.Technology;
import org.scatterbench.matching.Tuning;

/**
 * A matched circuit before it is judged.
 *
 * @param point the stages, with the networks between them, as one two-port
 */
record Draft(Circuit circuit, OperatingPoint point, Choice choice, Networks networks) {
  private static final int LOSS_ROUNDS = 6;
  private static final double CLOSE_DB = 0.002;

  /** Matches around the stages. The aim is raised by what the networks lose, until it is met. */
  static Draft around(
      List<Section> core, Specification wanted, Ranking ranking, Progress progress) {
    Draft draft = once(core, wanted, ranking);
    if (wanted.style().technology().equals(Technology.IDEAL) || wanted.gammas().isPresent()) {
      return draft;
    }
    Specification raised = wanted.withTopologies(draft.networks().topologies());
    for (int round = 0; round < LOSS_ROUNDS && draft.choice().shortfalls().isEmpty(); round++) {
      progress.checkCancelled();
      Response response = Simulator.simulate(draft.circuit(), wanted.frequencyHz());
      Gammas gammas = draft.choice().gammas();
      Aim aim = raised.aim();
      double missDb = 0;
      if (aim.gainDb().isPresent()) {
        double lossDb = gammas.gainDb(draft.point().twoPort()) - response.gainDb(0);
        missDb = wanted.aim().gainDb().getAsDouble() + lossDb - aim.gainDb().getAsDouble();
        aim = aim.withGainDb(aim.gainDb().getAsDouble() + missDb);
      }
      double excessDb =
          response.nfDb(0) - wanted.aim().nfLimitDb().orElse(Double.POSITIVE_INFINITY);
      if (excessDb > 0) {
        aim =
            aim.withNfDb(
                draft.point().noise().orElseThrow().noiseFigureDb(gammas.source())
                    - excessDb
                    - CLOSE_DB);
      } else if (Math.abs(missDb) < CLOSE_DB) {
        break;
      }
      raised = raised.withAim(aim);
      draft = once(core, raised, ranking);
    }
    return draft.withShortfallsExplained(raised.aim().equals(wanted.aim()));
  }

  /**
   * The same with the outer networks' values moved as little as gives that gain, if that is safe.
   */
  Draft trimmedTo(double gainDb) {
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
    Simulator simulator = new Simulator(new double[] {hertz}, Scope.SIGNAL);
    Circuit trimmed =
        rebuilt.apply(
            Tuning.nearest(
                outer,
                elements ->
                    new Complex(simulator.simulate(rebuilt.apply(elements)).gainDb(0) - gainDb)));
    Response response = simulator.simulate(trimmed);
    boolean safe = response.inputReturnLossDb(0) > 0 && response.outputReturnLossDb(0) > 0;
    return safe && Math.abs(response.gainDb(0) - gainDb) < CLOSE_DB ? withCircuit(trimmed) : this;
  }

  Draft withCircuit(Circuit newCircuit) {
    return new Draft(newCircuit, point, choice, networks);
  }

  private Draft withShortfallsExplained(boolean aimIsTheUsers) {
    if (aimIsTheUsers) {
      return this;
    }
    List<String> reasons =
        choice.shortfalls().stream()
            .map(text -> "The stage must make up for the networks' loss. " + text)
            .toList();
    return new Draft(
        circuit, point, new Choice(choice.gammas(), choice.notes(), reasons), networks);
  }

  private static Draft once(List<Section> core, Specification wanted, Ranking ranking) {
    OperatingPoint point = wanted.pointOf(wanted.bare().withSections(core).elements());
    List<TwoPort> links =
        core.stream().map(section -> wanted.pointOf(section.elements()).twoPort()).toList();
    Choice choice =
        wanted
            .gammas()
            .map(picked -> new Choice(picked, List.of(), List.of()))
            .orElseGet(() -> new Chooser(point, links, wanted.aim()).choose());
    Networks networks = Networks.around(core, choice.gammas(), wanted, ranking);
    return new Draft(networks.circuit(wanted.bare(), core), point, choice, networks);
  }
}
