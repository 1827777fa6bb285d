package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.DcPaths;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.design.layout.Layout;
import org.scatterbench.synthesis.internal.realize.Conversion;
import org.scatterbench.synthesis.internal.realize.Stockroom;
import org.scatterbench.synthesis.internal.realize.Worklog;
import org.scatterbench.synthesis.spec.YieldTarget;

/**
 * A design before and after it was turned into real parts on a board, with DC blocks and feeds, and
 * retuned for yield.
 *
 * @param before with the goals that it was given here, if any
 * @param changes each part and line, and what was done to it
 * @param notes what was assumed or left undone, and where the supplies go
 * @param reasons why too few boards work, and what they reach; empty if enough do
 * @param eased the goals that would have to give way for enough to work, with the limits that would
 *     do; empty if none would, or none need
 */
public record Realization(
    Evaluation before,
    Evaluation after,
    Shares sharesBefore,
    Shares sharesAfter,
    List<Change> changes,
    List<String> notes,
    List<String> reasons,
    List<Goal> eased) {
  /** A design without goals may lose this much, in decibels, and need match no better than this. */
  private static final double GAIN_ALLOWANCE_DB = 1.5;

  private static final double NOISE_ALLOWANCE_DB = 0.4;
  private static final double RETURN_LOSS_ALLOWANCE_DB = 2;
  private static final double AMPLE_RETURN_LOSS_DB = 10;

  /**
   * What to build a design from.
   *
   * @param commonLeads of each device; empty for those that it has on a board, or else two
   * @param rfOnly whether to add no DC blocks and feeds
   * @param supply designs a bias circuit, in place of any that the design has
   * @param pinouts one for all devices or one for each; none to keep those that they have
   */
  public record Request(
      Substrate substrate,
      Catalog catalog,
      OptionalInt commonLeads,
      boolean rfOnly,
      YieldTarget target,
      Optional<BiasDesigner> supply,
      List<Pinout> pinouts) {
    public Request {
      commonLeads.ifPresent(Mount::requireLeads);
      if (supply.isPresent()) {
        BiasDesigner.requireFeeds(!rfOnly);
      }
    }

    /** With no new bias circuit or packages. */
    public Request(
        Substrate substrate,
        Catalog catalog,
        OptionalInt commonLeads,
        boolean rfOnly,
        YieldTarget target) {
      this(substrate, catalog, commonLeads, rfOnly, target, Optional.empty(), List.of());
    }

    public Board board() {
      return new Board(substrate, catalog.size());
    }
  }

  /**
   * What became of a part, a line or a device's common lead.
   *
   * @param before empty if it is new
   * @param after empty if it is gone
   * @param remark why, or what it does now; empty if it only took a real value
   */
  public record Change(String name, String before, String after, String remark) {}

  /**
   * Realizes a design.
   *
   * @throws InputException if a goal cannot be evaluated, or a line cannot be made on the board
   */
  public static Realization run(
      Amplifier design, Request request, Analyses analyses, Progress progress) {
    progress.report(0, "Placing real parts");
    Worklog log = new Worklog(design.circuit());
    Evaluation before = Evaluation.of(withGoals(Evaluation.of(design, analyses), log), analyses);
    Stockroom stock = new Stockroom(request.catalog, before.amplifier());
    Amplifier placed =
        packaged(
            Conversion.of(
                before.amplifier(),
                request.board(),
                request.commonLeads,
                request.rfOnly,
                stock,
                log),
            request.pinouts);
    Optional<BiasDesigner> supply = request.supply.or(() -> BiasDesigner.again(placed.circuit()));
    Amplifier converted = supply.map(designer -> designer.addTo(placed)).orElse(placed);
    Bench bench = new Bench(before, converted.circuit(), wishes(before), analyses, progress);
    Shares sharesBefore =
        Shares.of(
            before, bench.effort.finalTrials(), request.target.deviceSpread(), analyses, progress);
    Tuner.Judged after =
        new Retuning(bench, request, supply, stock, log).run(converted, isSpecified(design));
    List<String> reasons = new ArrayList<>(Shortcomings.of(after, request.target, bench.held));
    List<Goal> eased = Shortcomings.easedGoals(after, request.target, progress);
    if (!eased.isEmpty()) {
      reasons.add(
          "A yield of "
              + request.target.percent()
              + " is reached with these goals instead: "
              + describe(eased));
    }
    Evaluation result = after.evaluation();
    Amplifier built = result.amplifier();
    built.circuit().biasParts().forEach(part -> log.remark(part.designator(), "bias circuit"));
    if (!request.rfOnly) {
      Optional<String> supplies = noteSupplies(built, bench, log);
      supplies.ifPresent(log::note);
      result =
          supplies
              .map(note -> withSupplyNote(built, note))
              .map(noted -> Evaluation.of(noted, analyses))
              .orElse(result);
      List<WiringFault> doubts =
          BiasAnalysis.ifSolvable(built).map(BiasAnalysis::doubts).orElse(List.of());
      doubts.forEach(doubt -> log.note(doubt.problem().message()));
      built.dcWarnings().stream()
          .filter(fault -> !doubts.contains(fault))
          .forEach(
              fault -> reasons.add(fault.problem().cause() + " That could not be fixed here."));
    }
    return new Realization(
        before,
        result.withFragility(progress),
        sharesBefore,
        after.shares(),
        changes(design.circuit(), built.circuit(), log),
        log.notes(),
        reasons,
        eased);
  }

  /** The result with the {@link #eased} goals in place of those that it misses. */
  public Amplifier withEasedGoals() {
    Amplifier built = after.amplifier();
    return built.withGoals(
        built.goals().stream()
            .map(
                goal ->
                    eased.stream()
                        .filter(each -> each.isOfSameKindAs(goal) && !goal.isMetBy(each.limit()))
                        .findFirst()
                        .orElse(goal))
            .toList());
  }

  /** Whether enough boards meet every goal and keep the stability that the design had. */
  public boolean isMet() {
    return reasons.isEmpty();
  }

  /** The resistors, inductors and capacitors to buy. */
  public int parts() {
    return after.amplifier().circuit().parts().size();
  }

  /** The outcome in one sentence. */
  public String summary() {
    return (isMet() ? "With " : "This is the nearest result: with ")
        + parts()
        + (parts() == 1 ? " part, " : " parts, ")
        + sharesAfter.passed().percent()
        + " of boards meet every goal"
        + sharesAfter
            .stable()
            .map(share -> ", and " + share.percent() + " are unconditionally stable.")
            .orElse(".");
  }

  /** The notes, and the reasons as warnings. */
  public List<Finding> findings() {
    return Stream.concat(
            reasons.stream().map(text -> new Finding(Severity.WARNING, text)),
            notes.stream().map(text -> new Finding(Severity.NOTE, text)))
        .toList();
  }

  public Table changeTable() {
    Table.Builder table = Table.builder("What was done", "Part", "Before", "After", "Remark");
    changes.forEach(
        each ->
            table.row(
                each.name, Value.of(each.before), Value.of(each.after), Value.of(each.remark)));
    return table.build();
  }

  /** Each goal with its worst value before and after. */
  public Table goalTable() {
    return Optimization.goalTable(before, after);
  }

  /** The figures at the design frequency and the shares of boards, before and after. */
  public Table figureTable() {
    Table.Builder table =
        Table.builder(
            "At "
                + Quantities.hertz(before.amplifier().frequencyHz())
                + ", and of "
                + sharesAfter.passed().trials()
                + " boards",
            "Figure",
            "Before",
            "After");
    addFigures(table, before, after);
    Shares.addRows(table, sharesBefore, sharesAfter);
    return table.build();
  }

  /** Adds a row for each of the main figures at the design frequency. */
  static void addFigures(Table.Builder table, Evaluation before, Evaluation after) {
    for (Metric metric :
        List.of(
            Metric.GAIN,
            Metric.NOISE_FIGURE,
            Metric.INPUT_RETURN_LOSS,
            Metric.OUTPUT_RETURN_LOSS)) {
      table.row(metric.label(), figure(before, metric), figure(after, metric));
    }
  }

  private static boolean isSpecified(Amplifier design) {
    return !design.goals().stream().allMatch(Goal::isStability);
  }

  private static Value figure(Evaluation evaluation, Metric metric) {
    double decibels = evaluation.atDesignFrequency(metric);
    return decibels > Evaluation.MATCHED_DB
        ? Value.of("matched")
        : Value.of(decibels, Unit.DECIBEL, "unknown");
  }

  /**
   * Goals from its own figures if it has none to perform by, and the stability that it has as
   * goals.
   */
  private static Amplifier withGoals(Evaluation own, Worklog log) {
    Amplifier design = own.amplifier();
    List<Goal> goals = new ArrayList<>(design.goals());
    if (!isSpecified(design)) {
      List<Goal> given = ownFigures(own, 1);
      log.note(
          "The design had no goal for its performance, so it got these from its own figures: "
              + describe(given)
              + " Its response at other frequencies may have changed.");
      goals.addAll(given);
    }
    HeldStability held = HeldStability.of(own);
    List<Goal> kept =
        Shares.stabilityGoals(own).stream()
            .filter(
                goal ->
                    !goals.contains(goal)
                        && own.stability().unmeasured().isEmpty()
                        && (goal.metric().orElseThrow() == Metric.MU ? held.mu() : held.loops()))
            .toList();
    if (!kept.isEmpty()) {
      log.note("The stability that it had became a goal: " + describe(kept));
      goals.addAll(kept);
    }
    return design.withGoals(goals);
  }

  private static Optional<Goal> goal(Evaluation own, Metric metric, DoubleUnaryOperator limit) {
    double decibels = limit.applyAsDouble(own.atDesignFrequency(metric));
    return Double.isFinite(decibels)
        ? Optional.of(
            Goal.of(
                metric, Math.round(10 * decibels) / 10.0, Band.at(own.amplifier().frequencyHz())))
        : Optional.empty();
  }

  /**
   * Goals that ask for a design's own figures, less that share of the allowances. A port that is
   * hardly matched gets none.
   */
  private static List<Goal> ownFigures(Evaluation own, double share) {
    DoubleUnaryOperator returnLoss =
        decibels ->
            decibels > 2 * RETURN_LOSS_ALLOWANCE_DB
                ? Math.min(AMPLE_RETURN_LOSS_DB, decibels - share * RETURN_LOSS_ALLOWANCE_DB)
                : Double.NaN;
    return Stream.of(
            goal(own, Metric.GAIN, decibels -> decibels - share * GAIN_ALLOWANCE_DB),
            goal(
                own,
                Metric.NOISE_FIGURE,
                decibels ->
                    own.amplifier().circuit().hasDevice()
                        ? decibels + share * NOISE_ALLOWANCE_DB
                        : Double.NaN),
            goal(own, Metric.INPUT_RETURN_LOSS, returnLoss),
            goal(own, Metric.OUTPUT_RETURN_LOSS, returnLoss))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * The figures that no goal speaks of, which retuning would otherwise spend on margin that is not
   * needed.
   */
  private static List<Goal> wishes(Evaluation before) {
    return ownFigures(before, 0.5).stream()
        .filter(
            wish ->
                before.amplifier().goals().stream()
                    .noneMatch(goal -> goal.quantity().equals(wish.quantity())))
        .toList();
  }

  private static String describe(List<Goal> goals) {
    return goals.stream().map(Goal::describe).collect(Collectors.joining("; ", "", "."));
  }

  /** The design with a note on its supplies, in the place of any that a search has left. */
  private static Amplifier withSupplyNote(Amplifier built, String note) {
    Stream<String> kept =
        built
            .notes()
            .lines()
            .filter(
                line ->
                    !line.startsWith(BiasDesigner.CONNECT_NOTE)
                        && !line.startsWith(BiasDesigner.OPEN_NOTE));
    return new Amplifier(
        built.name(),
        built.frequencyHz(),
        built.circuit(),
        built.goals(),
        Stream.concat(kept, Stream.of(note)).collect(Collectors.joining("\n")));
  }

  /**
   * Notes each pin that got no feed, and returns the sentences on where the others' supplies go.
   */
  private static Optional<String> noteSupplies(Amplifier built, Bench bench, Worklog log) {
    List<String> taps = new ArrayList<>();
    for (DcPaths.Terminal terminal : DcPaths.of(built).terminals()) {
      String pin = terminal.device() + "'s " + terminal.side().label();
      if (!terminal.blocks().isEmpty()) {
        log.note(
            "What "
                + String.join(", ", terminal.blocks())
                + " does at DC is not known, so the DC block and the feed of "
                + pin
                + " are left to you.");
      } else if (built.circuit().bias().isEmpty()) {
        terminal
            .feed()
            .ifPresentOrElse(
                feed ->
                    taps.add(
                        pin
                            + " at the top of "
                            + feed.bypass()
                            + (feed.route().ohms() > 0
                                ? " ("
                                    + Quantities.format(feed.route().ohms(), Unit.OHM)
                                    + " from the pin)"
                                : "")),
                () -> log.note("No feed could be added to " + pin + "."));
      }
    }
    if (taps.isEmpty()) {
      return Optional.empty();
    }
    String shorts =
        !bench.held.mu() && !bench.held.loops()
            ? "."
            : bench.held.isKeptWithShortedSupplies(built, bench.evaluator, bench.progress)
                ? "; it is as stable if they are shorts."
                : "; if they are shorts it is less stable, so bring each in through a resistor or a ferrite bead.";
    return Optional.of(
        BiasDesigner.OPEN_NOTE + shorts + " Connect them for " + String.join("; ", taps) + ".");
  }

  /** In the order of the new circuit, and then what is gone. */
  private static List<Change> changes(Circuit before, Circuit after, Worklog log) {
    Map<String, String> old = descriptions(before);
    Map<String, String> now = descriptions(after);
    return Stream.concat(now.keySet().stream(), old.keySet().stream())
        .distinct()
        .map(
            name ->
                new Change(
                    name,
                    old.getOrDefault(name, ""),
                    now.getOrDefault(name, ""),
                    name.endsWith(Mount.TRACE_SUFFIX)
                        ? "trace and vias of the common lead"
                        : log.remarkOn(name.substring(name.lastIndexOf('.') + 1))))
        .toList();
  }

  private static Map<String, String> descriptions(Circuit circuit) {
    Map<String, String> found = new LinkedHashMap<>();
    for (Primitive each : circuit.netlist().primitives()) {
      if (each instanceof Primitive.Lumped lumped) {
        found.put(
            each.designator(),
            lumped.part().describe()
                + lumped
                    .part()
                    .stocked()
                    .map(PartModel.Stocked::chip)
                    .filter(chip -> !chip.isTypical())
                    .map(chip -> " (" + chip.name() + ")")
                    .orElse(""));
      } else if (each instanceof Primitive.Printed copper && copper.isOwnersStrip()) {
        circuit
            .named()
            .ownerOfStrip(copper.owner())
            .flatMap(Element::describeStrip)
            .ifPresent(words -> found.put(copper.owner(), words));
      } else if (each instanceof Primitive.Line line) {
        found.put(each.designator(), line.line().describe());
      }
      circuit.devices().stream()
          .filter(
              device -> device.designator().equals(each.designator()) && device.mount().isPresent())
          .forEach(
              device ->
                  found.put(
                      device.designator() + Mount.TRACE_SUFFIX,
                      Quantities.format(device.mount().orElseThrow().trace().lengthM(), Unit.METRE)
                          + " ("
                          + Quantities.format(device.commonCopperHenries(), Unit.HENRY, 2)
                          + ")"));
    }
    return found;
  }

  private static Amplifier packaged(Amplifier placed, List<Pinout> pinouts) {
    return pinouts.isEmpty() && !Layout.isWanted(placed)
        ? placed
        : placed.withCircuit(Packaging.apply(placed.circuit(), pinouts));
  }
}
