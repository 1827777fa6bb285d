package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Neighbouring elements with one purpose, from source to load. It may be empty. */
public record Section(Role role, List<Element> elements) {
  /** The purpose. Tools that re-solve a match replace the matching sections and keep the rest. */
  public enum Role {
    INPUT_MATCH("input match"),
    /** A device with the parts that stabilize it. Γs and ΓL are chosen at this section's ends. */
    STAGE("stage"),
    INTERSTAGE("interstage"),
    OUTPUT_MATCH("output match"),
    /** DC blocks and bias feeds, with the matching parts between them. */
    BIAS("bias and match"),
    OTHER("other");

    private final String label;

    Role(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public Section {
    elements = List.copyOf(elements);
  }

  /** Whether it is a stage in effect, whatever its role: Γs and ΓL are taken at its ends. */
  public boolean holdsDevice() {
    return elements.stream().anyMatch(element -> element.asDevice().isPresent());
  }

  /** Every element of the sections, in order. */
  public static List<Element> elementsOf(List<Section> sections) {
    return sections.stream().flatMap(section -> section.elements().stream()).toList();
  }

  /** The sections with each element replaced, in order. */
  public static List<Section> mapElements(List<Section> sections, UnaryOperator<Element> change) {
    List<Section> changed = new ArrayList<>();
    for (Section section : sections) {
      changed.add(new Section(section.role, section.elements.stream().map(change).toList()));
    }
    return List.copyOf(changed);
  }

  /** The sections with other values. */
  public static List<Section> rewrite(List<Section> sections, Rewrite rewrite) {
    return mapElements(sections, element -> element.rewrite(rewrite));
  }
}
