package org.scatterbench.ui.editors.internal.design.model;

import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.InputException;
import org.scatterbench.design.store.BoardAttributes;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredComponent;

/** What a design can hold only while its parts are placed on a board. */
public final class PlacedCopper {
  private PlacedCopper() {}

  /**
   * Takes the junctions, and the traces and vias of common leads, out of an object and all within
   * it.
   *
   * @param unset removes one attribute
   * @return whether there were any
   * @throws InputException if it has a printed choke, which is a part of the circuit
   */
  public static boolean remove(EObject root, BiConsumer<EObject, EAttribute> unset) {
    if (!ModelObjects.all(root, StoredChoke.class).isEmpty()) {
      throw new InputException(
          "A printed choke needs a design whose parts are on a board.",
          "Take the choke out first, or keep to a board.");
    }
    boolean hadAny = false;
    for (StoredComponent each : ModelObjects.within(root, StoredComponent.class)) {
      for (EAttribute attribute : BoardAttributes.copperAttributesOf(each)) {
        hadAny |= each.eIsSet(attribute);
        unset.accept(each, attribute);
      }
    }
    return hadAny;
  }
}
