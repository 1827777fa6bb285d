package org.scatterbench.design.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredSubcircuit;

/** Finds and names the objects of a design's model. */
public final class ModelObjects {
  private ModelObjects() {}

  /** The objects of a type within another, in the order of the model. */
  public static <T extends EObject> List<T> all(EObject root, Class<T> type) {
    List<T> found = new ArrayList<>();
    root.eAllContents()
        .forEachRemaining(
            object -> {
              if (type.isInstance(object)) {
                found.add(Objects.requireNonNull(type.cast(object)));
              }
            });
    return found;
  }

  /**
   * The components that share one set of designators: those of a design and its bias without its
   * subcircuits, or those of a subcircuit.
   */
  public static List<StoredComponent> componentsOf(StoredChain chain) {
    return chain instanceof StoredSubcircuit
        ? all(chain, StoredComponent.class)
        : chain.eContents().stream()
            .filter(child -> !(child instanceof StoredSubcircuit))
            .flatMap(child -> all(child, StoredComponent.class).stream())
            .toList();
  }

  /** The component at a path of designators such as X1.L2, seen from a design or a subcircuit. */
  public static Optional<StoredComponent> atPath(StoredChain chain, String path) {
    for (StoredComponent component : componentsOf(chain)) {
      if (path.equals(component.getDesignator())) {
        return Optional.of(component);
      }
      if (component instanceof StoredInstance instance
          && path.startsWith(instance.getDesignator() + ".")) {
        return atPath(
            instance.getSubcircuit(), path.substring(instance.getDesignator().length() + 1));
      }
    }
    return Optional.empty();
  }

  /** The attribute that picks a block of the data file, for an object that can name one. */
  public static EAttribute selectionOf(EObject object) {
    return (EAttribute) Objects.requireNonNull(object.eClass().getEStructuralFeature("select"));
  }

  /** The attribute in which an object can name a data file. */
  public static Optional<EAttribute> fileOf(EObject object) {
    return object.eClass().getEStructuralFeature("file") instanceof EAttribute file
        ? Optional.of(file)
        : Optional.empty();
  }

  /**
   * What numbers new components of a design or a subcircuit: above those that it has, and above any
   * that the notes speak of.
   */
  public static Designators designatorsFor(StoredChain chain) {
    List<String> texts = new ArrayList<>();
    componentsOf(chain)
        .forEach(component -> texts.add(Objects.toString(component.getDesignator(), "")));
    if (EcoreUtil.getRootContainer(chain) instanceof StoredDesign design) {
      texts.add(Objects.toString(design.getNotes(), ""));
    }
    return new Designators(texts);
  }

  /** The letters that a component's designator usually starts with. */
  public static String prefixOf(StoredComponent component) {
    if (component instanceof StoredPart part) {
      return part.getType().getName();
    }
    if (component instanceof StoredLine || component instanceof StoredChoke) {
      return Designators.LINE;
    }
    if (component instanceof StoredCoupling) {
      return Designators.COUPLING;
    }
    return component instanceof StoredDevice ? Designators.DEVICE : Designators.BLOCK;
  }

  /**
   * Gives a designator to each component of a file that states none, counting from source to load.
   */
  static void nameTheRest(StoredChain chain) {
    List<StoredComponent> components = componentsOf(chain);
    Designators fresh =
        new Designators(
            components.stream()
                .map(component -> Objects.toString(component.getDesignator(), ""))
                .toList());
    components.stream()
        .filter(component -> component.getDesignator() == null)
        .forEach(component -> component.setDesignator(fresh.next(prefixOf(component))));
  }

  /** The same as {@link #all}, and last the root itself if it is of that type. */
  public static <T extends EObject> List<T> within(EObject root, Class<T> type) {
    List<T> found = new ArrayList<>(all(root, type));
    if (type.isInstance(root)) {
      found.add(Objects.requireNonNull(type.cast(root)));
    }
    return found;
  }
}
