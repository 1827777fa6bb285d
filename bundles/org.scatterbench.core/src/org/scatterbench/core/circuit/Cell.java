package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.board.Joint;
import org.scatterbench.core.board.Run;
import org.scatterbench.core.board.Seat;
import org.scatterbench.core.board.Stretch;

/**
 * Where the parts of one branch lie on a board, and the copper that joins them. The cells of a
 * chain are placed edge to edge along the signal path, so each can be simulated by itself. The
 * netlist and the fast path both read their copper from here.
 *
 * @param before the copper in the signal path ahead of the branch
 * @param paths in parallel with each other
 * @param after the copper in the signal path behind it
 * @param trunk the copper that paths to ground share, ahead of them
 */
public record Cell(Board board, Stretch before, List<Path> paths, Stretch after, Stretch trunk) {
  public Cell(Board board, Stretch before, List<Path> paths, Stretch after) {
    this(board, before, paths, after, Run.NONE);
  }

  /**
   * Parts in a row, with {@link Run#PAD_TO_PAD} between them.
   *
   * @param trace a common lead's, after the last run
   * @param vias where the path ends in ground
   */
  public record Path(
      Stretch first,
      List<Part> parts,
      Stretch last,
      Optional<TransmissionLine.Strip> trace,
      Optional<Copper.Vias> vias) {
    /** The copper ahead of a part; behind the last one for the index after it. */
    public Stretch runBefore(int part) {
      return part == 0 ? first : part == parts.size() ? last : Run.PAD_TO_PAD;
    }
  }

  /** A branch in the signal path. Its first row lies in the line, and any others beside it. */
  public static Cell series(Board board, Branch branch) {
    List<Path> paths = new ArrayList<>();
    for (List<Part> row : rows(branch)) {
      paths.add(
          paths.isEmpty()
              ? floating(Run.NONE, row, Run.NONE)
              : floating(Run.TO_NEIGHBOUR, row, Run.FROM_NEIGHBOUR));
    }
    return new Cell(board, Run.TO_PAD, paths, Run.FROM_PAD);
  }

  /** A branch to ground, at right angles to the line. */
  public static Cell shunt(Board board, Branch branch) {
    List<Path> paths = new ArrayList<>();
    for (List<Part> row : rows(branch)) {
      paths.add(
          new Path(
              paths.isEmpty() ? Run.NONE : Run.TO_NEIGHBOUR,
              row,
              Run.PAD_TO_VIA,
              Optional.empty(),
              Optional.of(board.shuntVias())));
    }
    return new Cell(board, Run.TO_JUNCTION, paths, Run.FROM_JUNCTION);
  }

  /** A shunt element on its board. With a choke, its path starts at the choke's far end. */
  public static Cell of(Element.Shunt shunt) {
    Board board = shunt.board().orElseThrow();
    if (shunt.choke().isEmpty()) {
      return shunt(board, shunt.branch());
    }
    Choke choke = shunt.choke().get();
    Joint tee = board.tee(choke.line().widthM());
    return new Cell(
        board,
        tee.before(),
        List.of(
            new Path(
                choke.end(board).toPart(),
                shunt.parts(),
                Run.PAD_TO_VIA,
                Optional.empty(),
                Optional.of(board.shuntVias()))),
        tee.after());
  }

  /**
   * A device's pads, and the paths from its common terminal to ground. With parts there or feedback
   * beside it, only one of its leads has room to be grounded, unless its package's {@link Seat}
   * says otherwise.
   */
  public static Cell common(Mount mount, Element.Device device) {
    Optional<TransmissionLine.Strip> trace = Optional.of(mount.trace());
    Optional<Copper.Vias> vias = Optional.of(mount.board().vias(mount.vias()));
    List<Path> paths = new ArrayList<>();
    if (mount.pinout().isPresent()) {
      Seat seat = seat(mount, device);
      if (device.common().isEmpty()) {
        seat.leads()
            .forEach(lead -> paths.add(new Path(lead.copper(), List.of(), Run.NONE, trace, vias)));
      }
      for (List<Part> row : device.common().map(Cell::rows).orElse(List.of())) {
        paths.add(
            new Path(
                paths.isEmpty() ? Run.NONE : Run.TO_NEIGHBOUR, row, Run.FROM_PAD, trace, vias));
      }
      return new Cell(mount.board(), seat.before(), paths, seat.after(), seat.trunk());
    }
    if (device.common().isPresent()) {
      for (List<Part> row : rows(device.common().get())) {
        paths.add(new Path(Run.PAD_TO_PAD, row, Run.FROM_PAD, trace, vias));
      }
    } else {
      paths.addAll(
          Collections.nCopies(
              device.feedback().isPresent() ? 1 : mount.leads(),
              new Path(Run.NONE, List.of(), Run.NONE, trace, vias)));
    }
    return new Cell(mount.board(), Run.TO_PAD, paths, Run.FROM_PAD);
  }

  /** The branch from a device's input pad to its output pad, which it must have. */
  public static Cell feedback(Mount mount, Element.Device device) {
    Branch branch = device.feedback().orElseThrow();
    if (mount.pinout().isPresent()) {
      Seat.Loop loop = seat(mount, device).loop().orElseThrow();
      return new Cell(
          mount.board(), loop.before(), series(mount.board(), branch).paths(), loop.after());
    }
    List<Path> paths = new ArrayList<>();
    for (List<Part> row : rows(branch)) {
      paths.add(floating(Run.TO_FEEDBACK, row, Run.FROM_FEEDBACK));
    }
    return new Cell(mount.board(), Run.NONE, paths, Run.NONE);
  }

  /** How a device whose mount has a package lies on its board. */
  public static Seat seat(Mount mount, Element.Device device) {
    return mount
        .board()
        .seat(
            new Seat.Needs(
                mount.pinout().orElseThrow(),
                device.common().map(branch -> rows(branch).size()).orElse(0),
                device.feedback().map(branch -> rows(branch).get(0).size()).orElse(0)));
  }

  private static Path floating(Run first, List<Part> parts, Run last) {
    return new Path(first, parts, last, Optional.empty(), Optional.empty());
  }

  /** The rows of parts that lie side by side in a branch. */
  public static List<List<Part>> rows(Branch branch) {
    return branch.join() == Branch.Join.SERIES || branch.parts().size() == 1
        ? List.of(branch.parts())
        : branch.parts().stream().map(part -> List.of(part)).toList();
  }
}
