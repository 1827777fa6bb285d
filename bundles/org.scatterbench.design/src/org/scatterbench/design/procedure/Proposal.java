package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.core.twoport.Unilateral;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;

/**
 * A finished textbook design.
 *
 * @param point the stages, with the networks between them, as one two-port
 * @param notes what was decided on the user's behalf, as sentences
 * @param shortfalls why the target is not met, as sentences; none if it is
 * @param withinNoiseLimit where gain and noise conflict: the most gain within the noise limit,
 *     beside this design's least noise at the gain
 */
public record Proposal(
    Method method,
    Evaluation evaluation,
    OperatingPoint point,
    Networks networks,
    List<String> notes,
    List<String> shortfalls,
    Optional<Proposal> withinNoiseLimit) {
  public Proposal {
    notes = List.copyOf(notes);
    shortfalls = List.copyOf(shortfalls);
  }

  public Amplifier amplifier() {
    return evaluation.amplifier();
  }

  /** Γs of the first stage and ΓL of the last, as the finished networks present them. */
  public SourceLoadGammas gammas() {
    Amplifier amplifier = amplifier();
    return new SourceLoadGammas(
        StagePlanes.of(amplifier, 0).gammas().source(),
        StagePlanes.of(amplifier, StagePlanes.count(amplifier) - 1).gammas().load());
  }

  /** The shortfalls as errors, then the warnings on stability, then the notes. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    shortfalls.forEach(text -> findings.add(new Finding(Severity.ERROR, text)));
    notes.forEach(text -> findings.add(new Finding(Severity.NOTE, text)));
    amplifier()
        .stripWarnings()
        .forEach(fault -> findings.add(new Finding(Severity.WARNING, fault.problem().message())));
    findings.addAll(evaluation.stabilityFindings());
    findings.sort(Comparator.comparing(Finding::severity).reversed());
    return findings;
  }

  /** The terminations and the gains that follow from them. */
  public Table terminations() {
    TwoPort twoPort = point.twoPort();
    SourceLoadGammas gammas = gammas();
    boolean bare =
        amplifier().circuit().sections().stream()
                .filter(Section::holdsDevice)
                .mapToInt(s -> s.elements().size())
                .sum()
            == 1;
    Table.Builder table =
        Table.figures("Terminations of the " + (bare ? "device" : "stages, stabilizers included"));
    table.row("Γs, looking back into the input network", withImpedance(gammas.source()));
    table.row("ΓL, looking into the output network", withImpedance(gammas.load()));
    table.row("Γin", withImpedance(twoPort.gammaIn(gammas.load())));
    if (evaluation.stability().unmeasured().isPresent()) {
      return table
          .row("Γout", new Value.Missing(Unmeasured.CELL))
          .row("Maximum gain", new Value.Missing(Unmeasured.CELL))
          .build();
    }
    table.row("Γout", withImpedance(twoPort.gammaOut(gammas.source())));
    table.row(
        twoPort.maxGain().kind().name(),
        Value.of(twoPort.maxGain().db(), Unit.DECIBEL, "infinite: S12 = 0"));
    if (method == Method.UNILATERAL) {
      Unilateral model = twoPort.unilateral();
      table.row("Figure of merit U", Value.of(describeU(twoPort)));
      table.row("GS", decibels(model.sourceGain(gammas.source())));
      table.row("|S21|²", decibels(Complexes.abs2(twoPort.s21())));
      table.row("GL", decibels(model.loadGain(gammas.load())));
      table.row("GTU", decibels(model.gain(gammas.source(), gammas.load())));
      table.row("True GT, with S12", Value.of(gammas.gainDb(twoPort), Unit.DECIBEL));
    } else {
      table.row("GP", decibels(twoPort.operatingGain(gammas.load())));
      table.row(
          "Input mismatch loss",
          Value.of(gammas.inputMismatchDb(twoPort), Unit.DECIBEL, "none: the input is active"));
    }
    return table.build();
  }

  /** U with the bounds that it puts on the unilateral method's error, in words. */
  public static String describeU(TwoPort twoPort) {
    Unilateral model = twoPort.unilateral();
    if (Double.isInfinite(model.figureOfMerit())) {
      return "undefined, since a port is active; the error has no bound";
    }
    String high =
        model.figureOfMerit() < 1
            ? "to +" + Quantities.decibels(model.errorHighDb())
            : "upwards, without bound";
    return Quantities.format(model.figureOfMerit(), Unit.NONE, 3)
        + " (error from "
        + Quantities.decibels(model.errorLowDb())
        + " "
        + high
        + ")";
  }

  private Value withImpedance(Complex gamma) {
    return Value.of(
        Quantities.polar(gamma)
            + "  ("
            + Quantities.cartesian(Reflections.impedance(gamma, point.referenceOhm()), Unit.OHM)
            + ")");
  }

  private static Value decibels(double ratio) {
    return Value.of(Decibels.fromPower(ratio), Unit.DECIBEL, "none: the port is active");
  }
}
