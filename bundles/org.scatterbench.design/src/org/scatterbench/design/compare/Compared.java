package org.scatterbench.design.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.Metric;

/**
 * One side of a comparison: a simulated design, or a file of S-parameters.
 *
 * @param evaluation of a file, that of the file alone between a design's source and load
 * @param file as a two-port; empty for a design
 */
public record Compared(String name, Evaluation evaluation, Optional<DataFile> file) {
  /** An analyser's error in any magnitude, as a fraction. */
  private static final double MEASURING_ERROR = 0.02;

  private static final int POINTS_IN_A_SWEEP = 401;

  public static Compared of(Evaluation design) {
    return new Compared(design.amplifier().name(), design, Optional.empty());
  }

  /** A file by itself, without goals. */
  public static Compared of(DataFile file, Analyses analyses) {
    DataFile twoPort = asTwoPort(file);
    return of(
        twoPort,
        new Amplifier(
            file.name(), twoPort.network().band().centreHz(), Circuit.of(twoPort), List.of(), ""),
        analyses);
  }

  /**
   * A file in the place of a design's circuit: between its source and load, and judged by its
   * goals.
   */
  public static Compared of(DataFile file, Amplifier design, Analyses analyses) {
    DataFile twoPort = asTwoPort(file);
    try {
      Circuit circuit =
          design.circuit().withBias(Optional.empty()).withSections(Circuit.of(twoPort).sections());
      Band band = circuit.dataBand().orElseThrow();
      double frequencyHz =
          band.contains(design.frequencyHz()) ? design.frequencyHz() : band.centreHz();
      Amplifier measured = new Amplifier(file.name(), frequencyHz, circuit, design.goals(), "");
      return new Compared(file.name(), Evaluation.of(measured, analyses), Optional.of(twoPort));
    } catch (InputException e) {
      throw e.in(file.path().toString(), 0);
    }
  }

  /** Another design, judged by the goals of the first; by its own if the first has none. */
  public static Compared of(Amplifier other, Amplifier design, Analyses analyses) {
    return of(
        Evaluation.of(
            design.goals().isEmpty() ? other : other.withGoals(design.goals()), analyses));
  }

