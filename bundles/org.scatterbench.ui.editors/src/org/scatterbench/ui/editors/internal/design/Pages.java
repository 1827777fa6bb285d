package org.scatterbench.ui.editors.internal.design;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.menus.IMenuService;
import org.scatterbench.model.design.StoredGoal;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.compare.ComparePage;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.editors.design.DesignPage;
import org.scatterbench.ui.editors.internal.design.model.KeptMeasurements;
import org.scatterbench.ui.editors.internal.design.pages.BoardPage;
import org.scatterbench.ui.editors.internal.design.pages.CircuitPage;
import org.scatterbench.ui.editors.internal.design.pages.FiguresBar;
import org.scatterbench.ui.editors.internal.design.pages.GoalsPage;
import org.scatterbench.ui.editors.internal.design.pages.PlotRange;
import org.scatterbench.ui.editors.internal.design.pages.StabilityPage;
import org.scatterbench.ui.editors.internal.design.pages.TuningPage;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * The editor's tabs, under a line with the design's figures. Each page is made when it is first
 * shown.
 */
final class Pages {
  private static final String EXTENSION_POINT = "org.scatterbench.ui.editors.designPages";

  /** Not the editor's own id, whose contributions the window's tool bar would show as well. */
  private static final String TOOL_BAR = "toolbar:" + Editors.DESIGN_ID + ".buttons";

  private final DesignEditorContext session;
  private final CTabFolder folder;
  private final PlotRange range;
  private final Map<CTabItem, Consumer<Composite>> makers = new HashMap<>();
  private final CTabItem circuit;
  private final CTabItem tuning;
  private final CTabItem goals;
  private final CTabItem stability;

  /** The parent has a grid layout of one column. */
  Pages(Composite parent, DesignEditorContext session, IWorkbenchPartSite site) {
    this.session = session;
    GridDataFactory.fillDefaults().grab(true, false).applyTo(new FiguresBar(parent, session));
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    Composite corner = new Composite(folder, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(corner);
    range = new PlotRange(corner, session.source());
    circuit = add("Circuit", page -> new CircuitPage(page, session, range));
    tuning = add("Tuning", page -> new TuningPage(page, session, range));
    goals = add("Goals", page -> new GoalsPage(page, session));
    stability = add("Stability and Noise", page -> new StabilityPage(page, session));
    add("Board", page -> new BoardPage(page, session));
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
      add(element.getAttribute("name"), page -> contribute(element, page));
    }
    addComparePage();
    addToolBar(site, corner);
    folder.setTopRight(corner);
    folder.setTabHeight(
        Math.max(folder.getTabHeight(), corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2));
    folder.addListener(SWT.Selection, event -> turnTo(folder.getSelection()));
    turnTo(circuit);
  }

  PlotRange plots() {
    return range;
  }

  void setFocus() {
    folder.getSelection().getControl().setFocus();
  }

  /** Turns to the page for a marker: that of its goal or part, or else of the warnings. */
  void reveal(Optional<EObject> target, int severity) {
    if (target.isPresent()) {
      turnTo(session.selected() instanceof StoredGoal ? goals : circuit);
    } else {
      turnTo(severity == IMarker.SEVERITY_ERROR ? circuit : stability);
    }
    setFocus();
  }

  private CTabItem add(String title, Consumer<Composite> maker) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(title);
    makers.put(item, maker);
    return item;
  }

  private void addComparePage() {
    DocumentSource source = session.source();
    CTabItem item = add("Compare", page -> new ComparePage(page, source));
    source.comparisons().setKeeper(new KeptMeasurements(session.model()));
    source
        .comparisons()
        .setPage(
            diagnoses -> {
              turnTo(item);
              if (diagnoses
                  && ((Composite) item.getControl()).getChildren()[0] instanceof ComparePage page) {
                page.diagnose();
              }
            });
  }

  private void turnTo(CTabItem item) {
    folder.setSelection(item);
    range.setVisible(item == circuit || item == tuning);
    Consumer<Composite> maker = makers.remove(item);
    if (maker != null) {
      Composite page = new Composite(folder, SWT.NONE);
      page.setLayout(new FillLayout());
      item.setControl(page);
      maker.accept(page);
      page.layout(true, true);
    }
  }

  private void contribute(IConfigurationElement element, Composite page) {
    try {
      ((DesignPage) element.createExecutableExtension("class"))
          .createControl(page, session.source());
    } catch (CoreException e) {
      ILog.of(Pages.class).log(e.getStatus());
      new Label(page, SWT.WRAP)
          .setText(ErrorDialogs.literal("This page cannot be shown: " + e.getMessage()));
    }
  }

  private void addToolBar(IWorkbenchPartSite site, Composite corner) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    tools.add(new GroupMarker("additions"));
    IMenuService menus = site.getService(IMenuService.class);
    tools.createControl(corner);
    menus.populateContributionManager(tools, TOOL_BAR);
    tools.update(true);

    folder.addListener(
        SWT.Dispose,
        event -> {
          menus.releaseContributions(tools);
          tools.dispose();
        });
  }
}
