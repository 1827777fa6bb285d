package org.scatterbench.ui.wizards.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.chart.schematic.Schematic;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.procedure.Networks;
import org.scatterbench.design.procedure.SpotDesignSpec;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.matching.Match;
import org.scatterbench.matching.MatchKind;
import org.scatterbench.matching.MatchStyle;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.field.QuantityField;

/** The kind and topology of the matching networks, their loss, and the source and load. */
public final class MatchingStep extends TextbookStep {
  private static final List<MatchKind> KINDS =
      List.of(
          MatchKind.LUMPED, MatchKind.PI, MatchKind.TEE, MatchKind.STUB, MatchKind.QUARTER_WAVE);
  private static final int FORM_WIDTH = 500;

  public MatchingStep() {
    super(
        "Matching networks",
        "These networks turn the source into Γs and the load into ΓL; the pair that is most stable out of band is chosen.");
  }

  @Override
  Runnable build(Composite parent, TextbookRouteModel textbook) {
    Content content = new Content(parent, textbook);
    return onNewOutcome(content.canvas, content::show);
  }

  private final class Content {
    private final TextbookRouteModel textbook;
    private final SmithCanvas canvas;
    private final DrawingCanvas schematic;
    private final Combo kind;
    private final Combo input;
    private final Combo output;
    private final QuantityField<Double> q;
    private final QuantityField<Double> inductorQ;
    private final QuantityField<Double> capacitorQ;
    private final QuantityField<Double> permittivity;
    private final QuantityField<Double> height;
    private final QuantityField<Double> lossTangent;
    private final QuantityField<Complex> source;
    private final QuantityField<Complex> load;
    private final LatestJob drawing;
    private SpotDesignSpec.Topologies topologies = SpotDesignSpec.Topologies.ANY;

    Content(Composite parent, TextbookRouteModel textbook) {
      this.textbook = textbook;
      Composite form = Forms.form(parent, FORM_WIDTH);
      canvas = Forms.fill(new SmithCanvas(parent));
      schematic = Forms.schematic(parent);
      drawing = new LatestJob("Drawing the match", parent);
      kind =
          Forms.combo(
              form,
              "Kind",
              () -> {
                topologies = SpotDesignSpec.Topologies.ANY;
                apply();
              });
      KINDS.forEach(choice -> kind.add(choice.label()));
      kind.select(0);
      input = Forms.combo(form, "Input", this::chooseTopologies);
      output = Forms.combo(form, "Output", this::chooseTopologies);
      q = optional(form, "Q of a Π or T", Unit.NONE, "a little above the least");
      inductorQ = optional(form, "Inductor Q", Unit.NONE, "no loss");
      capacitorQ = optional(form, "Capacitor Q", Unit.NONE, "no loss");
      permittivity = optional(form, "Board εr", Unit.NONE, "ideal lines");
      height = optional(form, "Board height", Unit.METRE, "like 0.508mm; 35 µm copper");
      lossTangent = optional(form, "Board tan δ", Unit.NONE, "no loss");
      source = termination(form, "Source");
      load = termination(form, "Load");
      enable();
    }

    void show(TextbookRouteModel.Outcome outcome) {
      Networks networks = outcome.proposal().networks();
      Amplifier amplifier = outcome.proposal().amplifier();
      list(input, networks.inputs(), networks.input());
      list(output, networks.outputs(), networks.output());
      schematic.setDrawing(Schematic.of(amplifier.circuit(), amplifier.frequencyHz()));
      drawing.submitNext(
          progress -> DesignCharts.smith(amplifier.withGoals(List.of())),
          canvas::setChart,
          e -> canvas.showMessage(e.reason()));
    }

    private QuantityField<Double> optional(Composite form, String name, Unit unit, String hint) {
      return QuantityField.positive(form, name, unit).optional(hint).onEdit(this::apply);
    }

    private QuantityField<Complex> termination(Composite form, String name) {
      return QuantityField.complex(form, name, Unit.OHM)
          .check(Termination.Fixed::new)
          .optional("the file's reference")
          .onEdit(this::apply);
    }

    private static void list(Combo combo, List<Match> matches, Match chosen) {
      combo.setItems(
          matches.stream()
              .map(match -> match.shape() + "; DC: " + match.describeDc())
              .toArray(String[]::new));
      combo.setData(matches.stream().map(Match::shape).toArray(String[]::new));
      combo.select(matches.indexOf(chosen));
      combo.setToolTipText(combo.getText());
    }

    private static String shape(Combo combo) {
      return combo.getData() instanceof String[] shapes && combo.getSelectionIndex() >= 0
          ? String.valueOf(shapes[combo.getSelectionIndex()])
          : "";
    }

    private void chooseTopologies() {
      topologies = new SpotDesignSpec.Topologies(shape(input), shape(output));
      apply();
    }

    private MatchKind enable() {
      MatchKind chosen = KINDS.get(kind.getSelectionIndex());
      Forms.show(q, chosen.takesQ());
      List.of(inductorQ, capacitorQ).forEach(field -> Forms.show(field, !chosen.isDistributed()));
      List.of(permittivity, height, lossTangent)
          .forEach(field -> Forms.show(field, chosen.isDistributed()));
      return chosen;
    }

    private void apply() {
      MatchKind chosen = enable();
      List<QuantityField<?>> fields =
          new ArrayList<>(
              List.of(q, inductorQ, capacitorQ, permittivity, height, lossTangent, source, load));
      fields.removeIf(field -> !field.control().getEnabled());
      check(fields);
      OptionalDouble nodeQ = QuantityField.number(q);
      Supplier<ComponentLosses> losses = losses(chosen);
      Optional<Termination> from = source.value().map(Termination.Fixed::new);
      Optional<Termination> to = load.value().map(Termination.Fixed::new);
      SpotDesignSpec.Topologies shapes = topologies;
      textbook.setMatching(
          plain ->
              plain
                  .between(from.orElse(plain.bare().source()), to.orElse(plain.bare().load()))
                  .withStyle(
                      new MatchStyle(chosen, nodeQ, plain.bare().referenceOhm(), losses.get()))
                  .withTopologies(shapes));
    }

    /** Made in the job, which reports a refusal like any other. */
    private Supplier<ComponentLosses> losses(MatchKind chosen) {
      double lossless = Double.POSITIVE_INFINITY;
      if (!chosen.isDistributed()) {
        ComponentLosses parts =
            new ComponentLosses(
                QuantityField.number(inductorQ).orElse(lossless),
                QuantityField.number(capacitorQ).orElse(lossless),
                Optional.empty());
        return () -> parts;
      }
      OptionalDouble er = QuantityField.number(permittivity);
      OptionalDouble heightM = QuantityField.number(height);
      double tangent = QuantityField.number(lossTangent).orElse(0);
      return () -> {
        if (er.isEmpty() && heightM.isEmpty() && tangent == 0) {
          return ComponentLosses.IDEAL;
        }
        if (er.isEmpty() || heightM.isEmpty()) {
          throw new InputException("A board needs both its εr and its height.", "");
        }
        Substrate board =
            new Substrate(
                er.getAsDouble(),
                heightM.getAsDouble(),
                Substrate.ONE_OUNCE_M,
                tangent,
                Substrate.COPPER_OHM_M,
                0);
        return new ComponentLosses(lossless, lossless, Optional.of(board));
      };
    }
  }
}
