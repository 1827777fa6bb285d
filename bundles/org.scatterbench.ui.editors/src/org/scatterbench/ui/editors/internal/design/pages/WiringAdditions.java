package org.scatterbench.ui.editors.internal.design.pages;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.editors.internal.design.model.WiringEdits;
import org.scatterbench.workspace.Projects;

/** Adds to a wiring, at its selection. */
record WiringAdditions(StoredDesign design, WiringEdits edits, EObject selected)
    implements Additions {
  @Override
  public EObject part(Placement placement, LumpedType type) {
    return edits.addPart(placement, type, selected);
  }

  @Override
  public EObject line(StoredLine line) {
    return edits.addLine(line, selected);
  }

  @Override
  public EObject device(DataChoice file) {
    return edits.addDevice(file.read(Projects.dataFiles()), selected);
  }

  @Override
  public EObject block(DataChoice file) {
    return edits.addBlock(file.read(Projects.dataFiles()), selected);
  }

  @Override
  public void fillMenu(IMenuManager menu, Entries entries) {
    MenuManager instances = new MenuManager("&Subcircuit");
    design
        .getSubcircuits()
        .forEach(
            subcircuit ->
                instances.add(
                    entries.of(
                        ErrorDialogs.literal(subcircuit.getName()),
                        true,
                        () -> edits.addInstance(subcircuit, selected))));
    menu.add(instances);
    if (selected instanceof StoredPart inductor && inductor.getType() == LumpedType.L) {
      MenuManager couplings =
          new MenuManager(
              "&Coupling of " + ErrorDialogs.literal(inductor.getDesignator()) + " with");
      edits
          .couplableWith(inductor)
          .forEach(
              other ->
                  couplings.add(
                      entries.of(
                          ErrorDialogs.literal(other.getDesignator()),
                          true,
                          () -> edits.couple(inductor, other))));
      menu.add(couplings);
    }
  }
}
