package org.scatterbench.ui.editors.internal.design.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredConnection;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredFileComponent;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredWiring;

/**
 * Adds, connects and removes the components of a wiring, each in one undo step. A new component
 * goes where the selection is: at a component's output, at a port or at a node, and otherwise at
 * the first port.
 */
public final class WiringEdits {
  private static final StoredDesignFactory FACTORY = StoredDesignFactory.eINSTANCE;
  private static final double USUAL_COUPLING = 0.9;

  private final DesignModel model;
  private final StoredWiring wiring;
  private final NewComponents maker;

  public WiringEdits(DesignModel model, StoredWiring wiring) {
    this.model = model;
    this.wiring = wiring;
    maker = new NewComponents(model);
  }

  /** Adds a part in the signal path, or from it to ground. */
  public StoredComponent addPart(Placement placement, LumpedType type, EObject selected) {
    return addPart(maker.part(placement, type), placement, selected);
  }

  StoredComponent addPart(StoredPart part, Placement placement, EObject selected) {
    return add(
        part,
        changes ->
            placement == Placement.SERIES
                ? cut(changes, selected)
                : List.of(nodeAt(selected), Wiring.GROUND));
  }

  /** Adds a line over ground. In a wiring it is its nodes that make it a stub. */
  public StoredComponent addLine(StoredLine line, EObject selected) {
    LineForm form = line.getForm();
    line.setForm(LineForm.THROUGH);
    return add(
        line,
        changes -> {
          List<String> ends =
              switch (form) {
                case THROUGH -> cut(changes, selected);
                case OPEN_STUB -> List.of(nodeAt(selected), newNode(changes));
                case SHORT_STUB -> List.of(nodeAt(selected), Wiring.GROUND);
              };
          return List.of(ends.get(0), Wiring.GROUND, ends.get(1), Wiring.GROUND);
        });
  }

  /** Adds a transistor in the signal path, with its common lead at ground. */
  public StoredComponent addDevice(DataFile file, EObject selected) {
    file.requirePorts(2, "A device");
    return addFile(FACTORY.createDevice(), file, selected);
  }

  /** Adds a data file of any port count over ground. */
  public StoredComponent addBlock(DataFile file, EObject selected) {
    return addFile(FACTORY.createBlock(), file, selected);
  }

  public StoredComponent addInstance(StoredSubcircuit subcircuit, EObject selected) {
    StoredInstance instance = FACTORY.createInstance();
    instance.setSubcircuit(subcircuit);
    return addInstance(instance, selected);
  }

  StoredComponent addInstance(StoredInstance instance, EObject selected) {
    StoredSubcircuit subcircuit = instance.getSubcircuit();
    int ports = subcircuit.getWiring() == null ? 2 : subcircuit.getWiring().getPorts().size();
    return add(instance, changes -> nodesFor(ports, changes, selected));
  }

  public StoredComponent couple(StoredPart first, StoredPart second) {
    StoredCoupling coupling = FACTORY.createCoupling();
    coupling.setFirst(first);
    coupling.setSecond(second);
    coupling.setCoefficient(USUAL_COUPLING);
    return add(coupling, changes -> List.of());
  }

  /** The inductors that are not yet coupled with that one. */
  public List<StoredPart> couplableWith(StoredPart inductor) {
    List<StoredPart> others = new ArrayList<>(ModelObjects.all(wiring, StoredPart.class));
    others.removeIf(part -> part == inductor || part.getType() != LumpedType.L);
    couplingsOf(inductor)
        .forEach(each -> others.removeAll(List.of(each.getFirst(), each.getSecond())));
    return others;
  }

  /** Removes a component, and an inductor's couplings with it. Its nodes are not joined. */
  public void remove(StoredComponent component) {
    model.edit(
        "Remove " + component.getDesignator(),
        changes -> {
          couplingsOf(component).forEach(changes::remove);
          changes.remove(component);
        });
  }

  /** Moves a pin or a port to the node of that name, which is new if the wiring has none. */
  public void connect(StoredPort pin, String typed) {
    String node = nodeName(typed);
    model.edit("Connect to " + node, changes -> changes.connect(pin, wiring, node));
  }

