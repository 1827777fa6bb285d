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
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.chart.schematic.Schematic;
import org.scatterbench.chart.schematic.SchematicSheet;
import org.scatterbench.design.Amplifier;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.editors.internal.design.model.WiringEdits;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * The schematic, in which things are selected, a chain's elements are dragged to another place, and
 * a wiring's pins to another node. The arrow keys select, and with Ctrl they move.
 */
public final class SchematicCanvas extends DrawingCanvas {
  private static final int LEAST_DRAG = 6;

  private final DesignEditorContext session;
  private final CircuitActions actions;
  private final LatestJob layout = new LatestJob("Laying out the schematic", this);
  private EObject sheet;
  private Optional<StoredElement> grabbed = Optional.empty();
  private Optional<Place.Gap> dropAt = Optional.empty();
  private Optional<PinDrag> wire = Optional.empty();
  private int grabbedX;
  private int grabbedY;

  /** What is on show without its highlight; empty while a layout is awaited. */
  private Optional<Drawn> drawn = Optional.empty();

  private Runnable onLaidOut = () -> {};

  private record Drawn(Amplifier amplifier, EObject sheet, Drawing drawing) {}

  SchematicCanvas(Composite parent, DesignEditorContext session, CircuitActions actions) {
    super(parent);
    this.session = session;
    this.actions = actions;
    sheet = session.sheet();
    // A bar that hides itself would not show that the circuit goes on.
    setScrollbarsMode(SWT.NONE);
    on(SWT.MouseDown, this::press);
    on(SWT.MouseMove, this::drag);
    on(SWT.MouseUp, this::drop);
    on(SWT.MouseDoubleClick, event -> getDisplay().asyncExec(actions::open));
    on(SWT.KeyDown, this::type);
    on(
        SWT.Traverse,
        event ->
            event.doit &=
                event.detail != SWT.TRAVERSE_RETURN && event.detail != SWT.TRAVERSE_ESCAPE);
    session.listen(
        this,
        () -> {
          wire = Optional.empty();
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
                session
                    .evaluation()
                    .ifPresent(
                        done ->
                            session.model().learnTransistors(done.amplifier().circuit().files()));
                lazy.request();
              }
            });
    show(session.model().outline());
  }

  /**
   * The workbench's Cut, Copy and Paste look for public methods of these names in what has the
   * focus.
   */
  public void cut() {
    actions.cut();
  }

  public void copy() {
    actions.copy();
  }

  public void paste() {
    actions.paste();
  }

  /** What to do when a drawing has come from the background. */
  void onLaidOut(Runnable action) {
    onLaidOut = action;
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
    wire.ifPresent(
        drag ->
            boundsOf(drag.start()).ifPresent(start -> paintOver(gc, palette, band(drag, start))));
  }

  /** The line from a dragged pin to the pointer, which says where the pin would go. */
  private Sketch band(PinDrag drag, Box start) {
    Sketch band = new Sketch();
    Point end = drag.pointer();
    band.line(
        Style.of(Ink.HIGHLIGHT, 1.6).dashed(), start.centreX(), start.centreY(), end.x, end.y);
    hit(end.x, end.y, Place.class)
        .flatMap(drag::nodeAt)
        .ifPresent(
            node -> {
              band.dot(Ink.HIGHLIGHT, end.x, end.y, 4);
              band.label(Lettering.TITLE, end.x + 12, end.y + 16, "to node " + node);
            });
    return band;
  }

  /** Draws at once, unless a wiring has a new shape. That is laid out in the background. */
  private void show(Amplifier amplifier) {
    if (sheet != session.sheet()) {
      sheet = session.sheet();
      resetView();
    }
    if (drawn.filter(last -> last.amplifier() == amplifier && last.sheet() == sheet).isEmpty()) {
      Optional<SchematicSheet> wanted = session.sheetIn(amplifier);
      drawn =
          wanted
              .flatMap(own -> own.drawIfLaidOut(amplifier.frequencyHz()))
              .map(drawing -> new Drawn(amplifier, sheet, drawing));
      if (drawn.isEmpty()) {
        showMessage("Laying out the schematic…");
        wanted.ifPresent(own -> layOut(own, amplifier.frequencyHz()));
      }
    }
    drawn
        .map(Drawn::drawing)
        .ifPresent(
            plain ->
                setDrawing(
                    selection().map(place -> Schematic.highlighted(plain, place)).orElse(plain)));
  }

  private void layOut(SchematicSheet wanted, double frequencyHz) {
    layout.submitNext(
        progress -> wanted.draw(frequencyHz),
        done -> {
          show(session.model().outline());
          onLaidOut.run();
          selection().ifPresent(this::reveal);
        },
        failure -> showMessage(failure.reason()));
  }

  private Optional<Place> selection() {
    return session.places().placeOf(session.selected());
  }

  private void press(Event event) {
    // A click that ends an entry in the Properties view, or a cancelled preview, may leave an old
    // picture.
    show(session.model().outline());
    if (drawn.isEmpty()) {
      return;
    }
    Optional<Place> place = hit(event.x, event.y, Place.class);
    session.select(place.map(session.places()::objectAt).orElse(session.model().design()));
    actions.chooseGap(place.filter(Place.Gap.class::isInstance).map(Place.Gap.class::cast));
    grabbed = actions.selectedComponent().filter(element -> event.button == 1);
    wire =
        place
            .filter(at -> event.button == 1)
            .flatMap(at -> PinDrag.from(session.sheet(), at, new Point(event.x, event.y)));
    grabbedX = event.x;
    grabbedY = event.y;
    redraw();
  }

  private void drag(Event event) {
    if (session.sheet() instanceof StoredWiring) {
      wire = wire.map(drag -> drag.to(new Point(event.x, event.y)));
      wire.ifPresent(drag -> redraw());
      boolean isAtPin = hit(event.x, event.y, Place.PinAt.class).isPresent();
      setCursor(
          wire.isPresent() || isAtPin ? getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    }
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

  private void drop(Event event) {
    wire.ifPresent(
        drag ->
            hit(event.x, event.y, Place.class)
                .filter(place -> Math.hypot(event.x - grabbedX, event.y - grabbedY) >= LEAST_DRAG)
                .flatMap(drag::nodeAt)
                .ifPresent(
                    node ->
                        ErrorDialogs.attempt(
                            "Cannot change the design",
                            () ->
                                new WiringEdits(session.model(), drag.wiring())
                                    .connect(drag.pin(), node))));
    if (grabbed.isPresent()
        && dropAt.isPresent()
        && EcoreUtil.isAncestor(session.model().design(), grabbed.get())) {
      actions.move(grabbed.get(), dropAt.get());
    }
    letGo();
  }

  private void letGo() {
    wire = Optional.empty();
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
      if (dropAt.isEmpty() && wire.isEmpty()) {
        session.select(session.model().design());
      }
      letGo();
    } else if (direction != 0 && modifiers == SWT.MOD1) {
      actions.step(direction);
    } else if (event.keyCode == SWT.ARROW_UP && modifiers == SWT.ALT) {
      actions.goOut();
    } else if (direction != 0 && modifiers == 0 && !session.places().inOrder().isEmpty()) {
      List<EObject> order = session.places().inOrder();
      int index = order.indexOf(session.selected());
      session.select(
          order.get(
              Math.floorMod(index < 0 ? Math.min(0, direction) : index + direction, order.size())));
    } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
      actions.remove();
    } else if (event.character == SWT.CR && modifiers == SWT.ALT) {
      session.showProperties();
    } else if (event.character == SWT.CR) {
      actions.open();
    } else if (event.keyCode == SWT.INSERT || (event.keyCode == 'a' && modifiers == 0)) {
      Box box = selection().flatMap(this::boundsOf).orElse(new Box(20, 0, 0, 20));
      actions.showAddMenu(toDisplay((int) box.x(), (int) box.bottom()));
    } else if (letter >= 0 && (modifiers & ~SWT.SHIFT) == 0) {
      actions.addLumped(
          modifiers == 0 ? Placement.SERIES : Placement.SHUNT, LumpedType.get(letter));
    }
  }
}
