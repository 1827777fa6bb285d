package org.scatterbench.core.circuit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** A component that the simulator knows the equations of. A {@link Netlist} holds nothing else. */
public sealed interface Primitive extends Component {
  /** One method for each kind of primitive. */
  interface Visitor<T> {
    T lumped(Lumped lumped);

    T line(Line line);

    T data(Data data);

    T coupling(Coupling coupling);

    T printed(Printed printed);
  }

  <T> T accept(Visitor<T> visitor);

  @Override
  default <T> T accept(Component.Visitor<T> visitor) {
    return accept((Visitor<T>) visitor);
  }

  /** The same primitive under other names, as when a subcircuit is expanded. */
  Primitive renamed(UnaryOperator<String> designators, UnaryOperator<String> nodes);

  /** How a vendor's two-port file, measured in series over ground, stands for a part. */
  enum Mounting {
    /** The whole two-port, with its pads' capacitance to ground. */
    WHOLE,
    /** Its series impedance alone: B of its chain matrix. */
    FLOATING,
    /** Its impedance with the far end shorted: B/D. */
    GROUNDED
  }

  /** A resistor, inductor or capacitor between two nodes. */
  record Lumped(Part part, String from, String to, Mounting mounting) implements Primitive {
    public Lumped(Part part, String from, String to) {
      this(part, from, to, Mounting.WHOLE);
    }

    @Override
    public <T> T accept(Primitive.Visitor<T> visitor) {
      return visitor.lumped(this);
    }

    @Override
    public String designator() {
      return part.designator();
    }

    @Override
    public List<String> nodes() {
      return List.of(from, to);
    }

    @Override
    public String describe() {
      return part.describe();
    }

    @Override
    public Component rewrite(Rewrite rewrite) {
      return new Lumped(rewrite.part(part), from, to, mounting);
    }

    @Override
    public Primitive renamed(UnaryOperator<String> designators, UnaryOperator<String> nodes) {
      return new Lumped(
          part.named(designators.apply(designator())),
          nodes.apply(from),
          nodes.apply(to),
          mounting);
    }
  }

  /**
   * A transmission line.
   *
   * @param nodes as in SPICE: one end and its return, then the other end and its return
   */
  record Line(String designator, TransmissionLine line, List<String> nodes) implements Primitive {
    public Line {
      nodes = List.copyOf(nodes);
      Wiring.requirePins(
          designator, nodes, 4, "one end and its return, then the other end and its return");
    }

    /** A line over ground. */
    public Line(String designator, TransmissionLine line, String from, String to) {
      this(designator, line, List.of(from, Wiring.GROUND, to, Wiring.GROUND));
    }

    /** Whether both ends return to ground. */
    public boolean isOverGround() {
      return nodes.get(1).equals(Wiring.GROUND) && nodes.get(3).equals(Wiring.GROUND);
    }

    @Override
    public <T> T accept(Primitive.Visitor<T> visitor) {
      return visitor.line(this);
    }

    @Override
    public String describe() {
      return "line " + line.describe();
    }

    @Override
    public Component rewrite(Rewrite rewrite) {
      return new Line(designator, rewrite.line(designator, line), nodes);
    }

    @Override
    public Primitive renamed(UnaryOperator<String> designators, UnaryOperator<String> newNodes) {
      return new Line(designators.apply(designator), line, nodes.stream().map(newNodes).toList());
    }
  }

