package org.scatterbench.cli.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.compare.SParameter;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.PlantedBoard;
import org.scatterbench.testing.Shared;

/**
 * Plants random faults in random boards, and counts how often the fit finds them. The figures in
 * docs/validation.md come from -Dfaults.boards=N, which prints them; -Dfaults.designs names other
 * designs, separated by commas, and -Dfaults.verbose=true prints each miss.
 */
class FaultStudyTest {
  private static final double NOISE = 0.01;

  /**
   * A fault that moves no S-parameter by this much, or a transmission by this share, is no more
   * than a tolerance, and is drawn again.
   */
  private static final double VISIBLE = 0.2;

  private enum Planted {
    NONE,
    WRONG_VALUE,
    MISSING,
    SHORTED,
    GROUND
  }

  private record Design(Path file, String json, double[] frequenciesHz) {}

  /**
   * @param isFirst the likeliest explanation blames what was planted, and nothing else
   * @param isListed it or one that cannot be told from it blames that
   * @param isMended empty unless swaps were said to meet the goals
   */
  private record Outcome(
      Planted planted,
      PlantedBoard.Sweep sweep,
      boolean isFirst,
      boolean isListed,
      double valueError,
      Optional<Boolean> isMended) {}

  @TempDir Path folder;

  @Test
  void plantedFaultsAreFoundAndTheSwapsMendThem() throws IOException {
    int boards = Integer.getInteger("faults.boards", 5);
    List<Design> designs =
        Stream.of(System.getProperty("faults.designs", "examples/low-noise.amp").split(","))
            .map(FaultStudyTest::read)
            .toList();
    List<Outcome> outcomes = new ArrayList<>();
    for (int seed = Integer.getInteger("faults.seed", 0), n = 0; n < boards; n++, seed++) {
      for (Design design : designs) {
        for (PlantedBoard.Sweep sweep :
            List.of(PlantedBoard.Sweep.FULL, PlantedBoard.Sweep.FORWARD)) {
          outcomes.add(attempt(design, Planted.values()[n % Planted.values().length], sweep, seed));
        }
      }
    }
    if (System.getProperty("faults.boards") != null) {
      print(outcomes);
    }
    assertThat(outcomes.stream().filter(Outcome::isListed).count())
        .isGreaterThanOrEqualTo(Math.round(0.9 * outcomes.size()));
    assertThat(outcomes.stream().filter(Outcome::isFirst).count())
        .isGreaterThanOrEqualTo(Math.round(0.7 * outcomes.size()));
    List<Boolean> mended =
        outcomes.stream().flatMap(outcome -> outcome.isMended().stream()).toList();
    assertThat(mended.stream().filter(Boolean::booleanValue).count())
        .isPositive()
        .isGreaterThanOrEqualTo(Math.round(0.7 * mended.size()));
  }

  private static Design read(String name) {
    Path file = Shared.root().resolve(name);
    String json = Cli.run("analyze", file, "--format", "json").out();
    double centreHz = DesignFiles.loadModel(file).getFrequency();
    return new Design(
        file,
        json,
        new Band(Math.max(0.2e9, centreHz / 8), Math.min(6e9, 2.5 * centreHz)).linear(101));
  }

  private Outcome attempt(Design design, Planted planted, PlantedBoard.Sweep sweep, int seed)
      throws IOException {
    Random random = new Random(new SplittableRandom(-1 - seed).nextLong());
    PlantedBoard board;
    String culprit;
    List<NodalSolver.Point> before;
    double[] fewHz =
        IntStream.range(0, 21).mapToDouble(n -> design.frequenciesHz()[5 * n]).toArray();
    do {
      board = new PlantedBoard(design.json(), seed).withOtherSamples(folder);
      before = board.solve(fewHz);
      culprit = plant(board, planted, random);
    } while (planted != Planted.NONE && !differ(before, board.solve(fewHz)));
    Path file =
        Files.writeString(
            folder.resolve("board.s2p"), board.measure(design.frequenciesHz(), NOISE, sweep));
    Cli run = Cli.run("compare", design.file(), file, "--fit", "--format", "json");
    assertThat(run.status()).as(run.err()).isLessThan(2);
    JsonTree fit = run.json().get("others").get(0);
    List<JsonTree> explanations = fit.get("explanations").items();
    double likeliest = explanations.get(0).get("probability").number();
    List<String> truth = culprit.isEmpty() ? List.of() : List.of(culprit);
    boolean isFirst = names(explanations.get(0)).equals(truth);
    boolean isListed =
        explanations.stream()
            .anyMatch(
                each ->
                    each.get("probability").number() > likeliest / 10
                        && (truth.isEmpty()
                            ? names(each).isEmpty()
                            : names(each).containsAll(truth)));
    JsonTree value =
        isFirst && planted == Planted.WRONG_VALUE
            ? fit.get("suspects").get(0).get("value")
            : new JsonTree(null);
    double valueError =
        value.isNull() ? Double.NaN : Math.abs(value.number() / board.value(culprit) - 1);
    Outcome outcome =
        new Outcome(
            planted, sweep, isFirst, isListed, valueError, mends(design, board, fit.get("repair")));
    if (Boolean.getBoolean("faults.verbose") && (!isFirst || !outcome.isMended().orElse(true))) {
      System.out.println(
          design.file().getFileName()
              + " "
              + seed
              + " "
              + culprit
              + " "
              + (board.parts().contains(culprit) ? board.value(culprit) : "")
              + " "
              + outcome
              + "\n    "
              + explanations.get(0).get("misfit").number()
              + fit.get("findings").items().stream().map(JsonTree::text).toList());
    }
    return outcome;
  }

