package org.scatterbench.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.result.Columns;

/** The manual's contents and search, beside one of its pages. */
final class ManualWindow extends Window {
  private static final Point SIZE = new Point(1000, 680);

  private final Manual manual = Manual.installed();
  private final Deque<Manual.Spot> earlier = new ArrayDeque<>();
  private @Nullable Content content;

  private ManualWindow(Shell parent) {
    super(parent);
    setShellStyle(SWT.SHELL_TRIM);
  }

  /** Opens it at a topic. It belongs to the window that asked, since a dialog locks every other. */
  static void open(Shell asking, Topic topic) {
    Optional<ManualWindow> open =
        Arrays.stream(asking.getDisplay().getShells())
            .map(Shell::getData)
            .filter(ManualWindow.class::isInstance)
            .map(ManualWindow.class::cast)
            .findFirst();
    open.filter(window -> window.getParentShell() != asking).ifPresent(Window::close);
    ManualWindow window =
        open.filter(known -> known.getShell() != null).orElseGet(() -> new ManualWindow(asking));
    window.open();
    window.getShell().setMinimized(false);
    Objects.requireNonNull(window.content).turnTo(window.manual.spotOf(topic));
  }

  @Override
  protected Point getInitialSize() {
    return SIZE;
  }

  @Override
  protected Control createContents(@Nullable Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    content = new Content(halves);
    halves.setWeights(26, 74);
    return halves;
  }

  private final class Content {
    private final Button back;
    private final Text query;
    private final Table list;
    private final PageText page;
    private List<Manual.Entry> entries = List.of();
    private boolean hasPage;

    Content(Composite halves) {
      Composite side = new Composite(halves, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
      back = Commands.button(side, "&Back", this::goBack);
      query = new Text(side, SWT.BORDER);
      query.setMessage("Find in the manual");
      GridDataFactory.fillDefaults().grab(true, false).applyTo(query);
      list = new Table(side, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
      GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 100).applyTo(list);
      new TableColumn(list, SWT.LEFT);
      Columns.manage(list, 0);
      page = new PageText(halves, manual, this::follow);
      query.addListener(SWT.Modify, event -> fillList());
      query.addListener(SWT.DefaultSelection, event -> choose(0));
      list.addListener(SWT.Selection, event -> choose(list.getSelectionIndex()));
      for (Control control : List.of(list, page.control())) {
        control.addListener(
            SWT.KeyDown,
            event -> {
              if (event.stateMask == SWT.MOD1 && event.keyCode == 'f') {
                query.setFocus();
                query.selectAll();
              }
            });
      }
      fillList();
    }

    void turnTo(Manual.Spot spot) {
      visit(spot);
      page.control().setFocus();
    }

    private void follow(String link) {
      Optional<Manual.Spot> inManual = manual.resolve(page.spot().page(), link);
      if (inManual.isPresent()) {
        turnTo(inManual.get());
      } else if (link.startsWith("https://")) {
        Program.launch(link);
      }
    }

    private void choose(int index) {
      if (index >= 0 && index < entries.size()) {
        visit(entries.get(index).spot());
      }
    }

    private void visit(Manual.Spot spot) {
      if (hasPage && !spot.equals(page.spot())) {
        earlier.push(page.spot());
      }
      show(spot);
    }

    private void goBack() {
      show(earlier.pop());
      page.control().setFocus();
    }

    private void show(Manual.Spot spot) {
      hasPage = true;
      page.show(
          spot,
          query.getText().isBlank() ? List.of() : List.of(query.getText().strip().split("\\s+")));
      getShell().setText(manual.titleOf(spot.page()) + " – Manual");
      back.setEnabled(!earlier.isEmpty());
      selectShown();
    }

    private void fillList() {
      entries = query.getText().isBlank() ? manual.contents() : manual.find(query.getText());
      list.removeAll();
      entries.forEach(entry -> new TableItem(list, SWT.NONE).setText(entry.title()));
      if (entries.isEmpty()) {
        new TableItem(list, SWT.NONE).setText("No section has all of these words.");
      }
      Columns.fit(list);
      selectShown();
    }

    private void selectShown() {
      Manual.Spot shown =
          query.getText().isBlank() ? new Manual.Spot(page.spot().page(), "") : page.spot();
      list.setSelection(entries.stream().map(Manual.Entry::spot).toList().indexOf(shown));
    }
  }
}
