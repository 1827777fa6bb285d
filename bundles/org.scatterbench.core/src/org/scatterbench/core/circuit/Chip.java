package org.scatterbench.core.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.quantity.Band;

/**
 * One part that can be ordered.
 *
 * @param name as its library calls it; for a typical part, its family's name
 * @param value the one that it is sold under
 * @param tolerance as a fraction of the value
 * @param equivalent the circuit of a few elements that stands for it
 * @param curve what its maker publishes, which is simulated in place of that circuit; empty for a
 *     typical part
 */
public record Chip(
    String name,
    PartType type,
    double value,
    double tolerance,
    Equivalent equivalent,
    Optional<Curve> curve) {
  /** A part's impedance as its maker gives it. */
  public interface Curve {
    /**
     * The impedance at any frequency above 0 Hz. It is finite, and its resistance is never
     * negative.
     */
    Complex impedanceOhm(double frequencyHz);

    /**
     * The frequencies of the maker's data, beyond which a fitted model continues it; empty where
     * the maker gives a circuit.
     */
    Optional<Band> dataBand();
  }

  /**
   * An ideal part with its parasitics.
   *
   * @param value which may differ a little from the one that the part is sold under
   */
  public record Equivalent(double value, PartModel.Parasitic parasitics) {}

  /** Whether it follows a family's laws rather than a maker's data. */
  public boolean isTypical() {
    return curve.isEmpty();
  }

  /**
   * What a distributor knows it by: its name without the size, the value or the conditions that a
   * library puts round the maker's number, as in 0402_744765110A_10n. The whole name if no one word
   * stands out; empty for a typical part.
   */
  public String makersNumber() {
    List<String> numbers =
        Arrays.stream(name.split("_"))
            .filter(word -> word.matches("(?i)(?=.{9})(?!.*metric)(\\D*\\d){4}.*"))
            .toList();
    return isTypical() ? "" : numbers.size() == 1 ? numbers.get(0) : name;
  }

  /** The impedance between its two ends, above 0 Hz. */
  public Complex impedanceOhm(double frequencyHz) {
    return curve.isPresent()
        ? curve.get().impedanceOhm(frequencyHz)
        : equivalent.parasitics.impedanceOhm(type, equivalent.value, frequencyHz);
  }

  /** The impedance without the capacitance across its body. */
  public Complex seriesImpedanceOhm(double frequencyHz) {
    Complex body =
        new Complex(0, 2 * Math.PI * frequencyHz * equivalent.parasitics.parallelFarads());
    return impedanceOhm(frequencyHz).reciprocal().subtract(body).reciprocal();
  }

  /**
   * Where an inductor turns into a capacitor, or a capacitor into an inductor; infinite for a
   * resistor.
   */
  public double selfResonanceHz() {
    double product =
        switch (type) {
          case R -> 0;
          case L -> equivalent.value * equivalent.parasitics.parallelFarads();
          case C -> equivalent.value * equivalent.parasitics.seriesHenries();
        };
    return 1 / (2 * Math.PI * Math.sqrt(product));
  }

  /** Simulators look a part up for every batch, so its hash is of its value alone. */
  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Chip chip
        && name.equals(chip.name)
        && type == chip.type
        && Double.compare(value, chip.value) == 0
        && tolerance == chip.tolerance
        && equivalent.equals(chip.equivalent)
        && curve.equals(chip.curve);
  }
}
