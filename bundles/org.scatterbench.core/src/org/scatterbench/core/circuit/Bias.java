package org.scatterbench.core.circuit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * The supply of a chain, and a bias circuit for each of its devices. It is simulated with the
 * chain.
 *
 * @param gateSupply a negative one, for depletion FETs whose sources are grounded
 * @param isOpen whether the supplies are open circuits to signals. Otherwise they are short
 *     circuits, as ideal sources are.
 */
public record Bias(
    Supply supply, Optional<Supply> gateSupply, List<BiasStage> stages, boolean isOpen) {
  /** The supply's node in a netlist. */
  public static final String SUPPLY_NODE = "vcc";

  public static final String GATE_SUPPLY_NODE = "vgg";

  /** A voltage from outside, and the capacitor from it to ground. */
  public record Supply(double volts, Part decoupling) {
    public Supply {
      if (decoupling.type() != PartType.C) {
        throw new InputException(
            "A supply is decoupled by a capacitor, and not by a " + decoupling.type().noun() + ".",
            "Make it a capacitor.");
      }
    }

    /** Such as "+5 V". */
    public String describe() {
      return (volts > 0 ? "+" : "") + Quantities.format(volts, Unit.VOLT);
    }

    /** Where its capacitor lies on a board. The cell's runs in the signal path do not apply. */
    public Cell cell(Board board) {
      return Cell.shunt(board, Branch.series(decoupling));
    }
  }

  public Bias {
    stages = List.copyOf(stages);
    Ranges.requirePositive(supply.volts(), Unit.VOLT, "The supply");
    gateSupply.ifPresent(own -> requireGateSupply(own.volts()));
    if (gateSupply.isPresent()
        != stages.stream().anyMatch(stage -> stage.kind() == BiasStage.Kind.NEGATIVE_GATE)) {
      throw new InputException(
          "A gate supply and a divider that leads to it go together, but this bias has only one of them.",
          "Add the other, or remove the one.");
    }
  }

  /** With supplies that are short circuits to signals. */
  public Bias(Supply supply, Optional<Supply> gateSupply, List<BiasStage> stages) {
    this(supply, gateSupply, stages, false);
  }

  /** Refuses a gate supply that is not negative. */
  public static void requireGateSupply(double volts) {
    if (!(volts < 0)) {
      throw new InputException(
          "The gate supply cannot be " + Quantities.format(volts, Unit.VOLT) + ".",
          "Give a negative voltage.");
    }
  }

  /**
   * The bypass capacitor of an element that is shaped like a feed: parts in a row to ground, the
   * last of them a capacitor.
   */
  public static Optional<Part> bypassOf(Element element) {
    if (!(element instanceof Element.Shunt shunt)) {
      return Optional.empty();
    }
    List<Part> parts = shunt.parts();
    return Optional.of(parts.get(parts.size() - 1))
        .filter(
            last ->
                last.type() == PartType.C
                    && (shunt.branch().join() == Branch.Join.SERIES || parts.size() == 1));
  }

  /**
   * The index of the feed with that bypass capacitor; empty if an edit has left none, and the tap
   * leads nowhere.
   */
  public static OptionalInt feedOf(List<Element> elements, String tap) {
    return IntStream.range(0, tap.isEmpty() ? 0 : elements.size())
        .filter(
            e ->
                bypassOf(elements.get(e)).filter(part -> part.designator().equals(tap)).isPresent())
        .findFirst();
  }

  /** The supply, and then the gate supply if there is one. */
  public List<Supply> supplies() {
    return Stream.concat(Stream.of(supply), gateSupply.stream()).toList();
  }

  /** Each stage's resistors, and then each supply's capacitor. */
  public List<Part> parts() {
    return Stream.concat(
            stages.stream().flatMap(stage -> stage.parts().stream()),
            supplies().stream().map(Supply::decoupling))
        .toList();
  }

  /**
   * Where each of its {@link #parts} is connected, in words such as "from the top of C2 to R4".
   * They must have designators.
   */
  public Map<Part, String> places() {
    Map<Part, String> places = new LinkedHashMap<>();
    for (BiasStage stage : stages) {
      Function<BiasStage.Role, Optional<String>> name =
          role -> stage.resistor(role).map(Part::designator);
      String output = "the top of " + stage.outputTap();
      stage
          .resistor(BiasStage.Role.INPUT)
          .ifPresent(
              part ->
                  places.put(
                      part,
                      "from the top of "
                          + stage.inputTap()
                          + " to "
                          + name.apply(BiasStage.Role.UPPER).orElse("ground")));
      stage
          .resistor(BiasStage.Role.LOWER)
          .ifPresent(
              part ->
                  places.put(
                      part,
                      "from between "
                          + name.apply(BiasStage.Role.INPUT).orElseThrow()
                          + " and "
                          + name.apply(BiasStage.Role.UPPER).orElseThrow()
                          + " to "
                          + gateSupply
                              .filter(any -> stage.kind() == BiasStage.Kind.NEGATIVE_GATE)
                              .map(Supply::describe)
                              .orElse("ground")));
      stage
          .resistor(BiasStage.Role.UPPER)
          .ifPresent(
              part ->
                  places.put(
                      part,
                      "from " + output + " to " + name.apply(BiasStage.Role.INPUT).orElseThrow()));
      List<Part> row = stage.toSupply();
      for (int p = 0; p < row.size(); p++) {
        places.put(
            row.get(p),
            "from "
                + (p == 0 ? output : row.get(p - 1).designator())
                + " to "
                + (p + 1 < row.size() ? row.get(p + 1).designator() : supply.describe()));
      }
    }
    String direct =
        stages.stream()
            .filter(stage -> stage.kind() == BiasStage.Kind.DIRECT)
            .map(stage -> " and the top of " + stage.outputTap())
            .collect(Collectors.joining());
    supplies()
        .forEach(
            each ->
                places.put(
                    each.decoupling(),
                    "from " + each.describe() + (each.volts() > 0 ? direct : "") + " to ground"));
    return places;
  }

  /** The same with each part replaced, in order. */
  public Bias mapParts(UnaryOperator<Part> change) {
    List<BiasStage> changed = stages.stream().map(stage -> stage.mapParts(change)).toList();
    UnaryOperator<Supply> decoupled =
        own -> new Supply(own.volts(), change.apply(own.decoupling()));
    return new Bias(decoupled.apply(supply), gateSupply.map(decoupled), changed, isOpen);
  }

  /** The same with its supplies open to signals. */
  public Bias opened() {
    return new Bias(supply, gateSupply, stages, true);
  }

  /** Whether a signal can take it from one side of a device to the other. */
  boolean leadsRoundDevice() {
    return stages.size() > 1 || stages.stream().anyMatch(stage -> stage.kind().joinsTaps());
  }

  List<String> designators() {
    return parts().stream().map(Part::designator).toList();
  }

  /** With a designator for each part that lacks one, or has one of those that are taken. */
  Bias named(List<String> taken) {
    Designators fresh =
        new Designators(Stream.concat(taken.stream(), designators().stream()).toList());
    Set<String> given = new HashSet<>(taken);
    given.add("");
    return mapParts(
        part -> given.add(part.designator()) ? part : part.named(fresh.next(part.type().name())));
  }
}
