package org.scatterbench.design.bias;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.DcPaths;

/**
 * A biased circuit at DC: its operating points, how far they stray, and the power in its resistors.
 *
 * @param supplyAmperes with typical devices
 * @param supplyRange at the corners
 * @param resistors those of the bias, and those of the chain that carry a current
 */
public record BiasAnalysis(
    Bias bias, double supplyAmperes, Span supplyRange, List<Stage> stages, List<Load> resistors) {
  /** An operating point within this fraction of the data's is taken for the same. */
  static final double NEAR = 0.15;

  static final String AGAIN = "Then design the bias again.";

  /** A current whose greatest value is more than this many times its least is held poorly. */
  private static final double WIDE = 3;

  private static final double LEAST_WATTS = 1e-9;

  /** What strays. */
  public enum Cause {
    DEVICE("devices", Conditions.corners(true, false, false)),
    SUPPLY("supply ±5 %", Conditions.corners(false, true, false)),
    TEMPERATURE("−40 to 85 °C", Conditions.corners(false, false, true)),
    ALL("all together", Conditions.corners(true, true, true));

    private final String label;
    final List<Conditions> corners;

    Cause(String label, List<Conditions> corners) {
      this.label = label;
      this.corners = corners;
    }
  }

  /** The voltage at a tap against ground: with typical devices, and at the corners. */
  public record Tap(double volts, Span range) {}

  /** How far one cause moves a device's output voltage and current. */
  public record Drift(Cause cause, Span volts, Span amperes) {}

  /**
   * One device, with its typical operating point.
   *
   * @param inputVolts VBE or VGS
   * @param drifts one for each {@link Cause}, in order
   * @param staysActive whether it keeps enough voltage to amplify at every corner
   */
  public record Stage(
      BiasStage circuit,
      double volts,
      double amperes,
      double inputVolts,
      List<Drift> drifts,
      boolean staysActive,
      Optional<Tap> inputTap,
      Tap outputTap) {
    /** With all causes together. */
    public Drift worst() {
      return drifts.get(Cause.ALL.ordinal());
    }

    /** Whether a typical device works where its data holds. */
    public boolean isOnPoint() {
      return Math.abs(volts / circuit.dc().volts() - 1) <= NEAR
          && Math.abs(amperes / circuit.dc().amperes() - 1) <= NEAR;
    }
  }

  /**
   * One resistor.
   *
   * @param watts with typical devices
   * @param mostWatts at any corner
   * @param size empty off a board
   */
  public record Load(Part part, double watts, double mostWatts, Optional<ChipSize> size) {

    public boolean isOverloaded() {
      return size.filter(own -> mostWatts > own.resistorWatts()).isPresent();
    }
  }

  /**
   * Solves a circuit that has a bias.
   *
   * @throws InputException if its DC paths are not those that a bias circuit needs
   */
  public static BiasAnalysis of(Amplifier amplifier) {
    Circuit circuit = amplifier.circuit();
    Bias bias = circuit.bias().orElseThrow();
    requireBlocks(DcPaths.of(amplifier));
    DcNetwork network = DcNetwork.of(circuit);
    DcNetwork.Solution typical = network.solve(Conditions.TYPICAL);
    List<List<DcNetwork.Solution>> byCause =
        Arrays.stream(Cause.values())
            .map(cause -> cause.corners.stream().map(network::solve).toList())
            .toList();
    List<DcNetwork.Solution> all = byCause.get(Cause.ALL.ordinal());
    Function<String, Tap> tap =
        bypass -> {
          int net = network.netAbove(bypass);
          return new Tap(
              shownVolts(typical.volts()[net]),
              Span.of(all.stream().mapToDouble(each -> shownVolts(each.volts()[net]))));
        };
    List<Stage> stages = new ArrayList<>();
    for (BiasStage stage : bias.stages()) {
      int index = stages.size();
      Function<Cause, List<DcNetwork.Point>> points =
          cause ->
              byCause.get(cause.ordinal()).stream().map(each -> each.points().get(index)).toList();
      DcNetwork.Point point = typical.points().get(index);
      stages.add(
          new Stage(
              stage,
              point.volts(),
              point.amperes(),
              point.inputVolts(),
              Arrays.stream(Cause.values())
                  .map(
                      cause ->
                          new Drift(
                              cause,
                              Span.of(
                                  points.apply(cause).stream().mapToDouble(DcNetwork.Point::volts)),
                              Span.of(
                                  points.apply(cause).stream()
                                      .mapToDouble(DcNetwork.Point::amperes))))
                  .toList(),
              points.apply(Cause.ALL).stream().allMatch(DcNetwork.Point::isActive),
              Optional.of(stage.inputTap())
                  .filter(any -> stage.resistor(BiasStage.Role.INPUT).isPresent())
                  .map(tap),
              tap.apply(stage.outputTap())));
    }
    Optional<ChipSize> size = circuit.board().map(Board::size);
    List<Load> loads =
        network.resistors().stream()
            .map(
                each ->
                    new Load(
                        each.part(),
                        typical.watts(each),
                        Span.of(all.stream().mapToDouble(solution -> solution.watts(each))).high(),
                        size))
            .filter(load -> load.mostWatts > LEAST_WATTS || bias.parts().contains(load.part))
            .toList();
    return new BiasAnalysis(
        bias,
        typical.supplyAmperes(),
        Span.of(all.stream().mapToDouble(DcNetwork.Solution::supplyAmperes)),
        stages,
        loads);
  }

  /**
   * The same for any design; empty if it has no bias, or one that cannot be solved, as {@link
   * #faults} then says.
   */
  public static Optional<BiasAnalysis> ifSolvable(Amplifier amplifier) {
    try {
      return amplifier.circuit().bias().map(any -> of(amplifier));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** What keeps a design's bias from working as its data needs; nothing if it has no bias. */
  public static List<WiringFault> faults(Amplifier amplifier) {
    if (amplifier.circuit().bias().isEmpty()) {
      return List.of();
    }
    try {
      List<WiringFault> faults = new ArrayList<>(of(amplifier).faults());
      Set<String> biased =
          amplifier.circuit().bias().get().stages().stream()
              .map(BiasStage::device)
              .collect(Collectors.toSet());
      DcPaths.of(amplifier).terminals().stream()
          .map(DcPaths.Terminal::device)
          .distinct()
          .filter(device -> !biased.contains(device))
          .forEach(
              device ->
                  faults.add(
                      warning(device, device + " has no bias circuit.", "Design the bias again.")));
      return faults;
    } catch (InputException e) {
      Problem cause = e.problems().get(0);
      return List.of(warning("", "The bias circuit cannot work. " + cause.cause(), cause.remedy()));
    }
  }

  /**
   * Refuses direct current that leaves a stage by another way than its bias circuit, since nothing
   * is known there.
   */
  static void requireBlocks(DcPaths paths) {
    for (DcPaths.Terminal terminal : paths.terminals()) {
      Optional<String> reached =
          Stream.concat(
                  terminal.links().stream()
                      .filter(link -> !link.device().equals(Optional.of(terminal.device())))
                      .map(link -> link.device().orElse("the amplifier's " + link.side().label())),
                  terminal.blocks().stream())
              .findFirst();
      if (reached.isPresent() && !(terminal.isSelfBiased() && terminal.feed().isEmpty())) {
        throw new InputException(
            "There is no DC block between "
                + terminal.device()
                + "'s "
                + terminal.side().label()
                + " and "
                + reached.get()
                + ".",
            DcPaths.REALIZE);
      }
    }
  }

  /** Operating points that are not the data's, and resistors above their rating. */
  public List<WiringFault> faults() {
    List<WiringFault> faults = new ArrayList<>();
    for (Stage stage : stages) {
      DcDevice dc = stage.circuit.dc();
      if (!stage.isOnPoint()) {
        faults.add(
            warning(
                stage.circuit.device(),
                stage.circuit.device()
                    + " is biased at "
                    + point(stage.volts, stage.amperes)
                    + ", but its data holds at "
                    + point(dc.volts(), dc.amperes())
                    + ".",
                "Design the bias again."));
      }
    }
    for (Load load : resistors) {
      if (load.isOverloaded()) {
        ChipSize size = load.size.orElseThrow();
        faults.add(
            warning(
                load.part.designator(),
                load.part.designator()
                    + " takes up to "
                    + watts(load.mostWatts)
                    + ", and a resistor of the size "
                    + size.id()
                    + " is rated for "
                    + watts(size.resistorWatts())
                    + ".",
                "Use a larger size of parts, or a lower supply."));
      }
    }
    return faults;
  }

  /** What works with typical devices, but perhaps not with all. */
  public List<WiringFault> doubts() {
    List<WiringFault> doubts = new ArrayList<>();
    for (Stage stage : stages) {
      String device = stage.circuit.device();
      Span amperes = stage.worst().amperes;
      if (!stage.staysActive) {
        doubts.add(
            warning(
                device,
                "At the worst corner " + device + " has too little voltage left to amplify.",
                stage.circuit.kind() == BiasStage.Kind.SELF_BIAS
                    ? "A negative gate supply holds its current better. Or select the devices."
                    : "Use a higher supply, or select the devices."));
      } else if (amperes.high() > WIDE * amperes.low()) {
        doubts.add(
            warning(
                device,
                "The current in "
                    + device
                    + " can be anywhere from "
                    + amperes.describe(Unit.AMPERE)
                    + ".",
                "A higher supply holds it better. Or measure it on each board, and adjust "
                    + stage
                        .circuit
                        .resistor(BiasStage.Role.UPPER)
                        .map(Part::designator)
                        .orElse("the bias")
                    + "."));
      }
    }
    return doubts;
  }

  /** The laws and ranges behind the figures, in sentences. */
  public List<String> assumptions() {
    return Stream.concat(
            stages.stream()
                .map(
                    stage ->
                        "Assumed of "
                            + stage.circuit.device()
                            + ": "
                            + DcLaw.of(stage.circuit).describe()),
            Stream.of(
                "At DC the resistors are exact and the inductors have no resistance. Stability is judged with the supply both shorted and open to signals."))
        .toList();
  }

  /** The operating points, and then the resistors. */
  public List<Table> tables() {
    Table.Builder points =
        Table.builder(
            "Operating points, on "
                + supplies()
                + " at "
                + Quantities.format(supplyAmperes, Unit.AMPERE, 3),
            "Device",
            "Over",
            "Current",
            "Voltage");
    for (Stage stage : stages) {
      DcDevice dc = stage.circuit.dc();
      points.row(
          stage.circuit.device() + ", " + stage.circuit.kind().label(),
          Value.of("its data"),
          shown(dc.amperes(), Unit.AMPERE),
          shown(dc.volts(), Unit.VOLT));
      points.row(
          "",
          Value.of("typical, 25 °C"),
          shown(stage.amperes, Unit.AMPERE),
          shown(stage.volts, Unit.VOLT));
      stage.drifts.forEach(
          drift ->
              points.row(
                  "",
                  Value.of(drift.cause.label),
                  Value.of(drift.amperes.describe(Unit.AMPERE)),
                  Value.of(drift.volts.describe(Unit.VOLT))));
    }
    Table.Builder power =
        Table.builder("Resistors at DC", "Part", "Value", "Power", "At most", "Rating");
    for (Load load : resistors) {
      power.row(
          load.part.designator(),
          Value.of(load.part.describe()),
          Value.of(watts(load.watts)),
          Value.of(watts(load.mostWatts)),
          Value.of(
              load.size
                  .map(
                      size ->
                          watts(size.resistorWatts()) + (load.isOverloaded() ? ": too little" : ""))
                  .orElse("no size is chosen")));
    }
    return resistors.isEmpty() ? List.of(points.build()) : List.of(points.build(), power.build());
  }

  /** Such as "5 V and -3.3 V". */
  public String supplies() {
    return bias.supplies().stream()
        .map(supply -> Quantities.format(supply.volts(), Unit.VOLT))
        .collect(Collectors.joining(" and "));
  }

  static String point(double volts, double amperes) {
    return Quantities.format(volts, Unit.VOLT, 3)
        + " and "
        + Quantities.format(amperes, Unit.AMPERE, 3);
  }

  /** Without the rounding that is left where a voltage is zero. */
  private static double shownVolts(double volts) {
    return Math.abs(volts) < 1e-9 ? 0 : volts;
  }

  private static Value shown(double value, Unit unit) {
    return Value.of(Quantities.format(value, unit, 3));
  }

  private static String watts(double watts) {
    return Quantities.format(watts < LEAST_WATTS ? 0 : watts, Unit.WATT, 2);
  }

  private static WiringFault warning(String designator, String cause, String remedy) {
    return new WiringFault(designator, Problem.warning(cause, remedy));
  }
}
