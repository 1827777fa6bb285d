package org.scatterbench.core.circuit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One two-port of a chain. */
public sealed interface Element {
  /** What it is, in words: "shunt 1.2 pF". */
  String describe();

  /** Its lumped parts, in the order in which {@link #mapParts} visits them. */
  default List<Part> parts() {
    return List.of();
  }

  /** The same element with each lumped part replaced. */
  default Element mapParts(UnaryOperator<Part> change) {
    return this;
  }

  /** The data files that it is simulated from. */
  default List<DataFile> files() {
    return filesOf(parts()).toList();
  }

  /** One part in the signal path. */
  static Series series(Part part) {
    return new Series(Branch.series(part));
  }

  /** One part from the signal path to ground. */
  static Shunt shunt(Part part) {
    return new Shunt(Branch.series(part));
  }

  private static Stream<DataFile> filesOf(List<Part> parts) {
    return parts.stream().flatMap(part -> part.vendorFile().stream());
  }

  /** A branch in the signal path. */
  record Series(Branch branch) implements Element {
    @Override
    public String describe() {
      return "series " + branch.describe();
    }

    @Override
    public List<Part> parts() {
      return branch.parts();
    }

    @Override
    public Element mapParts(UnaryOperator<Part> change) {
      return new Series(branch.mapParts(change));
    }
  }

  /** A branch from the signal path to ground. */
  record Shunt(Branch branch) implements Element {
    @Override
    public String describe() {
      return "shunt " + branch.describe();
    }

    @Override
    public List<Part> parts() {
      return branch.parts();
    }

    @Override
    public Element mapParts(UnaryOperator<Part> change) {
      return new Shunt(branch.mapParts(change));
    }
  }

  /** A transmission line in the signal path, or hanging from it as a stub. */
  record Line(Form form, TransmissionLine line) implements Element {
    /** How the line is connected. */
    public enum Form {
      THROUGH,
      OPEN_STUB,
      SHORT_STUB
    }

    @Override
    public String describe() {
      String name =
          switch (form) {
            case THROUGH -> "line ";
            case OPEN_STUB -> "open stub ";
            case SHORT_STUB -> "shorted stub ";
          };
      return name + line.describe();
    }
  }

  /** A two-port file as it is, such as a filter or a pad. Its planes are not checked. */
  record Block(DataFile file) implements Element {
    public Block {
      file.requirePorts(2, "A block");
    }

    @Override
    public String describe() {
      return "block " + file.name();
    }

    @Override
    public List<DataFile> files() {
      return List.of(file);
    }
  }

  /**
   * A transistor or gain block. Stability is checked at its two planes.
   *
   * @param common between the device's common lead and ground
   * @param feedback from the input to the output of that pair
   */
  record Device(DataFile file, Optional<Branch> common, Optional<Branch> feedback)
      implements Element {
    public Device {
      file.requirePorts(2, "A device");
    }

    /** The device alone. */
    public static Device of(DataFile file) {
      return new Device(file, Optional.empty(), Optional.empty());
    }

    @Override
    public String describe() {
      return "device "
          + file.name()
          + common.map(branch -> ", common lead " + branch.describe()).orElse("")
          + feedback.map(branch -> ", feedback " + branch.describe()).orElse("");
    }

    @Override
    public List<Part> parts() {
      return Stream.concat(common.stream(), feedback.stream())
          .flatMap(branch -> branch.parts().stream())
          .toList();
    }

    @Override
    public Element mapParts(UnaryOperator<Part> change) {
      return new Device(
          file, common.map(b -> b.mapParts(change)), feedback.map(b -> b.mapParts(change)));
    }

    @Override
    public List<DataFile> files() {
      return Stream.concat(Stream.of(file), filesOf(parts())).toList();
    }
  }
}
