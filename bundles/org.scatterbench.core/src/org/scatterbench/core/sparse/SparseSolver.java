package org.scatterbench.core.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.scatterbench.core.column.ComplexColumn;

/**
 * Solves a sparse matrix in all its lanes at once, by LU factorisation. One pivot order serves many
 * lanes, so each step of the elimination is a loop that the JIT vectorises. A lane in which that
 * order would lose accuracy is solved again with another. Commons Math has no complex sparse
 * factorisation. Not thread-safe.
 */
public final class SparseSolver {
  /**
   * An order suits a lane while the square of every multiplier stays below this, which can cost 4
   * of the 16 digits.
   */
  private static final double LARGEST_MULTIPLIER_SQUARED = 1e8;

  /**
   * Stands in for a pivot of exactly zero. That belongs to a lossless resonance, or to a node that
   * floats at 0 Hz, which the right-hand side does not reach; its share of the solution is then
   * zero.
   */
  private static final double LEAST_PIVOT = 1e-100;

  private static final int ORDERS_KEPT = 4;

  /**
   * A right-hand side whose only entry is a 1.
   *
   * @param wanted the unknowns that will be read; only what leads to them is worked out
   */
  public record Side(int unitRow, int[] wanted) {}

  private final SparseMatrix matrix;
  private final int lanes;
  private final List<Side> sides;
  private final ComplexColumn[][] solutions;
  private final ComplexColumn[] right;
  private final ComplexColumn[] unknowns;
  private final ComplexColumn determinant;
  private final ComplexColumn phase;
  private final boolean wantsDeterminant;
  private final double[] growth;

  /** The most recently useful first. */
  private final List<PivotOrder> orders = new ArrayList<>();

  private final Map<PivotOrder, List<Substitution>> paths = new IdentityHashMap<>();
  private ComplexColumn[] factors = {};

  /**
   * For a matrix whose pattern is complete.
   *
   * @param wantsDeterminant whether {@link #determinantPhase} will be asked for
   */
  public SparseSolver(SparseMatrix matrix, List<Side> sides, boolean wantsDeterminant) {
    this.matrix = matrix;
    this.sides = List.copyOf(sides);
    this.wantsDeterminant = wantsDeterminant;
    lanes = matrix.lanes();
    solutions = new ComplexColumn[sides.size()][matrix.size()];
    for (int side = 0; side < sides.size(); side++) {
      for (int unknown : sides.get(side).wanted()) {
        solutions[side][unknown] = ComplexColumn.zeros(lanes);
      }
    }
    right = zeros(matrix.size());
    unknowns = zeros(matrix.size());
    determinant = ComplexColumn.zeros(lanes);
    phase = ComplexColumn.zeros(lanes);
    growth = new double[lanes];
  }

  /**
   * A column that depends on the others in one lane of a matrix; empty unless the matrix is
   * singular there.
   */
  public static OptionalInt singularColumn(SparseMatrix matrix, int lane) {
    return new PivotOrder(matrix, lane).singularColumn;
  }

  /** Solves the matrix as it is now for each right-hand side. */
  public void solve() {
    BitSet waiting = new BitSet();
    waiting.set(0, lanes);
    for (PivotOrder order : List.copyOf(orders)) {
      if (!waiting.isEmpty()) {
        solveWith(order, waiting, -1);
      }
    }
    while (!waiting.isEmpty()) {
      int middle = waiting.nextSetBit((waiting.nextSetBit(0) + waiting.length() - 1) / 2);
      solveWith(new PivotOrder(matrix, middle), waiting, middle);
    }
  }

  /**
   * The solution for a right-hand side, by unknown, with only the wanted ones. It holds until the
   * next {@link #solve}.
   */
  public ComplexColumn[] solution(int side) {
    return solutions[side];
  }

  /** The determinant divided by its magnitude, which itself could overflow. */
  public ComplexColumn determinantPhase() {
    return determinant;
  }

