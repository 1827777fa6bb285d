package org.scatterbench.core.circuit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;

/**
 * One two-port of a chain. Code that treats the kinds differently implements {@link Visitor}, so
 * that a new kind fails to compile wherever it is not handled. A designator is empty until the
 * element is part of a design.
 */
public sealed interface Element {
  /** One method for each kind of element. */
  interface Visitor<T> {
    T series(Series series);

    T shunt(Shunt shunt);

    T line(Line line);

    T block(Block block);

    T device(Device device);

    T wired(Wired wired);
  }

  <T> T accept(Visitor<T> visitor);

  /** What it is, in words: "shunt 1.2 pF". */
  String describe();

  /** The designators of itself and its parts, but not of what lies inside a subcircuit. */
  List<String> designators();

  /** The same element with other values. */
  Element rewrite(Rewrite rewrite);

  /** Its lumped parts, in the order in which {@link #mapParts} visits them. */
  default List<Part> parts() {
    return List.of();
  }

  /** The same element with each lumped part replaced. */
  default Element mapParts(UnaryOperator<Part> change) {
    return rewrite(Rewrite.ofParts(change));
  }

  /** The data files that it is simulated from. */
  default List<DataFile> files() {
    return filesOf(parts()).toList();
  }

  /** Itself if it is a line or a stub, for picking those out of a chain. */
  default Optional<Line> asLine() {
    return Optional.empty();
  }

  /** Itself if it is a device, for picking those out of a chain. */
  default Optional<Device> asDevice() {
    return Optional.empty();
  }

  /** Its wiring if it is a wired circuit, for picking those out of a chain. */
  default Optional<Wiring> asWiring() {
    return Optional.empty();
  }

  /** Whether none of the elements is wired, so that chain matrices describe them all. */
  static boolean formChain(List<Element> elements) {
    for (Element element : elements) {
      if (element.asWiring().isPresent()) {
        return false;
      }
    }
    return true;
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

  private static Stream<String> designatorsOf(List<Part> parts) {
    return parts.stream().map(Part::designator);
  }

  /** A branch in the signal path. */
  record Series(Branch branch) implements Element {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.series(this);
    }

    @Override
    public String describe() {
      return "series " + branch.describe();
    }

    @Override
    public List<String> designators() {
      return designatorsOf(parts()).toList();
    }

    @Override
    public List<Part> parts() {
      return branch.parts();
    }

    @Override
    public Element rewrite(Rewrite rewrite) {
      return new Series(branch.mapParts(rewrite::part));
    }

    /** How a vendor's file stands for one of its parts: whole if the part is alone. */
    public Primitive.Mounting mounting() {
      return parts().size() == 1 ? Primitive.Mounting.WHOLE : Primitive.Mounting.FLOATING;
    }
  }

  /** A branch from the signal path to ground. */
  record Shunt(Branch branch) implements Element {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.shunt(this);
    }

    @Override
    public String describe() {
      return "shunt " + branch.describe();
    }

    @Override
    public List<String> designators() {
      return designatorsOf(parts()).toList();
    }

    @Override
    public List<Part> parts() {
      return branch.parts();
    }

    @Override
    public Element rewrite(Rewrite rewrite) {
      return new Shunt(branch.mapParts(rewrite::part));
    }
  }

  /** A transmission line in the signal path, or hanging from it as a stub. */
  record Line(String designator, Form form, TransmissionLine line) implements Element {
    /** How the line is connected. */
    public enum Form {
      THROUGH,
      OPEN_STUB,
      SHORT_STUB
    }

    public Line(Form form, TransmissionLine line) {
      this("", form, line);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.line(this);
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

    @Override
    public List<String> designators() {
      return List.of(designator);
    }

    @Override
    public Element rewrite(Rewrite rewrite) {
      return new Line(designator, form, rewrite.line(designator, line));
    }

    @Override
    public Optional<Line> asLine() {
      return Optional.of(this);
    }
  }

  /** A two-port file as it is, such as a filter or a pad. Its planes are not checked. */
  record Block(String designator, DataFile file) implements Element {
    public Block {
      file.requirePorts(2, "A block");
    }

    public Block(DataFile file) {
      this("", file);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.block(this);
    }

    @Override
    public String describe() {
      return "block " + file.name();
    }

    @Override
    public List<String> designators() {
      return List.of(designator);
    }

    @Override
    public Element rewrite(Rewrite rewrite) {
      return this;
    }

    @Override
    public List<DataFile> files() {
      return List.of(file);
    }
  }

  /**
   * A transistor or gain block. Stability is checked at its two planes.
   *
   * @param common between the device's common lead and ground: its emitter or source degeneration
   * @param feedback from the input to the output of that pair
   */
  record Device(
      String designator, DataFile file, Optional<Branch> common, Optional<Branch> feedback)
      implements Element {
    public Device {
      file.requirePorts(2, "A device");
    }

    public Device(DataFile file, Optional<Branch> common, Optional<Branch> feedback) {
      this("", file, common, feedback);
    }

    /** The device alone. */
    public static Device of(DataFile file) {
      return new Device(file, Optional.empty(), Optional.empty());
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.device(this);
    }

    @Override
    public String describe() {
      return "device "
          + file.name()
          + common.map(branch -> ", common lead " + branch.describe()).orElse("")
          + feedback.map(branch -> ", feedback " + branch.describe()).orElse("");
    }

    @Override
    public List<String> designators() {
      return Stream.concat(Stream.of(designator), designatorsOf(parts())).toList();
    }

    @Override
    public List<Part> parts() {
      return Stream.concat(common.stream(), feedback.stream())
          .flatMap(branch -> branch.parts().stream())
          .toList();
    }

    @Override
    public Device rewrite(Rewrite rewrite) {
      return new Device(
          designator,
          file,
          common.map(branch -> branch.mapParts(rewrite::part)),
          feedback.map(branch -> branch.mapParts(rewrite::part)));
    }

    @Override
    public List<DataFile> files() {
      return Stream.concat(Stream.of(file), filesOf(parts())).toList();
    }

    @Override
    public Optional<Device> asDevice() {
      return Optional.of(this);
    }
  }

  /**
   * Any circuit with an input and an output. Its components share the designators of the chain
   * around it.
   */
  record Wired(Wiring wiring) implements Element {
    public Wired {
      if (wiring.ports().size() != 2) {
        throw new InputException(
            "A circuit in the signal path needs 2 ports, but this one has "
                + wiring.ports().size()
                + ".",
            "Give it an input and an output.");
      }
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.wired(this);
    }

    @Override
    public String describe() {
      int count = wiring.components().size();
      return "wired circuit of " + count + (count == 1 ? " component" : " components");
    }

    @Override
    public List<String> designators() {
      return wiring.components().stream().map(Component::designator).toList();
    }

    @Override
    public Element rewrite(Rewrite rewrite) {
      return new Wired(wiring.rewrite(rewrite));
    }

    @Override
    public List<Part> parts() {
      return Netlist.of(List.of(this)).parts();
    }

    @Override
    public List<DataFile> files() {
      return Netlist.of(List.of(this)).files();
    }

    @Override
    public Optional<Wiring> asWiring() {
      return Optional.of(wiring);
    }
  }
}
