package org.scatterbench.core.circuit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Pinout;

/**
 * One two-port of a chain. Code that treats the kinds differently implements {@link Visitor}, so
 * that a new kind fails to compile wherever it is not handled. A designator is empty until the
 * element is part of a design.
 */
public sealed interface Element extends StripOwner {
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

  /** The board that it is placed on, whose pads, traces and vias are simulated with it. */
  default Optional<Board> board() {
    return Optional.empty();
  }

  /**
   * The same element placed on a board. Blocks, wired circuits and lines that are on no board stay
   * as they are.
   */
  default Element on(Board newBoard) {
    return this;
  }

  /**
   * The same element off its board. The copper of a device's common lead becomes the inductor that
   * it stands for.
   */
  default Element withoutCopper() {
    return this;
  }

  /** The groups of ground vias that it has on its board. */
  default int viaGroups() {
    return 0;
  }

  /** The same element with another length of its {@link #strip}, if it has one. */
  default Element withStripLength(double lengthM) {
    return strip().isEmpty()
        ? this
        : rewrite(Rewrite.ofLines(line -> line.with(Tunable.Kind.LENGTH, lengthM)));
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
  record Series(Branch branch, Optional<Board> board) implements Element {
    public Series(Branch branch) {
      this(branch, Optional.empty());
    }

    @Override
    public Element on(Board newBoard) {
      return new Series(branch, Optional.of(newBoard));
    }

    @Override
    public Element withoutCopper() {
      return new Series(branch);
    }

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
      return new Series(branch.mapParts(rewrite::part), board);
    }

    /**
     * How a vendor's file stands for one of its parts: whole if the part is alone and has no pads
     * of a board.
     */
    public Primitive.Mounting mounting() {
      return parts().size() == 1 && board.isEmpty()
          ? Primitive.Mounting.WHOLE
          : Primitive.Mounting.FLOATING;
    }
  }

  /**
   * A branch from the signal path to ground. On a board it can lie behind a choke, as a printed
   * feed.
   */
  record Shunt(Branch branch, Optional<Board> board, Optional<Choke> choke) implements Element {
    public Shunt {
      if (choke.isPresent()) {
        choke.get().requireFit(board, branch);
      }
    }

    public Shunt(Branch branch, Optional<Board> board) {
      this(branch, board, Optional.empty());
    }

    public Shunt(Branch branch) {
      this(branch, Optional.empty());
    }

    /** The same with other parts, on the same board and behind the same choke. */
    public Shunt withBranch(Branch newBranch) {
      return new Shunt(newBranch, board, choke);
    }

    @Override
    public Element on(Board newBoard) {
      return new Shunt(
          branch,
          Optional.of(newBoard),
          choke.map(own -> own.withLine(own.line().on(newBoard.substrate()))));
    }

    /** A choke is nothing but copper, so its feed stays on the board. */
    @Override
    public Element withoutCopper() {
      return choke.isPresent() ? this : new Shunt(branch);
    }

    @Override
    public Optional<TransmissionLine.Strip> strip() {
      return choke.map(Choke::line);
    }

    @Override
    public Optional<String> describeStrip() {
      return choke.map(Choke::describe);
    }

    @Override
    public double shortestStripM() {
      return choke.map(own -> own.shortestM(board.orElseThrow())).orElse(0.0);
    }

    @Override
    public int viaGroups() {
      return board.isPresent() ? Cell.shunt(board.get(), branch).paths().size() : 0;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.shunt(this);
    }

    @Override
    public String describe() {
      return choke.map(own -> "choke " + own.describe() + ", then ").orElse("shunt ")
          + branch.describe();
    }

    @Override
    public List<String> designators() {
      return Stream.concat(choke.map(Choke::designator).stream(), designatorsOf(parts())).toList();
    }

    @Override
    public List<Part> parts() {
      return branch.parts();
    }

    @Override
    public Element rewrite(Rewrite rewrite) {
      Optional<Choke> changed =
          choke.map(
              own ->
                  own.withLine(
                      (TransmissionLine.Strip) rewrite.line(own.designator(), own.line())));
      return new Shunt(branch.mapParts(rewrite::part), board, changed);
    }
  }

