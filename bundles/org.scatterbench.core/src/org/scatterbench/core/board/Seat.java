package org.scatterbench.core.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A packaged device on a board: how it is turned, where its traces run, and the copper that this
 * makes. The simulators and the layout both read it. Places are measured from the body's centre.
 *
 * <p>The signal enters from the west at the height of the input's land, and leaves to the east at
 * that of the output's, so diagonal pins need no bend. Common leads leave to the north and the
 * south.
 */
public final class Seat {
  /** Of the traces of a feedback branch. It passes between the lands of every package. */
  public static final double FEEDBACK_WIDTH_M = 0.2e-3;

  /** What a trace needs on each side of its centre line to pass a land. */
  private static final double PASSAGE_M = 0.3e-3;

  /**
   * What a seat has to make room for.
   *
   * @param commonRows the rows of parts in the common lead, side by side; 0 for none
   * @param feedbackParts the parts in a row of the feedback; 0 for none
   */
  public record Needs(Pinout pinout, int commonRows, int feedbackParts) {}

  /**
   * A common lead that is grounded.
   *
   * @param direction north or south
   * @param copper from the centre of its land to the edge
   */
  public record Lead(Rect land, Xy direction, Stretch copper) {
    /** Where its trace starts. */
    public Xy edge() {
      return land.centre().towards(direction, land.height() / 2);
    }
  }

  /**
   * The traces of a feedback branch, whose parts lie from west to east.
   *
   * @param side north or south of the device
   * @param there from the centre of the input's land to that of the first part's pad
   * @param back from the centre of the last part's pad to that of the output's land
   */
  public record Loop(Xy side, List<Xy> there, List<Xy> back, Stretch before, Stretch after) {}

  private record Stance(int quarters, Rect input, Rect output, List<Lead> leads) {
    double reachM() {
      return output.centre().x() - input.centre().x();
    }
  }

  private final Board board;
  private final Pinout pinout;
  private final Stance stance;
  private final Rect extent;
  private final Optional<Loop> loop;
  private final List<Lead> leads;
  private final Stretch trunk;
  private final Stretch before;
  private final Stretch after;
  private final Xy entry;
  private final Xy exit;

  Seat(Board board, Needs needs) {
    this.board = board;
    pinout = needs.pinout();
    stance =
        IntStream.range(0, 4)
            .boxed()
            .flatMap(quarters -> stance(quarters).stream())
            .reduce((best, next) -> next.reachM() > best.reachM() + 1e-9 ? next : best)
            .orElseThrow();
    extent =
        pinout.housing().lands().stream()
            .map(DevicePackage.Land::area)
            .reduce(pinout.housing().body(), Rect::with)
            .turned(stance.quarters());
    loop = needs.feedbackParts() == 0 ? Optional.empty() : Optional.of(loop(needs.feedbackParts()));
    List<Lead> free =
        stance.leads().stream()
            .filter(lead -> loop.filter(own -> encloses(own, lead)).isEmpty())
            .toList();
    leads =
        needs.commonRows() == 0
            ? free
            : List.of(
                free.stream()
                    .filter(
                        lead -> loop.filter(own -> own.side().equals(lead.direction())).isEmpty())
                    .findFirst()
                    .orElse(free.get(0)));
    ChipSize size = board.size();
    Rect room = extent;
    List<Copper> shared = new ArrayList<>();
    stance.leads().stream()
        .filter(lead -> !leads.contains(lead))
        .forEach(lead -> shared.add(idle(lead.land())));
    if (needs.commonRows() > 0) {
      Lead lead = leads.get(0);
      shared.addAll(lead.copper().on(board));
      shared.add(
          new Copper.Trace(
              trunkWidthM(), lead.edge().distanceTo(firstCommonPad()) - size.padLengthM() / 2));
      shared.addAll(board.copper(Run.TO_PAD).subList(1, 3));
      for (int row = 0; row < Math.min(2, needs.commonRows()); row++) {
        room =
            room.with(
                Rect.around(
                    firstCommonPad().towards(secondCommonRow(), row * size.rowPitchM()),
                    size.padWidthM(),
                    0));
      }
    }
    trunk = shared.isEmpty() ? Run.NONE : new Stretch.Measured(shared);
    if (loop.isPresent()) {
      room = room.with(Rect.around(loop.get().back().get(0), size.padLengthM(), 0));
    }
    entry = new Xy(room.west() - size.gapM() / 2, input().centre().y());
    exit = new Xy(room.east() + size.gapM() / 2, output().centre().y());
    List<Copper> inwards = fromLand(input(), Pinout.Terminal.INPUT, input().west() - entry.x());
    Collections.reverse(inwards);
    before = new Stretch.Measured(inwards);
    after =
        new Stretch.Measured(
            fromLand(output(), Pinout.Terminal.OUTPUT, exit.x() - output().east()));
  }

