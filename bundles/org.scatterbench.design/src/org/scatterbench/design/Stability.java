package org.scatterbench.design;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.Severity;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.sweep.DevicePlanes;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.twoport.TwoPort;

/**
 * What a sweep shows about a circuit's stability.
 *
 * @param checked the frequencies that were looked at; nothing is known beyond them
 * @param couldOscillate for each device, where |Γ_left·Γ_right| ≥ 1 at one of its planes
 * @param reflectsGain where the amplifier's own input or output has |Γ| above 1
 * @param conditional where μ ≤ 1, so that another source or load could start it oscillating
 */
public record Stability(
    Band checked,
    List<List<Band>> couldOscillate,
    List<Band> reflectsGain,
    List<Band> conditional) {
  /** Lossless parts far from their band reflect all but rounding; that is not instability. */
  private static final double ROUNDING = 1e-9;

  /** Judges a sweep. */
  public static Stability of(Response sweep) {
    double[] hertz = sweep.frequenciesHz();
    List<List<Band>> loops = new ArrayList<>();
    for (DevicePlanes planes : sweep.planes()) {
      loops.add(
          Band.runs(
              hertz, n -> !(Math.max(planes.inputLoop(n), planes.outputLoop(n)) < 1 + ROUNDING)));
    }
    List<Band> reflectsGain =
        Band.runs(hertz, n -> largestReflection2(sweep.twoPort(n)) > 1 + ROUNDING);
    List<Band> conditional =
        loops.isEmpty() ? List.of() : Band.runs(hertz, n -> !(sweep.mu(n) >= 1 - ROUNDING));
    return new Stability(
        new Band(hertz[0], hertz[hertz.length - 1]), List.copyOf(loops), reflectsGain, conditional);
  }

  /** Whether it has μ &gt; 1 and no loop of 1 or more, at every frequency that was checked. */
  public boolean isUnconditional() {
    return conditional.isEmpty() && couldOscillate.stream().allMatch(List::isEmpty);
  }

  /** The warnings, the worst first, and a note on where the data ends. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (int device = 0; device < couldOscillate.size(); device++) {
      List<Band> bands = couldOscillate.get(device);
      if (!bands.isEmpty()) {
        String which = couldOscillate.size() == 1 ? "the device" : "device " + (device + 1);
        findings.add(
            new Finding(
                Severity.WARNING,
                "This circuit could oscillate at "
                    + Band.describe(bands)
                    + ": |Γ_left·Γ_right| reaches 1 at "
                    + which
                    + "."));
      }
    }
    if (!reflectsGain.isEmpty()) {
      findings.add(
          new Finding(
              Severity.WARNING,
              "A port has negative resistance at "
                  + Band.describe(reflectsGain)
                  + ", so a cable or filter there could make it oscillate."));
    }
    if (!conditional.isEmpty()) {
      findings.add(
          new Finding(
              Severity.WARNING,
              "The amplifier is potentially unstable (μ ≤ 1) at "
                  + Band.describe(conditional)
                  + ": another source or load could make it oscillate. A stabilizer cures that."));
    }
    String verdict = isUnconditional() ? "Unconditionally stable " : "Stability was checked ";
    findings.add(new Finding(Severity.NOTE, verdict + extent() + "."));
    return findings;
  }

  /** Such as "over 1 GHz to 6 GHz, where the data ends". */
  public String extent() {
    return checked.lowHz() == checked.highHz()
        ? "at " + checked + ", the data's only frequency"
        : "over " + checked + ", where the data ends";
  }

  private static double largestReflection2(TwoPort s) {
    return Math.max(Complexes.abs2(s.s11()), Complexes.abs2(s.s22()));
  }
}
