package org.scatterbench.ui.editors.internal.design.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.model.design.StoredBias;
import org.scatterbench.model.design.StoredBiasStage;
import org.scatterbench.model.design.StoredBranch;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredConnection;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredGoalArgument;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredNetwork;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredSubstrate;
import org.scatterbench.model.design.StoredSupply;
import org.scatterbench.model.design.StoredTermination;
import org.scatterbench.model.design.StoredWiring;

/** The places of the objects of a chain: the design's own, or a subcircuit's. */
public final class SchematicIndex implements SheetIndex {
  private final StoredChain chain;

  public SchematicIndex(StoredChain chain) {
    this.chain = chain;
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

  /**
   * The object that is selected for another: a lumped element is stood for by its choke, or else by
   * its first part.
   */
  public static EObject selectable(EObject object) {
    if (object instanceof StoredLumped lumped && lumped.getChoke() != null) {
      return lumped.getChoke();
    }
    if (object instanceof StoredLumped || object instanceof StoredBranch) {
      return partsOf(object).get(0);
    }

    if (object instanceof StoredBiasStage || object instanceof StoredSupply) {
      return object.eContainer();
    }
    return object instanceof StoredGoalArgument
            || object instanceof StoredSubstrate
            || object instanceof StoredSubcircuit
        ? object.eContainer()
        : object;
  }

  /** From source to load, as the elements of the circuit are. */
  public List<StoredElement> components() {
    return chain.getSections().stream().flatMap(network -> network.getElements().stream()).toList();
  }

  @Override
  public List<EObject> inOrder() {
    Set<EObject> all = new LinkedHashSet<>();
    if (chain instanceof StoredDesign design) {
      all.add(design.getSource());
    }
    for (StoredSection network : chain.getSections()) {
      all.add(network);
      for (StoredElement element : network.getElements()) {
        all.add(selectable(element));
        all.addAll(element instanceof StoredWiring ? List.of() : partsOf(element));
      }
    }
    if (chain instanceof StoredDesign design) {
      all.add(design.getLoad());
      if (design.getBias() != null) {
        all.add(design.getBias());
        all.addAll(partsOf(design.getBias()));
      }
    }
    return List.copyOf(all);
  }

  /** A gap stands for its section, and a subcircuit's port for the design. */
  @Override
  public EObject objectAt(Place place) {
    if (place instanceof Place.PartAt at) {
      return partsOf(component(at.owner())).get(at.part());
    }
    if (place instanceof Place.ElementAt at) {
      return selectable(component(at));
    }
    if (place instanceof Place.SectionAt at) {
      return chain.getSections().get(at.section());
    }
    if (place instanceof Place.Gap gap) {
      return chain.getSections().get(gap.section());
    }
    if (place instanceof Place.BiasPartAt at) {
      return ModelObjects.atPath(chain, at.designator()).orElseThrow();
    }
    if (chain instanceof StoredDesign design) {
      if (place instanceof Place.BiasAt) {
        return design.getBias();
      }
      return place == Place.End.SOURCE ? design.getSource() : design.getLoad();
    }
    return chain.eContainer();
  }

  @Override
  public Optional<Place> placeOf(EObject object) {
    if (Sheets.showing(object).filter(chain::equals).isEmpty()) {
      return Optional.empty();
    }
    if (object instanceof StoredTermination) {
      return Optional.of(isSource(object) ? Place.End.SOURCE : Place.End.LOAD);
    }
    if (enclosing(object, StoredBias.class).isPresent()) {
      return Optional.of(
          object instanceof StoredPart part
              ? new Place.BiasPartAt(part.getDesignator())
              : new Place.BiasAt());
    }
    if (object instanceof StoredSection) {
      return Optional.of(new Place.SectionAt(chain.getSections().indexOf(object)));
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
        chain.getSections().indexOf(network), network.getElements().indexOf(component));
  }

  /** What the schematic calls an object: L2, TL1, Q1, Source. */
  public static String nameOf(EObject object) {
    if (object instanceof StoredTermination) {
      return isSource(object) ? "Source" : "Load";
    }
    if (object instanceof StoredComponent component) {
      return component.getDesignator();
    }
    if (object instanceof StoredConnection node) {
      return "Node " + node.getName();
    }
    if (object instanceof StoredPort && object.eContainer() instanceof StoredNetwork owner) {
      return "Port " + (owner.getPorts().indexOf(object) + 1);
    }
    return object instanceof StoredWiring ? "Wired circuit" : object.eClass().getName();
  }

  private static boolean isSource(EObject termination) {
    return termination.eContainmentFeature() == Literals.DESIGN__SOURCE;
  }

  private StoredElement component(Place.ElementAt at) {
    return chain.getSections().get(at.section()).getElements().get(at.element());
  }
}
