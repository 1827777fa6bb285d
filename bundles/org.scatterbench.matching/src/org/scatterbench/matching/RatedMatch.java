package org.scatterbench.matching;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;

/**
 * A matching network simulated between its source and load.
 *
 * @param returnLossDb at the source, at the design frequency
 * @param lossDb the power that does not reach the load there
 * @param band the frequencies around it that keep the return loss asked for; empty if none does
 * @param isOpenEnded whether the band runs into an end of the data or of the search, a factor of 10
 *     either way, so that it is at least this wide
 */
public record RatedMatch(
    Match match, double returnLossDb, double lossDb, Optional<Band> band, boolean isOpenEnded) {
  private static final double SEARCH_FACTOR = 10;
  private static final double STEP = 0.005;
  private static final int HALVINGS = 24;

  /** The networks with their figures, the widest band first and then the fewest elements. */
  public static List<RatedMatch> ranked(
      List<Match> matches,
      Termination source,
      Termination load,
      double frequencyHz,
      double edgeDb) {
    Ranges.requirePositive(edgeDb, Unit.DECIBEL, "The return loss at the band's edges");
    Comparator<RatedMatch> widest =
        Comparator.comparingDouble(rated -> -Math.rint(1e6 * rated.bandwidthHz() / frequencyHz));
    return matches.stream()
        .map(match -> rate(match, source, load, frequencyHz, edgeDb))
        .sorted(widest.thenComparingInt(rated -> rated.match().elements().size()))
        .toList();
  }

  /** The width of the band; 0 without one. */
  public double bandwidthHz() {
    return band.map(own -> own.highHz() - own.lowHz()).orElse(0.0);
  }

  private static RatedMatch rate(
      Match match, Termination source, Termination load, double frequencyHz, double edgeDb) {
    Circuit circuit =
        new Circuit(
            source,
            List.of(new Section(Section.Role.OTHER, match.elements())),
            load,
            Circuit.USUAL_REFERENCE_OHM);
    Response centre = simulate(circuit, frequencyHz);
    double returnLossDb = centre.inputReturnLossDb(0);
    double lossDb = Math.max(0, -centre.gainDb(0));
    if (!(returnLossDb >= edgeDb)) {
      return new RatedMatch(match, returnLossDb, lossDb, Optional.empty(), false);
    }
    double[] grid =
        Frequencies.union(
            List.of(
                circuit.dataFrequenciesHz(),
                IntStream.rangeClosed(-4, 4)
                    .mapToDouble(i -> frequencyHz * Math.pow(SEARCH_FACTOR, i / 4.0))
                    .toArray()));
    double[] hertz =
        circuit.simulable(
            Frequencies.refined(
                Frequencies.within(
                    grid, new Band(frequencyHz / SEARCH_FACTOR, frequencyHz * SEARCH_FACTOR)),
                STEP));
    Response sweep = simulate(circuit, hertz);
    Band run =
        Band.runs(hertz, n -> sweep.inputReturnLossDb(n) >= edgeDb).stream()
            .filter(candidate -> candidate.contains(frequencyHz))
            .findFirst()
            .orElse(Band.at(frequencyHz));
    int below = Arrays.binarySearch(hertz, run.lowHz()) - 1;
    int above = Arrays.binarySearch(hertz, run.highHz()) + 1;
    double lowHz = below < 0 ? run.lowHz() : edge(circuit, run.lowHz(), hertz[below], edgeDb);
    double highHz =
        above <= 0 || above >= hertz.length
            ? run.highHz()
            : edge(circuit, run.highHz(), hertz[above], edgeDb);
    return new RatedMatch(
        match,
        returnLossDb,
        lossDb,
        Optional.of(new Band(lowHz, highHz)),
        below < 0 || above >= hertz.length);
  }

  private static double edge(Circuit circuit, double insideHz, double outsideHz, double edgeDb) {
    return Bisection.edge(
        hertz ->
            circuit.simulable(new double[] {hertz}).length > 0
                && simulate(circuit, hertz).inputReturnLossDb(0) >= edgeDb,
        insideHz,
        outsideHz,
        HALVINGS);
  }

  private static Response simulate(Circuit circuit, double... frequenciesHz) {
    return new Simulator(frequenciesHz, NoiseMode.SIGNAL).simulate(circuit);
  }
}
