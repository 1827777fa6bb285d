package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.DataChooser;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.editors.internal.design.model.CircuitEdits;
import org.scatterbench.ui.editors.internal.design.model.Clip;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.FileReference;
import org.scatterbench.ui.editors.internal.design.model.NewComponents;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;
import org.scatterbench.ui.editors.internal.design.model.Sheets;
import org.scatterbench.ui.editors.internal.design.model.WiringEdits;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** What can be done to the selection on the schematic, from its keys, its menus and its buttons. */
final class CircuitActions {
  /** Ctrl, or Command on macOS. */
  static final String COMMAND_KEY = Action.findModifierString(SWT.MOD1);

  private static final List<String> FORMS = List.of("&Through Line", "&Open Stub", "&Shorted Stub");

  /** What was last cut or copied, in any design. */
  private static Optional<Clip> clip = Optional.empty();

  private final Control owner;
  private final DesignEditorContext session;

  private final NewComponents maker;
  private final MenuManager addMenu = new MenuManager();
  private Optional<Place.Gap> chosenGap = Optional.empty();

  CircuitActions(Control owner, DesignEditorContext session) {
    this.owner = owner;
    this.session = session;

    maker = new NewComponents(session.model());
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
    menu.add(entry("Cu&t\t" + COMMAND_KEY + "+X", canCut(), this::cut));
    menu.add(entry("&Copy\t" + COMMAND_KEY + "+C", canCopy(), this::copy));
    menu.add(entry("&Paste\t" + COMMAND_KEY + "+V", clip.isPresent(), this::paste));
    menu.add(entry("Move &Left\t" + COMMAND_KEY + "+Left", canStep(-1), () -> step(-1)));
    menu.add(entry("Move Ri&ght\t" + COMMAND_KEY + "+Right", canStep(1), () -> step(1)));
    menu.add(entry("&Remove\tDelete", canRemove(), this::remove));
    boolean hasInside = Sheets.inside(session.selected()).isPresent();
    if (hasInside) {
      menu.add(entry("Go &Into\tEnter", true, this::open));
    }
    if (session.sheet() != session.model().design()) {
      menu.add(entry("Go &Out\tAlt+Up", true, this::goOut));
    }
    menu.add(
        entry(
            "Prop&erties\t" + (hasInside ? "Alt+Enter" : "Enter"), true, session::showProperties));
  }

  /** Turns to the sheet of the selected instance or wired circuit, or else shows the properties. */
  void open() {
    Sheets.inside(session.selected()).ifPresentOrElse(session::showSheet, session::showProperties);
  }

  /** Turns to the sheet on which this one is a box. */
  void goOut() {
    Sheets.standIn(session.sheet()).ifPresent(session::select);
  }

  void addLumped(Placement placement, LumpedType type) {
    attempt(() -> session.select(additions().part(placement, type)));
  }

  void addDevice() {
    attempt(
        () ->
            chooseFile("Add a Device").ifPresent(file -> session.select(additions().device(file))));
  }

  boolean canCopy() {
    return Clip.canCopy(session.selected()) && chosenGap.isEmpty();
  }

  void copy() {
    if (canCopy()) {
      clip = Optional.of(new Clip(session.model(), session.selected(), false));
    }
    ErrorDialogs.status(
        canCopy()
            ? "Copied: " + SchematicIndex.nameOf(session.selected())
            : "Select a part, or a section by its title.");
  }

  boolean canCut() {
    return canCopy() && canRemove();
  }

  void cut() {
    if (canCut()) {
      EObject selected = session.selected();
      Clip taken = new Clip(session.model(), selected, true);
      remove();
      if (!EcoreUtil.isAncestor(session.model().design(), selected)) {
        clip = Optional.of(taken);
      }
    }
  }

  void paste() {
    if (clip.isEmpty()) {
      ErrorDialogs.status("Nothing has been copied from a schematic yet.");
    }
    clip.ifPresent(
        copied ->
            attempt(
                () -> {
                  Clip.Pasted pasted =
                      session.sheet() instanceof StoredWiring wiring
                          ? copied.intoWiring(session.model(), wiring, session.selected())
                          : copied.intoChain(
                              session.model(), (StoredChain) session.sheet(), nextGap());
                  session.select(pasted.object());
                  ErrorDialogs.status(pasted.remark());
                }));
  }

  boolean canRemove() {
    EObject selected = session.selected();
    return CircuitEdits.canRemove(selected) && chosenGap.isEmpty();
  }

  /** Removes the selection and selects what was before it, so that the keyboard keeps its place. */
  void remove() {
    if (canRemove()) {
      List<EObject> order = session.places().inOrder();
      EObject doomed = session.selected();
      int index = order.indexOf(doomed);
      attempt(
          () -> {
            if (session.sheet() instanceof StoredWiring wiring) {
              new WiringEdits(session.model(), wiring).remove((StoredComponent) doomed);
            } else {
              edits().remove(doomed);
            }
            session.select(index > 0 ? order.get(index - 1) : session.model().design());
          });
    }
  }

  boolean canStep(int direction) {
    return selectedComponent()
        .flatMap(component -> edits().stepFrom(component, direction))
        .isPresent();
  }

  void step(int direction) {
    selectedComponent()
        .ifPresent(
            component ->
                edits().stepFrom(component, direction).ifPresent(gap -> move(component, gap)));
  }

  void move(StoredElement component, Place.Gap gap) {
    edits().move(component, gap);
  }

  private void fillAddMenu(IMenuManager menu) {
    for (Placement placement : Placement.VALUES) {
      boolean isSeries = placement == Placement.SERIES;
      for (LumpedType type : LumpedType.VALUES) {
        String noun = Additions.Entries.TYPES.get(type.getValue()).substring(1);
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
    menu.add(entry("&Device…", true, this::addDevice));
    menu.add(
        entry(
            session.sheet() instanceof StoredWiring ? "N-Port &Block…" : "Two-Port &Block…",
            true,
            () ->
                chooseFile("Add a Block")
                    .ifPresent(file -> session.select(additions().block(file)))));
    additions()
        .fillMenu(
            menu,
            (text, isEnabled, add) -> entry(text, isEnabled, () -> session.select(add.get())));
  }

  private Additions additions() {
    DesignModel model = session.model();
    return session.sheet() instanceof StoredWiring wiring
        ? new WiringAdditions(model.design(), new WiringEdits(model, wiring), session.selected())
        : new ChainAdditions(model, (StoredChain) session.sheet(), session.selected(), nextGap());
  }

  private Place.Gap nextGap() {
    return chosenGap.orElseGet(() -> edits().gapAfter(session.selected()));
  }

  /** For the sheet on show, which must be a chain. */
  private CircuitEdits edits() {
    return new CircuitEdits(session.model(), (StoredChain) session.sheet());
  }

  private MenuManager lines(String title, Function<LineForm, StoredLine> make) {
    MenuManager menu = new MenuManager(title);
    LineForm.VALUES.forEach(
        form ->
            menu.add(
                entry(
                    FORMS.get(form.getValue()),
                    true,
                    () -> session.select(additions().line(make.apply(form))))));
    return menu;
  }

  /** The selected element of a chain, which can be moved along it. */
  Optional<StoredElement> selectedComponent() {
    return session.sheet() instanceof StoredWiring
        ? Optional.empty()
        : SchematicIndex.enclosing(session.selected(), StoredElement.class);
  }

  private Optional<DataChoice> chooseFile(String title) {
    return DataChooser.block(owner.getShell(), title).map(session.model()::kept);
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
