package org.scatterbench.core.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.io.Excerpts;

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

  /**
   * Reads a library's parts when they are first asked for, and then gives the same ones.
   * Thread-safe.
   */
  public interface Source {
    List<Entry> entries();

    /** Each file or part that could not be used, and what was assumed. */
    List<Problem> problems();

    /**
     * The part of that name, in either case, which a source may find without reading the others.
     */
    default Optional<Entry> named(String name) {
      return entries().stream()
          .filter(entry -> entry.chip.name().equalsIgnoreCase(name))
          .findFirst();
    }
  }

  private record Given(List<Entry> entries, List<Problem> problems) implements Source {}

  private static final String LEFT_OUT = " is left out. ";

  private final Path path;
  private final Source source;

  private final Map<List<Object>, Family> families = new ConcurrentHashMap<>();

  /** {@code problems} names each file or part that could not be used, and what was assumed. */
  public PartLibrary(Path path, List<Entry> entries, List<Problem> problems) {
    this(path, new Given(List.copyOf(entries), List.copyOf(problems)));
  }

  public PartLibrary(Path path, Source source) {
    this.path = path;
    this.source = source;
  }

  public Path path() {
    return path;
  }

  public List<Entry> entries() {
    return source.entries();
  }

  public List<Problem> problems() {
    return source.problems();
  }

  /** The part of that name, in either case. */
  public Optional<Entry> named(String name) {
    return source.named(name);
  }

  /**
   * Its parts of a type that have a size, or state none; empty if there are none. Of several grades
   * of one value it holds the widest tolerance, which is the cheapest.
   */
  public Optional<PartFamily> family(PartType type, String size) {
    Family family = unread(type, size);
    return family.chips().isEmpty() ? Optional.empty() : Optional.of(family);
  }

  private Family unread(PartType type, String size) {
    return families.computeIfAbsent(List.of(type, size), key -> new Family(type, size));
  }

  private final class Family implements PartFamily {
    private final PartType type;
    private final String size;
    private Optional<List<Chip>> known = Optional.empty();

    Family(PartType type, String size) {
      this.type = type;
      this.size = size;
    }

    synchronized List<Chip> chips() {
      if (known.isEmpty()) {
        Map<Double, Chip> byValue = new TreeMap<>();
        entries().stream()
            .filter(entry -> entry.chip.type() == type && entry.size.orElse(size).equals(size))
            .forEach(
                entry ->
                    byValue.merge(
                        entry.chip.value(),
                        entry.chip,
                        (kept, other) -> other.tolerance() > kept.tolerance() ? other : kept));
        known = Optional.of(List.copyOf(byValue.values()));
      }
      return known.get();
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
      return chips();
    }

    @Override
    public Optional<Chip> withValue(double value) {
      return chips().stream().filter(chip -> Math.abs(chip.value() / value - 1) < 1e-9).findFirst();
    }
  }

  /**
   * The warning that a file or a subcircuit is left out for some fault, at the place of that fault.
   */
  public static Problem unusable(String name, Problem fault) {
    return new Problem(
        Severity.WARNING,
        fault.file(),
        fault.line(),
        name + LEFT_OUT + fault.cause(),
        fault.remedy());
  }

  /**
   * The part of that name, ready for a circuit, in the family of its type and size.
   *
   * @throws InputException if there is none, with the reason if it was left out
   */
  public Part part(String name) {
    Entry entry = named(name).orElseThrow(() -> missing(name));
    return unread(entry.chip.type(), entry.size.orElse("")).part(entry.chip);
  }

  private InputException missing(String name) {
    String start = name + LEFT_OUT;
    return new InputException(
        "The library " + path.getFileName() + " has no usable part " + Excerpts.quote(name) + ".",
        problems().stream()
            .map(Problem::cause)
            .filter(cause -> cause.regionMatches(true, 0, start, 0, start.length()))
            .findFirst()
            .map(cause -> cause.substring(start.length()))
            .orElse("The parts command lists those that it has."));
  }
}
