package org.scatterbench.synthesis.internal.realize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;

/** A chain whose elements can be inserted, replaced and removed without regard to its sections. */
final class Row {
  private final List<Section.Role> roles;
  private final List<Element> elements = new ArrayList<>();
  private final List<Integer> sectionOf = new ArrayList<>();

  Row(List<Section> sections) {
    roles = sections.stream().map(Section::role).toList();
    for (int s = 0; s < sections.size(); s++) {
      elements.addAll(sections.get(s).elements());
      sectionOf.addAll(Collections.nCopies(sections.get(s).elements().size(), s));
    }
  }

  /** The sections with none, one or several elements in place of each. */
  static List<Section> expand(List<Section> sections, Function<Element, List<Element>> change) {
    return sections.stream()
        .map(
            section ->
                new Section(
                    section.role(),
                    section.elements().stream()
                        .flatMap(element -> change.apply(element).stream())
                        .toList()))
        .toList();
  }

  int size() {
    return elements.size();
  }

  Element get(int index) {
    return elements.get(index);
  }

  void set(int index, Element element) {
    elements.set(index, element);
  }

  /**
   * Puts an element next to another and into its section: after it for a direction of 1, before it
   * for −1.
   */
  void insert(int neighbour, int direction, Element element) {
    int index = direction > 0 ? neighbour + 1 : neighbour;
    sectionOf.add(index, sectionOf.get(neighbour));
    elements.add(index, element);
  }

  List<Section> sections() {
    return IntStream.range(0, roles.size())
        .mapToObj(
            s ->
                new Section(
                    roles.get(s),
                    IntStream.range(0, size())
                        .filter(e -> sectionOf.get(e) == s)
                        .mapToObj(elements::get)
                        .toList()))
        .toList();
  }
}
