package org.scatterbench.ui.editors.internal.design.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PrintedLine;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.model.design.StoredBias;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredPart;

/**
 * A {@link Tunable} with the object of the model that stores it.
 *
 * @param frequencyHz at which a line's delay is shown in degrees
 * @param least below which its slider does not go
 */
public record SliderBinding(
    Tunable tunable, StoredComponent owner, double frequencyHz, double least) {
  private static final int DIGITS = 4;
  private static final int STEPS_EACH_WAY = 250;
  private static final double FACTOR_EACH_WAY = 3;

  /**
   * One for each tunable of the design, in their order. The bias circuit has none: the device's
   * data would not follow its operating point. Nor has the width of a common lead's trace, whose
   * length does the same job.
   */
  public static List<SliderBinding> allIn(DesignModel model) {
    Map<List<String>, StoredComponent> owners = new HashMap<>();
    for (StoredChain chain : Sheets.chainsOf(model.design())) {
      ModelObjects.componentsOf(chain)
          .forEach(
              component ->
                  owners.put(
                      List.of(Sheets.subcircuitName(chain), component.getDesignator()), component));
    }
    return Tunable.of(model.outline().circuit()).stream()
        .filter(
            tunable ->
                tunable.kind() != Tunable.Kind.WIDTH
                    || !tunable.designator().endsWith(Mount.TRACE_SUFFIX))
        .map(
            tunable -> {
              StoredComponent owner =
                  Objects.requireNonNull(
                      owners.get(List.of(tunable.subcircuit(), ownerOf(tunable))));
              double least =
                  owner instanceof StoredDevice device
                      ? model.deviceOf(device).mount().orElseThrow().shortestM()
                      : PrintedLine.least(model.outline().circuit(), tunable);
              return new SliderBinding(tunable, owner, model.design().getFrequency(), least);
            })
        .filter(binding -> SchematicIndex.enclosing(binding.owner, StoredBias.class).isEmpty())
        .toList();
  }

  /** Stores another value, in one undo step. */
  public void set(DesignModel model, double value) {
    String label = "Tune " + tunable.name();
    if (isStocked()) {
      new RealParts(model)
          .replace(
              label,
              (StoredPart) owner,
              tunable.part().orElseThrow().nearestTo(value, RealParts.SERIES));
      return;
    }
    boolean isLead = owner instanceof StoredDevice;
    boolean isChoke = owner instanceof StoredChoke;
    EAttribute attribute =
        switch (tunable.kind()) {
          case VALUE -> Literals.PART__VALUE;
          case DELAY -> Literals.IDEAL_LINE__DELAY;
          case IMPEDANCE -> Literals.IDEAL_LINE__IMPEDANCE;
          case LENGTH ->
              isLead
                  ? Literals.DEVICE__COMMON_LENGTH
                  : isChoke ? Literals.CHOKE__LENGTH : Literals.MICROSTRIP_LINE__LENGTH;
          case WIDTH -> isChoke ? Literals.CHOKE__WIDTH : Literals.MICROSTRIP_LINE__WIDTH;
        };
    model.edit(label, changes -> changes.set(owner, attribute, value));
  }

  /** Whether it is a real part's value, which moves only from one part on sale to the next. */
  public boolean isStocked() {
    return tunable.part().flatMap(Part::stocked).isPresent();
  }

  /**
   * The values that a slider around {@code centre} stops at, in increasing order. The present value
   * of a real part is among them.
   */
  public double[] stops(double centre) {
    if (!isStocked()) {

      return IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
          .mapToDouble(
              steps ->
                  steps == 0
                      ? centre
                      : Math.max(
                          least,
                          tidy(
                              centre * Math.pow(FACTOR_EACH_WAY, (double) steps / STEPS_EACH_WAY))))
          .sorted()
          .distinct()
          .toArray();
    }
    PartFamily family = tunable.part().flatMap(Part::stocked).orElseThrow().family();
    double[] sold =
        DoubleStream.concat(
                DoubleStream.of(tunable.value()),
                family.chips(RealParts.SERIES).stream()
                    .mapToDouble(Chip::value)
                    .filter(value -> Math.abs(value / tunable.value() - 1) > 1e-9))
            .sorted()
            .toArray();
    // One more at each end, so that there is always a neighbour to go to.
    int first = Math.max(0, Bisection.firstAtLeast(sold, centre / FACTOR_EACH_WAY) - 1);
    int end = Math.min(sold.length, Bisection.firstAtLeast(sold, centre * FACTOR_EACH_WAY) + 1);
    return Arrays.copyOfRange(sold, first, end);
  }

  /**
   * Whether the value has come so near to the end of a slider around {@code centre} that the slider
   * should move.
   */
  public boolean isFarFrom(double centre) {
    return Math.abs(Math.log(tunable.value() / centre)) > 0.9 * Math.log(FACTOR_EACH_WAY);
  }

  /** A common lead's trace is stored with its device. */
  private static String ownerOf(Tunable tunable) {
    String name = tunable.designator();
    return name.endsWith(Mount.TRACE_SUFFIX)
        ? name.substring(0, name.length() - Mount.TRACE_SUFFIX.length())
        : name;
  }

  /** The amplifier as {@link #set} would make it, for a step of a drag. */
  public Amplifier applied(Amplifier amplifier, double value) {
    return amplifier.withCircuit(
        Tunable.withValues(amplifier.circuit(), List.of(tunable), new double[] {value}));
  }

  /** The nearest value that has no more digits than are shown. */
  public double tidy(double value) {
    return Digits.rounded(value * scale(), DIGITS) / scale();
  }

  public String format(double value) {
    return Quantities.format(value * scale(), isDelay() ? Unit.DEGREE : tunable.unit(), DIGITS);
  }

  private boolean isDelay() {
    return tunable.kind() == Tunable.Kind.DELAY;
  }

  private double scale() {
    return isDelay() ? 360 * frequencyHz : 1;
  }
}
