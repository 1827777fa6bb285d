package org.scatterbench.ui.synthesis.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.wizards.Step;

/**
 * The wizard's page for the goals and the parts, with the goals drawn against what the device can
 * do.
 */
public final class SpecificationStep extends Step {

  private Runnable update = () -> {};
  private boolean restarted = true;
  private List<Object> suggestedFor = List.of();

  public SpecificationStep() {
    super(
        "Specification",
        "Say what the amplifier must do and what it may be built from; Next searches for the circuit.");
  }

  @Override
  protected void createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(root);
    SpecificationForm form = new SpecificationForm(root, () -> update.run());
    PlotCanvas plots = new PlotCanvas(root);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(plots);
    session().onRestart(() -> restarted = true);
    update = () -> read(form, plots);
    session().shared(SearchRequest.class, SearchRequest::new).stages =
        count -> {
          form.stages().setCount(count);
          update.run();
        };
  }

  @Override
  protected void refresh() {
    if (restarted) {
      restarted = false;
      update.run();
    }
  }

  private void read(SpecificationForm form, PlotCanvas plots) {
    Optional<DataFile> device = session().device();
    Optional<Path> library = session().library();
    if (device.isEmpty() && library.isEmpty()) {
      return;
    }
    double hertz = session().frequencyHz();
    Band band = session().band().orElse(new Band(0.98 * hertz, 1.02 * hertz));
    // Another library keeps the goals, which were not suggested for any device.
    if (!suggestedFor.equals(List.of(device, hertz, band))) {
      suggestedFor = List.of(device, hertz, band);
      plots.showMessage(device.isPresent() ? "" : "The devices are compared on the next page.");
      device.ifPresentOrElse(
          own -> form.goals().suggest(own, hertz, band),
          () -> form.goals().suggestForLibrary(band));
    }
    SearchRequest request = session().shared(SearchRequest.class, SearchRequest::new);
    request.order = Optional.empty();
    Finding verdict;
    try {
      SearchRequest.Order order;
      if (device.isPresent()) {
        order = form.order(device.get());
        verdict = DeviceReach.verdict(order.specification());
        plots.setPlots(DeviceReach.plots(order.specification()));
      } else {
        order = form.order(library.get());
        verdict =
            new Finding(
                Severity.NOTE,
                "Next screens the library, and designs with its most promising devices.");
      }
      request.order = Optional.of(order);
    } catch (InputException e) {
      verdict = new Finding(Severity.ERROR, SupplyForm.withoutOptions(e.reason()));
    }
    setPageComplete(request.order.isPresent());
    session().clearResult(verdict);
  }
}
