package org.scatterbench.design.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;

/**
 * One design or file beside another.
 *
 * @param ofFirst the first's S-parameters at the frequencies that both cover: a file's own points
 *     if either is a file
 * @param ofOther the other's, at the same frequencies and against the same reference
 */
public record Comparison(Compared first, Compared other, Network ofFirst, Network ofOther) {
  /**
   * How the magnitude of one parameter differs.
   *
   * @param firstDb at {@link #spotHz}, as is {@code otherDb}
   * @param largestDb the other less the first, where that is largest in size within {@link #band}
   */
  public record Difference(
      SParameter parameter, double firstDb, double otherDb, double largestDb, double largestAtHz) {}

  /**
   * Brings both to the same frequencies and reference.
   *
   * @throws InputException if they share no frequency
   */
  public static Comparison of(Compared first, Compared other) {
    Compared owner = other.file().isEmpty() && first.file().isPresent() ? first : other;
    double[] sharedHz =
        first
            .band()
            .overlap(other.band())
            .map(band -> Frequencies.within(owner.frequenciesHz(), band))
            .orElse(new double[0]);
    if (sharedHz.length == 0) {
      throw new InputException(
          other.name()
              + " covers "
              + other.band()
              + " and "
              + first.name()
              + " covers "
              + first.band()
              + ", so they have no point in common.",
          "Check the file's unit of frequency, or measure over the design's band.");
    }
    double referenceOhm =
        other
            .fixedReferenceOhm()
            .orElse(first.fixedReferenceOhm().orElse(first.amplifier().circuit().referenceOhm()));
    return new Comparison(
        first, other, first.network(referenceOhm, sharedHz), other.network(referenceOhm, sharedHz));
  }

  public double referenceOhm() {
    return ofOther.commonReferenceOhm().orElseThrow();
  }

  /** Those that both sides know. */
  public List<SParameter> parameters() {
    return SParameter.measuredIn(ofOther).stream()
        .filter(SParameter.measuredIn(ofFirst)::contains)
        .toList();
  }

  /**
   * The other's magnitude less the first's at each shared point, in decibels; NaN where only one is
   * next to 0.
   */
  public double[] differenceDb(SParameter parameter) {
    double[] from = parameter.decibels(ofFirst);
    double[] to = parameter.decibels(ofOther);
    return IntStream.range(0, to.length).mapToDouble(n -> less(to[n], from[n])).toArray();
  }

  /** The first's design frequency if both cover it, and otherwise the middle of what they share. */
  public double spotHz() {
    double wantedHz = first.amplifier().frequencyHz();
    return ofOther.band().contains(wantedHz) ? wantedHz : ofOther.band().centreHz();
  }

  /**
   * The band of the goals on gain, noise and match, as far as both cover it; without one, all that
   * they share.
   */
  public Band band() {
    return goalBand(first.amplifier()).flatMap(ofOther.band()::overlap).orElse(ofOther.band());
  }

  /** From the lowest to the highest frequency of a design's goals, but for those on stability. */
  public static Optional<Band> goalBand(Amplifier design) {
    return design.goals().stream()
        .filter(goal -> !goal.isStability())
        .flatMap(goal -> goal.band().stream())
        .reduce(
            (a, b) -> new Band(Math.min(a.lowHz(), b.lowHz()), Math.max(a.highHz(), b.highHz())));
  }

