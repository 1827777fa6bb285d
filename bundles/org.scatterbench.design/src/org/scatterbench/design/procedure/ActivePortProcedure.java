package org.scatterbench.design.procedure;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;

/**
 * A true GT with |Γs·Γin| and |ΓL·Γout| below 1, for a device whose ports cannot both be passive.
 */
record ActivePortProcedure(Margins margins) implements GainProcedure {
  private static final int RINGS = 20;

  @Override
  public Optional<SourceLoadGammas> forGain(double gainDb) {
    return IntStream.range(0, RINGS)
        .mapToObj(
            ring ->
                Margins.widestMargin(
                    (turn, alongLoads) ->
                        margins.withSource(
                            Complexes.polarRadians((double) ring / RINGS, 2 * Math.PI * turn),
                            gainDb,
                            alongLoads)))
        .filter(Margins.Candidate::exists)
        .max(Comparator.comparingDouble(Margins.Candidate::margin))
        .map(Margins.Candidate::gammas);
  }

  /** |S21|², at which both loops are open. */
  @Override
  public OptionalDouble usualGainDb() {
    return OptionalDouble.of(ceilingDb());
  }

  @Override
  public double ceilingDb() {
    return Decibels.fromAmplitude(margins.twoPort().s21().abs());
  }
}
