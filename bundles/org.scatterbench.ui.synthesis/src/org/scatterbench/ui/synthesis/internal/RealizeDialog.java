package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.design.Amplifier;
import org.scatterbench.synthesis.Realization;
import org.scatterbench.ui.board.BoardForm;
import org.scatterbench.ui.result.ResultPane;

/**
 * Asks for a board and its parts, and shows what the design becomes on it before that is applied.
 */
final class RealizeDialog extends ChangeDialog {
  private static final String INVITATION =
      "Choose the board and the parts, and press Realize. Nothing changes until you apply the result.";

  RealizeDialog(Amplifier amplifier) {
    super("Realize", amplifier);
  }

  @Override
  void fill(Composite area) {
    new Form(area).clear();
  }

  private final class Form {
    private final BoardForm board;
    private final CentringFields centring;
    private final Button addsSupply;
    private final Button eases;
    private final RunBar runBar;
    private final ResultPane result;
    private Optional<Realization> realized = Optional.empty();

    Form(Composite area) {
      new Label(area, SWT.NONE)
          .setText(
              "The design gets real parts, DC blocks, feeds and the board's copper, and is retuned for yield.");
      Composite columns = Fields.row(area, 2);
      Composite choices = choicesIn(columns);
      board = new BoardForm(choices, false, this::clear);
      Circuit circuit = amplifier.circuit();
      int leads =
          circuit.devices().stream()
              .flatMap(device -> device.mount().stream())
              .mapToInt(Mount::leads)
              .findFirst()
              .orElse(Mount.USUAL_LEADS);
      Optional<Substrate> ofLines = circuit.netlist().substrate();
      circuit
          .board()
          .or(() -> ofLines.map(substrate -> new Board(substrate, ChipSize.S0402)))
          .ifPresent(own -> board.set(own, leads));
      centring = new CentringFields(choices);
      centring.all().forEach(field -> field.onEdit(this::clear));
      addsSupply = new Button(choices, SWT.CHECK);
      addsSupply.setText("Add DC blocks and &feeds");
      addsSupply.setSelection(true);
      addsSupply.addListener(SWT.Selection, event -> clear());
      GridDataFactory.swtDefaults().span(2, 1).applyTo(addsSupply);
      eases = new Button(choices, SWT.CHECK);
      eases.setText("&Ease the goals to those that are reached");
      eases.addListener(SWT.Selection, event -> offerResult());
      GridDataFactory.swtDefaults().span(2, 1).indent(0, 12).applyTo(eases);
      result = resultIn(columns);
      runBar = new RunBar(area, "&Realize", "Realizing", this::start);
      runBar.onStopped(() -> result.showMessage("Realizing was stopped."));
    }

    /** A result holds only for the choices that it was made with. */
    private void clear() {
      runBar.cancel();
      realized = Optional.empty();
      eases.setSelection(false);
      offerResult();
      result.showMessage(error().orElse(INVITATION));
    }

    private Optional<String> error() {
      return board.error().or(centring::error);
    }

    private void start() {
      clear();
      if (error().isPresent()) {
        return;
      }
      /* The form starts at the first device's leads, and the others keep theirs unless it was changed. */
      boolean keepsLeads =
          amplifier.circuit().devices().stream()
              .findFirst()
              .flatMap(Element.Device::mount)
              .filter(mount -> mount.leads() == board.commonLeads())
              .isPresent();
      Realization.Request request =
          new Realization.Request(
              board.board().orElseThrow().substrate(),
              board.catalog(ValueSeries.E24),
              keepsLeads ? OptionalInt.empty() : OptionalInt.of(board.commonLeads()),
              !addsSupply.getSelection(),
              centring.get(true));
      result.showMessage("Realizing…");
      runBar.run(
          progress -> Realization.run(amplifier, request, Analyses.installed(), progress),
          this::show,
          failure -> result.showMessage(failure.reason()));
    }

    private void show(Realization found) {
      result.show(
          findings(found.isMet(), found.summary(), found.findings(), found.after()),
          List.of(found.figureTable(), found.goalTable(), found.changeTable()));
      realized = Optional.of(found);
      offerResult();
    }

    private void offerResult() {
      eases.setVisible(realized.filter(found -> !found.eased().isEmpty()).isPresent());
      offer(
          realized.map(
              found -> eases.getSelection() ? found.withEasedGoals() : found.after().amplifier()));
    }
  }
}
