package org.scatterbench.chart.schematic;

/** What the pointer can hit on a schematic. Indices count from 0. */
public sealed interface Place {
  /** The source or the load. */
  enum End implements Place {
    SOURCE,
    LOAD
  }

  /** A section's heading. */
  record SectionAt(int section) implements Place {}

  /** An element, within its section. */
  record ElementAt(int section, int element) implements Place {}

  /** A lumped part, by its index in the element's parts. It lies on top of its element. */
  record PartAt(int section, int element, int part) implements Place {
    public ElementAt owner() {
      return new ElementAt(section, element);
    }
  }

  /** The bias circuit as a whole, with its supplies. */
  record BiasAt() implements Place {}

  /** A part of the bias circuit. It lies on top of that. */
  record BiasPartAt(String designator) implements Place {}

  /** The wire at which a new element would get that index in the section. */
  record Gap(int section, int index) implements Place {}

  /** A component of a wiring. */
  record ComponentAt(int component) implements Place {}

  /** A pin, by its index in its component's nodes. It lies on top of its component. */
  record PinAt(int component, int pin) implements Place {}

  /** A port of a wiring. */
  record PortAt(int port) implements Place {}

  /** The name of a node of a wiring. */
  record NodeAt(String node) implements Place {}
}
