package org.scatterbench.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.scatterbench.core.twoport.TwoPort;

/**
 * Modified nodal analysis at one frequency, with noise in units of 4kT at 290 K. It shares no
 * formula with the product's simulator. Unknown 0 is ground.
 */
public final class ReferenceEquations {
  public static final int GROUND = 0;

  private record Entry(int row, int column, Complex value) {}

  /** Two noise sources as right-hand sides, with their powers and ⟨first·second*⟩. */
  private record Noise(
      Map<Integer, Complex> first,
      Map<Integer, Complex> second,
      double power1,
      double power2,
      Complex cross) {}

  /** The circuit between two terminations. */
  public record Solution(TwoPort s, double nfDb) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<Noise> noises = new ArrayList<>();
  private int unknowns = 1;

  public int node() {
    return unknowns++;
  }

  /** An impedance with its thermal noise. */
  public void impedance(int from, int to, Complex z) {
    noises.add(
        new Noise(
            Map.of(quietImpedance(from, to, z), Complex.ONE),
            Map.of(),
            z.getReal(),
            0,
            Complex.ZERO));
  }

  /** An impedance without noise. Returns the unknown of its current. */
  public int quietImpedance(int from, int to, Complex z) {
    int current = flow(from, to);
    voltage(current, from, to, Complex.ONE);
    entries.add(new Entry(current, current, z.negate()));
    return current;
  }

  /** A current gm·(V(plus) − V(minus)) that flows from one node to another. */
  public void transconductance(int from, int to, int plus, int minus, Complex gm) {
    voltage(from, plus, minus, gm);
    voltage(to, plus, minus, gm.negate());
  }

  /** A noise current as strong as that of a conductance at 290 K. */
  public void noiseCurrent(int from, int to, double siemens) {
    noises.add(
        new Noise(
            Map.of(from, Complex.ONE, to, Complex.ONE.negate()),
            Map.of(),
            siemens,
            0,
            Complex.ZERO));
  }

