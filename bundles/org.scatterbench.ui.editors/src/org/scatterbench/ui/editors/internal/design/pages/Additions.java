package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredLine;

/** What can be added to a sheet, at its selection. Each method returns what it has added. */
interface Additions {
  EObject part(Placement placement, LumpedType type);

  EObject line(StoredLine line);

  EObject device(DataChoice file);

  EObject block(DataChoice file);

  /** Adds the entries that only this kind of sheet has. */
  void fillMenu(IMenuManager menu, Entries entries);

  /** Makes menu entries that select what they add. */
  @FunctionalInterface
  interface Entries {
    List<String> TYPES = List.of("&Resistor", "&Inductor", "&Capacitor");

    Action of(String text, boolean isEnabled, Supplier<EObject> add);

    /** A submenu with an entry for each type of part. */
    default MenuManager parts(String title, boolean isEnabled, Function<LumpedType, EObject> add) {
      MenuManager menu = new MenuManager(title);
      LumpedType.VALUES.forEach(
          type -> menu.add(of(TYPES.get(type.getValue()), isEnabled, () -> add.apply(type))));
      return menu;
    }
  }
}
