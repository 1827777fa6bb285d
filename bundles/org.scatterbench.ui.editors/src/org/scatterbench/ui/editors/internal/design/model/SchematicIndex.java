package org.scatterbench.ui.editors.internal.design.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.model.design.Board;
import org.scatterbench.model.design.Component;
import org.scatterbench.model.design.Design;
import org.scatterbench.model.design.Device;
import org.scatterbench.model.design.FileComponent;
import org.scatterbench.model.design.GoalArgument;
import org.scatterbench.model.design.LineComponent;
import org.scatterbench.model.design.Lumped;
import org.scatterbench.model.design.LumpedPart;
import org.scatterbench.model.design.Network;
import org.scatterbench.model.design.PartGroup;
import org.scatterbench.model.design.Port;
import org.scatterbench.model.design.Termination;

/** Maps between the model's objects and their places and names on the schematic. */
public final class SchematicIndex {
  private final Design design;

  public SchematicIndex(Design design) {
    this.design = design;
  }

  /** The object itself or its nearest container of a type. */
  public static <T extends EObject> Optional<T> enclosing(EObject object, Class<T> type) {
    for (EObject at = object; at != null; at = at.eContainer()) {
      if (type.isInstance(at)) {
        return Optional.of(at).map(type::cast);
      }
    }
    return Optional.empty();
  }

  /** The lumped parts within an object, in the order of the schematic. */
  public static List<LumpedPart> partsOf(EObject object) {
    List<LumpedPart> parts = new ArrayList<>();
    object
        .eAllContents()
        .forEachRemaining(
            child -> {
              if (child instanceof LumpedPart part) {
                parts.add(part);
              }
            });
    return parts;
  }

  /** The object that is selected for another: a lumped element is stood for by its first part. */
  public static EObject selectable(EObject object) {
    if (object instanceof Lumped || object instanceof PartGroup) {
      return partsOf(object).get(0);
    }
    if (object instanceof Port port) {
      return port.getTermination();
    }
    return object instanceof GoalArgument || object instanceof Board ? object.eContainer() : object;
  }

  /** From source to load, as the elements of the circuit are. */
  public List<Component> components() {
    return design.getNetworks().stream()
        .flatMap(network -> network.getComponents().stream())
        .toList();
  }

  /** All that can be selected on the schematic, from left to right. */
  public List<EObject> inOrder() {
    Set<EObject> all = new LinkedHashSet<>();
    all.add(design.getSource().getTermination());
    for (Network network : design.getNetworks()) {
      all.add(network);
      network.eAllContents().forEachRemaining(child -> all.add(selectable(child)));
    }
    all.add(design.getLoad().getTermination());
    return List.copyOf(all);
  }

  /** What is selected by a click on a place; for a gap, its section. */
  public EObject objectAt(Place place) {
    if (place instanceof Place.PartAt at) {
      return partsOf(component(at.owner())).get(at.part());
    }
    if (place instanceof Place.ElementAt at) {
      return selectable(component(at));
    }
    if (place instanceof Place.SectionAt at) {
      return design.getNetworks().get(at.section());
    }
    if (place instanceof Place.Gap gap) {
      return design.getNetworks().get(gap.section());
    }
    return selectable(place == Place.End.SOURCE ? design.getSource() : design.getLoad());
  }

  /** Where an object is drawn; empty for the design itself and its goals. */
  public Optional<Place> placeOf(EObject object) {
    if (object instanceof Termination) {
      return Optional.of(
          object.eContainer() == design.getSource() ? Place.End.SOURCE : Place.End.LOAD);
    }
    if (object instanceof Network) {
      return Optional.of(new Place.SectionAt(design.getNetworks().indexOf(object)));
    }
    return enclosing(object, Component.class)
        .map(
            component -> {
              Place.ElementAt at = elementAt(component);
              return object instanceof LumpedPart
                  ? new Place.PartAt(at.section(), at.element(), partsOf(component).indexOf(object))
                  : at;
            });
  }

  public Place.ElementAt elementAt(Component component) {
    Network network = (Network) component.eContainer();
    return new Place.ElementAt(
        design.getNetworks().indexOf(network), network.getComponents().indexOf(component));
  }

  /** What the schematic calls an object: L2, TL1, Q1, Source. */
  public String nameOf(EObject object) {
    if (object instanceof Termination) {
      return object.eContainer() == design.getSource() ? "Source" : "Load";
    }
    String prefix = prefixOf(object);
    if (prefix.isEmpty()) {
      return object instanceof Network ? "Section" : object.eClass().getName();
    }
    return prefix
        + (inOrder().stream()
                .filter(other -> prefixOf(other).equals(prefix))
                .toList()
                .indexOf(object)
            + 1);
  }

  private static String prefixOf(EObject object) {
    if (object instanceof LumpedPart part) {
      return part.getType().getName();
    }
    if (object instanceof FileComponent) {
      return object instanceof Device ? "Q" : "X";
    }
    return object instanceof LineComponent ? "TL" : "";
  }

  private Component component(Place.ElementAt at) {
    return design.getNetworks().get(at.section()).getComponents().get(at.element());
  }
}
