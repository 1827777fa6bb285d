package org.scatterbench.ui.editors.internal.design.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.model.design.BranchJoin;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredBlock;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredGoal;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.editors.internal.design.model.CircuitEdits;
import org.scatterbench.ui.editors.internal.design.model.FileReference;
import org.scatterbench.ui.editors.internal.design.model.NewComponents;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** What can be done to the selection on the schematic, from its keys, its menus and its buttons. */
final class CircuitActions {
  private static final List<String> TYPES = List.of("&Resistor", "&Inductor", "&Capacitor");
  private static final List<String> FORMS = List.of("&Through Line", "&Open Stub", "&Shorted Stub");

  private final Control owner;
  private final DesignEditorContext session;
  private final CircuitEdits edits;
  private final NewComponents maker;
  private final MenuManager addMenu = new MenuManager();
  private Optional<Place.Gap> chosenGap = Optional.empty();

  CircuitActions(Control owner, DesignEditorContext session) {
    this.owner = owner;
    this.session = session;
    edits = new CircuitEdits(session.model());
    maker = new NewComponents(session.model().design());
    addMenu.setRemoveAllWhenShown(true);
    addMenu.addMenuListener(manager -> fillAddMenu(addMenu));
    owner.addListener(SWT.Dispose, event -> addMenu.dispose());
    session.listen(owner, () -> chosenGap = Optional.empty());
  }

  /** The piece of wire that was clicked, where the next element goes. */
  Optional<Place.Gap> chosenGap() {
    return chosenGap;
  }

  void chooseGap(Optional<Place.Gap> gap) {
    chosenGap = gap;
  }

  void showAddMenu(Point onScreen) {
    Menu menu = addMenu.createContextMenu(owner);
    menu.setLocation(onScreen);
    menu.setVisible(true);
  }

  void fillContextMenu(IMenuManager menu) {
    MenuManager add = new MenuManager("&Add");
    fillAddMenu(add);
    menu.add(add);
    FileReference.of(session.selected())
        .ifPresent(
            reference -> {
              String text =
                  reference.owner() instanceof StoredPart ? "Use a &Vendor File…" : "C&hoose File…";
              menu.add(
                  entry(
                      text,
                      true,
                      () ->
                          chooseFile("Choose a File")
                              .ifPresent(file -> session.model().point(reference, file))));
            });
    menu.add(entry("Move &Left\tCtrl+Left", canStep(-1), () -> step(-1)));
    menu.add(entry("Move Ri&ght\tCtrl+Right", canStep(1), () -> step(1)));
    menu.add(entry("&Remove\tDelete", canRemove(), this::remove));
    menu.add(entry("Prop&erties\tEnter", true, session::showProperties));
  }

  void addLumped(Placement placement, LumpedType type) {
    attempt(() -> add(maker.lumped(placement, type)));
  }

  boolean canRemove() {
    EObject selected = session.selected();
    return CircuitEdits.canRemove(selected)
        && !(selected instanceof StoredGoal)
        && chosenGap.isEmpty();
  }

  /** Removes the selection and selects what was before it, so that the keyboard keeps its place. */
  void remove() {
    if (canRemove()) {
      List<EObject> order = session.places().inOrder();
      EObject previous = order.get(order.indexOf(session.selected()) - 1);
      edits.remove(session.selected());
      session.select(previous);
    }
  }

  boolean canStep(int direction) {
    return selectedComponent()
        .flatMap(component -> edits.stepFrom(component, direction))
        .isPresent();
  }

  void step(int direction) {
    selectedComponent()
        .ifPresent(
            component ->
                edits.stepFrom(component, direction).ifPresent(gap -> move(component, gap)));
  }

  void move(StoredElement component, Place.Gap gap) {
    edits.move(component, gap);
  }

