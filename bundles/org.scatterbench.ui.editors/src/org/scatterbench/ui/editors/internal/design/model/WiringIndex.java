package org.scatterbench.ui.editors.internal.design.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.model.design.StoredConnection;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredWiring;

/** The places of a wiring's ports, components and nodes. */
record WiringIndex(StoredWiring wiring) implements SheetIndex {
  @Override
  public List<EObject> inOrder() {
    List<EObject> all = new ArrayList<>(wiring.getPorts());
    all.addAll(Math.min(1, all.size()), wiring.getComponents());
    return all;
  }

  @Override
  public EObject objectAt(Place place) {
    if (place instanceof Place.ComponentAt at) {
      return wiring.getComponents().get(at.component());
    }
    if (place instanceof Place.PinAt at) {
      return wiring.getComponents().get(at.component());
    }
    if (place instanceof Place.PortAt at) {
      return wiring.getPorts().get(at.port());
    }
    String node = ((Place.NodeAt) place).node();
    return wiring.getConnections().stream()
        .filter(each -> each.getName().equals(node))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public Optional<Place> placeOf(EObject object) {
    if (object.eContainer() != wiring) {
      return Optional.empty();
    }
    if (object instanceof StoredConnection node) {
      return Optional.of(new Place.NodeAt(node.getName()));
    }
    return Optional.of(
        object instanceof StoredPort
            ? new Place.PortAt(wiring.getPorts().indexOf(object))
            : new Place.ComponentAt(wiring.getComponents().indexOf(object)));
  }
}