  /** Returns the name that should be blamed. */
  private static String plant(PlantedBoard board, Planted planted, Random random) {
    String part = board.parts().get(random.nextInt(board.parts().size()));
    String device = board.devices().get(random.nextInt(board.devices().size()));
    switch (planted) {
      case NONE -> {
        return "";
      }
      case WRONG_VALUE ->
          board.scale(
              part,
              Math.pow(
                  1.3 * Math.pow(10 / 1.3, Math.pow(random.nextDouble(), 2)),
                  random.nextBoolean() ? 1 : -1));
      case MISSING -> board.remove(part);
      case SHORTED -> board.bridge(part);
      case GROUND -> {
        board.lift(device, random.nextDouble(0.15e-9, 0.6e-9));
        return device + ".common";
      }
    }
    return part;
  }

  private static boolean differ(List<NodalSolver.Point> one, List<NodalSolver.Point> other) {
    return IntStream.range(0, one.size())
        .anyMatch(
            n ->
                Stream.of(SParameter.values())
                    .anyMatch(
                        each -> {
                          Complex was = each.of(one.get(n).s());
                          return each.of(other.get(n).s()).subtract(was).abs()
                              > VISIBLE * Math.max(1, was.abs());
                        }));
  }

  private static List<String> names(JsonTree explanation) {
    return explanation.get("faults").items().stream()
        .map(fault -> fault.get("name").text())
        .toList();
  }

  /**
   * Makes the swaps on the planted board, and judges its gain, noise and match by the independent
   * solver.
   */
  private static Optional<Boolean> mends(Design design, PlantedBoard board, JsonTree repair) {
    if (repair.isNull() || !repair.get("met").bool() || repair.get("swaps").items().isEmpty()) {
      return Optional.empty();
    }
    repair
        .get("swaps")
        .items()
        .forEach(swap -> board.solder(swap.get("name").text(), swap.get("value").number()));
    return Optional.of(
        DesignFiles.load(design.file(), new DataFiles()).goals().stream()
            .filter(goal -> !goal.isStability())
            .allMatch(
                goal -> {
                  double[] values =
                      board.solve(goal.band().orElseThrow().linear(5)).stream()
                          .mapToDouble(
                              point ->
                                  switch (goal.metric().orElseThrow()) {
                                    case GAIN, FLATNESS -> point.gainDb();
                                    case NOISE_FIGURE -> point.nfDb();
                                    case INPUT_RETURN_LOSS -> point.inputReturnLossDb();
                                    case OUTPUT_RETURN_LOSS -> point.outputReturnLossDb();
                                    case MU, LOOP_GAIN -> point.mu();
                                  })
                          .toArray();
                  return goal.isMetBy(goal.worst(values, 0, values.length, reading -> reading));
                }));
  }

  private static void print(List<Outcome> outcomes) {
    for (PlantedBoard.Sweep sweep : List.of(PlantedBoard.Sweep.FULL, PlantedBoard.Sweep.FORWARD)) {
      List<Outcome> own = outcomes.stream().filter(outcome -> outcome.sweep() == sweep).toList();
      for (Planted planted : Planted.values()) {
        List<Outcome> kind = own.stream().filter(outcome -> outcome.planted() == planted).toList();
        System.out.printf(
            "%s %s: of %d, %d first and %d listed%n",
            sweep,
            planted,
            kind.size(),
            kind.stream().filter(Outcome::isFirst).count(),
            kind.stream().filter(Outcome::isListed).count());
      }
      double[] errors =
          own.stream().mapToDouble(Outcome::valueError).filter(Double::isFinite).sorted().toArray();
      List<Boolean> mended = own.stream().flatMap(outcome -> outcome.isMended().stream()).toList();
      System.out.printf(
          "%s: median error of a value %.3f; %d of %d repairs hold%n",
          sweep,
          errors.length == 0 ? Double.NaN : errors[errors.length / 2],
          mended.stream().filter(Boolean::booleanValue).count(),
          mended.size());
    }
  }
}