  /** The quarter turns of the package, anticlockwise. */
  public int quarters() {
    return stance.quarters();
  }

  public Rect input() {
    return stance.input();
  }

  public Rect output() {
    return stance.output();
  }

  /** Where the signal path enters, halfway to the neighbour. */
  public Xy entry() {
    return entry;
  }

  /** Where it leaves. */
  public Xy exit() {
    return exit;
  }

  /** From the entry to the centre of the input's land. */
  public Stretch before() {
    return before;
  }

  /** From the centre of the output's land to the exit. */
  public Stretch after() {
    return after;
  }

  /** The width of the signal's trace at a land. */
  public double traceWidthM(Rect land) {
    return Math.min(board.traceWidthM(), land.height());
  }

  /**
   * The leads that are grounded. Parts in the common lead hang on only one, and feedback can shut
   * one in.
   */
  public List<Lead> leads() {
    return leads;
  }

  /** Whether one of those leads is a land of that pin. */
  public boolean grounds(int pin) {
    return pinout.housing().lands().stream()
        .filter(land -> land.pin() == pin)
        .anyMatch(
            land ->
                leads.stream()
                    .anyMatch(lead -> lead.land().equals(land.area().turned(quarters()))));
  }

  /**
   * What the common terminal has ahead of its ways to ground: open lands, and the copper up to the
   * first part.
   */
  public Stretch trunk() {
    return trunk;
  }

  /** The width of the trace from the common lead to its parts. */
  public double trunkWidthM() {
    return Math.min(board.traceWidthM(), leads.get(0).land().width());
  }

  /** The centre of the first pad of the parts in the common lead. */
  public Xy firstCommonPad() {
    Lead lead = leads.get(0);
    return new Xy(
        lead.land().centre().x(),
        beyond(lead.direction(), board.size().gapM() + board.size().padLengthM() / 2));
  }

  /** The side of the first row of those parts on which a second lies. */
  public Xy secondCommonRow() {
    boolean besideLoop =
        loop.filter(own -> own.side().equals(leads.get(0).direction())).isPresent();
    return (leads.get(0).land().centre().x() <= 0) == besideLoop ? Xy.WEST : Xy.EAST;
  }

  public Optional<Loop> loop() {
    return loop;
  }

  /** The device at a turn; empty if a trace would then have no straight way out. */
  private Optional<Stance> stance(int quarters) {
    List<Rect> taken =
        new ArrayList<>(
            pinout.housing().lands().stream().map(land -> land.area().turned(quarters)).toList());
    Rect input =
        Collections.min(
            lands(Pinout.Terminal.INPUT, quarters), Comparator.comparingDouble(Rect::west));
    Rect output =
        Collections.max(
            lands(Pinout.Terminal.OUTPUT, quarters), Comparator.comparingDouble(Rect::east));
    if (!isFree(input, Xy.WEST, taken) || !isFree(output, Xy.EAST, taken)) {
      return Optional.empty();
    }
    taken.addAll(List.of(way(input, Xy.WEST), way(output, Xy.EAST)));
    List<Lead> found = new ArrayList<>();
    for (Rect land : lands(Pinout.Terminal.COMMON, quarters)) {
      Stream.of(Xy.SOUTH, Xy.NORTH)
          .filter(side -> isFree(land, side, taken))
          .max(Comparator.comparingDouble(side -> side.y() * land.centre().y()))
          .ifPresent(
              side ->
                  found.add(
                      new Lead(
                          land,
                          side,
                          new Stretch.Measured(outwards(land.width(), land.height())))));
    }
    return found.size() == pinout.commonLeads()
        ? Optional.of(new Stance(quarters, input, output, found))
        : Optional.empty();
  }

  private List<Rect> lands(Pinout.Terminal terminal, int quarters) {
    return pinout.housing().lands().stream()
        .filter(land -> pinout.terminal(land.pin()) == terminal)
        .map(land -> land.area().turned(quarters))
        .toList();
  }

