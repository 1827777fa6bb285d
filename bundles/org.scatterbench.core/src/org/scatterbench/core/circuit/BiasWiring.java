package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Run;

/**
 * Turns a {@link Bias} into primitives. On a board it has the copper from each tap to the resistors
 * there, and each decoupling capacitor's vias. The traces between its parts lie behind those
 * resistors, and are not simulated.
 */
final class BiasWiring {
  private final Optional<Board> board;
  private final Consumer<Primitive> add;
  private final UnaryOperator<String> newNode;
  private final BiConsumer<String, String> join;
  private final CellWiring cells;

  /**
   * {@code newNode} takes the name that a node would like, and {@code join} makes two nodes one.
   */
  BiasWiring(
      Optional<Board> board,
      Consumer<Primitive> add,
      UnaryOperator<String> newNode,
      BiConsumer<String, String> join) {
    this.board = board;
    this.add = add;
    this.newNode = newNode;
    this.join = join;
    cells = new CellWiring("", add, () -> newNode.apply(""), join);
  }

  /**
   * Adds the parts in the order of {@link Bias#parts}. {@code taps} gives the node above a bypass
   * capacitor.
   */
  List<Netlist.Supply> add(Bias bias, UnaryOperator<String> taps) {
    String supply = newNode.apply(Bias.SUPPLY_NODE);
    String gateSupply =
        bias.gateSupply().isPresent() ? newNode.apply(Bias.GATE_SUPPLY_NODE) : Wiring.GROUND;
    for (BiasStage stage : bias.stages()) {
      String middle = stage.kind().joinsTaps() ? newNode.apply("") : Wiring.GROUND;
      String foot = stage.kind() == BiasStage.Kind.NEGATIVE_GATE ? gateSupply : Wiring.GROUND;
      String output = taps.apply(stage.outputTap());
      stage
          .resistor(BiasStage.Role.INPUT)
          .ifPresent(part -> atTap(part, taps.apply(stage.inputTap()), middle));
      stage.resistor(BiasStage.Role.LOWER).ifPresent(part -> between(part, middle, foot));
      // The resistors of one tap lie in a row, so the second is reached from the first one's pad.
      String pad =
          stage
              .resistor(BiasStage.Role.UPPER)
              .map(part -> atTap(part, output, middle))
              .orElse(output);
      stage
          .resistor(BiasStage.Role.OUTPUT)
          .ifPresentOrElse(
              part -> toSupply(part, stage.further(), pad, supply),
              () -> join.accept(supply, output));
    }
    List<Netlist.Supply> supplies = new ArrayList<>();
    for (Bias.Supply each : bias.supplies()) {
      String node = supplies.isEmpty() ? supply : gateSupply;
      board.ifPresentOrElse(
          on -> cells.toGround(each.cell(on), "", node),
          () -> between(each.decoupling(), node, Wiring.GROUND));
      supplies.add(new Netlist.Supply(node, each.volts(), bias.isOpen()));
    }
    return supplies;
  }

  private void toSupply(Part first, List<Part> further, String tap, String supply) {
    String at = newNode.apply("");
    atTap(first, tap, at);
    for (Part part : further) {
      String next = newNode.apply("");
      between(part, at, next);
      at = next;
    }
    join.accept(supply, at);
  }

  /** Adds a resistor beside a node's pad, and returns the node of its own first pad. */
  private String atTap(Part part, String tap, String to) {
    String pad =
        board.map(on -> cells.run(on, Run.TO_NEIGHBOUR, part.designator(), tap)).orElse(tap);
    between(part, pad, to);
    return pad;
  }

  private void between(Part part, String from, String to) {
    add.accept(new Primitive.Lumped(part, from, to, Primitive.Mounting.FLOATING));
  }
}