  /**
   * Solves those of the waiting lanes that an order suits, which include the one that it was chosen
   * for.
   */
  private void solveWith(PivotOrder order, BitSet waiting, int chosenFor) {
    factorise(order);
    int[] suited =
        waiting.stream()
            .filter(lane -> lane == chosenFor || growth[lane] <= LARGEST_MULTIPLIER_SQUARED)
            .toArray();
    if (suited.length == 0) {
      return;
    }
    // The first pass writes every lane, and later ones mend those that it did not suit.
    boolean isFirst = waiting.cardinality() == lanes;
    List<Substitution> substitutions =
        paths.computeIfAbsent(
            order, key -> sides.stream().map(side -> Substitution.of(key, side)).toList());
    for (int side = 0; side < sides.size(); side++) {
      substitutions.get(side).run(factors, right, unknowns);
      for (int unknown : sides.get(side).wanted()) {
        if (isFirst) {
          ComplexColumn spare = solutions[side][unknown];
          solutions[side][unknown] = unknowns[unknown];
          unknowns[unknown] = spare;
        } else {
          copy(unknowns[unknown], solutions[side][unknown], suited);
        }
      }
    }
    if (wantsDeterminant) {
      multiplyPivots(order);
      copy(phase, determinant, suited);
    }
    Arrays.stream(suited).forEach(waiting::clear);
    orders.remove(order);
    orders.add(Math.min(orders.size(), 2 * suited.length > lanes ? 0 : 1), order);
    orders.subList(Math.min(ORDERS_KEPT, orders.size()), orders.size()).clear();
    paths.keySet().retainAll(orders);
  }

  /** Leaves the multipliers below the diagonal, the pivots' reciprocals on it, and U above it. */
  private void factorise(PivotOrder order) {
    if (factors.length < order.entries) {
      ComplexColumn[] old = factors;
      factors = new ComplexColumn[order.entries];
      Arrays.setAll(factors, i -> i < old.length ? old[i] : ComplexColumn.zeros(lanes));
    }
    List<SparseMatrix.Entry> entries = matrix.entries();
    for (int i = 0; i < order.entries; i++) {
      if (i < entries.size()) {
        factors[i].copyFrom(entries.get(i).values());
      } else {
        factors[i].fill(0, 0);
      }
    }
    Arrays.fill(growth, 0);
    for (PivotOrder.Step step : order.steps) {
      ComplexColumn reciprocal = factors[step.pivot()];
      avoidZero(reciprocal.re());
      reciprocal.invert();
      int target = 0;
      for (int lower : step.lower()) {
        ComplexColumn multiplier = factors[lower];
        multiplier.setProduct(multiplier, reciprocal);
        noteGrowth(multiplier.re(), multiplier.im());
        for (int upper : step.upper()) {
          factors[step.targets()[target++]].subtractProduct(multiplier, factors[upper]);
        }
      }
    }
  }

  private static void avoidZero(double[] re) {
    for (int n = 0; n < re.length; n++) {
      re[n] += LEAST_PIVOT;
    }
  }

  private void noteGrowth(double[] re, double[] im) {
    double[] largest = growth;
    for (int n = 0; n < largest.length; n++) {
      largest[n] = Math.max(largest[n], re[n] * re[n] + im[n] * im[n]);
    }
  }

  private void multiplyPivots(PivotOrder order) {
    phase.fill(order.sign(), 0);
    for (PivotOrder.Step step : order.steps) {
      phase.setProduct(phase, factors[step.pivot()]);
      for (int n = 0; n < lanes; n++) {
        double scale = 1 / Math.sqrt(phase.abs2(n));
        phase.re()[n] *= scale;
        phase.im()[n] *= scale;
      }
    }
    phase.invert();
  }

  private static void copy(ComplexColumn from, ComplexColumn to, int[] lanes) {
    for (int lane : lanes) {
      to.re()[lane] = from.re()[lane];
      to.im()[lane] = from.im()[lane];
    }
  }

  private ComplexColumn[] zeros(int count) {
    ComplexColumn[] columns = new ComplexColumn[count];
    Arrays.setAll(columns, i -> ComplexColumn.zeros(lanes));
    return columns;
  }
}
