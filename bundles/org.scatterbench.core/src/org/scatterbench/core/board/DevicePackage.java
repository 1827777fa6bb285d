package org.scatterbench.core.board;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;

/**
 * A transistor's or gain block's package, with its land pattern as seen from above. Pins count
 * anticlockwise, but clockwise in the reversed ones, whose names end in R.
 */
public enum DevicePackage {
  SOT343(
      "SOT343",
      1.25,
      2.0,
      land(1, -1.01, -0.65, 0.58, 0.5),
      land(2, -1.01, 0.5, 0.58, 0.8),
      land(3, 1.01, 0.65, 0.58, 0.5),
      land(4, 1.01, -0.65, 0.58, 0.5)),
  SOT343R(
      "SOT343R",
      1.25,
      2.0,
      land(1, -1.01, 0.5, 0.58, 0.8),
      land(2, -1.01, -0.65, 0.58, 0.5),
      land(3, 1.01, -0.65, 0.58, 0.5),
      land(4, 1.01, 0.65, 0.58, 0.5)),
  SOT143(
      "SOT143",
      1.3,
      2.9,
      land(1, -1.1, -0.77, 1.4, 1.2),
      land(2, -1.1, 0.95, 1.4, 1),
      land(3, 1.1, 0.95, 1.4, 1),
      land(4, 1.1, -0.95, 1.4, 1)),
  SOT143R(
      "SOT143R",
      1.3,
      2.9,
      land(1, -1.1, 0.77, 1.4, 1.2),
      land(2, -1.1, -0.95, 1.4, 1),
      land(3, 1.1, -0.95, 1.4, 1),
      land(4, 1.1, 0.95, 1.4, 1)),
  SOT23(
      "SOT23",
      1.3,
      2.9,
      land(1, -1, -0.95, 0.9, 0.8),
      land(2, -1, 0.95, 0.9, 0.8),
      land(3, 1, 0, 0.9, 0.8)),
  /** Its tab is a second land of pin 2, which touches the first. */
  SOT89(
      "SOT89",
      2.5,
      4.5,
      land(1, -1.95, -1.5, 1.3, 0.9),
      land(2, -1.85, 0, 1.5, 0.9),
      land(3, -1.95, 1.5, 1.3, 0.9),
      land(2, 0.45, 0, 3.1, 1.73)),
  TSFP4(
      "TSFP-4",
      0.8,
      1.4,
      land(1, -0.575, -0.5, 0.55, 0.4),
      land(2, -0.575, 0.5, 0.55, 0.4),
      land(3, 0.575, 0.5, 0.55, 0.4),
      land(4, 0.575, -0.5, 0.55, 0.4)),
  /** Four leads in a cross, round a body of 1.8 to 2.2 mm. */
  MICRO_X(
      "micro-X",
      2.2,
      2.2,
      land(1, -1.9, 0, 1.9, 0.8),
      land(2, 0, 1.9, 0.8, 1.9),
      land(3, 1.9, 0, 1.9, 0.8),
      land(4, 0, -1.9, 0.8, 1.9)),
  /**
   * The same cross for a body of 1.8 mm whose leads are cut to end 1.5 mm from its centre, so that
   * the vias can come as near as X band needs.
   */
  MICRO_X_SHORT(
      "micro-X-short",
      1.8,
      1.8,
      land(1, -1.3, 0, 0.8, 0.62),
      land(2, 0, 1.2, 1.2, 0.6),
      land(3, 1.3, 0, 0.8, 0.62),
      land(4, 0, -1.2, 1.2, 0.6));

  /** The copper that a pin is soldered to, measured from the body's centre. */
  public record Land(int pin, Rect area) {}

  private final String id;
  private final Rect body;
  private final List<Land> lands;

  DevicePackage(String id, double bodyWidthMm, double bodyHeightMm, Land... lands) {
    this.id = id;
    body = Rect.around(Xy.ORIGIN, bodyWidthMm / 1e3, bodyHeightMm / 1e3);
    this.lands = List.of(lands);
  }

  /** The package of a name, in either case and with or without its hyphen. */
  public static DevicePackage parse(String name) {
    return Arrays.stream(values())
        .filter(each -> each.id.replace("-", "").equalsIgnoreCase(name.strip().replace("-", "")))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no package " + Excerpts.quote(name) + ".",
                    Arrays.stream(values())
                        .map(DevicePackage::id)
                        .collect(Collectors.joining(", ", "Choose from ", "."))));
  }

  public String id() {
    return id;
  }

  public Rect body() {
    return body;
  }

  public List<Land> lands() {
    return lands;
  }

  public int pins() {
    return lands.stream().mapToInt(Land::pin).max().orElseThrow();
  }

  /** A top view in three lines of text, as a format whose arguments are the pins. */
  String sketch() {
    return switch (this) {
      case SOT343 -> "%1$s -+---+- %4$s\n     |   |\n%2$s =+---+- %3$s   (= is the wide lead)";
      case SOT343R, SOT143R ->
          "%2$s -+---+- %3$s\n     |   |\n%1$s =+---+- %4$s   (= is the wide lead)";
      case SOT143 -> "%1$s =+---+- %4$s\n     |   |\n%2$s -+---+- %3$s   (= is the wide lead)";
      case SOT23 -> "%1$s -+---+\n     |   +- %3$s\n%2$s -+---+";
      case SOT89 -> "%1$s -+---+\n%2$s -+   += %2$s   (= is the tab)\n%3$s -+---+";
      case TSFP4 -> "%1$s -+---+- %4$s\n     |   |\n%2$s -+---+- %3$s";
      case MICRO_X, MICRO_X_SHORT -> "      %4$s\n%1$s --( )-- %3$s\n      %2$s";
    };
  }

  private static Land land(int pin, double xMm, double yMm, double widthMm, double heightMm) {
    return new Land(pin, Rect.around(new Xy(xMm / 1e3, yMm / 1e3), widthMm / 1e3, heightMm / 1e3));
  }
}
