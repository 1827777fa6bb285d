package org.scatterbench.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.DeterminantFunction;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;

/**
 * What a sweep shows about a circuit's stability.
 *
 * @param checked the frequencies that were looked at; nothing is known beyond them
 * @param couldOscillate for each device, where |Γ_left·Γ_right| ≥ 1 at one of its planes. Only a
 *     plane that cuts the circuit in two can tell that, so a device in a wired circuit has no
 *     entries.
 * @param reflectsGain where the amplifier's own input or output has |Γ| above 1
 * @param conditional where μ ≤ 1, so that another source or load could start it oscillating
 * @param determinant whether it oscillates with its own source and load; empty if it has no active
 *     file, or that was not worked out
 * @param obstacle why the determinant function could not be worked out
 * @param unmeasured which parameters of the data were not measured, if any; nothing else is then
 *     known
 * @param isPassive whether none of its files has gain
 */
public record Stability(
    Band checked,
    List<List<Band>> couldOscillate,
    List<Band> reflectsGain,
    List<Band> conditional,
    Optional<DeterminantFunction> determinant,
    Optional<String> obstacle,
    Optional<String> unmeasured,
    boolean isPassive) {
  /** Lossless parts far from their band reflect all but rounding; that is not instability. */
  private static final double ROUNDING = 1e-9;

  /** All of it in a word or two, from the worst to the best. */
  public enum Verdict {
    OSCILLATES("Oscillates"),
    COULD_OSCILLATE("Could oscillate"),
    POTENTIALLY_UNSTABLE("Potentially unstable"),
    UNKNOWN("Stability unknown"),
    UNCONDITIONAL("Stable"),
    PASSIVE("Passive");

    private final String label;

    Verdict(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * A sentence on one kind of trouble.
   *
   * @param device the index, among the circuit's devices, of the one that it shows at
   * @param frequencyHz one at which it shows
   */
  public record Warning(String text, OptionalInt device, double frequencyHz) {}

  /** Judges the sweep of a chain by μ and its devices' planes alone, as searches do. */
  public static Stability of(Response sweep) {
    return of(sweep, Optional.empty(), Optional.empty());
  }

  /**
   * Judges any circuit, with its determinant function. {@code sweep} is what {@code simulator} made
   * of it.
   */
  public static Stability of(Response sweep, Circuit circuit, Simulator simulator) {
    if (sweep.unmeasured().isPresent() || circuit.files().stream().noneMatch(Simulator::hasGain)) {
      return withoutJudging(sweep);
    }
    try {
      return of(sweep, DeterminantFunction.of(circuit, simulator), Optional.empty());
    } catch (InputException e) {
      return of(sweep, Optional.empty(), Optional.of(e.reason()));
    }
  }

  private static Stability of(
      Response sweep, Optional<DeterminantFunction> determinant, Optional<String> obstacle) {
    if (sweep.unmeasured().isPresent()) {
      return withoutJudging(sweep);
    }
    double[] hertz = sweep.frequenciesHz();
    List<List<Band>> loops =
        sweep.planes().stream()
            .map(
                planes ->
                    Band.runs(
                        hertz,
                        n ->
                            planes.cutsCircuit()
                                && !isBelowOne(planes.loopGain().applyAsDouble(n))))
            .toList();
    List<Band> reflectsGain =
        Band.runs(hertz, n -> largestReflection2(sweep.twoPort(n)) > 1 + ROUNDING);
    boolean isActive = !loops.isEmpty() || determinant.isPresent() || obstacle.isPresent();
    List<Band> conditional = isActive ? Band.runs(hertz, n -> !isAboveOne(sweep.mu(n))) : List.of();
    return new Stability(
        new Band(hertz[0], hertz[hertz.length - 1]),
        loops,
        reflectsGain,
        conditional,
        determinant,
        obstacle,
        Optional.empty(),
        false);
  }

  /** For a circuit whose data is incomplete, or else passive. */
  private static Stability withoutJudging(Response sweep) {
    return new Stability(
        new Band(sweep.frequencyHz(0), sweep.frequencyHz(sweep.points() - 1)),
        Collections.nCopies(sweep.planes().size(), List.of()),
        List.of(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        sweep.unmeasured(),
        sweep.unmeasured().isEmpty());
  }

  /** Whether a loop gain is below 1, allowing for rounding. */
  public static boolean isBelowOne(double loopGain) {
    return loopGain < 1 + ROUNDING;
  }

  /** Whether μ is above 1, allowing for rounding. */
  static boolean isAboveOne(double mu) {
    return mu >= 1 - ROUNDING;
  }

  public Verdict verdict() {
    if (unmeasured.isPresent() || isPassive) {
      return isPassive ? Verdict.PASSIVE : Verdict.UNKNOWN;
    }
    DeterminantFunction.Verdict inside =
        determinant.map(DeterminantFunction::verdict).orElse(DeterminantFunction.Verdict.STABLE);
    if (inside == DeterminantFunction.Verdict.OSCILLATES) {
      return Verdict.OSCILLATES;
    }
    if (inside == DeterminantFunction.Verdict.UNDECIDED || obstacle.isPresent() || hasLoopOfOne()) {
      return Verdict.COULD_OSCILLATE;
    }
    return conditional.isEmpty() ? Verdict.UNCONDITIONAL : Verdict.POTENTIALLY_UNSTABLE;
  }

  /**
   * Whether it has μ &gt; 1 at every frequency that was checked, and nothing that could oscillate
   * inside.
   */
  public boolean isUnconditional() {
    return isPassive || verdict() == Verdict.UNCONDITIONAL;
  }

  /** Whether |Γ_left·Γ_right| reaches 1 at any plane that cuts the circuit. */
  public boolean hasLoopOfOne() {
    return couldOscillate.stream().anyMatch(bands -> !bands.isEmpty());
  }

  /** The warnings, the worst first. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    Verdict verdict = verdict();
    if (verdict == Verdict.OSCILLATES
        || verdict == Verdict.UNKNOWN
        || verdict == Verdict.COULD_OSCILLATE && !hasLoopOfOne()) {
      warnings.add(
          new Warning(
              nyquistVerdict(),
              OptionalInt.empty(),
              determinant.map(Stability::troubleHz).orElse(checked.centreHz())));
    }
    for (int device = 0; device < couldOscillate.size(); device++) {
      String which = couldOscillate.size() == 1 ? "the device" : "device " + (device + 1);
      warn(
          warnings,
          couldOscillate.get(device),
          OptionalInt.of(device),
          "This circuit could oscillate at ",
          ": |Γ_left·Γ_right| reaches 1 at " + which + ".");
    }
    warn(
        warnings,
        reflectsGain,
        OptionalInt.empty(),
        "A port has negative resistance at ",
        ", so a cable or filter there could make it oscillate.");
    warn(
        warnings,
        conditional,
        OptionalInt.empty(),
        "The amplifier is potentially unstable (μ ≤ 1) at ",
        ": another source or load could make it oscillate. A stabilizer cures that.");
    return warnings;
  }

  /** The warnings, the worst first, and a note on where the data ends. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    warnings().forEach(warning -> findings.add(new Finding(Severity.WARNING, warning.text())));
    if (isPassive) {
      findings.add(new Finding(Severity.NOTE, Passivity.VERDICT));
    } else if (unmeasured.isEmpty()) {
      findings.add(
          new Finding(
              Severity.NOTE,
              (isUnconditional() ? "Unconditionally stable " : "Stability was checked ")
                  + extent()
                  + "."));
    }
    return findings;
  }

  /** Those findings, and what the determinant function says if none of them has said it. */
  public List<Finding> explained(List<Finding> said) {
    List<Finding> findings = new ArrayList<>(said);
    if (determinant.isPresent()
        && findings.stream().noneMatch(finding -> finding.text().equals(nyquistVerdict()))) {
      findings.add(new Finding(Severity.NOTE, nyquistVerdict()));
    }
    return findings;
  }

  /**
   * What the determinant function says of the circuit with its own source and load, and where the
   * data ends.
   */
  public String nyquistVerdict() {
    if (unmeasured.isPresent()) {
      return Unmeasured.verdict(unmeasured.get());
    }
    if (determinant.isEmpty()) {
      return obstacle
          .map(reason -> "Whether this circuit oscillates inside is not known. " + reason)
          .orElse("The circuit has no gain, so it cannot oscillate.");
    }
    DeterminantFunction function = determinant.get();
    return switch (function.verdict()) {
      case STABLE ->
          "With its own source and load this circuit does not oscillate: its determinant function does not circle the origin "
              + extent()
              + ".";
      case OSCILLATES ->
          "This circuit oscillates near "
              + frequencies(
                  function.oscillationsHz().isEmpty()
                      ? List.of(troubleHz(function))
                      : function.oscillationsHz())
              + ": its determinant function circles the origin "
              + (function.turns() == 1 ? "once " : function.turns() + " times ")
              + extent()
              + "."
              + (conditional.isEmpty()
                  ? " μ > 1 cannot show this, since it sees only the outer ports."
                  : "");
      case UNDECIDED -> "This circuit could oscillate: " + whyUndecided(function);
    };
  }

  /** Such as "over 1 GHz to 6 GHz, where the data ends". */
  public String extent() {
    return checked.lowHz() == checked.highHz()
        ? "at " + checked + ", the data's only frequency"
        : "over " + checked + ", where the data ends";
  }

  private String whyUndecided(DeterminantFunction function) {
    if (!function.unresolvedHz().isEmpty()) {
      return "its determinant function passes through the origin at "
          + frequencies(function.unresolvedHz())
          + ", which is the edge of oscillation.";
    }
    if (!function.openEndsHz().isEmpty()) {
      return "at "
          + frequencies(function.openEndsHz())
          + ", where the data ends, a loop still has positive feedback with a gain of 1 or more. Only data beyond that could settle it.";
    }
    return "its determinant function circles the origin anticlockwise "
        + extent()
        + ". The rest of that turn lies beyond the data, or the data is too coarse.";
  }

  private static double troubleHz(DeterminantFunction function) {
    return Stream.of(function.oscillationsHz(), function.unresolvedHz(), function.openEndsHz())
        .flatMap(List::stream)
        .findFirst()
        .orElse(function.frequenciesHz()[function.nearestPoint()]);
  }

  private static String frequencies(List<Double> frequenciesHz) {
    return Band.describe(
        frequenciesHz.stream().map(hertz -> Band.at(Digits.rounded(hertz, 3))).distinct().toList());
  }

  private static void warn(
      List<Warning> warnings, List<Band> bands, OptionalInt device, String before, String after) {
    if (!bands.isEmpty()) {
      warnings.add(
          new Warning(before + Band.describe(bands) + after, device, bands.get(0).centreHz()));
    }
  }

  private static double largestReflection2(TwoPort s) {
    return Math.max(s.s11Abs2(), s.s22Abs2());
  }
}
