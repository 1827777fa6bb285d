package org.scatterbench.design.parts;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.ShownValue;

/**
 * What a part is: what its name says, once its data has confirmed that.
 *
 * @param isNamed false if the name gives no value, so that it comes from the data
 */
record Identity(
    PartType type, double value, double tolerance, Chip.Equivalent equivalent, boolean isNamed) {
  /**
   * A maker's model may be this far from the value that the part is sold under: a share of it, or a
   * least amount.
   */
  private static final double AGREEMENT = 0.2;

  private static final double AGREEMENT_HENRIES = 0.45e-9;
  private static final double AGREEMENT_FARADS = 0.12e-12;

  /**
   * Large parts have cores or dielectrics that give less at radio frequencies than where they are
   * rated.
   */
  private static final double LARGE_AGREEMENT = 0.6;

  private static final double LARGE_HENRIES = 1e-6;
  private static final double LARGE_FARADS = 1e-9;

  /** A number in the name that may be anything is taken for the value only if it is this near. */
  private static final double GUESS_AGREEMENT = 0.05;

  /** What an analyzer cannot tell from a short circuit. */
  private static final double UNCERTAIN_OHM = 0.2;

  /**
   * @throws InputException if the name contradicts the data, or neither gives a value
   */
  static Identity of(PartName name, Impedances data) {
    if (name.isBead()) {
      throw new InputException("It is a ferrite bead, which has no value to design with.", "");
    }
    Evidence evidence = new Evidence(data);
    Optional<PartName.Claim> agreed =
        evidence
            .nearest(name.claims(), Identity::allowance)
            .or(() -> name.claims().stream().filter(evidence::isHiddenByLeads).findFirst())
            .or(() -> evidence.nearest(name.guesses(), claim -> GUESS_AGREEMENT * claim.value()));
    if (agreed.isPresent()) {
      PartName.Claim claim = agreed.get();
      return new Identity(
          claim.type(),
          claim.value(),
          claim.tolerance().orElse(claim.type().usualTolerance()),
          evidence.fit(claim.type(), claim.value()),
          true);
    }
    Optional<PartType> shown = name.type().filter(evidence::shows).or(evidence::type);
    if (shown.isEmpty()) {
      throw new InputException(
          "Its data does not start as that of a resistor, an inductor or a capacitor does.", "");
    }
    PartType type = shown.get();
    double measured = evidence.value(type);
    if (!name.claims().isEmpty() || name.type().orElse(type) != type) {
      throw new InputException(
          "Its name says "
              + claimed(name, type, measured)
              + ", but its data is that of "
              + describe(type, Digits.rounded(measured, 3))
              + ".",
          name.type().equals(Optional.of(PartType.L)) && type == PartType.C
              ? "Correct its name, or give data that starts below its self-resonance."
              : "Check that it is the part you meant, and correct its name.");
    }
    double value = ShownValue.nominal(measured, measured);
    return new Identity(type, value, type.usualTolerance(), evidence.fit(type, value), false);
  }

  private static double allowance(PartName.Claim claim) {
    double value = claim.value();
    return switch (claim.type()) {
      case R -> AGREEMENT * value;
      case L ->
          Math.max(
              AGREEMENT_HENRIES, value * (value < LARGE_HENRIES ? AGREEMENT : LARGE_AGREEMENT));
      case C ->
          Math.max(AGREEMENT_FARADS, value * (value < LARGE_FARADS ? AGREEMENT : LARGE_AGREEMENT));
    };
  }

  /**
   * The meaning of a name that comes nearest to its data, if its usual meaning is of the data's
   * type.
   */
  private static String claimed(PartName name, PartType shown, double measured) {
    if (name.type().orElse(shown) != shown) {
      return name.type().orElseThrow().withArticle();
    }
    PartName.Claim claim =
        name.claims().stream()
            .filter(each -> each.type() == shown)
            .min(Comparator.comparingDouble(each -> Math.abs(Math.log(each.value() / measured))))
            .filter(each -> Math.abs(Math.log10(each.value() / measured)) < 2)
            .orElse(name.claims().get(0));
    return describe(claim.type(), claim.value());
  }

  private static String describe(PartType type, double value) {
    return type.withArticle() + " of " + Quantities.format(value, type.unit());
  }

  /** What the data shows of each type of part, worked out when it is first needed. */
  private static final class Evidence {
    private final Impedances data;
    private final ShownValue shown;
    private final Map<PartType, OptionalDouble> starts = new EnumMap<>(PartType.class);
    private final Map<PartType, Chip.Equivalent> fits = new EnumMap<>(PartType.class);

    Evidence(Impedances data) {
      this.data = data;
      shown = ShownValue.of(data.hertz(), data.ohms());
    }

    boolean shows(PartType type) {
      return start(type).isPresent();
    }

    /**
     * A resistor keeps its resistance up to radio frequencies, unlike a coil's wire or a
     * capacitor's leakage.
     */
    Optional<PartType> type() {
      if (shows(PartType.R)) {
        double ohms = start(PartType.R).orElseThrow();
        Complex later = data.ohms().get(data.nearest(ohms < 2 * Impedances.SYSTEM_OHM ? 3e8 : 1e7));
        if (later.subtract(ohms).abs() < ohms) {
          return Optional.of(PartType.R)
              .filter(type -> later.getReal() > Math.abs(later.getImaginary()))
              .or(this::reactiveType);
        }
      }
      return reactiveType();
    }

    private Optional<PartType> reactiveType() {
      return Stream.of(PartType.C, PartType.L).filter(this::shows).findFirst();
    }

    /** The fitted value, which is the one at radio frequencies. */
    double value(PartType type) {
      return fit(type, start(type).orElseThrow()).value();
    }

    Chip.Equivalent fit(PartType type, double value) {
      return fits.computeIfAbsent(
          type, key -> EquivalentFit.of(data, type, start(type).orElse(value)));
    }

    /** The claim that is nearest to the data by ratio, of those within their allowance. */
    Optional<PartName.Claim> nearest(
        List<PartName.Claim> claims, ToDoubleFunction<PartName.Claim> allowance) {
      return claims.stream()
          .filter(claim -> shows(claim.type()))
          .filter(
              claim ->
                  Math.min(
                          Math.abs(value(claim.type()) - claim.value()),
                          Math.abs(start(claim.type()).orElseThrow() - claim.value()))
                      <= allowance.applyAsDouble(claim))
          .min(
              Comparator.comparingDouble(
                  claim -> Math.abs(Math.log(value(claim.type()) / claim.value()))));
    }

    /**
     * Whether a capacitor that large would show little but its leads at the lowest frequency, and
     * the data does just that.
     */
    boolean isHiddenByLeads(PartName.Claim claim) {
      double omega = data.omega(0);
      double own = 1 / (omega * claim.value());
      double leads = omega * ShownValue.MOST_LEAD_HENRIES;
      double rest = data.ohms().im()[0] + own;
      double slack = 2 * AGREEMENT * own + UNCERTAIN_OHM;
      return claim.type() == PartType.C
          && own < Math.max(1, leads)
          && rest > -slack
          && rest < leads + slack
          && data.ohms().re()[0] < Math.max(1, leads);
    }

    private OptionalDouble start(PartType type) {
      return starts.computeIfAbsent(type, shown::as);
    }
  }
}
