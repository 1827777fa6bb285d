package org.scatterbench.synthesis.internal.realize;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;

/** The real parts that suit one design's frequencies. */
public final class Stockroom {
  /**
   * An inductor's self-resonance lies at least this many times above the band. A typical one's is
   * less sure.
   */
  private static final double RESONANCE_ABOVE = 1.3;

  private static final double TYPICAL_RESONANCE_ABOVE = 1.6;

  /** A capacitor of 100 pF or more with less than this reactance is surely meant as an RF short. */
  private static final double BYPASS_OHM = 10;

  private static final double BYPASS_FARADS = 99e-12;

  /** A larger bypass would no longer be a C0G or a small X7R part. */
  private static final double LARGEST_BYPASS_FARADS = 10e-9;

  /** The reactance of a new DC block or bypass, and of a new choke, at the design frequency. */
  private static final double SHORT_OHM = 3;

  private static final double CHOKE_OHM = 500;

  private final Map<PartType, List<Part>> parts = new EnumMap<>(PartType.class);
  private final double frequencyHz;
  private final double lowestHz;

  public Stockroom(Catalog catalog, Amplifier amplifier) {
    frequencyHz = amplifier.frequencyHz();
    lowestHz =
        Arrays.stream(amplifier.dataFrequenciesHz()).filter(hertz -> hertz > 0).min().orElseThrow();
    for (PartType type : PartType.values()) {
      parts.put(type, usable(catalog.parts(type), topHz(amplifier)));
    }
  }

  /** The highest frequency at which a design has to perform. */
  public static double topHz(Amplifier amplifier) {
    return amplifier.goals().stream()
        .filter(goal -> !goal.isStability())
        .flatMap(goal -> goal.band().stream())
        .mapToDouble(Band::highHz)
        .reduce(amplifier.frequencyHz(), Math::max);
  }

  /**
   * The parts without the inductors that are near their self-resonance; the smallest if all are.
   */
  public static List<Part> usable(List<Part> increasing, double topHz) {
    List<Part> kept = increasing.stream().filter(part -> isBelowResonance(part, topHz)).toList();
    return kept.isEmpty() ? increasing.subList(0, 1) : kept;
  }

  /** Whether a real part is anything but an inductor that is near its self-resonance. */
  public static boolean isBelowResonance(Part part, double topHz) {
    Chip chip = part.stocked().orElseThrow().chip();
    return part.type() != PartType.L
        || chip.selfResonanceHz()
            >= topHz * (chip.isTypical() ? TYPICAL_RESONANCE_ABOVE : RESONANCE_ABOVE);
  }

  /** Whether a part is a capacitor that is meant as an RF short. */
  public static boolean isBypass(Part part, double frequencyHz) {
    return part.type() == PartType.C
        && part.value() > BYPASS_FARADS
        && part.reactanceOhm(frequencyHz) > -BYPASS_OHM;
  }

  /** In increasing order. */
  public List<Part> all(PartType type) {
    return Objects.requireNonNull(parts.get(type));
  }

  double least(PartType type) {
    return all(type).get(0).value();
  }

  double most(PartType type) {
    return all(type).get(all(type).size() - 1).value();
  }

  double frequencyHz() {
    return frequencyHz;
  }

  /** The part whose value is nearest by ratio. */
  Part nearest(PartType type, double value) {
    return Collections.min(
        all(type), Comparator.comparingDouble(part -> Math.abs(Math.log(part.value() / value))));
  }

  /**
   * The part that acts most like an ideal one at the design frequency. Any other model's value is
   * taken as it is.
   */
  Part like(Part ideal) {
    double wantedOhm = ideal.reactanceOhm(frequencyHz);
    if (Math.abs(wantedOhm) < BYPASS_OHM
        || ideal.stocked().isPresent()
        || ideal.model() instanceof PartModel.Parasitic) {
      return nearest(ideal.type(), ideal.value());
    }
    return Collections.min(
        all(ideal.type()),
        Comparator.comparingDouble(
            part ->
                Math.abs(
                    part.stocked().orElseThrow().chip().impedanceOhm(frequencyHz).getImaginary()
                        - wantedOhm)));
  }

  Part block() {
    return nearest(PartType.C, Part.ofReactance(-SHORT_OHM, frequencyHz).value());
  }

  /**
   * A round value that is still a short where the data starts, so that a stabilizer goes on working
   * there.
   */
  Part bypass() {
    double farads =
        Math.max(
            Part.ofReactance(-SHORT_OHM, frequencyHz).value(),
            Math.min(LARGEST_BYPASS_FARADS, Part.ofReactance(-BYPASS_OHM, lowestHz).value()));
    return nearest(
        PartType.C, Math.pow(10, Math.ceil(Math.log10(Math.max(farads, BYPASS_FARADS)) - 1e-9)));
  }

  Part choke() {
    return nearest(PartType.L, Part.ofReactance(CHOKE_OHM, frequencyHz).value());
  }
}