  /** One for each of the {@link #parameters}. */
  public List<Difference> differences() {
    Band band = band();
    double[] hertz =
        Frequencies.union(
            List.of(
                Frequencies.within(ofOther.frequenciesHz(), band),
                new double[] {band.lowHz(), band.highHz()}));
    Comparison inBand = at(hertz);
    Comparison spot = at(spotHz());
    List<Difference> found = new ArrayList<>();
    for (SParameter parameter : parameters()) {
      double[] differenceDb = inBand.differenceDb(parameter);
      int largest =
          IntStream.range(0, hertz.length)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      n -> Double.isNaN(differenceDb[n]) ? -1 : Math.abs(differenceDb[n])))
              .orElseThrow();
      found.add(
          new Difference(
              parameter,
              parameter.decibels(spot.ofFirst)[0],
              parameter.decibels(spot.ofOther)[0],
              differenceDb[largest],
              hertz[largest]));
    }
    return found;
  }

  /** Whether the other misses a goal that it can be judged by. */
  public boolean missesGoal() {
    return other.outcomes().stream()
        .anyMatch(outcome -> outcome.obstacle().isEmpty() && !outcome.isMet());
  }

  /** The other's {@link Compared#verdict}. */
  public Optional<String> verdict() {
    return other.verdict();
  }

  /** The magnitudes side by side. */
  public Table differenceTable() {
    Table.Builder table =
        Table.builder(
            "Magnitudes at "
                + Quantities.format(spotHz(), Unit.HERTZ, 6)
                + ", against "
                + Quantities.format(referenceOhm(), Unit.OHM),
            "Parameter",
            first.name(),
            other.name(),
            "Difference",
            "Largest in " + band());
    for (Difference each : differences()) {
      table.row(
          each.parameter().name(),
          magnitude(each.firstDb()),
          magnitude(each.otherDb()),
          Value.of(less(each.otherDb(), each.firstDb()), Unit.DECIBEL, "unbounded"),
          Value.of(
              Double.isNaN(each.largestDb())
                  ? "unbounded"
                  : Quantities.decibels(each.largestDb())
                      + " at "
                      + Quantities.format(each.largestAtHz(), Unit.HERTZ, 4)));
    }
    return table.build();
  }

  /** Each goal with the worst value of either side, and the verdict on the other. */
  public Table goalTable() {
    return goalTable(true);
  }

  /** The same, where the {@link #unjudgedTable} may give the reasons instead. */
  public Table goalTable(boolean hasReasons) {
    Table.Builder table = Table.builder("Goals", "Goal", first.name(), other.name());
    List<GoalOutcome> own = first.outcomes();
    for (GoalOutcome outcome : other.outcomes()) {
      Value ofOwn =
          own.stream()
              .filter(each -> each.goal().equals(outcome.goal()))
              .findFirst()
              .map(each -> Value.of(each.worst(), each.unit(), Unmeasured.CELL))
              .orElse(Value.of(""));
      table.row(
          outcome.requirement(),
          ofOwn,
          Value.of(
              outcome.obstacle().isEmpty()
                  ? outcome.verdict() + ": " + outcome.observation()
                  : "not judged" + (hasReasons ? ": " + outcome.observation() : "")));
    }
    return table.build();
  }

  /** Each goal that the other cannot be judged by, and why. */
  public Table unjudgedTable() {
    Table.Builder table = Table.builder("Not judged", "Goal", "Why");
    other.outcomes().stream()
        .filter(outcome -> outcome.obstacle().isPresent())
        .forEach(outcome -> table.row(outcome.requirement(), Value.of(outcome.observation())));
    return table.build();
  }

  private Comparison at(double... frequenciesHz) {
    return new Comparison(
        first,
        other,
        first.network(referenceOhm(), frequenciesHz),
        other.network(referenceOhm(), frequenciesHz));
  }

  /** NaN if only one of them is nothing but rounding, as at a perfect match. */
  private static double less(double toDb, double fromDb) {
    return isNothing(toDb) != isNothing(fromDb) ? Double.NaN : isNothing(toDb) ? 0 : toDb - fromDb;
  }

  private static boolean isNothing(double decibels) {
    return decibels < -Evaluation.MATCHED_DB;
  }

  private static Value magnitude(double decibels) {
    return isNothing(decibels)
        ? new Value.Missing("below -" + Evaluation.MATCHED_DB + " dB")
        : Value.of(decibels, Unit.DECIBEL);
  }
}
