package org.scatterbench.ui.editors.internal.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.Problem;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.touchstone.PairFormat;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.field.Pager;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.result.Grid;

/**
 * The file's numbers in any parameter set, form and reference. Selecting a row selects its
 * frequency.
 */
final class TablePage implements DataPage {
  private static final int PAGE_ROWS = 2000;
  private static final int MOST_PORTS_AT_ONCE = 4;

  private final Composite root;
  private final DropDown<Optional<ParameterKind>> kind;
  private final DropDown<PairFormat> format;
  private final QuantityField<List<Complex>> references;
  private final DropDown<Integer> matrixRow;
  private final Label remark;
  private final Pager pager;
  private final Grid grid;
  private final LatestJob job;
  private Optional<Network> network = Optional.empty();
  private double[] rowFrequenciesHz = {};
  private int wantedPoint;

  TablePage(Composite parent, DocumentSource source) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite row = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 4).spacing(6, 3).applyTo(row);
    kind = new DropDown<>(row, "Parameters", TablePage::nameOf, this::fill);
    format = new DropDown<>(row, "Form", PairFormat::description, this::fill);
    references =
        new QuantityField<>(row, "Reference", TablePage::parseReferences, String::valueOf)
            .optional("the file's own");
    references
        .control()
        .setToolTipText("One impedance for all ports, or one for each: 75, or 50, 25+j10");
    references.onCommit(this::fill);
    references
        .control()
        .addListener(SWT.DefaultSelection, event -> references.error().ifPresent(this::showRemark));
    matrixRow = new DropDown<>(row, "Matrix row", String::valueOf, this::fill);
    remark = new Label(root, SWT.WRAP);
    pager = new Pager(root, step -> turnTo((wantedPoint / PAGE_ROWS + step) * PAGE_ROWS));
    QuantityField<Double> goTo =
        QuantityField.of(pager, "Go to", Unit.HERTZ).optional("a frequency");
    goTo.onCommit(() -> goTo.value().ifPresent(this::turnToFrequency));
    grid = new Grid(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(grid.control());
    grid.control()
        .addListener(
            SWT.Selection,
            event -> {
              if (grid.control().getSelectionCount() == 1) {
                source.setFrequencyHz(rowFrequenciesHz[grid.control().getSelectionIndex()]);
              }
            });
    job = new LatestJob("Converting the data", root);
  }

  @Override
  public Control control() {
    return root;
  }

  @Override
  public void show(Document.Data data) {
    Network known = data.file().network();
    network = Optional.of(known);
    List<Optional<ParameterKind>> kinds = new ArrayList<>();
    Arrays.stream(ParameterKind.values())
        .filter(each -> known.ports() == 2 || !each.needsTwoPorts())
        .forEach(each -> kinds.add(Optional.of(each)));
    known.noise().ifPresent(noise -> kinds.add(Optional.empty()));
    kind.offer(kinds);
    format.offer(List.of(PairFormat.values()));
    matrixRow.offer(
        known.ports() <= MOST_PORTS_AT_ONCE
            ? List.of(0)
            : IntStream.rangeClosed(1, known.ports()).boxed().toList());
    fill();
  }

  @Override
  public void showInstead(List<Problem> reasons) {
    job.cancel();
    network = Optional.empty();
    showRemark(ErrorDialogs.describe(reasons));
  }

  private double[] allFrequenciesHz(Network known) {
    return kind.value().isPresent()
        ? known.columns().frequencyHz()
        : known.noise().orElseThrow().frequenciesHz();
  }

  private void turnToFrequency(double hertz) {
    network.ifPresent(known -> turnTo(Bisection.firstAtLeast(allFrequenciesHz(known), hertz)));
  }

  private void turnTo(int point) {
    wantedPoint = point;
    fill();
  }

  private void fill() {
    if (network.isEmpty() || references.error().isPresent()) {
      references.error().ifPresent(this::showRemark);
      return;
    }
    Network known = network.get();
    double[] all = allFrequenciesHz(known);
    wantedPoint = Math.min(wantedPoint, all.length - 1);
    int first = wantedPoint / PAGE_ROWS * PAGE_ROWS;
    int count = Math.min(PAGE_ROWS, all.length - first);
    Optional<ParameterKind> chosen = kind.value();
    PairFormat form = format.value();
    List<Complex> ohms = references.value().orElse(List.of());
    int onlyRow = matrixRow.value();
    job.submit(
        progress ->
            chosen.isPresent()
                ? TableRows.of(
                    known,
                    Arrays.copyOfRange(all, first, first + count),
                    chosen.get(),
                    form,
                    ohms,
                    onlyRow)
                : TableRows.ofNoise(known.noise().orElseThrow(), first, count, form, ohms),
        sheet -> {
          pager.show(
              String.format(Locale.ROOT, "%,d to %,d of %,d", first + 1, first + count, all.length),
              first > 0,
              first + count < all.length);
          showRemark(sheet.remark());
          rowFrequenciesHz = sheet.frequenciesHz();
          grid.show(sheet.headings(), count, sheet.rows());
          grid.control().setTopIndex(wantedPoint - first);
        },
        failure -> showRemark(failure.reason()));
  }

  /** Empties the table too, so that no number stays under settings that it was not made with. */
  private void showRemark(String text) {
    grid.control().removeAll();
    remark.setText(ErrorDialogs.literal(text));
    remark.setVisible(!text.isEmpty());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(8, 0)
        .exclude(text.isEmpty())
        .applyTo(remark);
    root.layout(true, true);
  }

  private static String nameOf(Optional<ParameterKind> kind) {
    return kind.map(
            each ->
                switch (each) {
                  case T -> "T, T11 = 1/S21";
                  case T_ALTERNATE -> "T, T22 = 1/S21";
                  default -> each.symbol();
                })
        .orElse("Noise");
  }

  private static List<Complex> parseReferences(String text) {
    return Arrays.stream(text.split("[,;]"))
        .map(each -> Quantities.parseComplex(each, Unit.OHM))
        .toList();
  }
}
