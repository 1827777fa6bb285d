package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;

/**
 * Gives parts their names: C1, L1, TL1, Q1, X1. A name that a part has is never changed, and a new
 * part is numbered above all of its kind. Upper and lower case are the same name, as in SPICE.
 */
public final class Designators {
  public static final String LINE = "TL";
  public static final String DEVICE = "Q";

  /** For a block, and for an instance of a subcircuit. */
  public static final String BLOCK = "X";

  public static final String COUPLING = "K";

  private static final Pattern NUMBERED = Pattern.compile("\\b([A-Z]+)(\\d{1,6})\\b");
  private static final Pattern VALID =
      Pattern.compile("[^\\p{C}\\p{Z},]{1," + Limits.NAME_CHARACTERS + "}");

  private final Map<String, Integer> highest = new HashMap<>();

  /**
   * Numbers new parts above every designator in the texts, which may be designators or notes that
   * mention some.
   */
  public Designators(Collection<String> texts) {
    for (String text : texts) {
      for (Matcher name = NUMBERED.matcher(key(text)); name.find(); ) {
        highest.merge(name.group(1), Integer.parseInt(name.group(2)), Math::max);
      }
    }
  }

  /** A designator that is not yet in use, such as L3 for the prefix L. */
  public String next(String prefix) {
    return prefix + highest.merge(prefix, 1, Integer::sum);
  }

  /** The form in which two names are compared. */
  public static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /**
   * The wished-for name, with a number after it if its {@link #key} is taken. Adds the key to those
   * taken.
   */
  public static String unique(String wish, Set<String> taken) {
    String name = wish;
    for (int copy = 2; !taken.add(key(name)); copy++) {
      name = wish + "_" + copy;
    }
    return name;
  }

  /**
   * Refuses a name that lists and netlists could not hold. {@code what} starts the sentence: "A
   * node's name".
   */
  public static void requireValid(String name, String what) {
    if (!VALID.matcher(name).matches()) {
      throw new InputException(
          what + " cannot be " + Excerpts.quote(name) + ".",
          "Give from 1 to " + Limits.NAME_CHARACTERS + " characters, without spaces or commas.");
    }
  }

  /** The sections with a designator on everything that lacks one, or repeats an earlier one. */
  public static List<Section> assign(List<Section> sections) {
    return assign(sections, List.of());
  }

  /**
   * The same for sections that take the place of others. A new part takes over the designator of
   * one of its kind that has gone from the same section, so that a matching network keeps its names
   * when it is solved again.
   */
  public static List<Section> assign(List<Section> sections, List<Section> replaced) {
    return assign(sections, replaced, List.of());
  }

  /** The same, with new parts numbered above some other designators too. */
  static List<Section> assign(List<Section> sections, List<Section> replaced, List<String> others) {
    List<String> present = allIn(sections);
    Set<String> kept = new HashSet<>(present);
    if (!kept.contains("") && kept.size() == present.size()) {
      return List.copyOf(sections);
    }
    Designators fresh =
        new Designators(Stream.of(present, allIn(replaced), others).flatMap(List::stream).toList());
    Set<String> given = new HashSet<>();
    Section.elementsOf(sections).stream()
        .filter(element -> element.asWiring().isPresent())
        .forEach(element -> given.addAll(element.designators()));
    List<Section> named = new ArrayList<>();
    for (int s = 0; s < sections.size(); s++) {
      List<String> freed =
          new ArrayList<>(
              replaced.size() == sections.size() ? allIn(replaced.subList(s, s + 1)) : List.of());
      freed.removeAll(kept);
      Namer namer = new Namer(fresh, freed, given);
      named.addAll(
          Section.mapElements(sections.subList(s, s + 1), element -> element.accept(namer)));
    }
    return List.copyOf(named);
  }

  static List<String> allIn(List<Section> sections) {
    return Section.elementsOf(sections).stream()
        .flatMap(element -> element.designators().stream())
        .toList();
  }

  private record Namer(Designators fresh, List<String> freed, Set<String> given)
      implements Element.Visitor<Element> {
    @Override
    public Element series(Element.Series series) {
      return series.mapParts(this::named);
    }

    @Override
    public Element shunt(Element.Shunt shunt) {
      Optional<Choke> choke = shunt.choke().map(own -> own.named(name(own.designator(), LINE)));
      return new Element.Shunt(shunt.branch().mapParts(this::named), shunt.board(), choke);
    }

    @Override
    public Element line(Element.Line line) {
      return new Element.Line(
          name(line.designator(), LINE), line.form(), line.line(), line.board());
    }

    @Override
    public Element block(Element.Block block) {
      return new Element.Block(name(block.designator(), BLOCK), block.file());
    }

    @Override
    public Element device(Element.Device device) {
      Element.Device parts = device.rewrite(Rewrite.ofParts(this::named));
      return new Element.Device(
          name(device.designator(), DEVICE),
          device.file(),
          parts.common(),
          parts.feedback(),
          device.mount());
    }

    /**
     * The components of a wiring are named by whoever wires them, since couplings refer to the
     * names.
     */
    @Override
    public Element wired(Element.Wired wired) {
      return wired;
    }

    private Part named(Part part) {
      return part.named(name(part.designator(), part.type().name()));
    }

    private String name(String own, String prefix) {
      if (!own.isEmpty() && given.add(own)) {
        return own;
      }
      Optional<String> inherited =
          freed.stream().filter(name -> name.matches(prefix + "\\d+")).findFirst();
      inherited.ifPresent(freed::remove);
      return inherited.orElseGet(() -> fresh.next(prefix));
    }
  }
}
