package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.matching.Match;
import org.scatterbench.matching.Matching;

/**
 * The matching networks that present a pair of terminations, and the two that were taken.
 *
 * @param inputs from the source to the stage, one of each shape
 * @param outputs from the stage to the load, one of each shape
 */
public record Networks(List<Match> inputs, List<Match> outputs, Match input, Match output) {
  /** Finds them all and takes the pair that ranks first. */
  static Networks around(
      List<Section> core, SourceLoadGammas gammas, SpotDesignSpec wanted, CircuitRanking ranking) {
    double hertz = wanted.frequencyHz();
    Circuit bare = wanted.bare();
    List<Match> inputs =
        oneOfEachShape(
            hertz,
            Matching.between(
                bare.source().impedanceAt(hertz),
                wanted.impedanceOf(gammas.source()).conjugate(),
                hertz,
                wanted.style(),
                Matching.End.LOAD));
    List<Match> outputs =
        oneOfEachShape(
            hertz,
            Matching.between(
                wanted.impedanceOf(gammas.load()).conjugate(),
                bare.load().impedanceAt(hertz),
                hertz,
                wanted.style(),
                Matching.End.SOURCE));
    List<Networks> pairs = new ArrayList<>();
    for (Match input : allowed(inputs, wanted.topologies().input())) {
      for (Match output : allowed(outputs, wanted.topologies().output())) {
        pairs.add(new Networks(inputs, outputs, input, output));
      }
    }
    return ranking.first(pairs, pair -> pair.circuit(bare, core));
  }

  /** The shapes of the two that were taken. */
  public SpotDesignSpec.Topologies topologies() {
    return new SpotDesignSpec.Topologies(input.shape(), output.shape());
  }

  Circuit circuit(Circuit bare, List<Section> core) {
    List<Section> sections = new ArrayList<>(core);
    sections.add(0, new Section(Section.Role.INPUT_MATCH, input.elements()));
    sections.add(new Section(Section.Role.OUTPUT_MATCH, output.elements()));
    return bare.withSections(sections);
  }

  private static List<Match> oneOfEachShape(double hertz, List<Match> matches) {
    Map<String, Match> byShape = new LinkedHashMap<>();
    matches.forEach(
        match ->
            byShape.merge(
                match.shape(),
                match,
                (a, b) -> b.wavelengths(hertz) < a.wavelengths(hertz) ? b : a));
    return List.copyOf(byShape.values());
  }

  private static List<Match> allowed(List<Match> matches, String shape) {
    List<Match> same = matches.stream().filter(match -> match.shape().equals(shape)).toList();
    return same.isEmpty() ? matches : same;
  }
}
