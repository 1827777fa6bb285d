package org.scatterbench.core.sweep;

import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.column.ComplexColumn;

/** One element of a chain as it was last simulated in {@link Lanes}. */
final class Step {
  enum Kind {
    SERIES,
    SHUNT,
    MATRIX,
    DEVICE
  }

  /** The impedance of a series element or the admittance of a shunt one. */
  final ComplexColumn immittance;

  Kind kind = Kind.SERIES;
  private final Scope scope;
  private @Nullable ChainMatrix matrix;

  Step(int size, Scope scope) {
    this.scope = scope;
    immittance = ComplexColumn.zeros(size);
  }

  ChainMatrix matrix() {
    ChainMatrix own = matrix;
    if (own == null) {
      own = new ChainMatrix(immittance.size(), scope);
      matrix = own;
    }
    return own;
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

  private boolean carryLumped(ComplexColumn voltage, ComplexColumn current) {
    if (kind == Kind.SERIES) {
      voltage.addProduct(immittance, current);
    } else if (kind == Kind.SHUNT) {
      current.addProduct(immittance, voltage);
    }
    return kind == Kind.SERIES || kind == Kind.SHUNT;
  }
}