  /** Gives a data file as many pins as it has ports, and its reference. New pins get new nodes. */
  public void setPortCount(StoredFileComponent block, int ports) {
    model.edit(
        "Change Ports",
        changes -> {
          while (block.getPorts().size() > ports + 1) {
            changes.remove(block.getPorts().get(block.getPorts().size() - 2));
          }
          while (block.getPorts().size() < ports + 1) {
            addPin(changes, block, block.getPorts().size() - 1, newNode(changes));
          }
        });
  }

  /** The node that a user means. As in a SPICE file, gnd is ground. */
  public static String nodeName(String typed) {
    return typed.strip().equalsIgnoreCase("gnd") ? Wiring.GROUND : typed.strip();
  }

  private StoredComponent addFile(StoredFileComponent component, DataFile file, EObject selected) {
    model.refer(component, DataChoice.of(file));
    return addFile(component, file.network().ports(), selected);
  }

  StoredComponent addFile(StoredFileComponent component, int ports, EObject selected) {
    return add(
        component,
        changes ->
            Stream.concat(nodesFor(ports, changes, selected).stream(), Stream.of(Wiring.GROUND))
                .toList());
  }

  /** The first two ports go into the signal path, and each further one gets a node of its own. */
  private List<String> nodesFor(int ports, Changes changes, EObject selected) {
    List<String> nodes =
        new ArrayList<>(ports > 1 ? cut(changes, selected) : List.of(nodeAt(selected)));
    while (nodes.size() < ports) {
      nodes.add(newNode(changes));
    }
    return nodes.subList(0, ports);
  }

  private StoredComponent add(StoredComponent component, Function<Changes, List<String>> nodes) {
    model.edit(
        "Add Part",
        changes -> {
          List<String> own = nodes.apply(changes);
          maker.addBoardFor(component, changes);
          changes.add(
              wiring, Literals.WIRING__COMPONENTS, component, wiring.getComponents().size());
          own.forEach(node -> addPin(changes, component, component.getPorts().size(), node));
        });
    return component;
  }

  private void addPin(Changes changes, StoredComponent component, int index, String node) {
    StoredPort pin = FACTORY.createPort();
    changes.add(component, Literals.NETWORK__PORTS, pin, index);
    changes.connect(pin, wiring, node);
  }

  /** Opens the circuit at the selection, and returns the two nodes that are to be joined again. */
  private List<String> cut(Changes changes, EObject selected) {
    String old = nodeAt(selected);
    String made = newNode(changes);
    Optional<StoredPort> output = outputOf(selected);
    if (output.isPresent()) {
      changes.connect(output.get(), wiring, made);
      return List.of(made, old);
    }
    if (!(selected instanceof StoredConnection)) {
      // A port keeps its node, whose name labels the pin of each instance.
      wiring.getComponents().stream()
          .flatMap(component -> component.getPorts().stream())
          .filter(pin -> pin.getConnection().getName().equals(old))
          .forEach(pin -> changes.connect(pin, wiring, made));
    }
    return wiring.getPorts().indexOf(selected) > 0 ? List.of(made, old) : List.of(old, made);
  }

  private String nodeAt(EObject selected) {
    if (selected instanceof StoredConnection node) {
      return node.getName();
    }
    return outputOf(selected)
        .or(() -> wiring.getPorts().stream().filter(selected::equals).findFirst())
        .or(() -> wiring.getPorts().stream().findFirst())
        .map(pin -> pin.getConnection().getName())
        .orElse(Wiring.GROUND);
  }

  /** The second of a component's pins that are not at ground, or else the only one. */
  private Optional<StoredPort> outputOf(EObject selected) {
    return selected instanceof StoredComponent component && component.eContainer() == wiring
        ? component.getPorts().stream()
            .filter(pin -> !pin.getConnection().getName().equals(Wiring.GROUND))
            .limit(2)
            .reduce((first, second) -> second)
        : Optional.empty();
  }

  private String newNode(Changes changes) {
    String name =
        new Designators(wiring.getConnections().stream().map(StoredConnection::getName).toList())
            .next("N")
            .toLowerCase(Locale.ROOT);
    return changes.node(wiring, name).getName();
  }

  private List<StoredCoupling> couplingsOf(StoredComponent inductor) {
    return ModelObjects.all(wiring, StoredCoupling.class).stream()
        .filter(each -> each.getFirst() == inductor || each.getSecond() == inductor)
        .toList();
  }
}
