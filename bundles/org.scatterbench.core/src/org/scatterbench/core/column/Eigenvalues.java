package org.scatterbench.core.column;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Complexes;

/**
 * The eigenvalues of a complex matrix, by the shifted QR algorithm on its Hessenberg form. Commons
 * Math decomposes only real matrices, and can fail to converge on the repeated eigenvalues that
 * symmetric circuits have.
 */
public final class Eigenvalues {
  private static final double ROUNDING = 1e-15;
  private static final int BALANCING_PASSES = 30;

  /** Keeps the balancing finite where a row or a column is empty. */
  private static final double LEAST_SUM = 1e-12;

  /** Every so many steps without a new eigenvalue, the shift is disturbed to break a cycle. */
  private static final int STEPS_BEFORE_DISTURBING = 10;

  private static final int MOST_STEPS = 1000;

  private final ComplexMatrix matrix;
  private final int size;

  /** The unitary [c* s*; −s c] on two neighbouring rows, from {@code first} on. */
  private record Rotation(int first, Complex c, Complex s) {}

  private Eigenvalues(ComplexMatrix matrix) {
    this.matrix = matrix;
    size = matrix.size();
  }

  /**
   * The eigenvalues in no order. This uses up the matrix.
   *
   * @throws InputException if an entry is not finite, so that the iteration does not converge
   */
  public static List<Complex> of(ComplexMatrix matrix) {
    Eigenvalues work = new Eigenvalues(matrix);
    work.balance();
    work.reduceToHessenberg();
    return work.deflate();
  }

  /**
   * Osborne's balancing: scales each row against its column, which keeps the eigenvalues. Without
   * it those of a cascade, with its large gains one way and small ones back, are lost in rounding.
   */
  private void balance() {
    boolean changed = true;
    for (int pass = 0; pass < BALANCING_PASSES && changed; pass++) {
      changed = false;
      for (int i = 0; i < size; i++) {
        double row = LEAST_SUM;
        double column = LEAST_SUM;
        for (int other = 0; other < size; other++) {
          row += other == i ? 0 : abs(i, other);
          column += other == i ? 0 : abs(other, i);
        }
        double factor = Math.sqrt(column / row);
        changed |= factor > 2 || factor < 0.5;
        for (int other = 0; other < size; other++) {
          set(i, other, matrix.get(i, other).multiply(factor));
          set(other, i, matrix.get(other, i).divide(factor));
        }
      }
    }
  }

  private void reduceToHessenberg() {
    for (int column = 0; column < size - 2; column++) {
      for (int row = size - 2; row > column; row--) {
        rotateColumns(clearBelow(row, column, size), size);
      }
    }
  }

  private List<Complex> deflate() {
    double norm = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        norm = Math.max(norm, abs(row, column));
      }
    }
    List<Complex> found = new ArrayList<>();
    for (int last = size - 1; last >= 0; last--) {
      for (int steps = 1; last > 0 && !(abs(last, last - 1) <= ROUNDING * norm); steps++) {
        if (steps > MOST_STEPS) {
          throw new InputException(
              "The gains of its loops cannot be worked out.",
              "Check its data for values that are not physical.");
        }
        Complex shift = wilkinsonShift(last);
        step(
            last + 1,
            steps % STEPS_BEFORE_DISTURBING == 0
                ? shift.add(Complexes.polarRadians(abs(last, last - 1), steps))
                : shift);
      }
      found.add(matrix.get(last, last));
    }
    return found;
  }

  /** The eigenvalue of the last two rows and columns that is nearer to the last entry. */
  private Complex wilkinsonShift(int last) {
    Complex half = matrix.get(last - 1, last - 1).subtract(matrix.get(last, last)).divide(2);
    Complex root =
        half.multiply(half)
            .add(matrix.get(last - 1, last).multiply(matrix.get(last, last - 1)))
            .sqrt();
    return matrix
        .get(last, last)
        .add(
            Complexes.abs2(half.add(root)) < Complexes.abs2(half.subtract(root))
                ? half.add(root)
                : half.subtract(root));
  }

  /** H − shift = Q·R becomes R·Q + shift, in the first {@code count} rows and columns. */
  private void step(int count, Complex shift) {
    for (int i = 0; i < count; i++) {
      matrix.add(i, i, -shift.getReal(), -shift.getImaginary());
    }
    List<Rotation> rotations = new ArrayList<>();
    for (int i = 0; i < count - 1; i++) {
      rotations.add(clearBelow(i, i, count));
    }
    rotations.forEach(rotation -> rotateColumns(rotation, count));
    for (int i = 0; i < count; i++) {
      matrix.add(i, i, shift.getReal(), shift.getImaginary());
    }
  }

  /** Rotates a row with the next, so that the next has a zero in that column. */
  private Rotation clearBelow(int row, int column, int count) {
    double length = Math.hypot(abs(row, column), abs(row + 1, column));
    Rotation rotation =
        length == 0
            ? new Rotation(row, Complex.ONE, Complex.ZERO)
            : new Rotation(
                row,
                matrix.get(row, column).divide(length),
                matrix.get(row + 1, column).divide(length));
    for (int j = column; j < count; j++) {
      Complex upper = matrix.get(row, j);
      Complex lower = matrix.get(row + 1, j);
      set(
          row,
          j,
          rotation.c.conjugate().multiply(upper).add(rotation.s.conjugate().multiply(lower)));
      set(row + 1, j, rotation.c.multiply(lower).subtract(rotation.s.multiply(upper)));
    }
    return rotation;
  }

  /** Multiplies by a rotation's inverse from the right. */
  private void rotateColumns(Rotation rotation, int count) {
    for (int i = 0; i < count; i++) {
      Complex left = matrix.get(i, rotation.first);
      Complex right = matrix.get(i, rotation.first + 1);
      set(i, rotation.first, left.multiply(rotation.c).add(right.multiply(rotation.s)));
      set(
          i,
          rotation.first + 1,
          right.multiply(rotation.c.conjugate()).subtract(left.multiply(rotation.s.conjugate())));
    }
  }

  private double abs(int row, int column) {
    return Math.sqrt(Complexes.abs2(matrix.get(row, column)));
  }

  private void set(int row, int column, Complex value) {
    matrix.set(row, column, value.getReal(), value.getImaginary());
  }
}
