package org.scatterbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.bias.Span;

/** What to do with a new board, in order, and what each step should show. */
final class BringUp {
  /** A supply's limit lies this far above the most that the circuit can take. */
  private static final double LIMIT_FACTOR = 1.25;

  /**
   * The analyser's power keeps the output this far below the DC power of the last device, where it
   * is still linear.
   */
  private static final double BACK_OFF_DB = 25;

  private BringUp() {}

  static Table of(Evaluation evaluation, BiasAnalysis analysis) {
    List<List<String>> steps = new ArrayList<>();
    Bias bias = analysis.bias();
    steps.add(
        List.of(
            "With no supply, check each device's pins against its data sheet, and measure from "
                + bias.supply().describe()
                + " to ground.",
            "No short circuit"));
    steps.add(
        List.of(
            "End both ports in "
                + Quantities.format(evaluation.amplifier().circuit().referenceOhm(), Unit.OHM)
                + ", and limit the supply to "
                + Quantities.format(LIMIT_FACTOR * analysis.supplyRange().high(), Unit.AMPERE, 2)
                + ".",
            ""));
    bias.gateSupply()
        .ifPresent(
            gate ->
                steps.add(
                    List.of(
                        "Switch on " + gate.describe() + " first, and switch it off last.", "")));
    steps.add(
        List.of(
            "Switch on " + bias.supply().describe() + ", and read its current.",
            expected(analysis.supplyAmperes(), analysis.supplyRange(), Unit.AMPERE)));
    for (BiasAnalysis.Stage stage : analysis.stages()) {
      BiasStage circuit = stage.circuit();
      steps.add(
          List.of(
              "Measure at the top of "
                  + circuit.outputTap()
                  + ", which feeds "
                  + circuit.device()
                  + "'s output. A probe on the device itself can start it oscillating.",
              expected(stage.outputTap().volts(), stage.outputTap().range(), Unit.VOLT)));
      stage
          .inputTap()
          .ifPresent(
              tap ->
                  steps.add(
                      List.of(
                          "Measure at the top of "
                              + circuit.inputTap()
                              + ", which feeds its input.",
                          expected(tap.volts(), tap.range(), Unit.VOLT))));
      if (!circuit.toSupply().isEmpty()) {
        steps.add(
            List.of(
                "Work out "
                    + circuit.device()
                    + "'s current from the voltage across "
                    + circuit.toSupply().get(0).designator()
                    + " ("
                    + circuit.toSupply().get(0).describe()
                    + ")"
                    + circuit
                        .resistor(BiasStage.Role.UPPER)
                        .map(
                            upper ->
                                ", less what "
                                    + upper.designator()
                                    + " takes. If it is far above the typical one, raise "
                                    + upper.designator()
                                    + "; if far below, lower it")
                        .orElse("")
                    + ".",
                expected(stage.amperes(), stage.worst().amperes(), Unit.AMPERE)));
      }
    }
    steps.add(
        List.of(
            "Look at the output on a spectrum analyzer "
                + evaluation.stability().extent()
                + ", and beyond. Try the input ended, open and shorted.",
            evaluation.stability().isUnconditional()
                ? "No line, and no change of current"
                : "It may oscillate: see the warnings"));
    BiasAnalysis.Stage last = analysis.stages().get(analysis.stages().size() - 1);
    double gainDb = evaluation.atDesignFrequency(Metric.GAIN);
    String at = " at " + Quantities.hertz(evaluation.amplifier().frequencyHz());
    steps.add(
        List.of(
            "Measure S21"
                + at
                + ", with at most "
                + Math.round(
                    Decibels.fromPower(1000 * last.volts() * last.amperes()) - BACK_OFF_DB - gainDb)
                + " dBm at the input.",
            Quantities.decibels(gainDb)));
    steps.add(
        List.of(
            "Measure the return loss at the input and at the output.",
            Stream.of(Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS)
                .map(
                    metric ->
                        Value.of(evaluation.atDesignFrequency(metric), Unit.DECIBEL, "unknown")
                            .format())
                .collect(Collectors.joining(" and "))));
    double noiseDb = evaluation.atDesignFrequency(Metric.NOISE_FIGURE);
    if (Double.isFinite(noiseDb)) {
      steps.add(
          List.of(
              "Measure the noise figure in a shielded box. The loss of the input's connector and line adds to it.",
              Quantities.decibels(noiseDb)));
    }
    Table.Builder table = Table.builder("", "Step", "Do", "Expect");
    for (int step = 0; step < steps.size(); step++) {
      table.row(
          String.valueOf(step + 1),
          Value.of(steps.get(step).get(0)),
          Value.of(steps.get(step).get(1)));
    }
    return table.build();
  }

  private static String expected(double typical, Span range, Unit unit) {
    String usual = Quantities.format(typical, unit, 3);
    return range.describe(unit).equals(usual) ? usual : usual + " (" + range.describe(unit) + ")";
  }
}
