package org.scatterbench.ui.editors.internal.design.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.chart.schematic.SchematicSheet;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredGoal;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredWiring;

/** Finds the way between a design's sheets. In the model, a sheet is a chain or a wiring. */
public final class Sheets {
  private Sheets() {}

  /** The design itself and its subcircuits, each of which has designators of its own. */
  public static List<StoredChain> chainsOf(StoredDesign design) {
    return Stream.<StoredChain>concat(Stream.of(design), design.getSubcircuits().stream()).toList();
  }

  /** Empty for the design itself. */
  public static String subcircuitName(StoredChain chain) {
    return chain instanceof StoredSubcircuit subcircuit ? subcircuit.getName() : "";
  }

  /** The sheet to show first: the design's chain, or the wiring that is all that it holds. */
  public static EObject home(StoredDesign design) {
    List<StoredElement> elements = new SchematicIndex(design).components();
    return elements.size() == 1 && elements.get(0) instanceof StoredWiring wiring ? wiring : design;
  }

  /** The sheet on which an object is drawn; empty for the design itself and its goals. */
  public static Optional<EObject> showing(EObject object) {
    if (object instanceof StoredDesign || object instanceof StoredGoal) {
      return Optional.empty();
    }
    EObject around = object.eContainer();
    while (around != null && !(around instanceof StoredChain || around instanceof StoredWiring)) {
      around = around.eContainer();
    }
    return around == null ? Optional.empty() : Optional.of(around);
  }

  /** The sheet that an instance or a wired element stands for. */
  public static Optional<EObject> inside(EObject object) {
    if (object instanceof StoredInstance instance) {
      return Optional.of(bodyOf(instance.getSubcircuit()));
    }
    return object instanceof StoredWiring ? Optional.of(object) : Optional.empty();
  }

  /** What stands for a sheet on another: the wired element, or the subcircuit's first instance. */
  public static Optional<EObject> standIn(EObject sheet) {
    if (sheet.eContainer() instanceof StoredSection) {
      return Optional.of(sheet);
    }
    StoredDesign design = (StoredDesign) EcoreUtil.getRootContainer(sheet);
    return chainsOf(design).stream()
        .flatMap(chain -> ModelObjects.componentsOf(chain).stream())
        .filter(component -> inside(component).filter(sheet::equals).isPresent())
        .findFirst()
        .map(EObject.class::cast);
  }

  public static SheetIndex indexOf(EObject sheet) {
    return sheet instanceof StoredWiring wiring
        ? new WiringIndex(wiring)
        : new SchematicIndex((StoredChain) sheet);
  }

  /** The name by which the drawings know a sheet. */
  public static SchematicSheet.Id idOf(EObject sheet) {
    StoredChain chain = SchematicIndex.enclosing(sheet, StoredChain.class).orElseThrow();
    SchematicSheet.Id whole = SchematicSheet.Id.of(subcircuitName(chain));
    return sheet.eContainer() instanceof StoredSection
        ? whole.inside(new SchematicIndex(chain).elementAt((StoredElement) sheet))
        : whole;
  }

  /** The sheet of that name. */
  public static EObject find(StoredDesign design, SchematicSheet.Id id) {
    StoredChain chain =
        chainsOf(design).stream()
            .filter(each -> subcircuitName(each).equals(id.subcircuit()))
            .findFirst()
            .orElseThrow();
    if (id.element().isPresent()) {
      return new SchematicIndex(chain).objectAt(id.element().get());
    }
    return chain instanceof StoredSubcircuit subcircuit ? bodyOf(subcircuit) : chain;
  }

  private static EObject bodyOf(StoredSubcircuit subcircuit) {
    return subcircuit.getWiring() == null ? subcircuit : subcircuit.getWiring();
  }
}
