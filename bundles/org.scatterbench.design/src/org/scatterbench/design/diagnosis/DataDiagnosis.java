package org.scatterbench.design.diagnosis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Problem;
import org.scatterbench.core.algebra.NoiseDoubt;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;

/** The one diagnosis of a network from a data file, which every front shows. */
public final class DataDiagnosis {
  private final DataBlock block;
  private final Network network;
  private final Optional<Overshoot> overshoot;

  public DataDiagnosis(DataBlock block) {
    this.block = block;
    network = block.network();
    overshoot = network.unmeasured().isEmpty() ? Overshoot.of(network) : Optional.empty();
  }

  /**
   * The reader's problems with a file, then the doubts about those of its blocks that it has not
   * stated.
   */
  public static List<Problem> problems(
      String fileName, DataContent content, List<DataBlock> blocks) {
    List<Problem> problems = new ArrayList<>(content.problems());
    Set<String> stated = new HashSet<>();
    problems.forEach(problem -> stated.add(problem.remedy()));
    for (DataBlock block : blocks) {
      for (Problem doubt : new DataDiagnosis(block).doubts()) {
        // A sweep of many blocks has each kind of doubt said of the first block that shows it.
        if (stated.add(doubt.remedy())) {
          String which =
              content.blocks().size() == 1
                  ? ""
                  : "Block " + (content.blocks().indexOf(block) + 1) + ": ";
          problems.add(
              new Problem(doubt.severity(), fileName, 0, which + doubt.cause(), doubt.remedy()));
        }
      }
    }
    return problems;
  }

  /** What the numbers give reason to doubt. These problems name no file. */
  public List<Problem> doubts() {
    List<Problem> doubts = new ArrayList<>();
    Unmeasured.in(network)
        .ifPresent(
            clause ->
                doubts.add(
                    Problem.warning(
                        network.ports() == 2 ? Unmeasured.verdict(clause) : clause + ".",
                        Unmeasured.REMEDY)));
    overshoot.flatMap(Overshoot::problem).ifPresent(doubts::add);
    network
        .noise()
        .ifPresent(
            noise ->
                NoiseDoubt.in(noise, network.band())
                    .forEach(doubt -> doubts.add(Problem.warning(doubt.cause(), doubt.remedy()))));
    return doubts;
  }

  /** Empty for a network with gain, or with unmeasured parameters. */
  public Optional<Overshoot> overshoot() {
    return overshoot;
  }

  public Optional<BiasPoint> bias() {
    return BiasPoint.of(block);
  }

  /** "passive", "active" or "unknown". */
  public String kind() {
    if (!network.unmeasured().isEmpty()) {
      return Unmeasured.CELL;
    }
    return overshoot.filter(Overshoot::isTakenAsPassive).isPresent() ? "passive" : "active";
  }

  /** The facts of the diagnosis, doubtful or not. */
  public Table table() {
    return Table.figures("Diagnosis")
        .row("Not measured", Value.of(unmeasured()))
        .row("Taken as", Value.of(kind() + remark()))
        .row("Noise figure", Value.of(noise()))
        .row("Bias", Value.of(bias().map(BiasPoint::describe).orElse("not stated")))
        .build();
  }

  private String unmeasured() {
    if (!network.unmeasured().isEmpty()) {
      return String.join(", ", network.unmeasured());
    }
    List<ComplexColumn> s = network.columns().s();
    boolean areCopies =
        network.ports() == 2 && s.get(1).sameValues(s.get(2)) && s.get(3).sameValues(s.get(0));
    return areCopies
        ? "nothing, if the part is symmetrical: S12 and S22 are copies of S21 and S11"
        : "nothing";
  }

  private String remark() {
    if (overshoot.isPresent()) {
      return overshoot.get().excess() > 0
          ? "; a wave comes back stronger by up to " + overshoot.get().describe()
          : "";
    }
    boolean isUnilateral =
        network.ports() == 2
            && network.unmeasured().isEmpty()
            && IntStream.range(0, network.points())
                .allMatch(n -> network.columns().s(1, 2).abs2(n) == 0);
    return isUnilateral ? ", and unilateral by intent: S12 is exactly 0" : "";
  }

  private String noise() {
    if (network.noise().isEmpty()) {
      return kind().equals("passive") ? "that of its loss" : "unknown: there is no noise data";
    }
    Band band = network.noise().get().band();
    return band.contains(network.band())
        ? "from the noise data"
        : "from the noise data at " + band + ", and unknown elsewhere";
  }
}
