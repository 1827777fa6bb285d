package org.scatterbench.ui.editors.internal.design.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.chart.schematic.Place;

/** Maps between the objects of one chain or wiring and their places on its sheet. */
public interface SheetIndex {
  /** All that can be selected, in the order in which the arrow keys visit it. */
  List<EObject> inOrder();

  /** What a click on a place selects. */
  EObject objectAt(Place place);

  /** Where an object is drawn; empty if it is not on this sheet. */
  Optional<Place> placeOf(EObject object);
}