  /**
   * The same sides, where those of one name are called by as much of their paths as tells them
   * apart.
   */
  public static List<Compared> toldApart(List<Compared> sides, List<Path> paths) {
    List<Compared> named = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      Compared side = sides.get(i);
      Path path = paths.get(i).toAbsolutePath().normalize();
      boolean isShared = sides.stream().filter(other -> other.name.equals(side.name)).count() > 1;
      int names =
          paths.stream().filter(other -> other.endsWith(path.getFileName())).count() > 1 ? 2 : 1;
      named.add(
          isShared
              ? new Compared(
                  path.subpath(Math.max(0, path.getNameCount() - names), path.getNameCount())
                      .toString(),
                  side.evaluation,
                  side.file)
              : side);
    }
    return named;
  }

  public Compared named(String newName) {
    return new Compared(newName, evaluation, file);
  }

  /** A design with more points across a band, as far as its data reaches. A file stays as it is. */
  public Compared sweptOver(Band band) {
    if (file.isPresent()) {
      return this;
    }
    Circuit circuit = amplifier().circuit();
    double[] more =
        Arrays.stream(band.linear(POINTS_IN_A_SWEEP)).filter(hertz -> hertz > 0).toArray();
    Response sweep =
        new Simulator(
                circuit.simulable(Frequencies.union(List.of(frequenciesHz(), more))),
                NoiseMode.SIGNAL_AND_NOISE)
            .simulate(circuit);
    return new Compared(
        name,
        new Evaluation(amplifier(), sweep, evaluation.outcomes(), evaluation.stability()),
        file);
  }

  public Amplifier amplifier() {
    return evaluation.amplifier();
  }

  /** The frequencies at which it is known. */
  public Band band() {
    return file.map(own -> own.network().band()).orElseGet(() -> evaluation.stability().checked());
  }

  /** A file's own points, or those at which a design is judged. */
  public double[] frequenciesHz() {
    return file.map(own -> own.network().frequenciesHz())
        .orElseGet(evaluation.sweep()::frequenciesHz);
  }

  /** The reference of a file that lacks parameters, and so cannot be given another. */
  public OptionalDouble fixedReferenceOhm() {
    return file.map(DataFile::network)
        .filter(own -> !own.unmeasured().isEmpty())
        .map(Network::commonReferenceOhm)
        .orElse(OptionalDouble.empty());
  }

  /** Its S-parameters at its own frequencies, against one real reference. */
  public Network network(double referenceOhm) {
    return file.isEmpty()
        ? evaluation.sweep().network(referenceOhm)
        : network(referenceOhm, frequenciesHz());
  }

  /**
   * The same at other frequencies within its band. A design is simulated there, and a file
   * interpolated.
   */
  public Network network(double referenceOhm, double[] frequenciesHz) {
    if (file.isEmpty()) {
      Circuit circuit =
          Circuit.of(amplifier().circuit().elements(), referenceOhm)
              .withBias(amplifier().circuit().bias());
      return new Simulator(frequenciesHz, NoiseMode.SIGNAL).simulate(circuit).network(referenceOhm);
    }
    Network own = file.get().at(frequenciesHz);
    if (own.commonReferenceOhm().equals(OptionalDouble.of(referenceOhm))) {
      return own;
    }
    Unmeasured.in(own)
        .ifPresent(
            clause -> {
              throw new InputException(
                      clause
                          + ", so the file cannot be renormalized to "
                          + Quantities.format(referenceOhm, Unit.OHM)
                          + ".",
                      "Compare it with data of the same reference.")
                  .in(file.get().path().toString(), 0);
            });
    return Renormalisation.to(own, referenceOhm);
  }

  /** Its goals' outcomes. A goal that a measurement says nothing about has an obstacle. */
  public List<GoalOutcome> outcomes() {
    return evaluation.outcomes().stream()
        .map(
            outcome ->
                whyNotJudged(outcome)
                    .map(reason -> GoalOutcome.blocked(outcome.goal(), reason))
                    .orElse(outcome))
        .toList();
  }

  /** Such as "a.s2p meets 2 of 3 goals (1 more not judged)."; empty without goals. */
  public Optional<String> verdict() {
    List<GoalOutcome> outcomes = outcomes();
    long judged = outcomes.stream().filter(outcome -> outcome.obstacle().isEmpty()).count();
    long met = outcomes.stream().filter(GoalOutcome::isMet).count();
    if (judged == 0) {
      return outcomes.isEmpty()
          ? Optional.empty()
          : Optional.of("No goal can be judged on " + name + ".");
    }
    return Optional.of(
        name
            + " meets "
            + met
            + " of "
            + judged
            + (judged == 1 ? " goal" : " goals")
            + (judged == outcomes.size()
                ? "."
                : " (" + (outcomes.size() - judged) + " more not judged)."));
  }

  /** Whether the data gives a quantity at all. */
  public boolean knows(Metric metric) {
    return file.isEmpty()
        || switch (metric) {
          case LOOP_GAIN -> false;
          case NOISE_FIGURE -> file.get().network().noise().isPresent();
          case GAIN, FLATNESS -> !file.get().network().unmeasured().contains("S21");
          case INPUT_RETURN_LOSS, OUTPUT_RETURN_LOSS, MU -> true;
        };
  }

  private Optional<String> whyNotJudged(GoalOutcome outcome) {
    if (file.isEmpty() || outcome.goal().metric().isEmpty()) {
      return Optional.empty();
    }
    Metric metric = outcome.goal().metric().get();
    if (metric == Metric.LOOP_GAIN) {
      return Optional.of("It cannot be measured from outside.");
    }
    if (metric == Metric.NOISE_FIGURE && !knows(metric)) {
      return Optional.of("The file has no noise data.");
    }
    boolean isMarginal =
        metric == Metric.MU
            && outcome.goal().isStability()
            && outcome.obstacle().isEmpty()
            && !outcome.isMet()
            && isStableWithinError(outcome.goal().band().orElse(band()));
    return isMarginal
        ? Optional.of(
            "μ falls to "
                + outcome.observation()
                + ", which an error of "
                + Quantities.format(100 * MEASURING_ERROR, Unit.PERCENT)
                + " in the measurement would explain.")
        : Optional.empty();
  }

  /** Where a DC block reflects everything, noise alone takes |S11| above 1. */
  private boolean isStableWithinError(Band band) {
    Network network = network(amplifier().circuit().referenceOhm());
    double less = 1 - MEASURING_ERROR;
    return IntStream.range(0, network.points())
        .filter(n -> band.contains(network.frequencyHz(n)))
        .mapToObj(network::twoPort)
        .allMatch(
            s ->
                TwoPort.of(
                        s.s11().multiply(less),
                        s.s21().multiply(less),
                        s.s12().multiply(less),
                        s.s22().multiply(less))
                    .isUnconditionallyStable());
  }

  /** A one-port is the input of a two-port of which nothing else was measured. */
  private static DataFile asTwoPort(DataFile file) {
    Network own = file.network();
    if (own.ports() != 1) {
      file.requirePorts(2, "A comparison");
      return file;
    }
    double referenceOhm = own.commonReferenceOhm().orElse(Circuit.USUAL_REFERENCE_OHM);
    Network input = Renormalisation.to(own, referenceOhm);
    List<TwoPort> points =
        IntStream.range(0, own.points())
            .mapToObj(n -> TwoPort.of(input.s(n, 1, 1), Complex.ZERO, Complex.ZERO, Complex.ZERO))
            .toList();
    return file.with(
        Network.ofTwoPorts(own.frequenciesHz(), referenceOhm, points)
            .withUnmeasured(List.of("S21", "S12", "S22")));
  }
}
