package org.scatterbench.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.result.NetworkFacts;
import org.scatterbench.ui.result.ResultPane;

/**
 * The properties page of the current file's editor, or else the file's main facts. Unlike the
 * platform's view, it stays as it is while another view has the focus.
 */
public final class PropertiesView extends ViewPart {
  private final Map<IEditorPart, Optional<IPropertySheetPage>> pages = new HashMap<>();
  private final StackLayout layout = new StackLayout();

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite stack = new Composite(parent, SWT.NONE);
    stack.setLayout(layout);
    returnOnEscape(stack);
    ResultPane facts = new ResultPane(stack);
    Documents.listen(
        stack,
        change -> {
          if (change == Change.SOURCE || change == Change.DOCUMENT && !Documents.isPreview()) {
            show(facts);
          }
        });
    show(facts);
  }

  @Override
  public void setFocus() {
    pages.values().stream()
        .flatMap(Optional::stream)
        .filter(page -> page.getControl() == layout.topControl)
        .findFirst()
        .ifPresentOrElse(IPropertySheetPage::setFocus, layout.topControl::setFocus);
  }

  @Override
  public void dispose() {
    pages.values().forEach(page -> page.ifPresent(IPropertySheetPage::dispose));
    super.dispose();
  }

  private void show(ResultPane facts) {
    List<IEditorPart> open = Editors.created();
    for (IEditorPart editor : List.copyOf(pages.keySet())) {
      if (!open.contains(editor)) {
        Objects.requireNonNull(pages.remove(editor)).ifPresent(IPropertySheetPage::dispose);
      }
    }
    Optional<IPropertySheetPage> page =
        open.stream()
            .filter(
                editor ->
                    Documents.source().isPresent()
                        && Editors.sourceOf(editor).equals(Documents.source()))
            .findFirst()
            .flatMap(
                editor -> pages.computeIfAbsent(editor, key -> pageOf(key, facts.getParent())));
    if (page.isEmpty()) {
      showFacts(facts);
    }
    Control top = page.map(IPropertySheetPage::getControl).orElse(facts);
    if (top != layout.topControl) {
      layout.topControl = top;
      facts.getParent().layout();
    }
  }

  private static Optional<IPropertySheetPage> pageOf(IEditorPart editor, Composite parent) {
    Optional<IPropertySheetPage> page =
        Optional.ofNullable(editor.getAdapter(IPropertySheetPage.class));
    page.ifPresent(made -> made.createControl(parent));
    return page;
  }

  private static void showFacts(ResultPane pane) {
    Optional<Document> current = Documents.document();
    if (current.isEmpty()) {
      pane.showMessage("Select a file, or a part of a design.");
    } else if (current.get() instanceof Document.Data data) {
      pane.show(List.of(), List.of(NetworkFacts.of(data.name(), data.file().network()).build()));
    } else if (current.get() instanceof Document.Unusable unusable) {
      pane.showProblems(unusable.problems());
    } else if (current.get() instanceof Document.Design design) {
      pane.show(List.of(), List.of(design.evaluation().figures()));
    } else {
      pane.showMessage("Reading " + current.get().name() + "…");
    }
  }

  /** Escape goes back to the editor, unless a field takes it to put its old text back. */
  private static void returnOnEscape(Composite view) {
    Display display = view.getDisplay();
    Listener onEscape =
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE
              && event.widget instanceof Control control
              && liesIn(view, control)) {
            display.asyncExec(
                () -> {
                  IEditorPart editor = Editors.page().getActiveEditor();
                  if (event.detail == SWT.TRAVERSE_ESCAPE && editor != null) {
                    Editors.page().activate(editor);
                  }
                });
          }
        };
    display.addFilter(SWT.Traverse, onEscape);
    view.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Traverse, onEscape));
  }

  private static boolean liesIn(Composite view, Control control) {
    return control == view || !(control instanceof Shell) && liesIn(view, control.getParent());
  }
}
