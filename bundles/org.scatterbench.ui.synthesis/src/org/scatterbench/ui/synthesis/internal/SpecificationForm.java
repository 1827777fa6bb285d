package org.scatterbench.ui.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.matching.Stock;
import org.scatterbench.matching.ValueRange;
import org.scatterbench.synthesis.spec.Build;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.synthesis.spec.YieldTarget;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.board.BoardForm;
import org.scatterbench.ui.board.PackageFields;
import org.scatterbench.ui.field.QuantityField;

/**
 * The fields of a specification: goals on the left, and on the right the board with its parts, and
 * the ranges of their values.
 */
final class SpecificationForm {
  private static final double[] EFFORTS = {0.1, 1, 5};
  private static final int FIELD_WIDTH = 170;

  private final QuantityField<Band> band;
  private final QuantityField<Double> gain;
  private final QuantityField<Double> noise;
  private final QuantityField<Double> returnLoss;
  private final QuantityField<Double> ripple;
  private final QuantityField<Double> leastYield;
  private final QuantityField<Double> deviceSpread;
  private final QuantityField<Double> leastK;
  private final Combo effort;
  private final QuantityField<Integer> seed;
  private final BoardForm board;
  private final PackageFields housing;
  private final Label standIns;
  private final SupplyForm supply;
  private final Label assumed;
  private final Combo bias;
  private final QuantityField<Integer> parts;
  private final Combo series;
  private final QuantityField<Double> inductorQ;
  private final QuantityField<Double> capacitorQ;
  private final QuantityField<ValueRange> inductors;
  private final QuantityField<ValueRange> capacitors;
  private final QuantityField<ValueRange> resistors;
  private final QuantityField<ValueRange> commonLead;
  private final List<QuantityField<?>> fields;

