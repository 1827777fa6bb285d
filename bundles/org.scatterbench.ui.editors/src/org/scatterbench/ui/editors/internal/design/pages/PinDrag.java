package org.scatterbench.ui.editors.internal.design.pages;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredWiring;

/** A wire that is being drawn with the mouse, from a pin or a port to a node. */
record PinDrag(StoredWiring wiring, StoredPort pin, Place start, Point pointer) {
  /** Empty unless the place is a pin or a port of a wiring. */
  static Optional<PinDrag> from(EObject sheet, Place place, Point pointer) {
    return sheet instanceof StoredWiring wiring
        ? pinAt(wiring, place).map(pin -> new PinDrag(wiring, pin, place, pointer))
        : Optional.empty();
  }

  PinDrag to(Point next) {
    return new PinDrag(wiring, pin, start, next);
  }

  /**
   * The node that letting go at a place would move the pin to; empty if it would change nothing.
   */
  Optional<String> nodeAt(Place place) {
    Optional<String> node =
        place instanceof Place.NodeAt at
            ? Optional.of(at.node())
            : pinAt(wiring, place).map(other -> other.getConnection().getName());
    return node.filter(name -> !name.equals(pin.getConnection().getName()));
  }

  private static Optional<StoredPort> pinAt(StoredWiring wiring, Place place) {
    if (place instanceof Place.PinAt at) {
      return Optional.of(wiring.getComponents().get(at.component()).getPorts().get(at.pin()));
    }
    return place instanceof Place.PortAt at
        ? Optional.of(wiring.getPorts().get(at.port()))
        : Optional.empty();
  }
}