  /**
   * A transmission line in the signal path, or hanging from it as a stub. Off a board, its ends and
   * junctions are ideal.
   */
  record Line(String designator, Form form, TransmissionLine line, Optional<Board> board)
      implements Element {
    /** How the line is connected. */
    public enum Form {
      THROUGH,
      OPEN_STUB,
      SHORT_STUB
    }

    public Line {
      if (board.isPresent()) {
        PrintedLine.requireFit(board.get(), form, line);
      }
    }

    public Line(String designator, Form form, TransmissionLine line) {
      this(designator, form, line, Optional.empty());
    }

    public Line(Form form, TransmissionLine line) {
      this("", form, line);
    }

    /** One that is printed on a board. */
    public Line(Form form, Board board, double widthM, double lengthM) {
      this(
          "",
          form,
          new TransmissionLine.Strip(board.substrate(), widthM, lengthM),
          Optional.of(board));
    }

    /** Its cell on its board. */
    public Optional<PrintedLine> printed() {
      return board.map(on -> new PrintedLine(on, form, (TransmissionLine.Strip) line));
    }

    @Override
    public Element on(Board newBoard) {
      return strip()
          .map(
              own ->
                  new Line(designator, form, own.on(newBoard.substrate()), Optional.of(newBoard)))
          .orElse(this);
    }

    @Override
    public Element withoutCopper() {
      return new Line(designator, form, line);
    }

    @Override
    public int viaGroups() {
      return board.isPresent() && form == Form.SHORT_STUB ? 1 : 0;
    }

    @Override
    public Optional<TransmissionLine.Strip> strip() {
      return printed().map(PrintedLine::strip);
    }

    @Override
    public double shortestStripM() {
      return printed().map(PrintedLine::shortestM).orElse(0.0);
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
      return new Line(designator, form, rewrite.line(designator, line), board);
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
   * @param mount on a board, the copper from its common lead, or from the parts there, to ground
   */
  record Device(
      String designator,
      DataFile file,
      Optional<Branch> common,
      Optional<Branch> feedback,
      Optional<Mount> mount)
      implements Element {
    public Device {
      file.requirePorts(2, "A device");
    }

    public Device(DataFile file, Optional<Branch> common, Optional<Branch> feedback) {
      this("", file, common, feedback);
    }

    public Device(
        String designator, DataFile file, Optional<Branch> common, Optional<Branch> feedback) {
      this(designator, file, common, feedback, Optional.empty());
    }

    /** Its package on a board; empty if the user has given it none. */
    public Optional<Pinout> pinout() {
      return mount.flatMap(Mount::pinout);
    }

    public Device withCommon(Branch branch) {
      return new Device(designator, file, Optional.of(branch), feedback, mount);
    }

    public Device mounted(Mount newMount) {
      return new Device(designator, file, common, feedback, Optional.of(newMount));
    }

    @Override
    public Optional<Board> board() {
      return mount.map(Mount::board);
    }

    @Override
    public Device on(Board newBoard) {
      return mounted(mount.map(own -> own.on(newBoard)).orElseGet(() -> Mount.shortest(newBoard)));
    }

    @Override
    public Device withoutCopper() {
      return mount.isEmpty()
          ? this
          : new Device(designator, file, Optional.of(CommonLead.lumped(this)), feedback);
    }

    @Override
    public int viaGroups() {
      return mount.isPresent() ? Cell.common(mount.get(), this).paths().size() : 0;
    }

    /**
     * The inductance of all the traces and vias from its common terminal to ground; 0 off a board.
     */
    public double commonCopperHenries() {
      return mount.map(own -> own.leadHenries() / viaGroups()).orElse(0.0);
    }

    /**
     * Such as "2 traces, each 300 µm wide, 1.2 mm long, to 2 vias (0.21 nH in all)"; empty off a
     * board.
     */
    public Optional<String> describeCommonCopper() {
      return mount.map(own -> CommonLead.describe(own, this));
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
          + pinout().map(own -> " in " + own.housing().id() + " (" + own.letters() + ")").orElse("")
          + common.map(branch -> ", common lead " + branch.describe()).orElse("")
          + describeCommonCopper().map(copper -> ", grounded by " + copper).orElse("")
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
          rewrite.device(designator, file),
          common.map(branch -> branch.mapParts(rewrite::part)),
          feedback.map(branch -> branch.mapParts(rewrite::part)),
          mount.map(
              own ->
                  new Mount(
                      own.board(),
                      own.leads(),
                      (TransmissionLine.Strip)
                          rewrite.line(designator + Mount.TRACE_SUFFIX, own.trace()),
                      own.vias(),
                      own.pinout())));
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
