package org.scatterbench.ui.editors.internal.touchstone;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.MaxGain;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.diagnosis.DataDiagnosis;
import org.scatterbench.design.diagnosis.Overshoot;
import org.scatterbench.formats.Listings;
import org.scatterbench.formats.LoadedFile;
import org.scatterbench.ui.result.NetworkFacts;

/**
 * A Touchstone file in a few sentences and tables: where it is stable, its gain, its noise and its
 * oddities.
 */
final class TouchstoneSummary {
  private static final int SAMPLE_ROWS = 8;
  private static final int MOST_LINES = 12;
  private static final int MOST_BLOCKS = 100;

  private final Result.Builder result = Result.builder();

  private final Network network;

  private TouchstoneSummary(Network network) {
    this.network = network;
  }

  static Result of(LoadedFile read, DataBlock block, List<Problem> problems, Progress progress) {
    Network network = block.network();
    TouchstoneSummary summary = new TouchstoneSummary(network);
    DataDiagnosis diagnosis = new DataDiagnosis(block);
    summary.addVerdicts(diagnosis, progress);
    summary.addProblems(problems);
    if (network.ports() == 2) {
      summary.addSamples();
    }
    summary.result.table(diagnosis.table());
    List<DataBlock> blocks = read.content().blocks();
    if (blocks.size() > 1) {
      summary.result.table(
          Listings.ofBlocks(
              "The file",
              read.content(),
              IntStream.range(0, Math.min(blocks.size(), MOST_BLOCKS)).boxed().toList()));
    }
    summary.addFacts(read, block);
    return summary.result.build();
  }

  /**
   * A passive two-port gets no verdict on stability, and one with unmeasured parameters only its
   * gain.
   */
  private void addVerdicts(DataDiagnosis diagnosis, Progress progress) {
    if (diagnosis.overshoot().filter(Overshoot::isTakenAsPassive).isPresent()) {
      result.finding(Severity.NOTE, "A passive network. It can neither amplify nor oscillate.");
    } else if (network.ports() != 2) {
      if (diagnosis.kind().equals("active")) {
        result.finding(Severity.NOTE, "Not passive: a wave can come back stronger.");
      }
    } else if (!network.unmeasured().isEmpty()) {
      if (!network.unmeasured().contains("S21")) {
        addGain();
      }
    } else if (diagnosis.overshoot().isEmpty()) {
      addStability();
      progress.checkCancelled();
      addGain();
      addNoise();
      addOddities();
    }
  }

  private void addStability() {
    double[] hertz = network.frequenciesHz();
    boolean[] isStable = new boolean[hertz.length];
    for (int n = 0; n < hertz.length; n++) {
      isStable[n] = network.twoPort(n).isUnconditionallyStable();
    }
    List<Band> stable = Band.runs(hertz, n -> isStable[n]);
    List<Band> unstable = Band.runs(hertz, n -> !isStable[n]);
    if (unstable.isEmpty()) {
      result.finding(
          Severity.NOTE,
          "Unconditionally stable (μ > 1) over all the data, " + network.band() + ".");
    } else {
      String rest =
          stable.isEmpty()
              ? ", which is all the data."
              : "; unconditionally stable at " + Band.describe(stable) + ".";
      result.finding(
          Severity.WARNING,
          "Potentially unstable (μ ≤ 1) at "
              + Band.describe(unstable)
              + rest
              + " The wizard offers stabilizers.");
    }
  }

  private void addGain() {
    List<Band> amplifying =
        Band.runs(network.frequenciesHz(), n -> Complexes.abs2(network.s(n, 2, 1)) > 1);
    if (amplifying.isEmpty()) {
      result.finding(Severity.NOTE, "|S21| is never above 1: it has no gain without matching.");
    } else {
      int best = largest(network.points(), n -> Complexes.abs2(network.s(n, 2, 1)));
      String most = Quantities.decibels(Decibels.fromAmplitude(network.s(best, 2, 1).abs()));
      result.finding(
          Severity.NOTE,
          "It has gain without matching at "
              + Band.describe(amplifying)
              + ", most at "
              + Quantities.hertz(network.frequencyHz(best))
              + ": "
              + most
              + ".");
    }
  }

  private void addNoise() {
    if (network.noise().isEmpty()) {
      result.finding(
          Severity.NOTE,
          "The file has no noise data, so the noise figure of a design with it is unknown.");
      return;
    }
    NoiseData noise = network.noise().get();
    int quietest = largest(noise.points(), n -> -noise.get(n).nfMinDb());
    int noisiest = largest(noise.points(), n -> noise.get(n).nfMinDb());
    String range =
        noise.points() == 1
            ? "is " + noiseAt(noise, 0)
            : "runs from " + noiseAt(noise, quietest) + " to " + noiseAt(noise, noisiest);
    result.finding(Severity.NOTE, "The least noise figure, NFmin, " + range + ".");
  }

