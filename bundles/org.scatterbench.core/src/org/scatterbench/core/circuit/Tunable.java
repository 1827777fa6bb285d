package org.scatterbench.core.circuit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.scatterbench.core.quantity.Unit;

/**
 * A number of a circuit that a slider or the optimizer can change. A value in a subcircuit is one
 * number for all its instances.
 *
 * @param subcircuit the name of the subcircuit that holds it; empty in the design itself
 * @param designator of the part or line, within that subcircuit
 * @param paths the part's or line's names in the netlist, one for each instance
 * @param part the part whose value it is; empty for a line
 */
public record Tunable(
    String subcircuit,
    String designator,
    Kind kind,
    double value,
    List<String> paths,
    Optional<Part> part) {
  /** Which number of a part or line it is. */
  public enum Kind {
    VALUE("", Unit.NONE),
    DELAY("", Unit.SECOND),
    IMPEDANCE(".Z0", Unit.OHM),
    LENGTH("", Unit.METRE),
    WIDTH(".W", Unit.METRE);

    private final String suffix;
    private final Unit unit;

    Kind(String suffix, Unit unit) {
      this.suffix = suffix;
      this.unit = unit;
    }

    /** Whether it sets a line's impedance rather than its length. */
    public boolean isCrossSection() {
      return !suffix.isEmpty();
    }
  }

  /**
   * From source to load. A part with a vendor's file has no value to tune, a connector sets the
   * size of its line, and a bias circuit's values follow from its operating point.
   */
  public static List<Tunable> of(Circuit circuit) {
    Map<List<Object>, Tunable> found = new LinkedHashMap<>();
    circuit
        .named()
        .withBias(Optional.empty())
        .rewrite(
            new Walk(
                "",
                "",
                seen -> {
                  found.merge(seen.key(), seen, Tunable::withPathsOf);
                  return seen.value;
                }));
    Set<String> fixed = Packaging.connectorLines(circuit.named());
    return found.values().stream().filter(each -> !fixed.contains(each.paths.get(0))).toList();
  }

  /**
   * The circuit with other values for some of its tunables, in the same order. Each part keeps its
   * Q.
   */
  public static Circuit withValues(Circuit circuit, List<Tunable> tunables, double[] values) {
    Map<List<Object>, Double> wanted = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      wanted.put(tunables.get(i).key(), values[i]);
    }
    return circuit
        .named()
        .rewrite(new Walk("", "", seen -> wanted.getOrDefault(seen.key(), seen.value)));
  }

  /**
   * The tunable that a user means by a name, in either case: its name in any instance, or its
   * designator alone if no other has that. T1 is short for TL1.
   */
  public static Optional<Tunable> find(List<Tunable> tunables, String typed) {
    String name = Designators.key(typed.strip());
    Predicate<Tunable> byPath =
        each -> each.paths.stream().anyMatch(path -> each.isCalled(path, name));
    List<Tunable> byDesignator =
        tunables.stream().filter(each -> each.isCalled(each.designator, name)).toList();
    return tunables.stream()
        .filter(byPath)
        .findFirst()
        .or(() -> byDesignator.size() == 1 ? Optional.of(byDesignator.get(0)) : Optional.empty())
        .or(
            () ->
                name.matches("T\\d.*")
                    ? find(tunables, Designators.LINE + name.substring(1))
                    : Optional.empty());
  }

  /** Such as L1, TL2 for a line's length, TL2.W, TL2.Z0, or X1.C3. */
  public String name() {
    return paths.get(0) + kind.suffix;
  }

  public Unit unit() {
    return part.map(own -> own.type().unit()).orElse(kind.unit);
  }

  private boolean isCalled(String stem, String name) {
    return Designators.key(stem + kind.suffix).equals(name);
  }

  private List<Object> key() {
    return List.of(subcircuit, designator, kind);
  }

  private Tunable withPathsOf(Tunable other) {
    return new Tunable(
        subcircuit,
        designator,
        kind,
        value,
        Stream.concat(paths.stream(), other.paths.stream()).toList(),
        part);
  }

  /** Shows each tunable of each instance to a function, which gives its new value. */
  private record Walk(String subcircuit, String path, ToDoubleFunction<Tunable> change)
      implements Rewrite {
    @Override
    public Part part(Part part) {
      return part.vendorFile().isPresent()
          ? part
          : part.tunedTo(ask(part.designator(), Kind.VALUE, part.value(), Optional.of(part)));
    }

    @Override
    public TransmissionLine line(String designator, TransmissionLine line) {
      TransmissionLine changed = line;
      for (Kind dimension : line.dimensions()) {
        changed =
            changed.with(
                dimension, ask(designator, dimension, line.get(dimension), Optional.empty()));
      }
      return changed;
    }

    @Override
    public Rewrite within(Component.Instance instance) {
      return new Walk(instance.subcircuit().name(), path + instance.designator() + ".", change);
    }

    private double ask(String designator, Kind kind, double value, Optional<Part> part) {
      return change.applyAsDouble(
          new Tunable(subcircuit, designator, kind, value, List.of(path + designator), part));
    }
  }
}
