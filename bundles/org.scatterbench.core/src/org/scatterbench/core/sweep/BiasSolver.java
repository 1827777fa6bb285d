package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Run;
import org.scatterbench.core.board.Stretch;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Cell;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.column.ComplexColumn;

/**
 * One stage's bias circuit in the lanes of the fast path. With its two feeds it is a passive
 * two-port between their junctions, and so equal to a Π: an admittance to ground in place of each
 * feed, and a bridge from one to the other. The thermal noise of the three real parts adds up to
 * that of the two-port, even where one of them is negative.
 */
final class BiasSolver {
  /** Stands for a short circuit, to within rounding. */
  private static final double SHORT_SIEMENS = 1e18;

  /**
   * A feed as the chain's solver met it.
   *
   * @param firstPart the index of its first part among the circuit's
   * @param viaGroup that of its vias
   * @param strip that of its choke's line, if it has one
   * @param step its place among the steps
   */
  record Feed(Element.Shunt element, int firstPart, int viaGroup, int strip, int step) {}

  private final Lanes lanes;
  private final CellSolver cells;

  /** The admittance matrix of what has been built up, with the input's side first. */
  private final ComplexColumn[] own = new ComplexColumn[2];

  private final ComplexColumn mutual;
  private final ComplexColumn value;
  private final ComplexColumn spare;

  BiasSolver(Lanes lanes, CellSolver cells) {
    this.lanes = lanes;
    this.cells = cells;
    Arrays.setAll(own, side -> ComplexColumn.zeros(lanes.size()));
    mutual = ComplexColumn.zeros(lanes.size());
    value = ComplexColumn.zeros(lanes.size());
    spare = ComplexColumn.zeros(lanes.size());
  }

  /**
   * Whether the fast path can take a circuit: a chain with no bias, or with one device between the
   * feeds of its one bias circuit.
   */
  static boolean suits(List<Element> elements, Optional<Bias> bias) {
    if (bias.isEmpty() || !Element.formChain(elements)) {
      return Element.formChain(elements);
    }
    int[] devices =
        IntStream.range(0, elements.size())
            .filter(e -> elements.get(e).asDevice().isPresent())
            .toArray();
    if (devices.length != 1 || bias.get().stages().size() != 1) {
      return false;
    }
    BiasStage stage = bias.get().stages().get(0);
    int input =
        stage.resistor(BiasStage.Role.INPUT).isEmpty()
            ? -1
            : Bias.feedOf(elements, stage.inputTap()).orElse(elements.size());
    int output = Bias.feedOf(elements, stage.outputTap()).orElse(-1);
    // A vendor's file may have negative resistance, whose noise is not thermal.
    return input < devices[0]
        && devices[0] < output
        && !ChainSolver.hasVendorFile(bias.get().parts())
        && IntStream.of(input, output)
            .filter(e -> e >= 0)
            .noneMatch(e -> ChainSolver.hasVendorFile(elements.get(e).parts()))
        && elements.stream().map(Element::board).distinct().filter(Optional::isPresent).count()
            <= 1;
  }

  /**
   * Works out the Π. {@link CellSolver} must have met all of the chain, since the bias's parts and
   * vias come next.
   */
  void solve(Bias bias, Optional<Board> board, Optional<Feed> input, Feed output) {
    BiasStage stage = bias.stages().get(0);
    Parts parts = new Parts(bias, board, cells.parts, cells.viaGroups);
    own[0].fill(0, 0);
    mutual.fill(0, 0);
    own[1].fill(0, 0);
    if (stage.kind().joinsTaps()) {
      parts.impedance(BiasStage.Role.UPPER, own[0]);
      own[0].invert();
      own[1].copyFrom(own[0]);
      mutual.setScaled(-1, own[0]);
      if (stage.resistor(BiasStage.Role.LOWER).isPresent()) {
        parts.impedance(BiasStage.Role.LOWER, value);
        if (bias.gateSupply().isPresent()) {
          parts.addSupply(1, value);
        }
        value.invert();
        own[0].addScaled(1, value);
      }
      parts.impedance(BiasStage.Role.INPUT, value);
      prependSeries(0);
      prependCopper(0, board, Run.TO_NEIGHBOUR);

    } else if (input.isPresent()) {
      parts.impedance(BiasStage.Role.INPUT, value);
      addAtTap(0, board);
    }
    if (stage.resistor(BiasStage.Role.OUTPUT).isPresent()) {
      parts.impedance(BiasStage.Role.OUTPUT, value);
      parts.addFurther(value);
      parts.addSupply(0, value);
      addAtTap(1, board);
    } else {
      value.fill(1 / SHORT_SIEMENS, 0);
      parts.addSupply(0, value);
      addAtTap(1, Optional.empty());
    }
    if (stage.kind().joinsTaps()) {
      prependCopper(1, board, Run.TO_NEIGHBOUR);
    }
    input.ifPresent(feed -> prependFeed(0, feed));
    prependFeed(1, output);
  }

