package org.scatterbench.core.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;

/**
 * A maker's parts as they were read from one folder, archive or file. Equal only to itself, like
 * the data that it holds.
 */
public final class PartLibrary {
  /**
   * A part and its size.
   *
   * @param size its imperial code, such as 0402 or 0805; empty if its name does not tell
   */
  public record Entry(Chip chip, Optional<String> size) {}

  private final Path path;
  private final List<Entry> entries;
  private final List<Problem> problems;
  private final Map<List<Object>, Optional<PartFamily>> families = new ConcurrentHashMap<>();

  /** {@code problems} names each file or part that could not be used, and what was assumed. */
  public PartLibrary(Path path, List<Entry> entries, List<Problem> problems) {
    this.path = path;
    this.entries = List.copyOf(entries);
    this.problems = List.copyOf(problems);
  }

  public Path path() {
    return path;
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<Problem> problems() {
    return problems;
  }

  /** The part of that name, in either case. */
  public Optional<Entry> named(String name) {
    return entries.stream().filter(entry -> entry.chip.name().equalsIgnoreCase(name)).findFirst();
  }

  /**
   * Its parts of a type that have a size, or state none; empty if there are none. Of several grades
   * of one value it holds the widest tolerance, which is the cheapest.
   */
  public Optional<PartFamily> family(PartType type, String size) {
    return families.computeIfAbsent(
        List.of(type, size),
        key -> {
          Map<Double, Chip> byValue = new TreeMap<>();
          entries.stream()
              .filter(entry -> entry.chip.type() == type && entry.size.orElse(size).equals(size))
              .forEach(
                  entry ->
                      byValue.merge(
                          entry.chip.value(),
                          entry.chip,
                          (kept, other) -> other.tolerance() > kept.tolerance() ? other : kept));
          return byValue.isEmpty()
              ? Optional.empty()
              : Optional.of(new Family(List.copyOf(byValue.values())));
        });
  }

  private final class Family implements PartFamily {
    private final List<Chip> chips;

    Family(List<Chip> chips) {
      this.chips = chips;
    }

    @Override
    public String label() {
      return String.valueOf(path.getFileName());
    }

    @Override
    public Optional<Path> library() {
      return Optional.of(path);
    }

    @Override
    public List<Chip> chips(ValueSeries series) {
      return chips;
    }

    @Override
    public Optional<Chip> withValue(double value) {
      return chips.stream().filter(chip -> Math.abs(chip.value() / value - 1) < 1e-9).findFirst();
    }
  }
}