  private void fillAddMenu(IMenuManager menu) {
    for (Placement placement : Placement.VALUES) {
      boolean isSeries = placement == Placement.SERIES;
      for (LumpedType type : LumpedType.VALUES) {
        String noun = TYPES.get(type.getValue()).substring(1);
        menu.add(
            entry(
                (isSeries ? "Series " : "Shunt ")
                    + noun
                    + (isSeries ? "\t" : "\tShift+")
                    + type.getName(),
                true,
                () -> addLumped(placement, type)));
      }
    }
    menu.add(lines("Ideal &Line", maker::idealLine));
    menu.add(lines("&Microstrip", maker::microstrip));
    menu.add(new Separator());
    if (session.selected() instanceof StoredPart part) {
      String name = session.places().nameOf(part);
      menu.add(
          parts(
              "In &Series with " + name,
              CircuitEdits.canJoin(part, BranchJoin.SERIES),
              type -> edits.join(part, BranchJoin.SERIES, type)));
      menu.add(
          parts(
              "In &Parallel with " + name,
              CircuitEdits.canJoin(part, BranchJoin.PARALLEL),
              type -> edits.join(part, BranchJoin.PARALLEL, type)));
    }
    device()
        .ifPresent(
            device -> {
              String name = session.places().nameOf(device);
              menu.add(
                  parts(
                      "&Common Lead of " + name,
                      true,
                      type -> edits.addTo(device, Literals.DEVICE__COMMON, type)));
              menu.add(
                  parts(
                      "&Feedback around " + name,
                      true,
                      type -> edits.addTo(device, Literals.DEVICE__FEEDBACK, type)));
            });
    menu.add(new Separator());
    menu.add(
        entry(
            "&Device…",
            true,
            () ->
                chooseFile("Add a Device")
                    .ifPresent(file -> session.select(edits.addDevice(file, gap())))));
    menu.add(
        entry(
            "Two-Port &Block…",
            true,
            () -> chooseFile("Add a Two-Port Block").ifPresent(this::addBlock)));
    menu.add(entry("Sectio&n", true, () -> session.select(edits.addSection(gap()))));
  }

  private MenuManager lines(String title, Function<LineForm, StoredElement> make) {
    MenuManager menu = new MenuManager(title);
    LineForm.VALUES.forEach(
        form -> menu.add(entry(FORMS.get(form.getValue()), true, () -> add(make.apply(form)))));
    return menu;
  }

  private MenuManager parts(String title, boolean enabled, Function<LumpedType, EObject> add) {
    MenuManager menu = new MenuManager(title);
    LumpedType.VALUES.forEach(
        type ->
            menu.add(
                entry(TYPES.get(type.getValue()), enabled, () -> session.select(add.apply(type)))));
    return menu;
  }

  private void addBlock(Path file) {
    StoredBlock block = StoredDesignFactory.eINSTANCE.createBlock();
    block.setFile(session.model().nameOf(file));
    add(block);
  }

  private void add(StoredElement component) {
    edits.add(component, gap());
    session.select(component);
  }

  private Place.Gap gap() {
    return chosenGap.orElseGet(() -> edits.gapAfter(session.selected()));
  }

  /** The selected device, or else the only one. */
  private Optional<StoredDevice> device() {
    List<StoredDevice> all =
        session.places().components().stream()
            .filter(StoredDevice.class::isInstance)
            .map(StoredDevice.class::cast)
            .toList();
    return all.size() == 1
        ? Optional.of(all.get(0))
        : SchematicIndex.enclosing(session.selected(), StoredDevice.class);
  }

  private Optional<StoredElement> selectedComponent() {
    return SchematicIndex.enclosing(session.selected(), StoredElement.class);
  }

  private Optional<Path> chooseFile(String title) {
    return FileChooser.open(owner.getShell(), title, FileChooser.Kind.TOUCHSTONE);
  }

  private static void attempt(Runnable edit) {
    ErrorDialogs.attempt("Cannot change the design", edit);
  }

  private static Action entry(String text, boolean enabled, Runnable edit) {
    Action action = Commands.action(text, () -> attempt(edit));
    action.setEnabled(enabled);
    return action;
  }
}
