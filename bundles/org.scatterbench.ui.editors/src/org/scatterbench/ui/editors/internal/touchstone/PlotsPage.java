package org.scatterbench.ui.editors.internal.touchstone;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scatterbench.core.Problem;
import org.scatterbench.core.network.Network;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.compare.CompareActions;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;

/** The file's data against frequency. */
final class PlotsPage implements DataPage {
  private final Composite root;
  private final DropDown<PlotKind> kind;
  private final DropDown<Integer> port;
  private final PlotCanvas canvas;
  private final LatestJob job;
  private Optional<Network> network = Optional.empty();

  PlotsPage(Composite parent, DocumentSource source) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite row = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 4).applyTo(row);
    kind = new DropDown<>(row, "Show", PlotKind::label, this::plot);
    port = new DropDown<>(row, "Driven port", String::valueOf, this::plot);
    canvas = new PlotCanvas(root);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    job = new LatestJob("Plotting the file", root);
    CompareActions.acceptDrops(
        canvas,
        () -> {
          source.comparisons().showPage();
          return Optional.of(source);
        });
  }

  @Override
  public Control control() {
    return root;
  }

  @Override
  public void show(Document.Data data) {
    int ports = data.file().network().ports();
    network = Optional.of(data.file().network());
    kind.offer(
        Arrays.stream(PlotKind.values())
            .filter(each -> ports == 2 || each != PlotKind.AMPLIFIER)
            .toList());
    port.offer(IntStream.rangeClosed(1, ports == 2 ? 1 : ports).boxed().toList());
    root.layout(true, true);
    plot();
  }

  @Override
  public void showInstead(List<Problem> reasons) {
    job.cancel();
    network = Optional.empty();
    canvas.showMessage(ErrorDialogs.describe(reasons));
  }

  private void plot() {
    network.ifPresent(
        known -> {
          PlotKind chosen = kind.value();
          int driven = port.value();
          job.submit(
              progress -> chosen.plots(known, driven, progress),
              plots -> {
                canvas.setPlots(plots);
                canvas.resetView();
              },
              failure -> canvas.showMessage(failure.reason()));
        });
  }
}
