package org.scatterbench.ui.synthesis.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.formats.Selection;
import org.scatterbench.matching.Stock;
import org.scatterbench.matching.ValueRange;
import org.scatterbench.synthesis.library.LibraryOrder;
import org.scatterbench.synthesis.spec.Build;
import org.scatterbench.synthesis.spec.Medium;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.board.BoardForm;
import org.scatterbench.ui.board.PackageFields;
import org.scatterbench.ui.field.QuantityField;

/**
 * The fields of a specification: goals on the left, and on the right the board with its parts, and
 * the ranges of their values.
 */
final class SpecificationForm {
  private final GoalsForm goals;
  private final StagesForm stages;
  private final BoardForm board;
  private final DevicePages packagePages;
  private final List<PackageFields> housings;
  private final DevicePages biasPages;
  private final Label standIns;
  private final SupplyForm supply;
  private final Label assumed;
  private final Combo bias;
  private final QuantityField<Integer> parts;
  private final Combo medium;
  private final Combo series;
  private final QuantityField<Double> inductorQ;
  private final QuantityField<Double> capacitorQ;
  private final QuantityField<ValueRange> inductors;
  private final QuantityField<ValueRange> capacitors;
  private final QuantityField<ValueRange> resistors;
  private final QuantityField<ValueRange> commonLead;
  private final List<QuantityField<?>> fields;

  SpecificationForm(Composite parent, Runnable onEdit) {
    CTabFolder left = tabs(parent);
    goals = new GoalsForm(left, onEdit);
    stages = new StagesForm(left, onEdit);
    left.setSelection(0);
    CTabFolder tabs = tabs(parent);
    Composite build = Fields.page(tabs, "Board and parts", 2);
    Composite pins = Fields.page(tabs, "Package", 2);
    Composite dc = Fields.page(tabs, "Bias", 2);
    Composite stock = Fields.page(tabs, "Values", 2);
    tabs.setSelection(0);
    board = new BoardForm(build, true, onEdit);
    packagePages = new DevicePages(pins);
    housings = packagePages.pages().stream().map(page -> new PackageFields(page, onEdit)).toList();
    Fields.note(
        pins,
        "With a package, the design has a layout, and Finish can write its KiCad project. The pin-out belongs to the part number, so it is never guessed. "
            + Pinout.HOW);
    medium =
        Fields.choice(
            build,
            "Matching:",
            List.of("Parts or microstrip", "Chip parts only", "Microstrip"),
            onEdit);
    medium.setToolTipText(
        "On a board. The first lets the search print lines, stubs and chokes where a quarter wave is 12 mm or less; the last puts them in place of every inductor.");
    bias =
        Fields.choice(build, "B&ias:", List.of("DC blocks and feeds", "RF circuit only"), onEdit);
    biasPages = new DevicePages(dc);
    supply = new SupplyForm(build, biasPages.pages(), dc, onEdit);
    parts =
        Fields.count(
            build, "Parts at &most:", 0, SynthesisSpec.MOST_PARTS * SynthesisSpec.MOST_STAGES);
    standIns = Fields.note(build, "");
    assumed = Fields.note(dc, "");
    series =
        Fields.choice(
            stock,
            "&Series:",
            Arrays.stream(ValueSeries.values()).map(ValueSeries::name).toList(),
            onEdit);
    series.select(Stock.USUAL.series().ordinal());
    inductorQ =
        QuantityField.positive(stock, "Inductor &Q:", Unit.NONE).set(Stock.USUAL.inductorQ());
    capacitorQ =
        QuantityField.positive(stock, "Capacitor Q:", Unit.NONE).set(Stock.USUAL.capacitorQ());
    inductors = range(stock, "Inductors:", Unit.HENRY).set(Stock.USUAL.inductors());
    capacitors = range(stock, "Capacitors:", Unit.FARAD).set(Stock.USUAL.capacitors());
    resistors = range(stock, "Resistors:", Unit.OHM).set(Stock.USUAL.resistors());
    commonLead = range(stock, "Common lead:", Unit.HENRY).set(Stock.USUAL.commonLead());
    commonLead.control().setToolTipText("Emitter or source degeneration: vias, or a short trace.");
    fields = List.of(parts, inductorQ, capacitorQ, inductors, capacitors, resistors, commonLead);
    fields.forEach(field -> Fields.narrow(field, Fields.WIDTH).onEdit(onEdit));
  }

  /**
   * The search that the fields ask for.
   *
   * @throws InputException if they are not valid
   */
  SearchRequest.Order order(DataFile first) {
    SynthesisSpec unpowered = unpowered(stages.devices(Optional.of(first)));
    return new SearchRequest.Order(powered(unpowered), Optional.empty(), goals.settings());
  }

