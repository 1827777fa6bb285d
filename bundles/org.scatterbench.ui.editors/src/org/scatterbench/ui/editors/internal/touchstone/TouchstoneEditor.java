package org.scatterbench.ui.editors.internal.touchstone;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.design.diagnosis.DataDiagnosis;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.Formats;
import org.scatterbench.ui.DataChoiceBar;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.compare.ComparePage;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.text.TextFileEditor;

/**
 * Shows a data file. The summary, plots and table are of the saved file; the markers follow the
 * typing.
 */
public final class TouchstoneEditor extends TextFileEditor {
  private @Nullable Pages pages;

  @Override
  protected void createContent(Composite parent) {
    Pages created = new Pages(parent);
    pages = created;
    created.source.load();
    created.showCurrent();
  }

  @Override
  protected void textChanged() {
    pages().markText();
  }

  @Override
  protected void fileChanged() {
    pages().source.setPath(path());
    pages().source.load();
  }

  @Override
  protected void revealText() {
    pages().folder.setSelection(pages().dataPages.size());
    pane().control().setFocus();
  }

  @Override
  public void setFocus() {
    CTabFolder folder = pages().folder;
    if (!folder.getSelection().getControl().setFocus()) {
      folder.setFocus();
    }
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    Pages known = pages;
    if (known != null && type == DocumentSource.class) {
      return type.cast(known.source);
    }
    return super.getAdapter(type);
  }

  private Pages pages() {
    return Objects.requireNonNull(pages);
  }

  private final class Pages {
    private final DocumentSource source = new DocumentSource(path());
    private final Map<DataPage, Document> shown = new HashMap<>();
    private final DataChoiceBar choices;
    private final CTabFolder folder;
    private final List<DataPage> dataPages;
    private final LatestJob checker;

    Pages(Composite parent) {
      Composite whole = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
      choices = new DataChoiceBar(whole, source::choose);
      GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 6).applyTo(choices.control());
      folder = new CTabFolder(whole, SWT.BOTTOM | SWT.FLAT);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
      checker = new LatestJob("Checking the text", folder);
      dataPages =
          List.of(
              new SummaryPage(folder, TouchstoneEditor.this::goToLine),
              new PlotsPage(folder, source),
              new TablePage(folder, source));
      addTab("Summary", dataPages.get(0).control());
      addTab("Plots", dataPages.get(1).control());
      addTab("Table", dataPages.get(2).control());
      addTab("Text", createText(folder));
      new CTabItem(folder, SWT.NONE).setText("Compare");
      source
          .comparisons()
          .setPage(
              diagnoses -> {
                folder.setSelection(folder.getItemCount() - 1);
                showCurrent();
              });
      folder.setSelection(0);
      folder.addListener(SWT.Selection, event -> showCurrent());
      folder.addListener(SWT.Dispose, event -> source.dispose());
      source.listen(
          folder,
          change -> {
            if (change == Change.DOCUMENT) {
              choices.show(
                  source.document() instanceof Document.Data data
                      ? DataChoice.of(data.file())
                      : source.choice());
              showCurrent();
              markText();
            }
          });
    }

    private void addTab(String title, Control control) {
      CTabItem item = new CTabItem(folder, SWT.NONE);
      item.setText(title);
      item.setControl(control);
    }

    private void showCurrent() {
      int index = folder.getSelectionIndex();
      if (folder.getSelection().getControl() == null) {
        folder.getSelection().setControl(new ComparePage(folder, source));
      }
      Document document = source.document();
      if (index >= dataPages.size() || document.equals(shown.put(dataPages.get(index), document))) {
        return;
      }
      if (document instanceof Document.Data data) {
        dataPages.get(index).show(data);
      } else if (document instanceof Document.Unusable unusable) {
        dataPages.get(index).showInstead(unusable.problems());
      } else {
        dataPages
            .get(index)
            .showInstead(
                List.of(new Problem(Severity.NOTE, "", 0, "Reading " + document.name() + "…", "")));
      }
    }

    private void markText() {
      checker.cancel();
      if (Archive.is(path())) {
        return;
      }
      if (isDirty()) {
        byte[] bytes = editedBytes();
        String name = path().toString();
        checker.submit(
            progress -> {
              DataContent content = Formats.read(bytes, name).content();
              return DataDiagnosis.problems(name, content, content.blocks());
            },
            pane()::mark,
            failure -> pane().mark(failure.problems()));
      } else if (source.document() instanceof Document.Data data) {
        pane().mark(data.problems());
      } else if (source.document() instanceof Document.Unusable unusable) {
        pane().mark(unusable.problems());
      }
    }
  }
}
