package org.scatterbench.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.Icons;
import org.scatterbench.ui.canvas.Painter;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.Diagnosis;
import org.scatterbench.workspace.QuickFix;

/**
 * Offers the cure of each row of Problems: as a link in its last column, and in the context menu.
 */
final class QuickFixes {

  private record Offer(String label, String command, String icon, String tip) {}

  private final TableViewer table;
  private final TableViewerColumn column;

  /** Adds the column, and the menu, which also has the entry that goes to the problem's place. */
  QuickFixes(TableViewer table, Consumer<Diagnosis> goTo) {
    this.table = table;
    column = new TableViewerColumn(table, SWT.NONE);
    column.setLabelProvider(new Labels());
    Table rows = table.getTable();
    rows.addListener(
        SWT.MouseMove,
        event ->
            rows.setCursor(
                linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
    rows.addListener(
        SWT.MouseUp,
        event -> linkAt(event).filter(link -> event.button == 1).ifPresent(QuickFixes::apply));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        entries -> {
          if (table.getStructuredSelection().getFirstElement() instanceof Diagnosis diagnosis) {
            offerFor(diagnosis)
                .ifPresent(
                    offer ->
                        entries.add(Commands.action("&" + offer.label(), () -> apply(diagnosis))));
            entries.add(Commands.action("&Go to Its Place\tEnter", () -> goTo.accept(diagnosis)));
          }
        });
    rows.setMenu(menu.createContextMenu(rows));
  }

  private TableColumn column() {
    return column.getColumn();
  }

  /** Only a cell's width counts, since GTK reports one line's height for it in a taller row. */
  private Optional<Diagnosis> linkAt(Event event) {
    TableItem row = table.getTable().getItem(new Point(event.x, event.y));
    return row != null
            && event.x >= row.getBounds(table.getTable().indexOf(column())).x
            && row.getData() instanceof Diagnosis diagnosis
            && diagnosis.fix() != QuickFix.NONE
        ? Optional.of(diagnosis)
        : Optional.empty();
  }

  private static Optional<Offer> offerFor(@Nullable Object row) {
    return switch (row instanceof Diagnosis diagnosis ? diagnosis.fix() : QuickFix.NONE) {
      case NONE -> Optional.empty();
      case STABILIZE ->
          Optional.of(
              new Offer(
                  "Stabilize…", Commands.STABILIZE, "stabilize", "Try stabilizers in this design"));
      case MATCH ->
          Optional.of(
              new Offer("Match…", Commands.MATCH, "match", "Solve its matching networks again"));
      case OPTIMIZE ->
          Optional.of(
              new Offer(
                  "Optimize…", Commands.OPTIMIZE, "optimize", "Move its values to meet the goals"));
      case REALIZE ->
          Optional.of(
              new Offer(
                  "Realize…",
                  Commands.REALIZE,
                  "realize",
                  "Add DC blocks and feeds, with real parts on a board"));
    };
  }

  /** The command works on the current design, so the problem's own is opened first. */
  private static void apply(Diagnosis diagnosis) {
    Editors.open(Path.of(diagnosis.problem().file()))
        .flatMap(Editors::sourceOf)
        .ifPresent(
            source ->
                source.whenRead(
                    () ->
                        Display.getCurrent()
                            .asyncExec(
                                () -> {
                                  if (Documents.source().equals(Optional.of(source))
                                      && Documents.design().isPresent()) {
                                    offerFor(diagnosis)
                                        .map(Offer::command)
                                        .ifPresent(Commands::run);
                                  }
                                })));
  }

  private final class Labels extends ColumnLabelProvider {
    @Override
    public String getText(@Nullable Object row) {
      return offerFor(row).map(Offer::label).orElse("");
    }

    @Override
    public @Nullable Image getImage(@Nullable Object row) {
      Optional<Offer> offer = offerFor(row);
      return offer.isPresent() ? Icons.image(offer.get().icon()) : null;
    }

    @Override
    public Color getForeground(@Nullable Object row) {
      return Painter.colour(Painter.paletteOf(table.getControl()), Ink.BLUE);
    }

    @Override
    public @Nullable String getToolTipText(@Nullable Object row) {
      Optional<Offer> offer = offerFor(row);
      return offer.isPresent() ? offer.get().tip() : null;
    }
  }
}
