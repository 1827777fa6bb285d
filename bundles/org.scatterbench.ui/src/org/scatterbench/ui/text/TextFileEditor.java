package org.scatterbench.ui.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.Saving;
import org.scatterbench.ui.WorkspaceChanges;
import org.scatterbench.ui.draft.Draft;
import org.scatterbench.ui.draft.Drafts;
import org.scatterbench.ui.field.Pager;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.workspace.FileStamp;
import org.scatterbench.workspace.Projects;

/**
 * Edits a file as text. It saves atomically in the file's own encoding, keeps unsaved edits through
 * a crash, and follows changes on disk. A subclass can set the text among other things.
 */
public class TextFileEditor extends EditorPart implements IGotoMarker {
  private Optional<TextPane> pane = Optional.empty();
  private Optional<TextContent> content = Optional.empty();
  private Optional<Pager> pager = Optional.empty();
  private Optional<LatestJob> reader = Optional.empty();
  private final List<Runnable> stateListeners = new ArrayList<>();
  private int wantedLine;
  private boolean dirty;
  private boolean busy;

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input)
      throws PartInitException {
    if (Editors.pathOf(input).isEmpty()) {
      throw new PartInitException("Only a file on disk can be edited.");
    }
    setSite(site);
    setInput(input);
    setPartName(String.valueOf(path().getFileName()));
  }

  @Override
  public final void createPartControl(@Nullable Composite parent) {
    Composite root = Objects.requireNonNull(parent);
    reader = Optional.of(new LatestJob("Reading " + path().getFileName(), root));
    createContent(root);
    WorkspaceChanges.listen(root, this::checkDisk);
    Listener onReturn = event -> root.getDisplay().asyncExec(this::checkDisk);
    Shell window = getSite().getShell();
    window.addListener(SWT.Activate, onReturn);
    root.addListener(SWT.Dispose, event -> window.removeListener(SWT.Activate, onReturn));
    read(1);
  }

  /** Makes the editor's widgets. It must call {@link #createText} once. */
  protected void createContent(Composite parent) {
    createText(parent);
  }

  /** Called when the text has been read, and after each edit. */
  protected void textChanged() {}

  /** Called when the file on disk is another: after a save, or after another program's change. */
  protected void fileChanged() {}

  /** Brings the text into sight, before a line of it is shown. */
  protected void revealText() {}

  /** Makes the text's widgets, and returns the one that holds them. */
  protected final Composite createText(Composite parent) {
    Composite box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(box);
    Pager pages =
        new Pager(
            box,
            step ->
                content.ifPresent(page -> read(page.firstLine() + step * TextContent.PAGE_LINES)));
    QuantityField<Double> line =
        QuantityField.positive(pages, "Go to line", Unit.NONE).optional("");
    line.onCommit(() -> line.value().ifPresent(number -> goToLine((int) Math.ceil(number))));
    pager = Optional.of(pages);
    TextPane text = new TextPane(box);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(text.control());
    pane = Optional.of(text);
    text.onEdit(this::edited);
    bind(text, ActionFactory.UNDO, "&Undo", ITextOperationTarget.UNDO);
    bind(text, ActionFactory.REDO, "&Redo", ITextOperationTarget.REDO);
    FindBar find = new FindBar(box, text.control(), this::turnTo);
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            ActionFactory.FIND.getCommandId(),
            new ActionHandler(
                Commands.action(
                    "",
                    () -> {
                      revealText();
                      find.open();
                    })));
    return box;
  }

  /** Text that is all on show is its own next page. */
  private void turnTo(TextSearch search, LatestJob searcher, Runnable onDone) {
    Path file = path();
    content
        .filter(known -> !known.isEditable())
        .ifPresentOrElse(
            shown ->
                searcher.submit(
                    progress ->
                        search.pageIn(file, shown, progress).stream()
                            .mapToObj(line -> TextContent.read(file, line, progress))
                            .findFirst(),
                    page -> {
                      page.ifPresent(this::show);
                      onDone.run();
                    },
                    failure -> ErrorDialogs.show("Cannot search", failure)),
            onDone);
  }

  public final Path path() {
    return Editors.pathOf(getEditorInput()).orElseThrow();
  }

  protected final TextPane pane() {
    return pane.orElseThrow();
  }

  /** The bytes that a save would write. */
  protected final byte[] editedBytes() {
    return content.map(known -> known.encode(pane().text())).orElse(new byte[0]);
  }

  /** Shows a line, counted from 1. */
  public final void goToLine(int line) {
    revealText();
    wantedLine = line;
    if (content.filter(TextContent::isEditable).isPresent()) {
      showWantedLine();
    } else {
      read(line);
    }
  }

  @Override
  public void gotoMarker(@Nullable IMarker marker) {
    int line = marker == null ? 0 : marker.getAttribute(IMarker.LINE_NUMBER, 0);
    if (line > 0) {
      goToLine(line);
    }
  }

  @Override
  public void setFocus() {
    pane().control().setFocus();
  }

  @Override
  public final boolean isDirty() {
    return dirty;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return content.filter(TextContent::isEditable).isPresent();
  }

  @Override
  public final void doSave(@Nullable IProgressMonitor monitor) {
    boolean mayWrite =
        !hasChangedOnDisk()
            || !Files.exists(path())
            || ask(
                "has been changed by another program. Replace it with your text?",
                "Cancel",
                "Replace");
    if (!mayWrite || !saveTo(path())) {
      IProgressMonitor.nullSafe(monitor).setCanceled(true);
    }
  }

  @Override
  public final void doSaveAs() {
    saveAs();
  }

  @Override
  public void dispose() {
    if (content.isPresent()) {
      Drafts.discard(path());
    }
    super.dispose();
  }

  private void bind(TextPane text, ActionFactory command, String label, int operation) {
    Action action = text.operation(label, operation);
    action.setEnabled(false);
    stateListeners.add(() -> action.setEnabled(text.canDo(operation)));
    text.control().addListener(SWT.FocusIn, event -> action.setEnabled(text.canDo(operation)));
    action.setActionDefinitionId(command.getCommandId());
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(command.getCommandId(), new ActionHandler(action));
  }

  private boolean saveAs() {
    FileChooser.Kind kind =
        new FileChooser.Kind("Files of this kind", "*." + UserFiles.extension(path()));
    return FileChooser.save(getSite().getShell(), "Save As", kind, path())
        .filter(this::saveTo)
        .isPresent();
  }

  private boolean saveTo(Path file) {
    return Saving.orSaveAs(file, () -> write(file), this::saveAs);
  }

  private void write(Path file) {
    byte[] bytes = editedBytes();
    AtomicFiles.write(file, out -> out.write(bytes));
    Drafts.discard(path());
    content =
        Optional.of(
            new TextContent(
                pane().text(), TextContent.charsetOf(bytes), FileStamp.of(file), true, 1, false));
    Projects.refresh(file);
    setInputWithNotify(Editors.inputOf(file));
    setPartName(String.valueOf(file.getFileName()));
    edited();
    fileChanged();
  }

  private void read(int line) {
    Path file = path();
    reader
        .orElseThrow()
        .submit(
            progress -> TextContent.read(file, line, progress),
            this::show,
            failure -> pane().show(failure.reason(), 1, false));
  }

  private void show(TextContent read) {
    boolean isFirst = content.isEmpty();
    content = Optional.of(read);
    pane().show(read.text(), read.firstLine(), read.isEditable());
    String lines =
        String.format(
            Locale.ROOT,
            "Lines %,d to %,d, read-only",
            read.firstLine(),
            read.firstLine() + pane().control().getLineCount() - 1);
    pager.orElseThrow().show(lines, read.firstLine() > 1, read.hasMore());
    showWantedLine();
    if (isFirst) {
      Drafts.of(path()).ifPresent(draft -> offer(draft, read));
    }
    edited();
  }

  private void offer(Draft draft, TextContent read) {
    String since =
        Arrays.equals(draft.saved(), read.encode(read.text()))
            ? ""
            : " The file has changed since.";
    if (!ask(
        "had unsaved edits when Scatterbench last stopped." + since,
        "Recover Them",
        "Discard Them")) {
      revealText();
      pane().replace(new String(draft.edited(), TextContent.charsetOf(draft.edited())));
    } else {
      Drafts.discard(path());
    }
  }

  private void showWantedLine() {
    if (wantedLine > 0) {
      pane().goTo(wantedLine);
      wantedLine = 0;
    }
  }

  private void edited() {
    if (busy || pane().control().isDisposed() || content.isEmpty()) {
      return;
    }
    TextContent known = content.get();
    boolean wasDirty = dirty;
    dirty = known.isEditable() && !pane().text().equals(known.text());
    if (dirty || wasDirty) {
      Drafts.keep(
          path(),
          dirty
              ? Optional.of(new Draft(path(), known.encode(known.text()), editedBytes()))
              : Optional.empty());
    }
    stateListeners.forEach(Runnable::run);
    firePropertyChange(PROP_DIRTY);
    textChanged();
  }

  private boolean hasChangedOnDisk() {
    return content.filter(known -> !known.stamp().equals(FileStamp.of(path()))).isPresent();
  }

  /** The text of a deleted file stays on show, so that it can be saved again. */
  private void checkDisk() {
    if (busy || pane().control().isDisposed() || !hasChangedOnDisk() || !Files.exists(path())) {
      return;
    }
    TextContent known = content.get();
    if (!dirty
        || ask(
            "has been changed by another program, and you have unsaved edits.",
            "Keep My Edits",
            "Load the File")) {
      read(known.firstLine());
    } else {
      content =
          Optional.of(
              new TextContent(known.text(), known.charset(), FileStamp.of(path()), true, 1, false));
    }
    fileChanged();
  }

  /**
   * Says whether the user took the choice that loses something. The safe one is the default, and is
   * Escape's.
   */
  private boolean ask(String sentence, String safe, String losing) {
    busy = true;
    String text = ErrorDialogs.literal(path().getFileName() + " " + sentence);
    int choice =
        new MessageDialog(
                getSite().getShell(),
                "Scatterbench",
                null,
                text,
                MessageDialog.QUESTION,
                0,
                safe,
                losing)
            .open();
    busy = false;
    return choice == 1;
  }
}
