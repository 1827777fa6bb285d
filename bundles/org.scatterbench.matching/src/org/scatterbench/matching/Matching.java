package org.scatterbench.matching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;

/** Finds every network of a style that conjugately matches a source to a load at one frequency. */
public final class Matching {
  /** The end at which a network with loss is made exact; it cannot be so at both. */
  public enum End {
    SOURCE,
    LOAD
  }

  private Matching() {}

  /**
   * The networks, at least one, each once. Values allow for the losses of the parts and the board.
   *
   * @throws InputException if an end has no resistance, the Q is too low, or the board cannot carry
   *     the lines
   */
  public static List<Match> between(
      Complex sourceOhm, Complex loadOhm, double frequencyHz, MatchStyle style, End exact) {
    Ranges.requirePositive(frequencyHz, Unit.HERTZ, "The frequency of a match");
    Ranges.requirePositive(
        sourceOhm.getReal(), Unit.OHM, "The resistance of a source to be matched");
    Ranges.requirePositive(loadOhm.getReal(), Unit.OHM, "The resistance of a load to be matched");
    List<Match> ideal = distinct(ideal(sourceOhm, loadOhm, frequencyHz, style), frequencyHz);
    if (style.losses().equals(ComponentLosses.IDEAL)) {
      return ideal;
    }
    Simulator simulator = new Simulator(new double[] {frequencyHz}, NoiseMode.SIGNAL);
    ComplexColumn source = ComplexColumn.filled(1, sourceOhm);
    ComplexColumn load = ComplexColumn.filled(1, loadOhm);
    Function<List<Element>, Complex> reflection =
        elements -> {
          TwoPort s = simulator.chain(elements).twoPort(0, source, load);
          return exact == End.SOURCE ? s.s11() : s.s22();
        };
    List<Match> matches = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (Match match : ideal) {
      try {
        List<Element> built =
            match.elements().stream().map(e -> style.losses().build(e, frequencyHz)).toList();
        matches.add(new Match(match.kind(), MatchRefiner.nearest(built, reflection)));
      } catch (InputException e) {
        refusals.add(e);
      }
    }
    if (matches.isEmpty()) {
      throw refusals.get(0);
    }
    return matches;
  }

  private static List<Match> ideal(
      Complex sourceOhm, Complex loadOhm, double frequencyHz, MatchStyle style) {
    MatchKind kind = style.kind();
    boolean matched = sourceOhm.subtract(loadOhm.conjugate()).abs() < 1e-7 * sourceOhm.getReal();
    if (matched && style.q().isEmpty() || matched && !kind.takesQ()) {
      return List.of(new Match(kind, List.of()));
    }
    LumpedSections lumped = new LumpedSections(sourceOhm, loadOhm, frequencyHz);
    LineSections lines = new LineSections(sourceOhm, loadOhm, frequencyHz, style.lineOhm());
    return switch (kind) {
      case LUMPED ->
          bothWays(
              lumped.shuntAtLoad(),
              new LumpedSections(loadOhm, sourceOhm, frequencyHz).shuntAtLoad());
      case PI, TEE -> lumped.threeParts(kind, style.q());
      case OPEN_STUB, SHORT_STUB ->
          bothWays(
              lines.stubAtSource(kind),
              new LineSections(loadOhm, sourceOhm, frequencyHz, style.lineOhm())
                  .stubAtSource(kind));
      case STUB ->
          Stream.of(MatchKind.OPEN_STUB, MatchKind.SHORT_STUB)
              .flatMap(
                  stub -> ideal(sourceOhm, loadOhm, frequencyHz, style.withKind(stub)).stream())
              .toList();
      case QUARTER_WAVE -> lines.quarterWave();
    };
  }

  private static List<Match> bothWays(List<Match> forwards, List<Match> backwards) {
    return Stream.concat(forwards.stream(), backwards.stream().map(Match::reversed)).toList();
  }

  private static List<Match> distinct(List<Match> matches, double frequencyHz) {
    Map<String, Match> byDescription = new LinkedHashMap<>();
    matches.forEach(match -> byDescription.putIfAbsent(match.describe(frequencyHz), match));
    return List.copyOf(byDescription.values());
  }
}
