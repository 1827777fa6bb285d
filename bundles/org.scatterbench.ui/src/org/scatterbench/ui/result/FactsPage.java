package org.scatterbench.ui.result;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;

/** The Properties view where there is nothing to edit: the main facts of the current file. */
public final class FactsPage extends Page implements IPropertySheetPage {
  private @Nullable ResultPane pane;

  @Override
  public void createControl(@Nullable Composite parent) {
    ResultPane created = new ResultPane(Objects.requireNonNull(parent));
    pane = created;
    Documents.listen(created, change -> show(created));
    show(created);
  }

  @Override
  public @Nullable Control getControl() {
    return pane;
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(pane).setFocus();
  }

  @Override
  public void selectionChanged(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {}

  /** The size, band, references and noise data of a Touchstone file. */
  public static Table.Builder facts(String title, Network network) {
    Table.Builder table = Table.figures(title);
    table.row("Ports", Value.of(Integer.toString(network.ports())));
    table.row("Points", Value.of(String.format(Locale.ROOT, "%,d", network.points())));
    table.row("Band", Value.of(network.band().toString()));
    OptionalDouble common = network.commonReferenceOhm();
    table.row(
        "Reference",
        common.isPresent()
            ? Value.of(common.getAsDouble(), Unit.OHM)
            : Value.of(references(network)));
    if (network.ports() == 2) {
      table.row(
          "Noise data",
          Value.of(network.noise().map(noise -> noise.band().toString()).orElse("none")));
    }
    return table;
  }

  private static String references(Network network) {
    int most = 8;
    String first =
        IntStream.rangeClosed(1, Math.min(most, network.ports()))
            .mapToObj(port -> Quantities.cartesian(network.z0(0, port), Unit.OHM))
            .collect(Collectors.joining(", "));
    return first
        + (network.ports() > most ? ", …" : "")
        + " at "
        + Quantities.hertz(network.frequencyHz(0));
  }

  private static void show(ResultPane pane) {
    Optional<Document> current = Documents.document();
    if (current.isEmpty()) {
      pane.showMessage("Select a file, or a part of a design.");
    } else if (current.get() instanceof Document.Data data) {
      pane.show(List.of(), List.of(facts(data.name(), data.file().network()).build()));
    } else if (current.get() instanceof Document.Unusable unusable) {
      pane.showProblems(unusable.problems());
    } else if (current.get() instanceof Document.Design design) {
      if (pane.isVisible() || !design.isPreview()) {
        pane.show(List.of(), List.of(design.evaluation().figures()));
      }
    } else {
      pane.showMessage("Reading " + current.get().name() + "…");
    }
  }
}
