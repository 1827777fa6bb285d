package org.scatterbench.ui.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.core.Severity;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.Icons;
import org.scatterbench.ui.WorkspaceChanges;
import org.scatterbench.ui.canvas.Painter;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.result.Columns;
import org.scatterbench.workspace.Diagnosis;
import org.scatterbench.workspace.Markers;
import org.scatterbench.workspace.Projects;

/**
 * The problems of every project, the current file's first. That file's are those of what is on
 * show, so they include unsaved edits and a file outside the workspace.
 */
public final class ProblemsView extends ViewPart {
  private static final int MOST_ROWS = 200;

  private Optional<TableViewer> viewer = Optional.empty();
  private Optional<ProblemsRoom> room = Optional.empty();
  private Palette palette = Palette.LIGHT;
  private List<Diagnosis> marked = List.of();
  private List<Diagnosis> shown = List.of();
  private Optional<Path> shownFor = Optional.empty();

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    TableViewer table = new TableViewer(root, SWT.FULL_SELECTION | SWT.V_SCROLL);
    viewer = Optional.of(table);
    room = Optional.of(new ProblemsRoom(this, table.getTable()));

    table.setContentProvider(ArrayContentProvider.getInstance());
    ColumnViewerToolTipSupport.enableFor(table);
    column(table, this::messageOf);
    column(table, ProblemsView::placeOf);
    new QuickFixes(table, ProblemsView::goTo);
    Columns.manage(table.getTable(), 0);
    Runnable recolour =
        () -> {
          if (!root.isDisposed()) {
            table.refresh();
            Columns.fit(table.getTable());
          }
        };
    // The grey of other files' rows must follow a change of theme, which sends no event.
    table
        .getTable()
        .addListener(
            SWT.Paint,
            event -> {
              Palette now = Painter.paletteOf(table.getControl());
              if (now != palette) {
                palette = now;
                event.display.asyncExec(recolour);
              }
            });
    table.addOpenListener(
        event -> {
          if (table.getStructuredSelection().getFirstElement() instanceof Diagnosis diagnosis) {
            goTo(diagnosis);
          }
        });
    Runnable readMarkers =
        () -> {
          marked = Markers.below(Projects.root());
          show(table);
        };
    WorkspaceChanges.listen(root, readMarkers);
    Documents.listen(
        root,
        change -> {
          if (change == Change.SOURCE || change == Change.DOCUMENT) {
            show(table);
          }
        });
    readMarkers.run();
  }

  @Override
  public void setFocus() {
    viewer.ifPresent(table -> table.getControl().setFocus());
  }

  private void show(TableViewer table) {
    Optional<Document> current =
        Documents.document().filter(document -> !(document instanceof Document.Loading));
    if (Documents.isPreview()) {
      return;
    }
    Comparator<Diagnosis> worstFirst =
        Comparator.comparing((Diagnosis diagnosis) -> diagnosis.problem().severity()).reversed();
    List<Diagnosis> own =
        current.stream()
            .flatMap(document -> diagnose(document).stream())
            .sorted(worstFirst)
            .toList();
    Stream<Diagnosis> others =
        marked.stream()
            .filter(
                diagnosis ->
                    current.filter(document -> document.path().equals(fileOf(diagnosis))).isEmpty())
            .sorted(
                worstFirst
                    .thenComparing(ProblemsView::fileOf)
                    .thenComparing(diagnosis -> diagnosis.problem().line())
                    .thenComparing(diagnosis -> diagnosis.problem().cause()));
    // A fault in an included file is found in the current design and in its markers.
    Set<List<Object>> seen = new HashSet<>();
    List<Diagnosis> all =
        Stream.concat(own.stream(), others)
            .filter(
                each ->
                    each.problem().line() == 0
                        || seen.add(
                            List.of(fileOf(each), each.problem().line(), each.problem().message())))
            .toList();
    Optional<Path> path = current.map(Document::path);
    boolean isNew = !all.equals(shown) || !path.equals(shownFor);
    if (isNew) {
      shown = all;
      shownFor = path;
      table.setInput(all.subList(0, Math.min(all.size(), MOST_ROWS)));
    }
    // While a file is being read, the view keeps its height.
    if (Documents.document().isEmpty() || current.isPresent()) {
      room.ifPresent(it -> it.show(current.isPresent() ? own.size() : all.size()));
    }
    long count =
        all.stream().filter(diagnosis -> diagnosis.problem().severity() != Severity.NOTE).count();
    setPartName(count == 0 ? "Problems" : "Problems (" + count + ")");
    // The rows explain themselves, and the view is low: its header shows only to say something.
    table.getTable().setHeaderVisible(all.isEmpty() || all.size() > MOST_ROWS);
    String heading = "The first " + MOST_ROWS + " of " + all.size();
    table.getTable().getColumn(0).setText(all.isEmpty() ? "No missed goal or fault" : heading);
    if (isNew) {
      Columns.fit(table.getTable());
    }
  }

  /** After the name of its file, unless that is the one on show. */
  private String messageOf(Diagnosis diagnosis) {
    Path file = fileOf(diagnosis);
    return (shownFor.equals(Optional.of(file)) ? "" : file.getFileName() + ": ")
        + diagnosis.problem().message();
  }

  private static List<Diagnosis> diagnose(Document document) {
    if (document instanceof Document.Design design) {
      return Diagnosis.ofDesign(design.path(), design.notes(), design.evaluation());
    }
    if (document instanceof Document.Data data) {
      return Diagnosis.ofFailure(data.path(), data.problems());
    }
    return document instanceof Document.Unusable unusable
        ? Diagnosis.ofFailure(unusable.path(), unusable.problems())
        : List.of();
  }

  private static void goTo(Diagnosis diagnosis) {
    Editors.open(fileOf(diagnosis))
        .ifPresent(
            editor -> {
              try {
                // Editors are led by markers, and a file outside the workspace can hold none.
                IMarker marker =
                    Projects.root().createMarker(IMarker.MARKER, Markers.attributes(diagnosis));
                IDE.gotoMarker(editor, marker);
                marker.delete();
              } catch (CoreException e) {
                ErrorDialogs.show("Cannot go to the problem", Projects.failure(e));
              }
              Editors.sourceOf(editor)
                  .ifPresent(
                      source ->
                          source.whenRead(
                              () -> diagnosis.frequencyHz().ifPresent(source::setFrequencyHz)));
            });
  }

  private static Path fileOf(Diagnosis diagnosis) {
    return Path.of(diagnosis.problem().file());
  }

  private static String placeOf(Diagnosis diagnosis) {
    if (diagnosis.frequencyHz().isPresent()) {
      return Quantities.format(diagnosis.frequencyHz().getAsDouble(), Unit.HERTZ, 4);
    }
    if (diagnosis.goal().isPresent()) {
      return "goal " + (diagnosis.goal().getAsInt() + 1);
    }
    return diagnosis.problem().line() > 0 ? "line " + diagnosis.problem().line() : "";
  }

  private static TableColumn column(TableViewer table, Function<Diagnosis, String> text) {
    boolean isFirst = table.getTable().getColumnCount() == 0;
    TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);

    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(@Nullable Object element) {
            return element instanceof Diagnosis diagnosis ? text.apply(diagnosis) : "";
          }

          @Override
          public @Nullable Image getImage(@Nullable Object element) {
            return isFirst && element instanceof Diagnosis diagnosis
                ? Icons.of(diagnosis.problem().severity())
                : null;
          }

          /** Another file's problem must not be taken for one of the file on show. */
          @Override
          public @Nullable Color getForeground(@Nullable Object element) {
            boolean isOfAnother =
                element instanceof Diagnosis diagnosis
                    && Documents.source()
                        .filter(source -> !source.path().equals(fileOf(diagnosis)))
                        .isPresent();
            return isOfAnother
                ? Painter.colour(Painter.paletteOf(table.getControl()), Ink.MUTED)
                : null;
          }

          @Override
          public @Nullable String getToolTipText(@Nullable Object element) {
            if (!(element instanceof Diagnosis diagnosis)) {
              return null;
            }
            return ErrorDialogs.literal(
                isFirst
                    ? diagnosis.problem().message().replaceAll("(.{70,}?) ", "$1\n")
                    : diagnosis.problem().file());
          }
        });
    return column.getColumn();
  }
}
