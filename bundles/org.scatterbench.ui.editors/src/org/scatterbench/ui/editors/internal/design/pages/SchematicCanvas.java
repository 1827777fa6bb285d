package org.scatterbench.ui.editors.internal.design.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.chart.schematic.Schematic;
import org.scatterbench.design.Amplifier;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * The schematic, in which things are selected and elements are dragged to another place. The arrow
 * keys select, and with Ctrl they move.
 */
final class SchematicCanvas extends DrawingCanvas {
  private static final int LEAST_DRAG = 6;

  private final DesignEditorContext session;
  private final CircuitActions actions;
  private Optional<StoredElement> grabbed = Optional.empty();
  private Optional<Place.Gap> dropAt = Optional.empty();
  private int grabbedX;

  SchematicCanvas(Composite parent, DesignEditorContext session, CircuitActions actions) {
    super(parent);
    this.session = session;
    this.actions = actions;
    // A bar that hides itself would not show that the circuit goes on.
    setScrollbarsMode(SWT.NONE);
    on(SWT.MouseDown, this::press);
    on(SWT.MouseMove, this::drag);
    on(SWT.MouseUp, event -> drop());
    on(SWT.MouseDoubleClick, event -> getDisplay().asyncExec(session::showProperties));
    on(SWT.KeyDown, this::type);
    on(
        SWT.Traverse,
        event ->
            event.doit &=
                event.detail != SWT.TRAVERSE_RETURN && event.detail != SWT.TRAVERSE_ESCAPE);
    session.listen(
        this,
        () -> {
          show(session.model().outline());
          selection().ifPresent(this::reveal);
        });
    LazyRefresh lazy =
        new LazyRefresh(
            this,
            () ->
                show(
                    session.source().document() instanceof Document.Design design
                            && design.isPreview()
                        ? design.amplifier()
                        : session.model().outline()));
    session
        .source()
        .listen(
            this,
            change -> {
              if (change == Change.DOCUMENT) {
                lazy.request();
              }
            });
    show(session.model().outline());
  }

  @Override
  protected void fillMenu(IMenuManager entries) {
    actions.fillContextMenu(entries);
    entries.add(new Separator());
    super.fillMenu(entries);
  }

  @Override
  protected void paint(GC gc, Palette palette) {
    super.paint(gc, palette);
    dropAt
        .or(actions::chosenGap)
        .flatMap(this::boundsOf)
        .ifPresent(
            box -> {
              Sketch caret = new Sketch();
              caret.line(
                  Style.of(Ink.HIGHLIGHT, 3), box.centreX(), box.y(), box.centreX(), box.bottom());
              caret.arrowhead(Ink.HIGHLIGHT, box.centreX(), box.y(), 0, 1);
              paintOver(gc, palette, caret);
            });
  }

  private void show(Amplifier amplifier) {
    Drawing plain = Schematic.of(amplifier.circuit(), amplifier.frequencyHz());
    setDrawing(selection().map(place -> Schematic.highlighted(plain, place)).orElse(plain));
  }

  private Optional<Place> selection() {
    return session.places().placeOf(session.selected());
  }

  private void press(Event event) {
    // A click that ends an entry in the Properties view, or a cancelled preview, may leave an old
    // picture.
    show(session.model().outline());
    Optional<Place> place = hit(event.x, event.y, Place.class);
    session.select(place.map(session.places()::objectAt).orElse(session.model().design()));
    actions.chooseGap(place.filter(Place.Gap.class::isInstance).map(Place.Gap.class::cast));
    grabbed =
        event.button == 1
            ? SchematicIndex.enclosing(session.selected(), StoredElement.class)
            : Optional.empty();
    grabbedX = event.x;
    redraw();
  }

  private void drag(Event event) {
    if (grabbed.isPresent()
        && (event.stateMask & SWT.BUTTON1) != 0
        && (dropAt.isPresent() || Math.abs(event.x - grabbedX) >= LEAST_DRAG)) {
      dropAt =
          drawing().targets().stream()
              .map(target -> target.id())
              .filter(Place.Gap.class::isInstance)
              .map(Place.Gap.class::cast)
              .min(
                  Comparator.comparingDouble(
                      gap -> Math.abs(boundsOf(gap).orElseThrow().centreX() - event.x)));
      dropAt.ifPresent(this::reveal);
      setCursor(getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE));
      redraw();
    }
  }

  private void drop() {
    if (grabbed.isPresent()
        && dropAt.isPresent()
        && EcoreUtil.isAncestor(session.model().design(), grabbed.get())) {
      actions.move(grabbed.get(), dropAt.get());
    }
    letGo();
  }

  private void letGo() {
    grabbed = Optional.empty();
    dropAt = Optional.empty();
    setCursor(null);
    redraw();
  }

  private void type(Event event) {
    int modifiers = event.stateMask & SWT.MODIFIER_MASK;
    int direction = arrow(event).x;
    int letter = "rlc".indexOf(event.keyCode);
    if (event.keyCode == SWT.ESC) {
      if (dropAt.isEmpty()) {
        session.select(session.model().design());
      }
      letGo();
    } else if (direction != 0 && modifiers == SWT.MOD1) {
      actions.step(direction);
    } else if (direction != 0 && modifiers == 0) {
      List<EObject> order = session.places().inOrder();
      int index = order.indexOf(session.selected());
      session.select(
          order.get(
              Math.floorMod(index < 0 ? Math.min(0, direction) : index + direction, order.size())));
    } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
      actions.remove();
    } else if (event.character == SWT.CR) {
      session.showProperties();
    } else if (event.keyCode == SWT.INSERT || (event.keyCode == 'a' && modifiers == 0)) {
      Box box = selection().flatMap(this::boundsOf).orElse(new Box(20, 0, 0, 20));
      actions.showAddMenu(toDisplay((int) box.x(), (int) box.bottom()));
    } else if (letter >= 0 && (modifiers & ~SWT.SHIFT) == 0) {
      actions.addLumped(
          modifiers == 0 ? Placement.SERIES : Placement.SHUNT, LumpedType.get(letter));
    }
  }
}
