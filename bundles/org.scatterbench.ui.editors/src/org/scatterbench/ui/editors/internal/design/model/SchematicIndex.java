package org.scatterbench.ui.editors.internal.design.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.model.design.StoredBranch;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredGoalArgument;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredSubstrate;
import org.scatterbench.model.design.StoredTermination;
import org.scatterbench.model.design.StoredWiring;

/** Maps between the model's objects and their places and names on the schematic. */
public final class SchematicIndex {
  private final StoredDesign design;

  public SchematicIndex(StoredDesign design) {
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
  public static List<StoredPart> partsOf(EObject object) {
    List<StoredPart> parts = new ArrayList<>();
    object
        .eAllContents()
        .forEachRemaining(
            child -> {
              if (child instanceof StoredPart part) {
                parts.add(part);
              }
            });
    return parts;
  }

  /** The object that is selected for another: a lumped element is stood for by its first part. */
  public static EObject selectable(EObject object) {
    if (object instanceof StoredLumped || object instanceof StoredBranch) {
      return partsOf(object).get(0);
    }

    return object instanceof StoredGoalArgument || object instanceof StoredSubstrate
        ? object.eContainer()
        : object;
  }

  /** From source to load, as the elements of the circuit are. */
  public List<StoredElement> components() {
    return design.getSections().stream()
        .flatMap(network -> network.getElements().stream())
        .toList();
  }

  /** All that can be selected on the schematic, from left to right. */
  public List<EObject> inOrder() {
    Set<EObject> all = new LinkedHashSet<>();
    all.add(design.getSource());
    for (StoredSection network : design.getSections()) {
      all.add(network);
      for (StoredElement element : network.getElements()) {
        all.add(selectable(element));
        all.addAll(element instanceof StoredWiring ? List.of() : partsOf(element));
      }
    }
    all.add(design.getLoad());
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
      return design.getSections().get(at.section());
    }
    if (place instanceof Place.Gap gap) {
      return design.getSections().get(gap.section());
    }
    return selectable(place == Place.End.SOURCE ? design.getSource() : design.getLoad());
  }

  /** Where an object is drawn; empty for the design itself and its goals. */
  public Optional<Place> placeOf(EObject object) {
    if (object instanceof StoredTermination) {
      return Optional.of(object == design.getSource() ? Place.End.SOURCE : Place.End.LOAD);
    }
    if (object instanceof StoredSection) {
      return Optional.of(new Place.SectionAt(design.getSections().indexOf(object)));
    }
    return enclosing(object, StoredElement.class)
        .map(
            component -> {
              Place.ElementAt at = elementAt(component);
              return object instanceof StoredPart
                  ? new Place.PartAt(at.section(), at.element(), partsOf(component).indexOf(object))
                  : at;
            });
  }

  public Place.ElementAt elementAt(StoredElement component) {
    StoredSection network = (StoredSection) component.eContainer();
    return new Place.ElementAt(
        design.getSections().indexOf(network), network.getElements().indexOf(component));
  }

  /** What the schematic calls an object: L2, TL1, Q1, Source. */
  public String nameOf(EObject object) {
    if (object instanceof StoredTermination) {
      return object == design.getSource() ? "Source" : "Load";
    }
    if (object instanceof StoredComponent component) {
      return component.getDesignator();
    }
    return object instanceof StoredSection ? "Section" : object.eClass().getName();
  }

  private StoredElement component(Place.ElementAt at) {
    return design.getSections().get(at.section()).getElements().get(at.element());
  }
}
