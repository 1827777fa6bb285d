package org.scatterbench.core.circuit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.board.Stretch;

/**
 * Turns the {@link Cell}s of one element into primitives: its parts, and the copper between them.
 */
final class CellWiring {
  private final String path;
  private final Consumer<Primitive> add;
  private final Supplier<String> newNode;
  private final BiConsumer<String, String> join;
  private final Map<String, Integer> pieces = new HashMap<>();

  /** {@code path} starts each designator, and {@code join} makes two nodes one. */
  CellWiring(
      String path,
      Consumer<Primitive> add,
      Supplier<String> newNode,
      BiConsumer<String, String> join) {
    this.join = join;
    this.path = path;
    this.add = add;
    this.newNode = newNode;
  }

  /** A branch from a node on, in the signal path or as feedback. Returns the node at its end. */
  String series(Cell cell, String input) {
    String owner = firstDesignator(cell);
    String start = run(cell.board(), cell.before(), owner, input);
    String end = newNode.get();
    cell.paths().forEach(each -> join.accept(end, along(cell.board(), each, "", start)));
    return run(cell.board(), cell.after(), owner, end);
  }

  /** A branch to ground, likewise. */
  String shunt(Element.Shunt shunt, String input) {
    Cell cell = Cell.of(shunt);
    Board board = cell.board();
    String owner = shunt.designators().get(0);
    String junction = run(board, cell.before(), owner, input);
    String top = junction;
    if (shunt.choke().isPresent()) {
      top = lay(board, shunt.choke().get().trace(board), owner, junction);
      String at = top;
      for (Copper.Trace piece : shunt.choke().get().end(board).stub()) {
        at = lay(board, piece, owner, at);
      }
    }
    toGround(cell, owner, top);
    return run(board, cell.after(), owner, junction);
  }

  /** A printed line or stub, likewise. */
  String line(PrintedLine line, String owner, String input) {
    Board board = line.board();
    String start = run(board, line.joint().before(), owner, input);
    String end = lay(board, line.trace(), owner, start);
    line.vias().ifPresent(vias -> lay(board, vias, owner, end));
    return run(
        board, line.joint().after(), owner, line.form() == Element.Line.Form.THROUGH ? end : start);
  }

  /**
   * The paths of a cell from a node to ground. {@code owner} names the copper of those without
   * parts, and the common lead's trace.
   */
  void toGround(Cell cell, String owner, String from) {
    String fork = run(cell.board(), cell.trunk(), owner, from);
    for (Cell.Path each : cell.paths()) {
      String at = along(cell.board(), each, owner, fork);
      String last =
          each.trace().isPresent() ? owner : each.parts().get(each.parts().size() - 1).designator();
      if (each.trace().isPresent()) {
        at =
            lay(
                cell.board(),
                new Copper.Trace(each.trace().get().widthM(), each.trace().get().lengthM()),
                last,
                at);
      }
      lay(cell.board(), each.vias().orElseThrow(), last, at);
    }
  }

  /** A run from a node on. Returns the node at its end. */
  String run(Board board, Stretch run, String owner, String from) {
    String at = from;
    for (Copper copper : run.on(board)) {
      at = lay(board, copper, owner, at);
    }
    return at;
  }

  private String along(Board board, Cell.Path each, String pathOwner, String from) {
    String owner = pathOwner;
    String at = from;
    for (int p = 0; p < each.parts().size(); p++) {
      Part part = each.parts().get(p);
      owner = part.designator();
      String start = run(board, each.runBefore(p), owner, at);
      at = newNode.get();
      add.accept(
          new Primitive.Lumped(part.named(path + owner), start, at, Primitive.Mounting.FLOATING));
    }
    return run(board, each.runBefore(each.parts().size()), owner, at);
  }

  private String lay(Board board, Copper copper, String owner, String from) {
    boolean leadsOn = copper instanceof Copper.Trace || copper instanceof Copper.Inductance;
    String stem =
        path
            + owner
            + (copper instanceof Copper.Trace
                ? ".t"
                : leadsOn ? ".j" : copper instanceof Copper.Pad ? ".p" : ".v");
    String to = leadsOn ? newNode.get() : Wiring.GROUND;
    add.accept(
        new Primitive.Printed(stem + pieces.merge(stem, 1, Integer::sum), board, copper, from, to));
    return leadsOn ? to : from;
  }

  private static String firstDesignator(Cell cell) {
    return cell.paths().get(0).parts().get(0).designator();
  }
}