  /** Writes the Π's admittance to ground on the input's side (0) or the output's (1). */
  void leg(int side, ComplexColumn admittance) {
    admittance.copyFrom(own[side]);
    admittance.addScaled(1, mutual);
  }

  /** Writes its admittance from one side to the other. */
  void bridge(ComplexColumn admittance) {
    admittance.setScaled(-1, mutual);
  }

  /**
   * Connects the impedance in {@code value} to ground, behind the copper that leads from a tap to
   * its resistor.
   */
  private void addAtTap(int side, Optional<Board> board) {
    spare.fill(1, 0);
    board.ifPresent(on -> cells.copper(on, Run.TO_NEIGHBOUR, Run.NONE).towardsInput(value, spare));
    value.invert();
    own[side].addProduct(spare, value);
  }

  /**
   * Adds a feed's bypass at its tap, and then moves that side up through the feed's other parts to
   * its junction.
   */
  private void prependFeed(int side, Feed feed) {
    Optional<Board> board = feed.element().board();
    List<Part> parts = feed.element().parts();
    int last = parts.size() - 1;
    admittanceToGround(parts.get(last), board, feed.firstPart() + last, feed.viaGroup(), value);
    own[side].addScaled(1, value);
    for (int p = last - 1; p >= 0; p--) {
      prependCopper(side, board, Run.PAD_TO_PAD);
      lanes.impedance(parts.get(p), feed.firstPart() + p, Primitive.Mounting.FLOATING, value);
      prependSeries(side);
    }
    if (feed.element().choke().isPresent()) {
      Choke choke = feed.element().choke().get();
      Board on = board.orElseThrow();
      prependCopper(side, board, choke.end(on).toPart());
      own[side].addScaled(1, cells.printed.stubOf(on, choke));
      prepend(side, cells.printed.strip(on, choke.trace(on), feed.strip()));
    }
  }

  private void admittanceToGround(
      Part part, Optional<Board> board, int index, int viaGroup, ComplexColumn admittance) {
    if (board.isPresent()) {
      cells.parts = index;
      cells.viaGroups = viaGroup;
      cells.admittance(Cell.shunt(board.get(), Branch.series(part)), admittance);
    } else {
      lanes.impedance(part, index, Primitive.Mounting.FLOATING, admittance);
      admittance.invert();
    }
  }

  /** Puts the impedance in {@code value} in series ahead of a side. */
  private void prependSeries(int side) {
    spare.fill(1, 0);
    spare.addProduct(value, own[side]);
    divide(side, value);
  }

  private void prependCopper(int side, Optional<Board> board, Stretch run) {
    if (board.isPresent()) {
      prepend(side, cells.copper(board.get(), run, Run.NONE));
    }
  }

  private void prepend(int side, ChainMatrix copper) {
    spare.fill(1, 0);
    copper.towardsInput(spare, own[side]);
    divide(side, copper.b);
  }

  /**
   * Behind a reciprocal [A B; C D], y11 becomes (C + D·y11)/v, y12 becomes y12/v, and y22 loses
   * B·y12²/v. Here y11 holds its numerator, and {@code spare} holds v = A + B·y11.
   */
  private void divide(int side, ComplexColumn b) {
    spare.invert();
    own[side].setProduct(own[side], spare);
    value.setProduct(b, mutual);
    mutual.setProduct(mutual, spare);
    own[1 - side].subtractProduct(value, mutual);
  }

  /** The parts of a bias circuit, with their places among the circuit's variables. */
  private final class Parts {
    private final Bias bias;
    private final BiasStage stage;
    private final Optional<Board> board;
    private final int firstPart;
    private final int firstViaGroup;

    Parts(Bias bias, Optional<Board> board, int firstPart, int firstViaGroup) {
      this.bias = bias;
      this.board = board;
      this.firstPart = firstPart;
      this.firstViaGroup = firstViaGroup;
      stage = bias.stages().get(0);
    }

    void impedance(BiasStage.Role role, ComplexColumn column) {
      lanes.impedance(
          stage.resistor(role).orElseThrow(),
          firstPart + stage.kind().roles().indexOf(role),
          Primitive.Mounting.FLOATING,
          column);
    }

    void addFurther(ComplexColumn impedance) {
      for (int p = 0; p < stage.further().size(); p++) {
        lanes.impedance(
            stage.further().get(p),
            firstPart + stage.resistors().size() + p,
            Primitive.Mounting.FLOATING,
            spare);
        impedance.addScaled(1, spare);
      }
    }

    /**
     * Adds the impedance of the supply (0) or the gate supply (1): its capacitor's if it is open.
     */
    void addSupply(int which, ComplexColumn impedance) {
      if (bias.isOpen()) {
        admittanceToGround(
            bias.supplies().get(which).decoupling(),
            board,
            firstPart + stage.resistors().size() + stage.further().size() + which,
            firstViaGroup + which,
            spare);
        spare.invert();
        impedance.addScaled(1, spare);
      }
    }
  }
}
