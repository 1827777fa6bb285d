package org.scatterbench.core.algebra;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.NoiseParameters;

/**
 * Moves a reference plane outwards along a matched, lossless line, by θ = radians + ω·delay. A
 * negative θ moves it inwards.
 */
public record PlaneShift(double radians, double delaySeconds) {
  /** Reads a delay (25ps), an angle at every frequency (30deg) or an angle at one (30deg@2GHz). */
  public static PlaneShift parse(String text) {
    String[] parts = text.split("@", 2);
    if (parts.length == 2) {
      double atHz =
          Ranges.requirePositive(
              Quantities.parse(parts[1], Unit.HERTZ), Unit.HERTZ, "The frequency of a length");
      return new PlaneShift(0, Quantities.parse(parts[0], Unit.DEGREE) / 360 / atHz);
    }
    if (text.matches("(?i).*[\\d. fpnuµμm]s *")) {
      return new PlaneShift(0, Quantities.parse(text, Unit.SECOND));
    }
    return new PlaneShift(Math.toRadians(Quantities.parse(text, Unit.DEGREE)), 0);
  }

  /** S′ = D·S·D with D = diag(e^(−jθ)), given one shift for all ports or one for each. */
  public static Outcome apply(Network network, List<PlaneShift> given) {
    List<PlaneShift> shifts = Ports.oneForEach(network, given, "plane shifts");
    NetworkColumns old = network.columns();
    List<ComplexColumn> turns =
        shifts.stream().map(shift -> shift.turn(old.frequencyHz())).toList();
    NetworkColumns moved = NetworkColumns.allocate(old.frequencyHz(), old.z0());
    for (int row = 1; row <= old.ports(); row++) {
      for (int column = 1; column <= old.ports(); column++) {
        moved.s(row, column).setProduct(old.s(row, column), turns.get(row - 1));
        moved.s(row, column).setProduct(moved.s(row, column), turns.get(column - 1));
      }
    }
    Network result = Network.wrap(moved);
    ComplexColumn z0 = old.z0().get(0);
    if (network.noise().isEmpty() || z0.size() > 1 || z0.im()[0] != 0) {
      return Outcome.withoutNoise(
          result, network, "port 1's reference is not the fixed, real impedance of a line");
    }
    return Outcome.of(result.withNoise(shifts.get(0).moveNoise(network.noise().get(), z0.re()[0])));
  }

  /** θ at a frequency. */
  public double radiansAt(double frequencyHz) {
    return radians + 2 * Math.PI * frequencyHz * delaySeconds;
  }

  private ComplexColumn turn(double[] frequenciesHz) {
    ComplexColumn turn = ComplexColumn.zeros(frequenciesHz.length);
    for (int point = 0; point < frequenciesHz.length; point++) {
      turn.set(point, Complexes.polarRadians(1, -radiansAt(frequenciesHz[point])));
    }
    return turn;
  }

  /** A lossless line turns Γopt by 2θ and keeps NFmin and Rn/|1 + Γopt|². */
  private NoiseData moveNoise(NoiseData noise, double lineOhm) {
    double[] gridHz = followingTheTurn(noise.frequenciesHz());
    List<NoiseParameters> points = new ArrayList<>();
    for (double frequencyHz : gridHz) {
      NoiseParameters old = noise.at(frequencyHz).orElseThrow().referredTo(lineOhm);
      Complex gammaOpt =
          old.gammaOpt().multiply(Complexes.polarRadians(1, 2 * radiansAt(frequencyHz)));
      double rnOhm =
          old.rnOhm() * Complexes.abs2(gammaOpt.add(1)) / Complexes.abs2(old.gammaOpt().add(1));
      points.add(new NoiseParameters(old.nfMinDb(), gammaOpt, rnOhm, lineOhm));
    }
    return NoiseData.of(gridHz, points);
  }

  /**
   * Adds points where the shift turns Γopt by over 30° a step, too far to interpolate Rn across.
   */
  private double[] followingTheTurn(double[] gridHz) {
    List<double[]> pieces = new ArrayList<>(List.of(gridHz));
    for (int i = 1; i < gridHz.length; i++) {
      double degrees = 720 * Math.abs(delaySeconds) * (gridHz[i] - gridHz[i - 1]);
      if (degrees > 30) {
        pieces.add(
            new Band(gridHz[i - 1], gridHz[i])
                .linear(1 + (int) Math.min(1000, Math.ceil(degrees / 30))));
      }
    }
    return Frequencies.union(pieces);
  }
}
