package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.model.design.BranchJoin;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredBlock;
import org.scatterbench.model.design.StoredBranch;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.editors.internal.design.model.CircuitEdits;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.NewComponents;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;

/** Adds to a chain, at a gap. */
record ChainAdditions(DesignModel model, StoredChain chain, EObject selected, Place.Gap gap)
    implements Additions {
  @Override
  public EObject part(Placement placement, LumpedType type) {
    return add(new NewComponents(model).lumped(placement, type));
  }

  @Override
  public EObject line(StoredLine line) {
    new NewComponents(model).place(line);
    return add(line);
  }

  @Override
  public EObject device(DataChoice file) {
    return edits().addDevice(file, gap);
  }

  @Override
  public EObject block(DataChoice file) {
    StoredBlock block = StoredDesignFactory.eINSTANCE.createBlock();
    model.refer(block, file);
    return add(block);
  }

  @Override
  public void fillMenu(IMenuManager menu, Entries entries) {
    menu.add(entries.of("&Wired Circuit", true, () -> add(new NewComponents(model).wiring())));
    menu.add(entries.of("Sectio&n", true, () -> edits().addSection(gap)));
    menu.add(new Separator());
    if (selected instanceof StoredPart part && part.eContainer() instanceof StoredBranch) {
      for (BranchJoin join : BranchJoin.VALUES) {
        menu.add(
            entries.parts(
                (join == BranchJoin.SERIES ? "In &Series with " : "In &Parallel with ")
                    + ErrorDialogs.literal(part.getDesignator()),
                CircuitEdits.canJoin(part, join),
                type -> edits().join(part, join, type)));
      }
    }
    chosenDevice()
        .ifPresent(
            device -> {
              String name = ErrorDialogs.literal(device.getDesignator());
              menu.add(
                  entries.parts(
                      "&Common Lead of " + name,
                      true,
                      type -> edits().addTo(device, Literals.DEVICE__COMMON, type)));
              menu.add(
                  entries.parts(
                      "&Feedback around " + name,
                      true,
                      type -> edits().addTo(device, Literals.DEVICE__FEEDBACK, type)));
            });
  }

  /** The selected device, or else the only one. */
  private Optional<StoredDevice> chosenDevice() {
    List<StoredDevice> all =
        new SchematicIndex(chain)
            .components().stream()
                .filter(StoredDevice.class::isInstance)
                .map(StoredDevice.class::cast)
                .toList();
    return all.size() == 1
        ? Optional.of(all.get(0))
        : SchematicIndex.enclosing(selected, StoredDevice.class);
  }

  private EObject add(StoredElement element) {
    edits().add(element, gap);
    return element;
  }

  private CircuitEdits edits() {
    return new CircuitEdits(model, chain);
  }
}