  SpecificationForm(Composite parent, Runnable onEdit) {
    Group goals = group(parent, "Goals, throughout the band");
    band = QuantityField.band(goals, "Ban&d:");
    gain = QuantityField.of(goals, "&Gain at least:", Unit.DECIBEL);
    noise = QuantityField.of(goals, "N&oise figure at most:", Unit.DECIBEL).optional("no limit");
    returnLoss =
        QuantityField.of(goals, "&Return loss at least:", Unit.DECIBEL)
            .optional("no limit")
            .set(10.0);
    returnLoss.control().setToolTipText("At both ports.");
    ripple = QuantityField.of(goals, "Gain ri&pple at most:", Unit.DECIBEL).optional("no limit");
    leastYield =
        QuantityField.of(goals, "&Yield at least:", Unit.PERCENT)
            .check(percent -> new YieldTarget(percent / 100, 0, false))
            .set(100 * YieldTarget.USUAL.least());
    leastYield
        .control()
        .setToolTipText(
            "The share of boards that must meet every goal. Whatever it is, 99 % must be stable.");
    deviceSpread = Fields.deviceSpread(goals, "Device's spread ±:");
    leastK = QuantityField.of(goals, "&K at least:", Unit.NONE).set(SynthesisSpec.USUAL_K);
    leastK.control().setToolTipText("With exact parts, at every frequency of the file.");
    effort = Fields.choice(goals, "S&earch:", List.of("Quick", "Usual", "Thorough"), onEdit);
    effort.select(1);
    seed = Fields.count(goals, "Seed:", 0, Integer.MAX_VALUE).set(1);
    CTabFolder tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT | SWT.BORDER);
    GridDataFactory.fillDefaults().applyTo(tabs);
    Composite build = tab(tabs, "Board and parts");
    Composite pins = tab(tabs, "Package");
    Composite dc = tab(tabs, "Bias");
    Composite stock = tab(tabs, "Values");
    tabs.setSelection(0);
    board = new BoardForm(build, true, onEdit);
    housing = new PackageFields(pins, onEdit);
    Label advice = note(pins);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 60).applyTo(advice);
    advice.setText(
        "With a package, the design has a layout, and Finish can write its KiCad project. The pin-out belongs to the part number, so it is never guessed. "
            + Pinout.HOW);
    bias =
        Fields.choice(build, "B&ias:", List.of("DC blocks and feeds", "RF circuit only"), onEdit);
    supply = new SupplyForm(build, dc, onEdit);
    parts =
        Fields.count(build, "Parts at &most:", 0, SynthesisSpec.MOST_PARTS)
            .optional("14, or 10 without bias");
    standIns = note(build);
    assumed = note(dc);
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
    fields =
        List.of(
            band,
            gain,
            noise,
            returnLoss,
            ripple,
            leastYield,
            deviceSpread,
            leastK,
            seed,
            parts,
            inductorQ,
            capacitorQ,
            inductors,
            capacitors,
            resistors,
            commonLead);
    fields.forEach(field -> Fields.narrow(field, FIELD_WIDTH).onEdit(onEdit));
  }

  /**
   * Goals that the device should reach: 2 % on either side, 6 dB under its most gain, 0.5 dB over
   * NFmin.
   */
  void suggest(DataFile device, double frequencyHz) {
    Band around =
        new Band(0.98 * frequencyHz, 1.02 * frequencyHz)
            .overlap(device.network().band())
            .orElse(Band.at(frequencyHz));
    band.set(around);
    OperatingPoint point = Simulator.operatingPoint(device, frequencyHz);
    double mostDb = point.twoPort().maxGain().db();
    gain.set(Double.isFinite(mostDb) ? Math.floor(mostDb) - 6 : 10);
    boolean known =
        device.network().noise().filter(data -> data.band().contains(around)).isPresent();
    point
        .noise()
        .filter(parameters -> known)
        .ifPresentOrElse(
            parameters -> noise.set(Math.ceil(10 * parameters.nfMinDb() + 5) / 10),
            () -> noise.setText(""));
  }

  /**
   * The search that the fields ask for.
   *
   * @throws InputException if they are not valid
   */
  SearchRequest.Order order(DataFile device) {
    Optional<Board> chosen = board.board();
    housing.setEnabled(chosen.isPresent());
    board.setAsksLeads(!housing.isStated());
    // A real part has the loss of its family or library.
    List<QuantityField<?>> unused = chosen.isPresent() ? List.of(inductorQ, capacitorQ) : List.of();
    fields.forEach(field -> field.setEnabled(!unused.contains(field)));
    standIns.setText("");
    QuantityField.firstError(fields.stream().filter(field -> !unused.contains(field)).toList())
        .ifPresent(
            error -> {
              throw new InputException(error, "");
            });
    Stock stock =
        new Stock(
            ValueSeries.values()[series.getSelectionIndex()],
            chosen.isPresent() ? Stock.USUAL.inductorQ() : inductorQ.value().orElseThrow(),
            chosen.isPresent() ? Stock.USUAL.capacitorQ() : capacitorQ.value().orElseThrow(),
            inductors.value().orElseThrow(),
            capacitors.value().orElseThrow(),
            resistors.value().orElseThrow(),
            commonLead.value().orElseThrow());
    SynthesisSpec.Bias kind = SynthesisSpec.Bias.values()[bias.getSelectionIndex()];
    SynthesisSpec specification =
        new SynthesisSpec(
                device,
                band.value().orElseThrow(),
                gain.value().orElseThrow(),
                QuantityField.number(noise),
                QuantityField.number(returnLoss),
                QuantityField.number(ripple),
                leastK.value().orElseThrow(),
                parts.value().orElse(kind.usualParts()),
                kind,
                stock)
            .withYield(
                new YieldTarget(
                    leastYield.value().orElseThrow() / 100,
                    deviceSpread.value().orElseThrow() / 100,
                    false));
    if (chosen.isPresent()) {
      Catalog catalog = board.catalog(stock.series());
      standIns.setText(
          catalog
              .standIns()
              .orElse(
                  "Typical parts follow laws fitted to makers' models. Add a library to design with the parts that you will order."));
      Build build = new Build(chosen.get(), catalog, board.commonLeads());
      specification = specification.onBoard(housing.pinout().map(build::in).orElse(build));
    } else {
      standIns.setText(
          "Ideal parts have no self-resonance, pads or vias. A board built from this design will behave differently.");
    }
    return new SearchRequest.Order(
        powered(specification),
        new SearchSettings(seed.value().orElseThrow(), EFFORTS[effort.getSelectionIndex()], 0));
  }

  private static Label note(Composite parent) {
    Label note = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, SWT.DEFAULT).applyTo(note);
    return note;
  }

  private SynthesisSpec powered(SynthesisSpec specification) {
    assumed.setText("Give a supply under Board and parts to have the bias circuit designed.");
    Optional<BiasSpec> wanted = supply.spec();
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
      throw new InputException(
          problem.cause(),
          remedy.equals(problem.remedy()) ? remedy : remedy + " See the Bias tab.");
    }
  }

  private static Group group(Composite parent, String title) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(5, 4).applyTo(group);
    GridDataFactory.fillDefaults().applyTo(group);
    return group;
  }

  private static Composite tab(CTabFolder tabs, String title) {
    Composite page = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(5, 4).applyTo(page);
    return Fields.tab(tabs, title, page);
  }

  private static QuantityField<ValueRange> range(Composite parent, String name, Unit unit) {
    return new QuantityField<>(
        parent, name, typed -> ValueRange.parse(typed, unit), range -> range.format(unit));
  }
}
