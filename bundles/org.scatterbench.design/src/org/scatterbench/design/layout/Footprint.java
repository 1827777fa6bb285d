package org.scatterbench.design.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;

/**
 * A land pattern in its place.
 *
 * @param owner the designator of the design's part, device or line that it is, or whose tap it
 *     serves; empty for the header
 * @param quarters its quarter turns, anticlockwise
 * @param nets of each pin from pin 1 on; empty for one that is left open
 */
public record Footprint(
    String designator,
    String owner,
    Kind kind,
    String value,
    LandPattern pattern,
    Xy at,
    int quarters,
    List<String> nets) {
  /** What it is for. */
  public enum Kind {
    PART,
    DEVICE,
    LINE,
    CONNECTOR,
    HEADER,
    WIRE_PAD
  }

  /** An area of its pattern on the board. */
  public Rect placed(Rect area) {
    return area.turned(quarters).moved(at);
  }

  public String net(LandPattern.Pad pad) {
    return nets.get(pad.pin() - 1);
  }

  /** Whether something is soldered to it that must be ordered. */
  public boolean isBought() {
    return kind != Kind.LINE && kind != Kind.WIRE_PAD;
  }

  /** The diameter of the dot that marks pin 1. */
  public static final double MARK_M = 0.3e-3;

  /** Where a device has that dot: beside the outer end of that pin's land. */
  public Optional<Xy> pinOneMark() {
    return markInPattern().map(mark -> mark.turned(quarters).plus(at));
  }

  /** The same before the pattern is placed. */
  public Optional<Xy> markInPattern() {
    Rect pad = pattern.pads().get(0).area();
    return kind == Kind.DEVICE
        ? Optional.of(
            pad.centre().y() > 0
                ? new Xy(pad.west() + MARK_M / 2, pad.south() + MARK_M)
                : new Xy(pad.west() + MARK_M / 2, pad.north() - MARK_M))
        : Optional.empty();
  }

  /** The least rectangle round its courtyard, or else round its pads. */
  public Rect bounds() {
    return placed(
        Stream.concat(
                pattern.courtyard().stream(),
                pattern.pads().stream()
                    .map(LandPattern.Pad::area)
                    .limit(kind == Kind.LINE ? Long.MAX_VALUE : 1))
            .reduce(Rect::with)
            .orElseThrow());
  }

  /** The corners of one of its pads on the board. */
  public List<Xy> outline(LandPattern.Pad pad) {
    return pad.outline().stream().map(corner -> corner.turned(quarters).plus(at)).toList();
  }
}