  /** The strip that a trace takes from the centre of a land to far outside the package. */
  private static Rect way(Rect land, Xy direction) {
    Xy across = direction.turned(1);
    return Rect.between(
        land.centre().towards(across, PASSAGE_M),
        land.centre().towards(direction, 1).towards(across, -PASSAGE_M));
  }

  private static boolean isFree(Rect land, Xy direction, List<Rect> taken) {
    return taken.stream()
        .noneMatch(other -> !other.equals(land) && other.overlaps(way(land, direction)));
  }

  /** The height at a distance outside the package. */
  private double beyond(Xy side, double distanceM) {
    return side.y() < 0 ? extent.north() - distanceM : extent.south() + distanceM;
  }

  /**
   * Of the loops on either side, the one that leaves most leads their way to ground. South is the
   * side without bias parts.
   */
  private Loop loop(int parts) {
    return Stream.of(Xy.SOUTH, Xy.NORTH)
        .flatMap(side -> loop(side, parts).stream())
        .min(
            Comparator.comparingLong(
                each -> stance.leads().stream().filter(lead -> encloses(each, lead)).count()))
        .orElseThrow();
  }

  private Optional<Loop> loop(Xy side, int parts) {
    List<Rect> lands =
        pinout.housing().lands().stream().map(land -> land.area().turned(quarters())).toList();
    List<Xy> there = new ArrayList<>(List.of(input().centre()));
    if (!isFree(input(), side, lands)) {
      // Between diagonal pins, the trace crosses to the output's side under the body.
      there.add(new Xy(0, input().centre().y()));
    }
    double westM = there.get(there.size() - 1).x();
    double eastM = output().centre().x();
    if (!isFree(output(), side, lands)
        || (there.size() > 1 && !isFree(Rect.around(there.get(1), 0, 0), side, lands))) {
      return Optional.empty();
    }
    ChipSize size = board.size();
    double firstM = westM + size.padLengthM() / 2;
    double lastM =
        firstM + size.pitchM() + (parts - 1) * (size.pitchM() + size.padLengthM() + size.gapM());
    double nearM = beyond(side, size.gapM());
    boolean turnsBack = lastM + size.padLengthM() / 2 > eastM;
    double rowM = beyond(side, size.gapM() + size.padWidthM() / 2 + (turnsBack ? size.gapM() : 0));
    there.addAll(List.of(new Xy(westM, rowM), new Xy(firstM, rowM)));
    List<Xy> back =
        turnsBack
            ? List.of(
                new Xy(lastM, rowM), new Xy(lastM, nearM), new Xy(eastM, nearM), output().centre())
            : List.of(new Xy(lastM, rowM), new Xy(eastM, rowM), output().centre());
    Copper pad = board.idle(size.padWidthM(), size.padLengthM());
    return Optional.of(
        new Loop(
            side,
            List.copyOf(there),
            back,
            new Stretch.Measured(List.of(trace(there), pad)),
            new Stretch.Measured(List.of(pad, trace(back)))));
  }

  private static Copper trace(List<Xy> corners) {
    return new Copper.Trace(
        FEEDBACK_WIDTH_M,
        IntStream.range(1, corners.size())
            .mapToDouble(n -> corners.get(n).distanceTo(corners.get(n - 1)))
            .sum());
  }

  private boolean encloses(Loop around, Lead lead) {
    double x = lead.land().centre().x();
    double eastM =
        Math.max(around.back().get(0).x() + board.size().padLengthM(), output().centre().x());
    return lead.direction().equals(around.side())
        && x > around.there().get(around.there().size() - 2).x()
        && x < eastM;
  }

  /**
   * From the centre of a signal's land to the end of its trace, with any other land of that pin.
   */
  private List<Copper> fromLand(Rect land, Pinout.Terminal terminal, double traceM) {
    List<Copper> pieces = new ArrayList<>();
    lands(terminal, quarters()).stream()
        .filter(other -> !other.equals(land))
        .forEach(other -> pieces.add(idle(other)));
    pieces.addAll(outwards(land.height(), land.width()));
    pieces.add(new Copper.Trace(traceWidthM(land), traceM));
    return pieces;
  }

  /** A land's half that the current does not run through, and then the half that it does. */
  private List<Copper> outwards(double widthM, double lengthM) {
    return List.of(board.idle(widthM, lengthM / 2), new Copper.Trace(widthM, lengthM / 2));
  }

  private Copper idle(Rect land) {
    return board.idle(Math.min(land.width(), land.height()), Math.max(land.width(), land.height()));
  }
}
