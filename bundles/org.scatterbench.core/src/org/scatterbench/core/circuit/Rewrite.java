package org.scatterbench.core.circuit;

import java.util.function.UnaryOperator;

/**
 * A change to the values of a circuit that leaves its shape. It meets them from source to load,
 * subcircuits included.
 */
public interface Rewrite {
  /** Changes only the lumped parts. */
  static Rewrite ofParts(UnaryOperator<Part> change) {
    return new Rewrite() {
      @Override
      public Part part(Part part) {
        return change.apply(part);
      }
    };
  }

  /** Changes only the lines. */
  static Rewrite ofLines(UnaryOperator<TransmissionLine> change) {
    return new Rewrite() {
      @Override
      public TransmissionLine line(String designator, TransmissionLine line) {
        return change.apply(line);
      }
    };
  }

  /** What a part becomes. */
  default Part part(Part part) {
    return part;
  }

  /** What a line becomes. */
  default TransmissionLine line(String designator, TransmissionLine line) {
    return line;
  }

  /** What a device's data becomes. */
  default DataFile device(String designator, DataFile file) {
    return file;
  }

  /** The change to make inside an instance of a subcircuit. */
  default Rewrite within(Component.Instance instance) {
    return this;
  }
}
