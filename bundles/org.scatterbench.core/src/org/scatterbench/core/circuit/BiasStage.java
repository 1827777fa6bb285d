package org.scatterbench.core.circuit;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;

/**
 * The resistors that set one device's operating point. They attach at the taps of its feeds: the
 * nodes above the bypass capacitors.
 *
 * <pre>
 * input tap ── INPUT ──┬── UPPER ── output tap ── OUTPUT ── supply
 *                    LOWER
 *                      └── ground, or the gate supply
 * </pre>
 *
 * Each resistor at a tap lies beside that bypass capacitor, so that no long trace hangs on a tap.
 *
 * @param device its designator
 * @param inputTap the designator of the bypass capacitor of the input's feed; empty for a gain
 *     block
 * @param outputTap the same for the output's
 * @param further in series between OUTPUT and the supply, where one resistor could not take the
 *     power
 */
public record BiasStage(
    String device,
    DcDevice dc,
    Kind kind,
    String inputTap,
    String outputTap,
    Map<Role, Part> resistors,
    List<Part> further) {
  /** The places of the resistors. */
  public enum Role {
    INPUT,
    LOWER,
    UPPER,
    OUTPUT
  }

  /** The circuits. */
  public enum Kind {
    /** The base takes its current from the collector's tap. */
    COLLECTOR_FEEDBACK("collector feedback", Role.INPUT, Role.UPPER, Role.OUTPUT),
    /** The base or gate takes its voltage from a divider between the output's tap and ground. */
    DIVIDER("divider with feedback", Role.values()),
    /** The same with the divider's foot on a negative supply. */
    NEGATIVE_GATE("divider to a negative supply", Role.values()),
    /**
     * INPUT leads straight to ground, and a resistor in the chain's common lead lifts the source.
     */
    SELF_BIAS("self-bias", Role.INPUT, Role.OUTPUT),
    /** A gain block's one resistor. */
    DROPPING_RESISTOR("dropping resistor", Role.OUTPUT),
    /** A gain block whose output's tap is the supply. */
    DIRECT("straight from the supply");

    private final String label;
    private final List<Role> roles;

    Kind(String label, Role... roles) {
      this.label = label;
      this.roles = List.of(roles);
    }

    public String label() {
      return label;
    }

    /** In the order of {@link Role}. */
    public List<Role> roles() {
      return roles;
    }

    /** Whether it leads from one tap to the other, and so round the device. */
    public boolean joinsTaps() {
      return roles.contains(Role.UPPER);
    }
  }

  public BiasStage {
    resistors = Map.copyOf(resistors);
    further = List.copyOf(further);
    if (!resistors.keySet().equals(Set.copyOf(kind.roles()))
        || kind == Kind.DIRECT && !further.isEmpty()
        || Stream.concat(resistors.values().stream(), further.stream())
            .anyMatch(part -> part.type() != PartType.R)) {
      throw new InputException(
          "The bias of "
              + device
              + " does not have the resistors of its kind, "
              + kind.label()
              + ".",
          kind.roles().isEmpty()
              ? "That has none."
              : kind.roles().stream()
                  .map(role -> role.name().toLowerCase(Locale.ROOT))
                  .collect(Collectors.joining(", ", "Give it just these: ", ".")));
    }
  }

  /** With one resistor to the supply. */
  public BiasStage(
      String device,
      DcDevice dc,
      Kind kind,
      String inputTap,
      String outputTap,
      Map<Role, Part> resistors) {
    this(device, dc, kind, inputTap, outputTap, resistors, List.of());
  }

  /** The resistor in a role, if its kind has that. */
  public Optional<Part> resistor(Role role) {
    return Optional.ofNullable(resistors.get(role));
  }

  /** The resistors in a row from the output's tap to the supply. */
  public List<Part> toSupply() {
    return Stream.concat(resistor(Role.OUTPUT).stream(), further.stream()).toList();
  }

  /** In the order of {@link Role}, and then the further ones. */
  public List<Part> parts() {
    return Stream.concat(
            kind.roles().stream().flatMap(role -> resistor(role).stream()), further.stream())
        .toList();
  }

  /** The same with each resistor replaced, in order. */
  public BiasStage mapParts(UnaryOperator<Part> change) {
    Map<Role, Part> changed = new EnumMap<>(Role.class);
    kind.roles().forEach(role -> changed.put(role, change.apply(resistor(role).orElseThrow())));
    return new BiasStage(
        device, dc, kind, inputTap, outputTap, changed, further.stream().map(change).toList());
  }
}
