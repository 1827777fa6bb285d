package org.scatterbench.ui.internal.explorer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.ViewPart;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Formats;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.WorkspaceChanges;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.DataLinks;
import org.scatterbench.workspace.Projects;

/** The projects and their files. Selecting a design or a data file shows it in the other views. */
public final class ExplorerView extends ViewPart {
  static final String ID = "org.scatterbench.ui.explorer";

  private Optional<TreeViewer> viewer = Optional.empty();
  private Optional<DocumentSource> previewed = Optional.empty();
  private boolean revealing;

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite stack = new Composite(parent, SWT.NONE);
    StackLayout layout = new StackLayout();
    stack.setLayout(layout);
    Composite empty = emptyPage(stack);
    TreeViewer tree = new TreeViewer(stack, SWT.MULTI);
    viewer = Optional.of(tree);
    ResourceTree provider = new ResourceTree(tree.getControl());
    tree.setUseHashlookup(true);
    tree.setContentProvider(provider);
    tree.setLabelProvider(provider);
    tree.setInput(Projects.root());
    tree.addPostSelectionChangedListener(event -> preview());
    tree.addOpenListener(event -> open(tree));
    getSite().setSelectionProvider(tree);
    MenuManager menu = new MenuManager();
    tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
    // Unlike registering it with the site, this adds no entries that other bundles offer on any
    // file.
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        entries -> ExplorerMenu.fill(entries, getSite(), selection(), () -> open(tree)));
    ExplorerMenu.bindKeys(getSite(), this::selection);
    FileDrop.install(tree, empty);
    Runnable refresh =
        () -> {
          tree.refresh();
          layout.topControl = tree.getTree().getItemCount() == 0 ? empty : tree.getControl();
          stack.layout();
        };
    WorkspaceChanges.listen(stack, refresh);
    refresh.run();
    Documents.listen(
        stack,
        change -> {
          if (change == Change.SOURCE && !Documents.source().equals(previewed)) {
            endPreview();
            refresh.run();
            Documents.source()
                .flatMap(source -> Projects.fileAt(source.path()))
                .ifPresentOrElse(this::reveal, () -> tree.getTree().deselectAll());
          }
        });
    WorkspaceChanges.listen(
        stack,
        () -> {
          if (previewed.filter(source -> !Files.exists(source.path())).isPresent()) {
            followEditor();
          }
        });
  }

  @Override
  public void setFocus() {
    viewer.ifPresent(tree -> tree.getControl().getParent().setFocus());
  }

  @Override
  public void dispose() {
    if (previewed.isPresent()) {
      Documents.follow(Optional.empty());
    }
    endPreview();
    super.dispose();
  }

  /** The explorer, if it is open. */
  static Optional<ExplorerView> find() {
    return Editors.page().findView(ID) instanceof ExplorerView view
        ? Optional.of(view)
        : Optional.empty();
  }

  /** The selected resources, without those inside a selected folder. */
  List<IResource> selection() {
    List<IResource> all =
        viewer.stream()
            .flatMap(tree -> Arrays.stream(tree.getStructuredSelection().toArray()))
            .map(IResource.class::cast)
            .toList();
    return all.stream()
        .filter(
            inner ->
                all.stream()
                    .noneMatch(
                        outer ->
                            outer != inner && outer.getFullPath().isPrefixOf(inner.getFullPath())))
        .toList();
  }

  /** Selects a resource, without making it the current document. */
  void reveal(IResource resource) {
    revealing = true;
    viewer.ifPresent(
        tree -> {
          if (tree.testFindItem(resource) == null) {
            tree.refresh();
          }
          tree.setSelection(new StructuredSelection(resource), true);
        });
    revealing = false;
  }

  private void open(TreeViewer tree) {
    for (IResource resource : selection()) {
      if (resource instanceof IFile) {
        Editors.open(Projects.pathOf(resource));
      } else {
        tree.setExpandedState(resource, !tree.getExpandedState(resource));
      }
    }
  }

  private void preview() {
    List<IResource> selection = selection();
    if (revealing
        || getSite().getPage().getActivePart() != this
        || selection.size() != 1
        || !(selection.get(0) instanceof IFile)) {
      return;
    }
    Path path = Projects.pathOf(selection.get(0));
    boolean isCurrent = Documents.source().filter(source -> source.path().equals(path)).isPresent();
    if (isCurrent
        || DataLinks.isSpiceLibrary(path)
        || !(DesignFiles.isDesign(path) || Formats.looksLikeData(path))) {
      return;
    }
    endPreview();
    IEditorPart editor = getSite().getPage().findEditor(Editors.inputOf(path));
    Optional<DocumentSource> open = editor == null ? Optional.empty() : Editors.sourceOf(editor);
    if (open.isEmpty()) {
      previewed = Optional.of(new DocumentSource(path));
      previewed.get().load();
    }
    Documents.follow(open.or(() -> previewed));
  }

  private void followEditor() {
    IEditorPart editor = getSite().getPage().getActiveEditor();
    Documents.follow(editor == null ? Optional.empty() : Editors.sourceOf(editor));
  }

  private void endPreview() {
    previewed.ifPresent(DocumentSource::dispose);
    previewed = Optional.empty();
  }

  private static Composite emptyPage(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 10).spacing(0, 10).applyTo(page);
    Label label = new Label(page, SWT.WRAP);
    label.setText("Your projects will appear here. Drop data files here to start one.");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    Commands.button(page, "New Project…", Commands.NEW_PROJECT);
    return page;
  }
}
