package org.scatterbench.cli.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.layout.Layout;
import picocli.CommandLine.Option;

/** The options that give devices their packages. */
public final class PackageOptions {
  @Option(
      names = "--package",
      paramLabel = "NAME",
      split = ",",
      description =
          "SOT343, SOT343R, SOT143, SOT143R, SOT23, SOT89, TSFP-4, micro-X, or micro-X-short with its leads cut. One for all devices, or one for each.")
  private List<String> packages = new ArrayList<>();

  @Option(
      names = "--pins",
      paramLabel = "BECE",
      split = ",",
      description = "A letter for each pin from pin 1 on: B, C and E; G, D and S; or I, O and G.")
  private List<String> pins = new ArrayList<>();

  /** None, one for all devices, or one for each. */
  public List<Pinout> pinouts() {
    int count = Math.max(packages.size(), pins.size());
    if (Math.min(packages.size(), pins.size()) > 1 && packages.size() != pins.size()) {
      throw new InputException(
          "There are " + packages.size() + " packages, but " + pins.size() + " pin-outs.",
          "Give one of each for all devices, or one for each.");
    }
    return IntStream.range(0, count)
        .mapToObj(
            n ->
                Pinout.parse(item(packages, n), item(pins, n))
                    .orElseThrow(
                        () ->
                            new InputException(
                                "A package's name is empty.", "Give one, such as SOT343.")))
        .toList();
  }

  /** The same for a command that has --common-leads too, which must then be null. */
  public List<Pinout> pinouts(@Nullable Integer commonLeads) {
    List<Pinout> pinouts = pinouts();
    if (commonLeads != null && !pinouts.isEmpty()) {
      throw new InputException(
          "The pin-out sets the number of common leads.", "Leave out --common-leads.");
    }
    return pinouts;
  }

  /** Shows each pin-out that a design has, so that the user can hold it against the data sheet. */
  public static void show(Console console, Circuit circuit) {
    for (Element.Device device : circuit.devices()) {
      device
          .pinout()
          .ifPresent(
              pinout -> {
                console.say(
                    device.designator()
                        + " is "
                        + pinout.describe()
                        + ". Check this view from above against its data sheet:");
                pinout.topView().forEach(line -> console.say("    " + line));
              });
    }
  }

  /** The same, with a warning if a design with packages cannot be laid out. */
  public static void review(Console console, Amplifier amplifier) {
    show(console, amplifier.circuit());
    try {
      if (Layout.isWanted(amplifier)) {
        Layout.of(amplifier);
      }
    } catch (InputException e) {
      console.report(Problem.warning("It cannot be exported to KiCad yet.", e.reason()));
    }
  }

  private static String item(List<String> items, int n) {
    return items.isEmpty() ? "" : items.get(Math.min(n, items.size() - 1));
  }
}
