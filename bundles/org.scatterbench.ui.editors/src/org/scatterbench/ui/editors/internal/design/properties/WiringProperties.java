package org.scatterbench.ui.editors.internal.design.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.chart.schematic.PinNames;
import org.scatterbench.chart.schematic.SchematicSheet;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.model.design.StoredBlock;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredConnection;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.Sheets;
import org.scatterbench.ui.editors.internal.design.model.WiringEdits;

/** The properties that say how things are connected. */
final class WiringProperties {
  private final DesignModel model;
  private final PropertyMaker make;

  WiringProperties(DesignModel model) {
    this.model = model;
    make = new PropertyMaker(model);
  }

  /**
   * Those of a port, a node, a wired element, a coupling or an instance; empty for other objects.
   */
  List<Property> of(EObject object) {
    if (object instanceof StoredPort port) {
      return List.of(node("Node", port, (StoredWiring) port.eContainer()));
    }
    if (object instanceof StoredConnection node) {
      return List.of(
          make.edited(
              "Name",
              node.getName(),
              "",
              (changes, typed) ->
                  changes.set(
                      node,
                      Literals.CONNECTION__NAME,
                      WiringEdits.nodeName(PropertyMaker.printable(typed)))));
    }
    if (object instanceof StoredWiring wiring) {
      return List.of(
          node("Input node", wiring.getPorts().get(0), wiring),
          node("Output node", wiring.getPorts().get(1), wiring));
    }
    if (object instanceof StoredCoupling coupling) {
      return List.of(
          make.quantity("Coefficient", coupling, Literals.COUPLING__COEFFICIENT, Unit.NONE),
          Property.derived(
              "Couples",
              coupling.getFirst().getDesignator()
                  + " and "
                  + coupling.getSecond().getDesignator()));
    }
    return object instanceof StoredInstance instance
        ? List.of(make.name("Subcircuit", instance.getSubcircuit(), Literals.SUBCIRCUIT__NAME))
        : List.of();
  }

  /** The node at each pin of a component; empty in a chain, where the order connects them. */
  List<Property> pinsOf(StoredComponent component) {
    List<Property> all = new ArrayList<>();
    if (component.eContainer() instanceof StoredWiring wiring && !component.getPorts().isEmpty()) {
      if (component instanceof StoredBlock block) {
        all.add(portCount(block, wiring));
      }
      all.add(Property.heading("Nodes (0 is ground)"));
      List<String> names = pinNames(component, wiring);
      for (int pin = 0; pin < names.size(); pin++) {
        all.add(node("Pin " + names.get(pin), component.getPorts().get(pin), wiring));
      }
    }
    return all;
  }

  private List<String> pinNames(StoredComponent component, StoredWiring wiring) {
    return SchematicSheet.find(model.outline().circuit(), Sheets.idOf(wiring))
        .flatMap(SchematicSheet::wiring)
        .map(
            drawn -> PinNames.of(drawn.components().get(wiring.getComponents().indexOf(component))))
        .orElse(List.of());
  }

  private Property portCount(StoredBlock block, StoredWiring wiring) {
    return Property.text(
        "Ports",
        String.valueOf(block.getPorts().size() - 1),
        "",
        typed -> {
          int ports = typed.strip().matches("\\d{1,4}") ? Integer.parseInt(typed.strip()) : 0;
          if (ports < 1 || ports > Limits.CIRCUIT_PORTS) {
            throw new InputException(
                "A data file in a circuit has from 1 to " + Limits.CIRCUIT_PORTS + " ports.",
                "Give as many as the file has.");
          }
          new WiringEdits(model, wiring).setPortCount(block, ports);
        });
  }

  private Property node(String label, StoredPort pin, StoredWiring wiring) {
    List<String> nodes =
        Stream.concat(
                Stream.of(Wiring.GROUND),
                wiring.getConnections().stream()
                    .map(StoredConnection::getName)
                    .sorted(String.CASE_INSENSITIVE_ORDER))
            .distinct()
            .toList();
    return new Property(
        label,
        Property.Kind.CHOICE_OR_TEXT,
        pin.getConnection().getName(),
        "",
        nodes,
        Property.silently(
            typed -> new WiringEdits(model, wiring).connect(pin, PropertyMaker.printable(typed))));
  }
}