  /** The same with the device left to a library. */
  SearchRequest.Order order(Path library) {
    SynthesisSpec template = unpowered(stages.devices(Optional.empty()));
    assumed.setText("What is stated here holds for every device of the library.");
    return new SearchRequest.Order(
        template,
        Optional.of(
            new LibraryOrder(
                library,
                Selection.NONE,
                goals.maxAmperes(),
                template,
                supply.spec(),
                parts.value().isPresent())),
        goals.settings());
  }

  GoalsForm goals() {
    return goals;
  }

  StagesForm stages() {
    return stages;
  }

  private SynthesisSpec unpowered(List<DataFile> devices) {
    Optional<Board> chosen = board.board();
    SynthesisSpec.Bias kind = SynthesisSpec.Bias.values()[bias.getSelectionIndex()];
    parts.optional(kind.usualParts(devices.size()) + ", and the bias circuit");
    packagePages.show(devices);
    biasPages.show(devices);
    housings.forEach(housing -> housing.setEnabled(chosen.isPresent()));
    medium.setEnabled(chosen.isPresent());
    board.setAsksLeads(!housings.get(0).isStated());
    // A real part has the loss of its family or library.
    List<QuantityField<?>> unused = chosen.isPresent() ? List.of(inductorQ, capacitorQ) : List.of();
    fields.forEach(field -> field.setEnabled(!unused.contains(field)));
    standIns.setText("");
    Requirements asked = goals.requirements();
    Fields.requireValid(fields.stream().filter(field -> !unused.contains(field)).toList());
    Stock stock =
        new Stock(
            ValueSeries.values()[series.getSelectionIndex()],
            chosen.isPresent() ? Stock.USUAL.inductorQ() : inductorQ.value().orElseThrow(),
            chosen.isPresent() ? Stock.USUAL.capacitorQ() : capacitorQ.value().orElseThrow(),
            inductors.value().orElseThrow(),
            capacitors.value().orElseThrow(),
            resistors.value().orElseThrow(),
            commonLead.value().orElseThrow());
    SynthesisSpec specification =
        new SynthesisSpec(
                devices,
                asked,
                goals.leastK(),
                parts.value().orElse(kind.usualParts(devices.size())),
                kind,
                stock)
            .withYield(goals.yieldTarget());
    if (chosen.isPresent()) {
      Catalog catalog = board.catalog(stock.series());
      standIns.setText(
          catalog
              .standIns()
              .orElse(
                  "Typical parts are fitted to vendors' models. Add a library to design with the parts that you will order."));
      Build build =
          new Build(chosen.get(), catalog, board.commonLeads())
              .with(Medium.values()[medium.getSelectionIndex()]);
      specification = specification.onBoard(packaged(build, devices));
    } else {
      standIns.setText(
          "Ideal parts have no self-resonance, pads or vias. A board built from this design will behave differently.");
    }
    return specification;
  }

  private Build packaged(Build build, List<DataFile> devices) {
    List<Pinout> pinouts =
        devices.stream()
            .flatMap(device -> housings.get(devices.indexOf(device)).pinout().stream())
            .toList();
    if (!pinouts.isEmpty() && pinouts.size() < devices.size()) {
      throw new InputException(
          "Only some of the devices have a package.",
          "On the Package tab, state one for each or for none.");
    }
    return pinouts.isEmpty() ? build : build.in(pinouts);
  }

  private static CTabFolder tabs(Composite parent) {
    CTabFolder tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT | SWT.BORDER);
    GridDataFactory.fillDefaults().applyTo(tabs);
    return tabs;
  }

  private SynthesisSpec powered(SynthesisSpec specification) {
    assumed.setText("Give a supply under Board and parts to have the bias circuit designed.");
    Optional<BiasSpec> wanted = supply.spec(specification.devices());
    if (wanted.isEmpty()) {
      return specification;
    }
    assumed.setText("");
    try {
      SynthesisSpec powered =
          specification.withSupply(wanted.get(), SupplyForm::blockOf, parts.value().isPresent());
      assumed.setText(
          ErrorDialogs.literal(
              SupplyForm.withoutOptions(String.join(" ", powered.supply().orElseThrow().notes()))));
      return powered;
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      String remedy = SupplyForm.withoutOptions(problem.remedy());
      boolean isOne = specification.devices().stream().distinct().count() == 1;
      throw new InputException(
          isOne || problem.file().isEmpty()
              ? problem.cause()
              : Path.of(problem.file()).getFileName() + ": " + problem.cause(),
          remedy.equals(problem.remedy()) ? remedy : remedy + " See the Bias tab.");
    }
  }

  private static QuantityField<ValueRange> range(Composite parent, String name, Unit unit) {
    return new QuantityField<>(
        parent, name, typed -> ValueRange.parse(typed, unit), range -> range.format(unit));
  }
}
