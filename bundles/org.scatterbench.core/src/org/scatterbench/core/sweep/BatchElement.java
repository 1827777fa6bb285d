package org.scatterbench.core.sweep;

import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.column.ComplexColumn;

/** One element of a chain as it was last simulated in {@link BatchResponse}. */
final class BatchElement {
  enum Kind {
    SERIES,
    SHUNT,
    MATRIX,
    DEVICE
  }

  /** The impedance of a series element or the admittance of a shunt one. */
  final ComplexColumn immittance;

  Kind kind = Kind.SERIES;
  private final NoiseMode scope;
  private @Nullable Matrices matrices;
  private boolean changed;

  /** Only steps that are not lumped need these. */
  private static final class Matrices {
    final ChainMatrix taken;
    final ChainMatrix changed;
    @Nullable ChainMatrix origin;
    long arrangement;

    Matrices(int size, NoiseMode scope) {
      taken = new ChainMatrix(size, scope);
      changed = new ChainMatrix(size, scope);
    }
  }

  BatchElement(int size, NoiseMode scope) {
    this.scope = scope;
    immittance = ComplexColumn.zeros(size);
  }

  /** Becomes a matrix at some of its points, which are the same while the arrangement is. */
  void take(ChainMatrix origin, int[] points, long arrangement) {
    Matrices own = matrices();
    if (own.origin != origin || own.arrangement != arrangement) {
      own.taken.gather(origin, points);
      own.origin = origin;
      own.arrangement = arrangement;
    }
    changed = false;
  }

  /** Its matrix, to be changed in place. */
  ChainMatrix changeable() {
    if (!changed) {
      matrices().changed.copyFrom(matrices().taken);
      changed = true;
    }
    return matrices().changed;
  }

  void appendTo(ChainMatrix chain) {
    if (kind == Kind.SERIES) {
      chain.appendSeries(immittance);
    } else if (kind == Kind.SHUNT) {
      chain.appendShunt(immittance);
    } else {
      chain.append(matrix());
    }
  }

  /** Multiplies powers by |f|², the scale that carrying leaves out. */
  void scale(double[] powers, int count) {
    if (kind == Kind.MATRIX || kind == Kind.DEVICE) {
      double[] re = matrix().forward.re();
      double[] im = matrix().forward.im();
      for (int n = 0; n < count; n++) {
        powers[n] *= re[n] * re[n] + im[n] * im[n];
      }
    }
  }

  /** Carries a termination's voltage and current from this element's input to its output. */
  void towardsOutput(ComplexColumn voltage, ComplexColumn current) {
    if (!carryLumped(voltage, current)) {
      matrix().towardsOutput(voltage, current);
    }
  }

  /** Carries a termination's voltage and current from this element's output to its input. */
  void towardsInput(ComplexColumn voltage, ComplexColumn current) {
    if (!carryLumped(voltage, current)) {
      matrix().towardsInput(voltage, current);
    }
  }

  private ChainMatrix matrix() {
    return changed ? matrices().changed : matrices().taken;
  }

  private Matrices matrices() {
    Matrices own = matrices;
    if (own == null) {
      own = new Matrices(immittance.size(), scope);
      matrices = own;
    }
    return own;
  }

  private boolean carryLumped(ComplexColumn voltage, ComplexColumn current) {
    if (kind == Kind.SERIES) {
      voltage.addProduct(immittance, current);
    } else if (kind == Kind.SHUNT) {
      current.addProduct(immittance, voltage);
    }
    return kind == Kind.SERIES || kind == Kind.SHUNT;
  }
}
