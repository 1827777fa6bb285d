package org.scatterbench.core.sweep;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.column.ComplexColumn;

/**
 * One element of a chain as it was last simulated: an impedance in series, an admittance in shunt,
 * or a chain matrix.
 */
final class ChainStep {
  enum Kind {
    SERIES,
    SHUNT,
    MATRIX,
    /** A matrix whose scale is 1. */
    COPPER,
    DEVICE
  }

  /** The impedance of a series element or the admittance of a shunt one. */
  final ComplexColumn immittance;

  /**
   * The resistance or conductance whose thermal noise it has: usually the immittance's real part.
   */
  double[] noise;

  Kind kind = Kind.SERIES;

  private final Lanes lanes;

  /** Only steps that are not lumped need a matrix. */
  private @Nullable ChainMatrix matrix;

  private @Nullable ChainMatrix gathered;
  private @Nullable ChainMatrix changed;
  private @Nullable ChainMatrix origin;
  private long arrangement;

  ChainStep(Lanes lanes) {
    this.lanes = lanes;
    immittance = ComplexColumn.zeros(lanes.size());
    noise = immittance.re();
  }

  /** Becomes, in each lane, what a matrix over the whole sweep is at that lane's frequency. */
  void take(Kind newKind, ChainMatrix swept) {
    kind = newKind;
    if (lanes.isWholeSweep()) {
      matrix = swept;
      return;
    }
    ChainMatrix own = orNew(gathered);
    if (origin != swept || arrangement != lanes.arrangement) {
      own.gather(swept, lanes);
      origin = swept;
      arrangement = lanes.arrangement;
    }
    gathered = own;
    matrix = own;
  }

  /** Becomes a matrix that is in lanes already, and that others may use too. */
  void share(ChainMatrix inLanes) {
    matrix = inLanes;
  }

  /** A matrix of its own, whatever that holds, to be written. */
  ChainMatrix blank() {
    ChainMatrix own = orNew(changed);
    changed = own;
    matrix = own;
    return own;
  }

  /** Its matrix, to be changed in place. */
  ChainMatrix changeable() {
    ChainMatrix own = orNew(changed);
    if (matrix != own) {
      own.copyFrom(matrix());
    }
    changed = own;
    matrix = own;
    return own;
  }

  void appendTo(ChainMatrix chain) {
    switch (kind) {
      case SERIES -> chain.appendSeries(immittance, noise);
      case SHUNT -> chain.appendShunt(immittance, noise);
      case COPPER -> chain.appendUnscaled(matrix());
      case MATRIX, DEVICE -> chain.append(matrix());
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
    return Objects.requireNonNull(matrix);
  }

  private ChainMatrix orNew(@Nullable ChainMatrix kept) {
    return kept == null ? new ChainMatrix(lanes.size(), lanes.files.noiseMode) : kept;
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
