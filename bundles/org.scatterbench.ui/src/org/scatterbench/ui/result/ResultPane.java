package org.scatterbench.ui.result;

import java.util.List;
import java.util.StringJoiner;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.Icons;

/** Findings and tables, one below the other, wrapped to its width. Its context menu copies them. */
public final class ResultPane extends ScrolledComposite {
  private static final int MOST_ROWS_AS_LABELS = 30;
  private static final int MOST_ROWS_IN_SIGHT = 14;
  private static final int LEAST_TEXT_WIDTH = 60;
  private static final int SCROLL_STEP = 20;
  private static final int LONGEST_TEXT = 1500;

  private final Composite body;
  private final Menu menu;
  private List<Finding> findings = List.of();
  private List<Table> tables = List.of();

  public ResultPane(Composite parent) {
    super(parent, SWT.V_SCROLL);
    body = new Composite(this, SWT.NONE);
    // GTK can put the scroll bar over the right margin.
    GridLayoutFactory.fillDefaults().extendedMargins(10, 18, 8, 8).spacing(0, 6).applyTo(body);
    setContent(body);
    setExpandHorizontal(true);
    setExpandVertical(true);

    // A bar that hides itself would not show that there is more.
    setScrollbarsMode(SWT.NONE);
    getVerticalBar().setIncrement(SCROLL_STEP);
    addListener(SWT.Resize, event -> fit());
    body.addListener(SWT.KeyDown, this::scroll);
    body.addListener(
        SWT.Traverse,
        event -> event.doit = event.keyCode == SWT.TAB || (event.stateMask & SWT.MOD1) != 0);
    MenuManager entries = new MenuManager();
    entries.add(Commands.action("&Copy All", () -> Grid.copy(getDisplay(), asText())));
    menu = entries.createContextMenu(body);
    body.setMenu(menu);
  }

  /** Shows one sentence in place of a result. */
  public void showMessage(String text) {
    show(text.isEmpty() ? List.of() : List.of(new Finding(Severity.NOTE, text)), List.of());
  }

  /** Shows why there is no result. */
  public void showProblems(List<Problem> problems) {
    show(
        problems.stream()
            .limit(MOST_ROWS_AS_LABELS)
            .map(
                problem -> new Finding(problem.severity(), ErrorDialogs.describe(List.of(problem))))
            .toList(),
        List.of());
  }

  public void show(List<Finding> newFindings, List<Table> newTables) {
    if (newFindings.equals(findings) && newTables.equals(tables)) {
      return;
    }
    findings = newFindings;
    tables = newTables;
    setRedraw(false);
    for (Control child : body.getChildren()) {
      child.dispose();
    }
    findings.forEach(this::addFinding);
    tables.forEach(this::addTable);
    fit();
    body.layout(true, true);
    setRedraw(true);
  }

  /** The text takes the focus itself, so that the keyboard scrolls it. */
  @Override
  public boolean setFocus() {
    return body.forceFocus();
  }

  private void scroll(Event key) {
    int page = getClientArea().height - SCROLL_STEP;
    int step =
        switch (key.keyCode) {
          case SWT.ARROW_UP -> -SCROLL_STEP;
          case SWT.ARROW_DOWN -> SCROLL_STEP;
          case SWT.PAGE_UP -> -page;
          case SWT.PAGE_DOWN -> page;
          default -> 0;
        };
    setOrigin(0, getOrigin().y + step);
  }

  private void fit() {
    setMinHeight(
        body.computeSize(Math.max(LEAST_TEXT_WIDTH, getClientArea().width), SWT.DEFAULT).y);
  }

  private void addFinding(Finding finding) {
    Composite row = pairs();
    Label icon = new Label(row, SWT.NONE);
    icon.setImage(Icons.of(finding.severity()));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    wrapped(row, finding.text());
  }

  private void addTable(Table table) {
    Label title = wrapped(body, table.title());
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    ((GridData) title.getLayoutData()).verticalIndent = body.getChildren().length > 1 ? 6 : 0;
    if (table.headings().size() == 2 && table.rows().size() <= MOST_ROWS_AS_LABELS) {
      Composite grid = pairs();
      for (List<Value> row : table.rows()) {
        Label name = wrapped(grid, row.get(0).format());
        int widest = Math.max(getClientArea().width, 2 * LEAST_TEXT_WIDTH + 100) * 2 / 5;
        int width = name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        GridDataFactory.swtDefaults()
            .align(SWT.BEGINNING, SWT.BEGINNING)
            .hint(width > widest ? widest : SWT.DEFAULT, SWT.DEFAULT)
            .applyTo(name);
        wrapped(grid, row.get(1).format());
      }
    } else {
      Grid grid = new Grid(body, SWT.BORDER);
      grid.show(table.headings(), table.rows().size(), row -> cells(table.rows().get(row)));
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(LEAST_TEXT_WIDTH, grid.heightOf(Math.min(MOST_ROWS_IN_SIGHT, table.rows().size())))
          .applyTo(grid.control());
    }
  }

  private Composite pairs() {
    Composite pairs = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 3).applyTo(pairs);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(pairs);
    offerMenu(pairs);
    return pairs;
  }

  private Label wrapped(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    boolean isCut = text.length() > LONGEST_TEXT;
    label.setText(
        ErrorDialogs.literal(
            isCut ? text.substring(0, LONGEST_TEXT) + "… (Copy All gives the rest)" : text));
    offerMenu(label);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(LEAST_TEXT_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Not by setMenu, since a control disposes of its menu along with itself. */
  private void offerMenu(Control control) {
    control.addListener(
        SWT.MenuDetect,
        event -> {
          event.doit = false;
          menu.setVisible(true);
        });
  }

  private String asText() {
    StringJoiner text = new StringJoiner("\n", "", "\n");
    findings.forEach(finding -> text.add(finding.text()));
    for (Table table : tables) {
      text.add("").add(table.title()).add(String.join("\t", table.headings()));
      table.rows().forEach(row -> text.add(String.join("\t", cells(row))));
    }
    return text.toString();
  }

  private static List<String> cells(List<Value> row) {
    return row.stream().map(Value::format).toList();
  }
}
