package org.scatterbench.ui.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.Icons;
import org.scatterbench.workspace.Projects;

/** The first page: the three ways to begin. */
public final class StartPage extends EditorPart {
  private static final String ID = "org.scatterbench.ui.start";
  private static final int TEXT_WIDTH = 300;
  private static final IEditorInput INPUT = new Input();

  private Optional<Control> first = Optional.empty();

  static void open() {
    try {
      Editors.page().openEditor(INPUT, ID);
    } catch (PartInitException e) {
      ErrorDialogs.show("Cannot show the start page", Projects.failure(e));
    }
  }

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    Composite paper = new Composite(scroller, SWT.NONE);
    paper.setLayout(new GridLayout());
    Composite page = new Composite(paper, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(page);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 18).margins(8, 8).applyTo(page);
    addHeading(page);
    first =
        Optional.of(
            addChoice(
                page,
                "Design an amplifier",
                "design-large",
                Commands.DESIGN_AMPLIFIER,
                "From a transistor's Touchstone file to a matched amplifier, step by step."));
    addChoice(
        page,
        "Open a Touchstone file",
        "touchstone-large",
        Commands.OPEN_FILE,
        "See where a device is stable, and how much gain and noise it has.");
    addChoice(
        page,
        "Open the examples",
        "examples-large",
        Commands.OPEN_EXAMPLES,
        "Finished designs, each with notes on how it works.");
    Label hint = new Label(page, SWT.WRAP);
    hint.setText("You can also drop a file here, or on the Project Explorer to keep a copy.");
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(TEXT_WIDTH, SWT.DEFAULT)
        .indent(0, 8)
        .applyTo(hint);
    scroller.setContent(paper);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinSize(paper.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  @Override
  public void setFocus() {
    first.ifPresent(Control::setFocus);
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}

  private static void addHeading(Composite page) {
    Composite heading = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(heading);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(16, 2)
        .extendedMargins(0, 0, 0, 10)
        .applyTo(heading);
    Label logo = new Label(heading, SWT.NONE);
    logo.setImage(Icons.image("logo"));
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Label name = new Label(heading, SWT.NONE);
    name.setText(EditorTracker.PRODUCT);
    FontDescriptor large =
        FontDescriptor.createFrom(name.getFont()).increaseHeight(12).withStyle(SWT.BOLD);
    name.setFont(new LocalResourceManager(JFaceResources.getResources(), name).create(large));
    new Label(heading, SWT.NONE).setText("RF amplifier design from S-parameters");
  }

  private static Control addChoice(
      Composite page, String title, String icon, String command, String explanation) {
    Button button = Commands.button(page, title, command);
    button.setImage(Icons.image(icon));
    button.setAlignment(SWT.LEFT);
    Point size = button.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    GridDataFactory.fillDefaults().hint(size.x + 16, size.y + 10).applyTo(button);
    Label label = new Label(page, SWT.WRAP);
    label.setText(explanation);
    GridDataFactory.swtDefaults().hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(label);
    return button;
  }

  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.descriptor("smith");
    }

    @Override
    public String getName() {
      return "Start";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return "The ways to begin";
    }
  }
}
