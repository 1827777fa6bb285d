package org.scatterbench.ui.editors.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.design.procedure.BalancedAmplifier;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.draft.Drafts;
import org.scatterbench.ui.editors.internal.design.Notices.Notice;
import org.scatterbench.ui.editors.internal.design.model.Sheets;
import org.scatterbench.ui.editors.internal.design.properties.PropertiesPage;
import org.scatterbench.ui.editors.internal.design.store.DiskCopy;
import org.scatterbench.ui.editors.internal.design.store.FileWatch;
import org.scatterbench.workspace.Projects;

/**
 * The editor of {@code .amp} and {@code .cir} files. A file that is refused shows why, and opens
 * once it is mended.
 */
public final class DesignEditor extends EditorPart implements IGotoMarker, IPersistableEditor {
  private final List<PropertiesPage> propertyPages = new ArrayList<>();
  private final History history = new History();
  private @Nullable DocumentSource source;
  private @Nullable Frame frame;
  private Optional<OpenDesign> open = Optional.empty();
  private Optional<Pages> pages = Optional.empty();
  private List<Problem> refusal = List.of();
  private boolean isDirty;

  /** The plots as they were when the workbench was last closed. */
  private Optional<IMemento> earlierPlots = Optional.empty();

  private record Frame(Composite body, Notices notices, FileWatch watch) {}

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input)
      throws PartInitException {
    Optional<Path> file = Editors.pathOf(input);
    if (file.isEmpty()) {
      throw new PartInitException("A design must be a file on this computer.");
    }
    setSite(site);
    setInput(input);
    setPartName(String.valueOf(file.get().getFileName()));
    source = new DocumentSource(file.get());
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    frame = new Frame(body, new Notices(body), new FileWatch(body, new Watcher()));
    source()
        .listen(
            body,
            change -> {
              if (change == Change.DOCUMENT && !source().document().isPreview()) {
                showNotices();
                propertyPages.forEach(PropertiesPage::refresh);
              }
            });
    frame().watch().update();
    read();
  }

  @Override
  public void saveState(@Nullable IMemento state) {
    pages.ifPresent(all -> all.plots().save(Objects.requireNonNull(state).createChild("plots")));
  }

  @Override
  public void restoreState(@Nullable IMemento state) {
    earlierPlots = Stream.of(Objects.requireNonNull(state).getChildren("plots")).findFirst();
    restorePlots();
  }

  /** The pages may be made before or after the workbench hands back its state. */
  private void restorePlots() {
    pages.ifPresent(all -> earlierPlots.ifPresent(all.plots()::restore));
  }

  @Override
  public void setFocus() {
    pages.ifPresentOrElse(Pages::setFocus, frame().body()::setFocus);
  }

  @Override
  public boolean isDirty() {
    return isDirty;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return open.isPresent();
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    propertyPages.forEach(PropertiesPage::flush);
    if (open.isPresent() && !open.get().save() && monitor != null) {
      // This keeps the editor, and the workbench, from closing over unsaved edits.
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    propertyPages.forEach(PropertiesPage::flush);
    open.ifPresent(OpenDesign::saveAs);
  }

  @Override
  public void gotoMarker(@Nullable IMarker marker) {
    if (marker != null && open.isPresent()) {
      Optional<EObject> target = MarkerTargets.find(marker, open.get());
      target.ifPresent(open.get().session()::select);
      pages.ifPresent(all -> all.reveal(target, marker.getAttribute(IMarker.SEVERITY, 0)));
    } else if (marker != null && DesignFiles.hasCircuitName(source().path())) {
      openAsText().ifPresent(editor -> IDE.gotoMarker(editor, marker));
    }
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == DocumentSource.class) {
      return type.cast(source);
    }

    if (type == IPropertySheetPage.class) {
      PropertiesPage page =
          new PropertiesPage(() -> open.map(OpenDesign::session), this::showDirty);
      propertyPages.add(page);
      return type.cast(page);
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    // The workbench has asked about saving by now.
    open.ifPresent(design -> Drafts.discard(DiskCopy.draftedAs(design.session().model().file())));
    if (source != null) {
      source().dispose();
    }
    super.dispose();
  }

  /** Puts two copies of the design between 90° hybrids, as one undo step. */
  void makeBalanced() {
    propertyPages.forEach(PropertiesPage::flush);
    open.map(OpenDesign::session)
        .ifPresent(
            session -> {
              session
                  .model()
                  .commit("Make Balanced", BalancedAmplifier.of(session.model().outline()));
              session.showSheet(Sheets.home(session.model().design()));
            });
  }

  History history() {
    return history;
  }

  private void read() {
    if (open.isPresent()) {
      return;
    }
    Composite body = frame().body();
    OpenDesign design;
    try {
      design = new OpenDesign(source(), body, this::showStanding);
    } catch (InputException e) {
      source()
          .show(
              notes -> {
                throw e;
              });
      refusal = e.problems();
      frame().watch().update();
      return;
    }
    open = Optional.of(design);
    history.follow(
        design.session().model().domain().getCommandStack(),
        getSite().getService(IEvaluationService.class));
    pages = Optional.of(new Pages(body, design.session(), getSite()));
    restorePlots();
    design.session().listen(body, () -> propertyPages.forEach(PropertiesPage::refresh));
    design.refresh();
    body.layout(true, true);
  }

  private void showStanding() {
    OpenDesign design = open.orElseThrow();
    showFile(design.session().model().file());
    showDirty();
    showNotices();
  }

  /** Text that is still being typed counts, so that Save is enabled and closing asks. */
  private void showDirty() {
    boolean now =
        open.filter(OpenDesign::isDirty).isPresent()
            || propertyPages.stream().anyMatch(PropertiesPage::isPending);
    if (isDirty != now) {
      isDirty = now;
      firePropertyChange(PROP_DIRTY);
    }
  }

  private void showFile(Path file) {
    if (!file.equals(source().path())) {
      source().setPath(file);
      setPartName(String.valueOf(file.getFileName()));
      setInputWithNotify(Editors.inputOf(file));
      firePropertyChange(PROP_TITLE);
    }
    frame().watch().update();
  }

  private void showNotices() {
    Notices.Answer asText = new Notices.Answer("Open as Text", this::openAsText);
    if (open.isPresent()) {
      frame().notices().show(open.get().notices(asText));
    } else if (source().document() instanceof Document.Unusable unusable) {
      String text =
          ErrorDialogs.describe(unusable.problems())
              + "\nThe file is not changed, and opens here once it is fixed.";
      frame()
          .notices()
          .show(
              List.of(
                  new Notice(
                      Severity.ERROR,
                      text,
                      List.of(asText, new Notices.Answer("Try Again", this::read)))));
    }
  }

  private Optional<IEditorPart> openAsText() {
    try {
      return Optional.ofNullable(
          getSite()
              .getPage()
              .openEditor(
                  getEditorInput(),
                  Editors.TEXT_ID,
                  true,
                  org.eclipse.ui.IWorkbenchPage.MATCH_INPUT
                      | org.eclipse.ui.IWorkbenchPage.MATCH_ID));
    } catch (PartInitException e) {
      ErrorDialogs.show("Cannot open the file", Projects.failure(e));
      return Optional.empty();
    }
  }

  private DocumentSource source() {
    return Objects.requireNonNull(source);
  }

  private Frame frame() {
    return Objects.requireNonNull(frame);
  }

  private final class Watcher implements FileWatch.Client {
    @Override
    public List<Path> watched() {
      return Stream.concat(
              Stream.of(source().path()),
              open.map(OpenDesign::inputFiles).orElseGet(() -> DiskCopy.filesOf(refusal)).stream())
          .toList();
    }

    @Override
    public void changed(Path file) {
      if (open.isEmpty()) {
        read();
      } else {
        open.get().check();
      }
    }

    @Override
    public void moved(UnaryOperator<Path> moves) {
      if (open.isPresent()) {
        open.get().follow(moves);
      } else {
        showFile(moves.apply(source().path()));
        read();
      }
    }

    @Override
    public void deleted(Path file) {
      if (file.equals(source().path())
          && open.filter(design -> design.disk().isEdited()).isEmpty()) {
        getSite().getPage().closeEditor(DesignEditor.this, false);
      }
    }
  }
}
