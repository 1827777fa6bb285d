package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.PrintedLine;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.synthesis.spec.Build;
import org.scatterbench.synthesis.spec.ChipLimits;
import org.scatterbench.synthesis.spec.Medium;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** The lines, stubs and chokes that a search may print on its board, and where. */
final class StripStock {
  /** Lengths are whole hundredths of a millimetre, and widths whole twentieths. */
  private static final double LENGTH_STEPS_PER_M = 1e5;

  private static final double WIDTH_STEPS_PER_M = 2e4;

  /** Beside the narrow width and that of the traces, strips have those of these impedances. */
  private static final double[] OHMS = {85, 50, 40, 32};

  /** Widths that differ by less than this ratio count as one. */
  private static final double LEAST_WIDTH_RATIO = 1.2;

  /** A wider stub is not sure enough in its junction, nor a wider line in its steps. */
  private static final double WIDEST_STUB_IN_TRACES = 2;

  private static final double WIDEST_LINE_IN_TRACES = 3.5;

  /** A shorter strip is no more than its junction, and a longer one resonates too often. */
  static final double SHORTEST_WAVELENGTHS = 0.02;

  static final double LONGEST_WAVELENGTHS = 0.38;

  /** Strips that branch off on both sides of a line lie at least this many heights apart. */
  private static final double LEAST_SPACING_HEIGHTS = 2;

  /** Each stage may have this many, its chokes among them, and the whole a few more. */
  private static final int MOST_IN_A_STAGE = 5;

  private static final int MOST_BESIDES = 3;

  /**
   * Rounding moves the logarithm of a length this far, and that of a value this far and one step.
   */
  private static final double NEAR_LENGTH = 0.05;

  private static final double NEAR_VALUE = 0.2;

  /** A limit of this many parts a stage has room for a resistor behind each choke. */
  private static final int PARTS_FOR_DAMPING = 9;

  final Board board;
  final int most;

  /** In increasing order. */
  final double[] lineWidthsM;

  final double[] stubWidthsM;

  /** The usual ones, the radial one first; none if this board has room for none. */
  final List<Choke> chokes = new ArrayList<>();

  /** Whether a feed must have a choke. */
  final boolean needsChokes;

  /**
   * Whether a resistor must lie behind each choke. Without one, the choke and its bypass resonate
   * sharply far below the band, where the device has much gain and its file may have no data.
   */
  final boolean dampsChokes;

  private final boolean isForced;
  private final double centreHz;
  private final Map<Double, Double> wavelengthsM = new HashMap<>();

  private StripStock(SynthesisSpec spec, Build build) {
    board = build.board();
    centreHz = spec.band().centreHz();
    most = MOST_IN_A_STAGE * spec.stages() + MOST_BESIDES;
    dampsChokes = spec.maxParts() >= PARTS_FOR_DAMPING * spec.stages();
    isForced = build.medium() == Medium.MICROSTRIP;
    lineWidthsM = widths();
    stubWidthsM =
        Arrays.stream(lineWidthsM)
            .filter(width -> width <= WIDEST_STUB_IN_TRACES * board.traceWidthM())
            .toArray();
    DoubleStream.concat(Arrays.stream(lineWidthsM), DoubleStream.of(Choke.USUAL_WIDTH_M))
        .forEach(
            width ->
                wavelengthsM.put(
                    width, new Microstrip(board.substrate(), width).wavelengthM(centreHz)));
    for (ChokeEnd.Shape shape : ChokeEnd.Shape.values()) {
      Choke.ifPrintable(board, centreHz, shape).ifPresent(chokes::add);
    }
    needsChokes =
        !chokes.isEmpty()
            && (isForced || ChipLimits.bypassFails(board.size(), spec.band().lowHz()));
  }

  /** Empty where the search has only parts. */
  static Optional<StripStock> of(SynthesisSpec spec) {
    return spec.build()
        .filter(any -> spec.offersStrips())
        .map(build -> new StripStock(spec, build));
  }

  /** At the band's centre, along a strip of one of its widths. */
  double wavelengthM(double widthM) {
    return Objects.requireNonNull(wavelengthsM.get(widthM));
  }

  /** A short line of about 50 Ω. */
  TopologyBranch link() {
    double widthM =
        Arrays.stream(lineWidthsM)
            .boxed()
            .min(Comparator.comparingDouble(width -> Math.abs(width - board.lineWidthM())))
            .orElseThrow();
    TransmissionLine.Strip line =
        new TransmissionLine.Strip(board.substrate(), widthM, wavelengthM(widthM) / 8);
    return TopologyBranch.of(TopologyBranch.Place.LINE)
        .withStrip(Optional.of(new TopologyStrip(line, Optional.empty())));
  }

  /** Whether a topology's strips can be printed, and it has them where it must. */
  boolean allows(Topology topology) {
    List<TopologyBranch> branches = topology.branches();
    boolean hasStub = false;
    for (int b = 0; b < branches.size(); b++) {
      TopologyBranch branch = branches.get(b);
      // Two stubs with no line between them would lie side by side, and couple.
      boolean isCrowded = branch.isStub() && hasStub;
      hasStub =
          branch.isStub()
              || hasStub && branch.place() != TopologyBranch.Place.LINE && !branch.isAtDevice();
      if (isCrowded || !allows(branch) || b > 0 && isOneLine(branches.get(b - 1), branch)) {
        return false;
      }
    }
    return topology.stripCount() <= most;
  }

