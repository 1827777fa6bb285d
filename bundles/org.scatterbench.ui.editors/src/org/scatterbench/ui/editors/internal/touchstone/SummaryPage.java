package org.scatterbench.ui.editors.internal.touchstone;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.Icons;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.result.ResultPane;
import org.scatterbench.workspace.Projects;

/** What an engineer asks first of a file, and the way on to a design or to the faulty line. */
final class SummaryPage implements DataPage {
  private final Composite root;
  private final Button design;
  private final Button showLine;
  private final ResultPane pane;
  private final LatestJob job;
  private int faultyLine;

  SummaryPage(Composite parent, IntConsumer goToLine) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite buttons = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().extendedMargins(10, 0, 6, 0).spacing(8).applyTo(buttons);
    design =
        Commands.button(
            buttons, "Design an Amplifier with This Device…", Commands.DESIGN_AMPLIFIER);
    design.setImage(Icons.image("design"));
    showLine = new Button(buttons, SWT.PUSH);
    showLine.addListener(SWT.Selection, event -> goToLine.accept(faultyLine));
    pane = new ResultPane(root);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(pane);
    job = new LatestJob("Summarising the file", root);
  }

  @Override
  public Control control() {
    return root;
  }

  @Override
  public void show(Document.Data data) {
    showButtons(data.file().network().ports() == 2, data.problems());
    job.submit(
        progress ->
            TouchstoneSummary.of(
                Projects.dataFiles().loaded(data.path()),
                Projects.dataFiles().block(data.file()),
                Projects.dataFiles().problems(data.file()),
                progress),
        summary -> pane.show(summary.findings(), summary.tables()),
        failure -> pane.showProblems(failure.problems()));
  }

  @Override
  public void showInstead(List<Problem> reasons) {
    job.cancel();
    showButtons(false, reasons);
    pane.showProblems(reasons);
  }

  private void showButtons(boolean isTwoPort, List<Problem> problems) {
    faultyLine =
        problems.stream()
            .filter(problem -> problem.line() > 0 && problem.severity() != Severity.NOTE)
            .max(Comparator.comparing(Problem::severity))
            .map(Problem::line)
            .orElse(0);
    showLine.setText("Show Line " + faultyLine);
    setShown(design, isTwoPort);
    setShown(showLine, faultyLine > 0);
    root.layout(true, true);
  }

  private static void setShown(Button button, boolean shown) {
    button.setVisible(shown);
    RowDataFactory.swtDefaults().exclude(!shown).applyTo(button);
  }
}