  /** A three-terminal two-port in power waves. Returns the rows of its two wave equations. */
  public int[] twoPort(int in, int out, int common, Complex[][] s, Complex[] z0) {
    int[] nodes = {in, out};
    int[] rows = {flow(in, common), flow(out, common)};
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        voltage(rows[i], nodes[j], common, voltageTerm(s, z0, i, j));
        entries.add(new Entry(rows[i], rows[j], currentTerm(s, z0, i, j)));
      }
    }
    return rows;
  }

  /** Bosma's theorem: a passive two-port sends out noise waves with correlation kT(I − S·Sᴴ). */
  public void thermalWaves(int[] rows, Complex[][] s) {
    Complex cross =
        s[0][0].multiply(s[1][0].conjugate()).add(s[0][1].multiply(s[1][1].conjugate()));
    noises.add(
        new Noise(
            Map.of(rows[0], Complex.ONE),
            Map.of(rows[1], Complex.ONE),
            1 - abs2(s[0][0]) - abs2(s[0][1]),
            1 - abs2(s[1][0]) - abs2(s[1][1]),
            cross.negate()));
  }

  /**
   * Rothe and Dahlke's form: a voltage with a current Ycor·v that follows it, and a free current.
   */
  public void inputNoise(
      int[] rows, Complex[][] s, Complex[] z0, double fMin, double rn, Complex yOpt) {
    Complex yCor = new Complex((fMin - 1) / (2 * rn) - yOpt.getReal(), -yOpt.getImaginary());
    Map<Integer, Complex> correlated = new HashMap<>();
    Map<Integer, Complex> free = new HashMap<>();
    for (int i = 0; i < 2; i++) {
      correlated.put(
          rows[i], voltageTerm(s, z0, i, 0).add(currentTerm(s, z0, i, 0).multiply(yCor)));
      free.put(rows[i], currentTerm(s, z0, i, 0));
    }
    double gu = rn * (yOpt.getReal() * yOpt.getReal() - yCor.getReal() * yCor.getReal());
    noises.add(new Noise(correlated, free, rn, gu, Complex.ZERO));
  }

  /** Makes the noise figure NaN. */
  public void unknownNoise() {
    noises.add(new Noise(Map.of(), Map.of(), Double.NaN, 0, Complex.ZERO));
  }

  /** Terminates the circuit, which may be done once, and solves it. */
  public Solution solve(int in, int out, Complex source, Complex load) {
    int sourceRow = quietImpedance(in, GROUND, source);
    int loadRow = quietImpedance(out, GROUND, load);
    DecompositionSolver solver = new LUDecomposition(realMatrix(), 0).getSolver();
    // A row's unknown is the current into its termination, so 1 V behind a port gives these waves.
    Map<Integer, Complex> driveIn = Map.of(sourceRow, Complex.ONE);
    Map<Integer, Complex> driveOut = Map.of(loadRow, Complex.ONE);
    double mean = 2 * Math.sqrt(source.getReal() * load.getReal());
    Complex signal = response(solver, driveIn, loadRow);
    TwoPort s =
        TwoPort.of(
            response(solver, driveIn, sourceRow).multiply(2 * source.getReal()).add(1),
            signal.multiply(mean),
            response(solver, driveOut, sourceRow).multiply(mean),
            response(solver, driveOut, loadRow).multiply(2 * load.getReal()).add(1));
    double power = 0;
    for (Noise noise : noises) {
      Complex h1 = response(solver, noise.first(), loadRow);
      Complex h2 = response(solver, noise.second(), loadRow);
      power +=
          noise.power1() * abs2(h1)
              + noise.power2() * abs2(h2)
              + 2 * h1.multiply(h2.conjugate()).multiply(noise.cross()).getReal();
    }
    return new Solution(s, 10 * Math.log10(1 + power / (source.getReal() * abs2(signal))));
  }

  /** The factor of Vj in 2(bi − Σ Sij·aj). */
  private static Complex voltageTerm(Complex[][] s, Complex[] z0, int i, int j) {
    return (i == j ? Complex.ONE : Complex.ZERO)
        .subtract(s[i][j])
        .divide(Math.sqrt(z0[j].getReal()));
  }

  /** The factor of Ij in 2(bi − Σ Sij·aj). */
  private static Complex currentTerm(Complex[][] s, Complex[] z0, int i, int j) {
    return (i == j ? z0[j].conjugate() : Complex.ZERO)
        .add(s[i][j].multiply(z0[j]))
        .divide(-Math.sqrt(z0[j].getReal()));
  }

  private int flow(int from, int to) {
    int current = node();
    entries.add(new Entry(from, current, Complex.ONE));
    entries.add(new Entry(to, current, Complex.ONE.negate()));
    return current;
  }

  private void voltage(int row, int plus, int minus, Complex factor) {
    entries.add(new Entry(row, plus, factor));
    entries.add(new Entry(row, minus, factor.negate()));
  }

  /** The complex system as a real one of twice the size, since that solver pivots by magnitude. */
  private RealMatrix realMatrix() {
    int n = unknowns - 1;
    RealMatrix matrix = new Array2DRowRealMatrix(2 * n, 2 * n);
    for (Entry entry : entries) {
      int row = entry.row() - 1;
      int column = entry.column() - 1;
      if (row >= 0 && column >= 0) {
        matrix.addToEntry(row, column, entry.value().getReal());
        matrix.addToEntry(row, n + column, -entry.value().getImaginary());
        matrix.addToEntry(n + row, column, entry.value().getImaginary());
        matrix.addToEntry(n + row, n + column, entry.value().getReal());
      }
    }
    return matrix;
  }

  private Complex response(DecompositionSolver solver, Map<Integer, Complex> drive, int unknown) {
    if (drive.isEmpty()) {
      return Complex.ZERO;
    }
    int n = unknowns - 1;
    RealVector right = new ArrayRealVector(2 * n);
    drive.forEach(
        (row, value) -> {
          if (row != GROUND) {
            right.setEntry(row - 1, value.getReal());
            right.setEntry(n + row - 1, value.getImaginary());
          }
        });
    RealVector solution = solver.solve(right);
    return new Complex(solution.getEntry(unknown - 1), solution.getEntry(n + unknown - 1));
  }

  private static double abs2(Complex z) {
    return z.abs() * z.abs();
  }
}