  /** The logarithms of the shortest and the longest that the strip of a branch may be. */
  double[] bounds(Topology topology, int index) {
    TopologyBranch branch = topology.branches().get(index);
    TopologyStrip strip = branch.strip().orElseThrow();
    double widthM = strip.line().widthM();
    double shortestM =
        strip
            .choke()
            .map(choke -> choke.shortestM(board))
            .orElseGet(() -> PrintedLine.shortestM(board, branch.form(), widthM));
    if (branch.place() == TopologyBranch.Place.LINE
        && isBranching(topology, index - 1)
        && isBranching(topology, index + 1)) {
      shortestM = Math.max(shortestM, LEAST_SPACING_HEIGHTS * board.substrate().heightM());
    }
    shortestM =
        PrintedLine.roundedUp(Math.max(shortestM, wavelengthM(widthM) * SHORTEST_WAVELENGTHS));
    double longestM = wavelengthM(widthM) * LONGEST_WAVELENGTHS;
    return new double[] {Math.log(shortestM), Math.log(Math.max(shortestM, drawn(longestM)))};
  }

  /** The topology with each strip within its bounds. */
  Topology fitted(Topology topology) {
    return withLengths(topology, topology.logarithms());
  }

  /** The topology with the lengths, as they can be drawn, whose logarithms end a vector. */
  Topology withLengths(Topology topology, double[] x) {
    List<TopologyBranch> branches = new ArrayList<>(topology.branches());
    int next = x.length - topology.stripCount();
    for (int b = 0; b < branches.size(); b++) {
      Optional<TopologyStrip> strip = branches.get(b).strip();
      if (strip.isPresent()) {
        double[] bounds = bounds(topology, b);
        double lengthM = drawn(Math.exp(Math.max(bounds[0], Math.min(bounds[1], x[next++]))));
        branches.set(b, branches.get(b).withStrip(Optional.of(strip.get().withLength(lengthM))));
      }
    }
    return topology.with(branches);
  }

  /**
   * Those of a topology's standard values that lie near its own. Further off, its strips resonate
   * at frequencies at which its stability has not been seen.
   */
  static double[][] near(Topology topology, double[][] standardValues) {
    double[] x = topology.logarithms();
    double[][] near = new double[x.length][];
    for (int i = 0; i < x.length; i++) {
      double[] all = standardValues[i];
      double own = Math.max(all[0], Math.min(all[all.length - 1], x[i]));
      if (i >= x.length - topology.stripCount()) {
        near[i] =
            new double[] {Math.max(all[0], own - NEAR_LENGTH), Math.min(all[1], own + NEAR_LENGTH)};
      } else {
        int first = Bisection.firstAtLeast(all, own - NEAR_VALUE);
        int end = Bisection.firstAtLeast(all, own + NEAR_VALUE);
        near[i] = Arrays.copyOfRange(all, Math.max(0, first - 1), Math.min(all.length, end + 1));
      }
    }
    return near;
  }

  private boolean allows(TopologyBranch branch) {
    return switch (branch.place()) {
      case LINE, OPEN_STUB, SHORT_STUB -> branch.parts().isEmpty();
      case FEED ->
          branch.strip().isPresent()
              ? !branch.has(PartType.L) && (branch.has(PartType.R) || !dampsChokes)
              : !needsChokes;
      case SHUNT -> !isForced || branch.has(PartType.R);
      default -> true;
    };
  }

  private double[] widths() {
    List<Double> kept = new ArrayList<>(List.of(board.traceWidthM()));
    Substrate substrate = board.substrate();
    double widestM = WIDEST_LINE_IN_TRACES * board.traceWidthM();
    double leastOhm = new Microstrip(substrate, widestM).z0Ohm(centreHz);
    double mostOhm = new Microstrip(substrate, Choke.USUAL_WIDTH_M).z0Ohm(centreHz);
    DoubleStream.concat(
            DoubleStream.of(Choke.USUAL_WIDTH_M),
            DoubleStream.concat(
                Arrays.stream(OHMS)
                    .filter(ohms -> ohms > leastOhm && ohms < mostOhm)
                    .map(ohms -> Microstrip.withImpedance(substrate, ohms, centreHz).widthM()),
                DoubleStream.of(widestM)))
        .map(width -> Math.round(width * WIDTH_STEPS_PER_M) / WIDTH_STEPS_PER_M)
        .forEachOrdered(
            width -> {
              if (kept.stream()
                  .allMatch(other -> Math.max(width / other, other / width) >= LEAST_WIDTH_RATIO)) {
                kept.add(width);
              }
            });
    return kept.stream().mapToDouble(width -> width).sorted().toArray();
  }

  private static double drawn(double lengthM) {
    return Math.round(lengthM * LENGTH_STEPS_PER_M) / LENGTH_STEPS_PER_M;
  }

  private static boolean isOneLine(TopologyBranch one, TopologyBranch other) {
    return one.place() == TopologyBranch.Place.LINE
        && other.place() == TopologyBranch.Place.LINE
        && one.strip().orElseThrow().line().widthM() == other.strip().orElseThrow().line().widthM();
  }

  private static boolean isBranching(Topology topology, int index) {
    return index >= 0
        && index < topology.branches().size()
        && topology.branches().get(index).strip().isPresent()
        && topology.branches().get(index).place() != TopologyBranch.Place.LINE;
  }
}