  /**
   * A data file of any port count.
   *
   * @param isDevice whether it is a transistor or gain block, at whose two planes the loop gain is
   *     reported
   * @param nodes one for each port, then their common reference
   */
  record Data(String designator, DataFile file, boolean isDevice, List<String> nodes)
      implements Primitive {
    public Data {
      nodes = List.copyOf(nodes);
      if (isDevice) {
        file.requirePorts(2, "A device");
      }
      int ports = file.network().ports();
      if (ports > Limits.CIRCUIT_PORTS) {
        throw new InputException(
            file.name()
                + " has "
                + ports
                + " ports, and the limit in a circuit is "
                + Limits.CIRCUIT_PORTS
                + ".",
            "Terminate the others with the convert command.");
      }
      Wiring.requirePins(
          designator,
          nodes,
          ports + 1,
          "one for each port of the "
              + ports
              + "-port "
              + file.name()
              + ", then their common reference");
    }

    /** The node that every port is measured against. */
    public String reference() {
      return nodes.get(nodes.size() - 1);
    }

    @Override
    public <T> T accept(Primitive.Visitor<T> visitor) {
      return visitor.data(this);
    }

    @Override
    public String describe() {
      return (isDevice ? "device " : "block ") + file.name();
    }

    @Override
    public Component rewrite(Rewrite rewrite) {
      return isDevice ? new Data(designator, rewrite.device(designator, file), true, nodes) : this;
    }

    @Override
    public Primitive renamed(UnaryOperator<String> designators, UnaryOperator<String> newNodes) {
      return new Data(
          designators.apply(designator), file, isDevice, nodes.stream().map(newNodes).toList());
    }
  }

  /**
   * The mutual inductance k·√(L1·L2) of two inductors, named by designator. Each has its dot at its
   * first node.
   */
  record Coupling(String designator, String first, String second, double coefficient)
      implements Primitive {
    public Coupling {
      if (!(Math.abs(coefficient) <= 1)) {
        throw new InputException(
            "A coupling coefficient cannot be " + Quantities.format(coefficient, Unit.NONE) + ".",
            "Give from −1 to 1.");
      }
      if (first.equals(second)) {
        throw new InputException(
            designator + " couples " + first + " with itself.", "Name two different inductors.");
      }
    }

    @Override
    public <T> T accept(Primitive.Visitor<T> visitor) {
      return visitor.coupling(this);
    }

    @Override
    public List<String> nodes() {
      return List.of();
    }

    @Override
    public String describe() {
      return "coupling of "
          + first
          + " and "
          + second
          + ", k = "
          + Quantities.format(coefficient, Unit.NONE);
    }

    @Override
    public Component rewrite(Rewrite rewrite) {
      return this;
    }

    @Override
    public Primitive renamed(UnaryOperator<String> designators, UnaryOperator<String> nodes) {
      return new Coupling(
          designators.apply(designator),
          designators.apply(first),
          designators.apply(second),
          coefficient);
    }
  }

  /**
   * A piece of a board's copper. It follows from where the parts are placed, so only a netlist
   * holds one, and never a wiring.
   *
   * @param designator that of the part or device that it belongs to, then a dot and its own, as in
   *     L1.t2
   * @param to ground for a pad or vias
   */
  record Printed(String designator, Board board, Copper copper, String from, String to)
      implements Primitive {
    @Override
    public <T> T accept(Primitive.Visitor<T> visitor) {
      return visitor.printed(this);
    }

    /** The designator of the part or device that it belongs to. */
    public String owner() {
      return designator.substring(0, designator.lastIndexOf('.'));
    }

    /** Whether it is the strip of a line, a stub or a choke, which stands for its owner. */
    public boolean isOwnersStrip() {
      return copper instanceof Copper.Trace trace && trace.drawnM() > 0;
    }

    /** One of its board's traces as a line. */
    public TransmissionLine.Strip strip(Copper.Trace trace) {
      return new TransmissionLine.Strip(board.substrate(), trace.widthM(), trace.lengthM());
    }

    /** What to throw where only the components of a wiring can be met. */
    public IllegalArgumentException notInWiring() {
      return new IllegalArgumentException(designator + " is copper, which no wiring holds.");
    }

    @Override
    public List<String> nodes() {
      return List.of(from, to);
    }

    @Override
    public String describe() {
      return copper.describe();
    }

    @Override
    public Component rewrite(Rewrite rewrite) {
      return this;
    }

    @Override
    public Primitive renamed(UnaryOperator<String> designators, UnaryOperator<String> nodes) {
      return new Printed(
          designators.apply(designator), board, copper, nodes.apply(from), nodes.apply(to));
    }
  }
}
