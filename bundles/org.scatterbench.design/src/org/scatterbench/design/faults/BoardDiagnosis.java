package org.scatterbench.design.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.compare.Comparison;
import org.scatterbench.design.compare.SParameter;

/**
 * Why a measured board differs from its design.
 *
 * @param band the frequencies that were fitted
 * @param explanations the likeliest first
 * @param fitted what an analyser would measure of the likeliest
 * @param delaysSeconds of the connector and line at each port, under the likeliest; NaN for one
 *     that the measurement does not show
 * @param unseen the parts that could have half or twice their value without a change in the
 *     measurement
 * @param repair under the likeliest; empty if that fits too badly to build on, or blames the
 *     measurement
 * @param doubts sentences on what limits the answer
 */
public record BoardDiagnosis(
    Band band,
    List<Explanation> explanations,
    Network fitted,
    List<Double> delaysSeconds,
    List<String> unseen,
    Optional<Repair> repair,
    List<String> doubts) {
  /** Up to this misfit a board is explained. */
  private static final double CLOSE = 0.04;

  /** Beyond this nothing is. */
  private static final double ROUGH = 0.08;

  /** An explanation is a rival of the likeliest unless that is this many times as probable. */
  private static final double DECISIVE = 10;

  private static final double LEAST_PROBABILITY = 0.01;
  private static final int FEWEST_POINTS = 5;
  private static final int MOST_PARTS = 60;
  private static final int POINTS_TO_PLOT = 400;

  /**
   * The band that is fitted reaches this far beyond the goals, as ratios. Models of parts and
   * copper get worse with frequency.
   */
  private static final double BELOW = 10;

  private static final double ABOVE = 2.5;

  /** A sum of squares that stands out from the errors. */
  private static final double VISIBLE = 9;

  /**
   * Fits a design to a measurement of it. This takes seconds.
   *
   * @param comparison of the design with the measurement
   * @param wanted the frequencies to fit; empty for those around the design's band
   * @throws InputException if there is too little to fit
   */
  public static BoardDiagnosis of(Comparison comparison, Optional<Band> wanted, Progress progress) {
    Amplifier design = comparison.first().amplifier();
    if (comparison.first().file().isPresent()) {
      throw new InputException(
          "Only a design can be fitted to a measurement, and "
              + comparison.first().name()
              + " is a data file.",
          "Give the design first.");
    }
    Unmeasured.firstFile(design.circuit())
        .ifPresent(file -> Unmeasured.refuse(file, "no board can be fitted"));
    Unknowns unknowns = new Unknowns(design);
    if (unknowns.parts.size() > MOST_PARTS) {
      throw new InputException(
          "The design has "
              + unknowns.parts.size()
              + " parts, and the limit for a fit is "
              + MOST_PARTS
              + ".",
          "Measure and fit one stage at a time.");
    }
    List<String> doubts = new ArrayList<>();
    Network measurement = facingForward(comparison, doubts);
    Band band = bandOf(comparison, wanted);
    FaultSearch search = new FaultSearch(unknowns, measurement, band, progress);
    List<FittedBoard> ranked = search.ranked();
    FittedBoard best = ranked.get(0);
    Readings readings = search.readings();
    List<Explanation> explanations = explain(unknowns, readings, ranked);
    double misfit = explanations.get(0).misfit();
    List<String> strained = best.strained(unknowns);
    if (misfit <= ROUGH && !strained.isEmpty()) {
      doubts.add(
          "The fit also takes "
              + String.join(" and ", strained)
              + " to lie beyond the usual tolerances.");
    }
    addDoubts(comparison, misfit, doubts);
    progress.report(0.9, "Looking for swaps");
    boolean canRepair =
        misfit <= ROUGH
            && best.faults().stream().noneMatch(fault -> fault.kind() == Fault.Kind.ATTENUATOR);
    Optional<Repair> repair =
        canRepair
            ? Optional.of(
                new SwapSearch(design, unknowns, best, measurement, band, progress).best())
            : Optional.empty();
    List<Double> delays =
        IntStream.range(0, 2)
            .mapToObj(
                port ->
                    readings.parameters.stream()
                            .anyMatch(
                                each ->
                                    (each.row() == port + 1 || each.column() == port + 1)
                                        && Readings.hasPhase(measurement, each))
                        ? best.values()[unknowns.port(port, Unknowns.OfPort.DELAY)]
                        : Double.NaN)
            .toList();
    return new BoardDiagnosis(
        band,
        explanations,
        new BoardFit(unknowns, new Readings(measurement, band, POINTS_TO_PLOT), best.faults())
            .measure(best.values()),
        delays,
        misfit <= ROUGH ? unseen(unknowns, readings, best) : List.of(),
        repair,
        doubts);
  }

  public Explanation likeliest() {
    return explanations.get(0);
  }

  /** Whether the likeliest explanation comes near the measurement at all. */
  public boolean isExplained() {
    return likeliest().misfit() <= ROUGH;
  }

  /** The others that the measurement cannot tell from the likeliest. */
  public List<Explanation> rivals() {
    return explanations.stream()
        .skip(1)
        .filter(each -> each.probability() * DECISIVE > likeliest().probability())
        .toList();
  }

  /**
   * What to look at, the likeliest first and each once; nothing if the board most likely has no
   * fault.
   */
  public List<Fault> suspects() {
    Map<String, Fault> byName = new LinkedHashMap<>();
    if (!likeliest().faults().isEmpty()) {
      explanations.forEach(
          each -> each.faults().forEach(fault -> byName.putIfAbsent(fault.name(), fault)));
    }
    return List.copyOf(byName.values());
  }

  /** The answer in sentences, the main one first. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Explanation best = likeliest();
    String left = Quantities.format(100 * best.misfit(), Unit.PERCENT, 2);
    if (!isExplained()) {
      findings.add(
          new Finding(
              Severity.WARNING,
              "No one or two faults explain this measurement: the nearest still leaves "
                  + left
                  + ", so do not trust the list below."));
    } else if (best.faults().isEmpty()) {
      findings.add(
          new Finding(
              Severity.NOTE,
              "No fault is needed: the connectors and the usual tolerances explain the measurement."));
    } else {
      findings.add(new Finding(Severity.NOTE, "Most likely " + best.describe() + "."));
    }
    if (isExplained() && !rivals().isEmpty()) {
      findings.add(
          new Finding(
              Severity.WARNING,
              "The measurement cannot tell "
                  + best.names()
                  + " from "
                  + rivals().stream().map(Explanation::names).collect(Collectors.joining(" or "))
                  + "."));
    }
    if (isExplained() && best.misfit() > CLOSE) {
      findings.add(
          new Finding(
              Severity.WARNING,
              "The fit is rough: it leaves " + left + ", so something else differs too."));
    }
    repair.ifPresent(
        own ->
            findings.add(
                new Finding(own.meetsGoals() ? Severity.NOTE : Severity.WARNING, own.describe())));
    doubts.forEach(doubt -> findings.add(new Finding(Severity.NOTE, doubt)));
    if (!unseen.isEmpty()) {
      findings.add(
          new Finding(
              Severity.NOTE,
              "Half or twice the value of "
                  + String.join(", ", unseen)
                  + " would not show in this measurement."));
    }
    return findings;
  }

  /** The explanations, and the goals after a repair. */
  public List<Table> tables() {
    String delays =
        IntStream.range(0, 2)
            .filter(port -> !delaysSeconds.get(port).isNaN())
            .mapToObj(
                port ->
                    ", "
                        + Quantities.fixed(delaysSeconds.get(port) * 1e12, 0)
                        + " ps at port "
                        + (port + 1))
            .collect(Collectors.joining());
    Table.Builder table =
        Table.builder(
            "Fitted from " + Band.describe(List.of(band)) + delays,
            "Explanation",
            "Probability",
            "Misfit");
    for (Explanation each : explanations) {
      table.row(
          each.describe(),
          Value.of(
              each.probability() > 1 - LEAST_PROBABILITY
                  ? "over 99 %"
                  : Quantities.fixed(100 * each.probability(), 0) + " %"),
          Value.of(Quantities.fixed(100 * each.misfit(), 1) + " %"));
    }
    return Stream.concat(
            Stream.of(table.build()),
            repair.filter(own -> !own.predicted().isEmpty()).map(Repair::table).stream())
        .toList();
  }

  private static Band bandOf(Comparison comparison, Optional<Band> wanted) {
    Amplifier design = comparison.first().amplifier();
    Band goals = Comparison.goalBand(design).orElse(Band.at(design.frequencyHz()));
    Band band = wanted.orElse(new Band(goals.lowHz() / BELOW, goals.highHz() * ABOVE));
    double[] hertz =
        Arrays.stream(Frequencies.within(comparison.ofOther().frequenciesHz(), band))
            .filter(f -> f > 0)
            .toArray();
    if (hertz.length < FEWEST_POINTS) {
      throw new InputException(
          "A fit needs "
              + FEWEST_POINTS
              + " frequencies, but "
              + comparison.other().name()
              + " has "
              + hertz.length
              + " from "
              + band
              + " at which the design can be simulated.",
          "Measure more points, over a wide band.");
    }
    return new Band(hertz[0], hertz[hertz.length - 1]);
  }

  /** The measurement, turned round if its gain runs the other way from the design's. */
  private static Network facingForward(Comparison comparison, List<String> doubts) {
    Network measured = comparison.ofOther();
    TwoPort seen = measured.twoPortAt(comparison.spotHz());
    TwoPort designed = comparison.ofFirst().twoPortAt(comparison.spotHz());
    if (!measured.unmeasured().isEmpty()
        || seen.s12().abs() < 2 * Math.max(seen.s21().abs(), 0.5)
        || designed.s21().abs() < 2 * designed.s12().abs()) {
      return measured;
    }
    doubts.add(
        "The file has its gain in S12, so its ports were exchanged for the fit. The comparison itself takes the file as it is.");
    return Network.ofTwoPorts(
        measured.frequenciesHz(),
        comparison.referenceOhm(),
        IntStream.range(0, measured.points())
            .mapToObj(n -> measured.twoPort(n).reversed())
            .toList());
  }

  private static List<Explanation> explain(
      Unknowns unknowns, Readings readings, List<FittedBoard> ranked) {
    double least = ranked.get(0).score();
    double total = ranked.stream().mapToDouble(board -> Math.exp(least - board.score())).sum();
    List<Explanation> explanations = new ArrayList<>();
    for (FittedBoard board : ranked) {
      double probability = Math.exp(least - board.score()) / total;
      if (probability >= LEAST_PROBABILITY) {
        List<Fault> faults =
            IntStream.range(0, board.faults().size())
                .mapToObj(
                    i -> {
                      Suspicion fault = board.faults().get(i);
                      return fault.fitted(
                          unknowns, board.values()[fault.unknown(unknowns)], board.deviations()[i]);
                    })
                .toList();
        explanations.add(new Explanation(faults, probability, readings.misfit(board.residuals())));
      }
    }
    return explanations;
  }

  private static List<String> unseen(Unknowns unknowns, Readings readings, FittedBoard best) {
    BoardFit fit = new BoardFit(unknowns, readings, best.faults());
    Set<String> blamed = best.names(unknowns);
    return IntStream.range(0, unknowns.parts.size())
        .filter(p -> unknowns.parts.get(p).vendorFile().isEmpty())
        .filter(
            p ->
                DoubleStream.of(0.5, 2)
                    .allMatch(
                        factor -> {
                          double[] other = best.values().clone();
                          other[unknowns.variables.value(p)] += Math.log(factor);
                          return fit.distance(best.values(), other) < VISIBLE;
                        }))
        .mapToObj(p -> unknowns.parts.get(p).designator())
        .filter(name -> !blamed.contains(name))
        .toList();
  }

  private static void addDoubts(Comparison comparison, double misfit, List<String> doubts) {
    Unmeasured.in(comparison.ofOther())
        .ifPresent(
            clause -> doubts.add(clause + ", so faults near the output are harder to tell apart."));
    Circuit circuit = comparison.first().amplifier().circuit();
    if (misfit > CLOSE && circuit.board().isEmpty()) {
      doubts.add(
          "The design is not placed on a board, so pads, traces and vias are missing from the fit, and parts take the blame for them.");
    }
    double[] designedDb = SParameter.S21.decibels(comparison.ofFirst());
    boolean isDead =
        comparison.parameters().contains(SParameter.S21)
            && Arrays.stream(designedDb).anyMatch(gainDb -> gainDb > 3)
            && Stream.of(SParameter.S21, SParameter.S12)
                .filter(comparison.parameters()::contains)
                .allMatch(
                    each ->
                        Arrays.stream(each.decibels(comparison.ofOther()))
                            .allMatch(gainDb -> gainDb < 0));
    if (isDead && misfit > CLOSE) {
      doubts.add(
          "The board has no gain at any frequency. Check its supply, its current and the device's pins first: a device's file holds only at its own bias.");
    }
  }
}