  private void addOddities() {
    double[] hertz = network.frequenciesHz();
    for (int port : new int[] {1, 2}) {
      List<Band> negative = Band.runs(hertz, n -> Complexes.abs2(network.s(n, port, port)) > 1);
      if (!negative.isEmpty()) {
        result.finding(
            Severity.WARNING,
            "|S"
                + port
                + port
                + "| is above 1 at "
                + Band.describe(negative)
                + ": that port has negative resistance.");
      }
    }
    if (IntStream.range(0, network.points())
        .allMatch(
            n ->
                Complexes.abs2(network.s(n, 1, 2))
                    > Math.max(1, Complexes.abs2(network.s(n, 2, 1))))) {
      result.finding(
          Severity.WARNING,
          "The gain is in S12, not S21. The ports, or the file's columns, may be swapped.");
    }
  }

  private void addProblems(List<Problem> problems) {
    problems.stream()
        .limit(MOST_LINES)
        .forEach(
            problem ->
                result.finding(
                    problem.severity(),
                    (problem.line() > 0 ? "Line " + problem.line() + ": " : "")
                        + problem.message()));
    if (problems.size() > MOST_LINES) {
      result.finding(
          Severity.NOTE, "The Problems view lists " + (problems.size() - MOST_LINES) + " more.");
    }
  }

  private void addSamples() {
    int rows = Math.min(SAMPLE_ROWS, network.points());
    Table.Builder table =
        Table.builder(
            "At a few of its frequencies", "Frequency", "|S21|²", "Most gain", "μ", "K", "NFmin");
    for (int row = 0; row < rows; row++) {
      int point = rows == 1 ? 0 : (int) ((long) row * (network.points() - 1) / (rows - 1));
      double hertz = network.frequencyHz(point);
      TwoPort s = network.twoPort(point);
      if (!network.unmeasured().isEmpty()) {
        Value unknown = new Value.Missing(Unmeasured.CELL);
        table.row(
            Quantities.hertz(hertz),
            Value.of(Decibels.fromAmplitude(s.s21().abs()), Unit.DECIBEL, "none"),
            unknown,
            unknown,
            unknown,
            nfMin(hertz));
        continue;
      }
      MaxGain most = s.maxGain();
      table.row(
          Quantities.hertz(hertz),
          Value.of(Decibels.fromAmplitude(s.s21().abs()), Unit.DECIBEL, "none"),
          Value.of(
              Double.isFinite(most.db())
                  ? Quantities.decibels(most.db()) + " " + most.kind()
                  : s.s21().abs() == 0 ? "none" : "unbounded"),
          Value.of(s.mu(), Unit.NONE, "no load matters"),
          Value.of(s.k(), Unit.NONE, "S12·S21 = 0"),
          nfMin(hertz));
    }
    result.table(table.build());
  }

  private Value nfMin(double hertz) {
    return Value.of(
        network
            .noise()
            .flatMap(noise -> noise.at(hertz))
            .map(NoiseParameters::nfMinDb)
            .orElse(Double.NaN),
        Unit.DECIBEL,
        "no data");
  }

  private void addFacts(LoadedFile read, DataBlock block) {
    Table.Builder facts = NetworkFacts.of("The file", network);
    facts.row("Written as", Value.of(read.content().format()));
    if (!block.variables().isEmpty()) {
      facts.row("Variables", Value.of(Listings.variables(block)));
    }
    if (!read.portNames(block)
        .equals(IntStream.rangeClosed(1, network.ports()).mapToObj(Integer::toString).toList())) {
      facts.row("Port names", Value.of(String.join(", ", read.portNames(block))));
    }
    String comments =
        block.comments().stream()
            .filter(line -> !line.isBlank())
            .limit(MOST_LINES)
            .map(
                line -> line.strip().replaceAll("\\s+", " ").replaceFirst("(?s)^(.{200}).+", "$1…"))
            .collect(Collectors.joining("\n"));
    if (!comments.isEmpty()) {
      facts.row("Comments", Value.of(comments));
    }
    result.table(facts.build());
  }

  private static String noiseAt(NoiseData noise, int point) {
    return Quantities.decibels(noise.get(point).nfMinDb())
        + " at "
        + Quantities.hertz(noise.frequencyHz(point));
  }

  private static int largest(int count, IntToDoubleFunction value) {
    int best = 0;
    for (int n = 1; n < count; n++) {
      best = value.applyAsDouble(n) > value.applyAsDouble(best) ? n : best;
    }
    return best;
  }
}
