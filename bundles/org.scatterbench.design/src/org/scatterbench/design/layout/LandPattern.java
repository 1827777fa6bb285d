package org.scatterbench.design.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.DevicePackage;
import org.scatterbench.core.board.EdgeConnector;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.circuit.TransmissionLine;

/**
 * The pads of one kind of part, measured from its origin.
 *
 * @param name the same for patterns that are the same
 * @param body the part's own outline; empty where the pattern is only copper
 */
public record LandPattern(String name, List<Pad> pads, Optional<Rect> body) {
  static final double HEADER_PITCH_M = 2.54e-3;

  /** Of the holes of a header. */
  public static final double DRILL_M = 1e-3;

  private static final double HOLE_PAD_M = 1.7e-3;
  private static final double COURTYARD_M = 0.125e-3;

  /** Lines overlap their neighbours by this, so that no program finds a gap between them. */
  private static final double OVERLAP_M = 2e-6;

  /** How a pad is made. */
  public enum Finish {
    /** With solder paste. */
    REFLOW,
    /** Bare, for a soldering iron. */
    BARE,
    BARE_UNDERSIDE,
    /** Under the solder mask. */
    COVERED,
    /** Round a plated hole. */
    HOLE
  }

  /**
   * Pins count from 1, and one can have several pads.
   *
   * @param area the pad, or the least rectangle round one that has a sector
   * @param sector the corners of a radial stub from its tip on; none for any other pad
   */
  public record Pad(int pin, Rect area, Finish finish, List<Xy> sector) {
    Pad(int pin, Rect area, Finish finish) {
      this(pin, area, finish, List.of());
    }

    /** Its corners in the pattern. */
    public List<Xy> outline() {
      return sector.isEmpty() ? area.corners() : sector;
    }
  }

  /**
   * The room that no other part may enter: one rectangle, or for leads in a cross a wide one and a
   * tall one. None where the pattern is only copper.
   */
  public List<Rect> courtyard() {
    if (body.isEmpty()) {
      return List.of();
    }
    Map<Boolean, List<Rect>> tall =
        pads.stream()
            .filter(pad -> pad.finish() != Finish.COVERED)
            .map(Pad::area)
            .collect(
                Collectors.partitioningBy(
                    area -> Math.abs(area.centre().y()) > body.get().south()));
    return tall.values().stream()
        .filter(areas -> !areas.isEmpty())
        .map(areas -> areas.stream().reduce(body.get(), Rect::with).grown(COURTYARD_M))
        .sorted(Comparator.comparingDouble(Rect::height))
        .toList();
  }

  static LandPattern chip(ChipSize size) {
    List<Pad> pads =
        IntStream.of(1, 2)
            .mapToObj(
                pin ->
                    new Pad(
                        pin,
                        Rect.around(
                            new Xy((pin - 1.5) * size.pitchM(), 0),
                            size.padLengthM(),
                            size.padWidthM()),
                        Finish.REFLOW))
            .toList();
    double lengthM = size == ChipSize.S0402 ? 1e-3 : 1.6e-3;
    return new LandPattern(
        "Chip_" + size.id(), pads, Optional.of(Rect.around(Xy.ORIGIN, lengthM, lengthM / 2)));
  }

  static LandPattern of(DevicePackage housing) {
    return new LandPattern(
        housing.id(),
        housing.lands().stream()
            .map(land -> new Pad(land.pin(), land.area(), Finish.REFLOW))
            .toList(),
        Optional.of(housing.body()));
  }

  /** A strip from the origin to the east. */
  static LandPattern line(double widthM, double lengthM) {
    return new LandPattern(
        "Microstrip_" + mm(widthM) + "x" + mm(lengthM) + "mm",
        List.of(strip(Xy.ORIGIN, Xy.EAST, lengthM, widthM)),
        Optional.empty());
  }

  /** A strip under the solder mask from a place on, which laps over what it meets at each end. */
  static Pad strip(Xy from, Xy direction, double lengthM, double widthM) {
    Xy across = direction.turned(1);
    return new Pad(
        1,
        Rect.between(
            from.towards(direction, -OVERLAP_M).towards(across, widthM / 2),
            from.towards(direction, lengthM + OVERLAP_M).towards(across, -widthM / 2)),
        Finish.COVERED);
  }

  /** A jack on the west edge, with its line from the origin to the east. */
  static LandPattern connector(EdgeConnector jack, TransmissionLine.Strip line) {
    double halfM = line.widthM() / 2;
    List<Pad> pads =
        new ArrayList<>(
            List.of(
                new Pad(1, new Rect(0, -halfM, jack.padLengthM(), halfM), Finish.BARE),
                new Pad(
                    1,
                    new Rect(
                        jack.padLengthM() - OVERLAP_M, -halfM, line.lengthM() + OVERLAP_M, halfM),
                    Finish.COVERED)));
    for (Finish finish : List.of(Finish.BARE, Finish.BARE_UNDERSIDE)) {
      for (int side : new int[] {-1, 1}) {
        pads.add(
            new Pad(
                2,
                Rect.around(
                    new Xy(jack.padLengthM() / 2, side * jack.legOffsetM()),
                    jack.padLengthM(),
                    jack.legWidthM()),
                finish));
      }
    }
    double flangeM = jack.legOffsetM() + 0.5e-3;
    return new LandPattern(
        "SMA_Edge_"
            + mm(2 * jack.legOffsetM())
            + "mm_Line_"
            + mm(line.widthM())
            + "x"
            + mm(line.lengthM())
            + "mm",
        pads,
        Optional.of(new Rect(-Layout.EDGE_M - 1.65e-3, -flangeM, -Layout.EDGE_M, flangeM)));
  }

  /** Pins in a row from the origin to the east. */
  static LandPattern header(int pins) {
    List<Pad> pads =
        IntStream.range(0, pins)
            .mapToObj(
                n ->
                    new Pad(
                        n + 1,
                        Rect.around(new Xy(n * HEADER_PITCH_M, 0), HOLE_PAD_M, HOLE_PAD_M),
                        Finish.HOLE))
            .toList();
    return new LandPattern(
        "Header_1x" + pins + "_2.54mm",
        pads,
        Optional.of(
            Rect.between(Xy.ORIGIN, new Xy((pins - 1) * HEADER_PITCH_M, 0))
                .grown(HEADER_PITCH_M / 2)));
  }

  static LandPattern wirePad() {
    Rect pad = Rect.around(Xy.ORIGIN, 1.2e-3, 1.2e-3);
    return new LandPattern(
        "Wire_Pad_1.2mm", List.of(new Pad(1, pad, Finish.BARE)), Optional.of(pad));
  }

  /** Such as "0.20 x 4.70 mm". */
  static String describeStrip(double widthM, double lengthM) {
    return String.format(Locale.ROOT, "%.2f x %.2f mm", widthM * 1e3, lengthM * 1e3);
  }

  /** A length in millimetres, to the nanometre and without trailing zeros. */
  public static String mm(double metres) {
    return BigDecimal.valueOf(Math.round(metres * 1e9), 6).stripTrailingZeros().toPlainString();
  }
}
