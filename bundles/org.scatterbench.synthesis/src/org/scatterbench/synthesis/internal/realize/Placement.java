package org.scatterbench.synthesis.internal.realize;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.PrintedLine;
import org.scatterbench.core.circuit.Rewrite;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Turns the elements of a chain into real parts, microstrip and the copper of a common lead. */
final class Placement {
  /**
   * A value below this share of the least that is sold is left out, where the circuit works without
   * it.
   */
  private static final double NEGLIGIBLE = 0.5;

  /** An inductor in series with this many times its reactance in resistance does nothing. */
  private static final double SWAMPED = 5;

  /** A common lead that would need a longer trace keeps its inductor as a part. */
  private static final double LONGEST_TRACE_M = 6e-3;

  private static final int MOST_VIAS = 4;

  private final Board board;
  private final OptionalInt commonLeads;
  private final Stockroom stock;
  private final Worklog log;

  Placement(Board board, OptionalInt commonLeads, Stockroom stock, Worklog log) {
    this.board = board;
    this.commonLeads = commonLeads;
    this.stock = stock;
    this.log = log;
  }

  /** The circuit on the board. A part with a vendor's file is real already, and stays. */
  Circuit place(Circuit circuit) {
    return circuit
        .withSections(Row.expand(circuit.sections(), this::trimmed))
        .on(board)
        .rewrite(
            new Rewrite() {
              @Override
              public Part part(Part part) {
                return real(part);
              }

              @Override
              public TransmissionLine line(String designator, TransmissionLine line) {
                return etched(designator, line);
              }
            });
  }

  private List<Element> trimmed(Element element) {
    if (element instanceof Element.Series series) {
      return trimmed(series.branch(), true).<Element>map(Element.Series::new).stream().toList();
    }
    if (element instanceof Element.Shunt shunt) {
      Optional<Choke> choke = shunt.choke().map(this::printed);
      return trimmed(shunt.branch(), false)
          .<Element>map(branch -> new Element.Shunt(branch, Optional.of(board), choke))
          .stream()
          .toList();
    }
    if (element instanceof Element.Line line && line.board().isPresent()) {
      return List.of(printed(line));
    }
    return List.of(element.asDevice().<Element>map(this::mounted).orElse(element));
  }

  /** A choke from another substrate starts again as the usual one. */
  private Choke printed(Choke choke) {
    if (choke.line().substrate().equals(board.substrate())) {
      return choke;
    }
    log.remark(choke.designator(), "drawn anew for this board");
    return Choke.usual(board, stock.frequencyHz(), choke.shape()).named(choke.designator());
  }

  /** A placed line or stub on this board, no shorter than its junction allows. */
  private Element printed(Element.Line line) {
    TransmissionLine strip = etched(line.designator(), line.line());
    double lengthM =
        Math.max(
            strip.get(Tunable.Kind.LENGTH),
            PrintedLine.shortestM(board, line.form(), strip.get(Tunable.Kind.WIDTH)));
    return new Element.Line(
        line.designator(),
        line.form(),
        strip.with(Tunable.Kind.LENGTH, lengthM),
        Optional.of(board));
  }

  /**
   * A branch without what cannot be bought and does not matter; empty if it is as good as a short
   * in the signal path, or an open across it.
   */
  private Optional<Branch> trimmed(Branch branch, boolean isInPath) {
    List<Part> parts = branch.parts();
    boolean isRow = branch.join() == Branch.Join.SERIES || parts.size() == 1;
    Predicate<Part> actsAsShort = part -> part.type() != PartType.C && isTiny(part);
    Predicate<Part> actsAsOpen = part -> part.type() == PartType.C && isTiny(part);
    if (!isInPath && isRow && parts.stream().anyMatch(actsAsOpen)) {
      parts.forEach(
          part ->
              log.remark(
                  part.designator(),
                  isTiny(part) ? "left out: too small to buy" : "left out with its capacitor"));
      return Optional.empty();
    }
    List<Part> kept =
        parts.stream()
            .filter(
                isRow
                    ? actsAsShort.or(part -> isSwamped(part, parts)).negate()
                    : actsAsOpen.negate())
            .toList();
    if (kept.isEmpty() && isInPath != isRow) {
      return Optional.of(branch);
    }
    parts.stream()
        .filter(part -> !kept.contains(part))
        .forEach(
            part ->
                log.remark(
                    part.designator(),
                    isTiny(part)
                        ? "left out: too small to buy"
                        : "left out: no real inductor matters beside its resistor"));
    return kept.isEmpty() ? Optional.empty() : Optional.of(new Branch(branch.join(), kept));
  }

  private boolean isTiny(Part part) {
    return part.vendorFile().isEmpty() && part.value() < NEGLIGIBLE * stock.least(part.type());
  }

  private boolean isSwamped(Part part, List<Part> row) {
    double mostOhm = Part.inductor(stock.most(PartType.L)).reactanceOhm(stock.frequencyHz());
    return part.type() == PartType.L
        && part.vendorFile().isEmpty()
        && part.value() > stock.most(PartType.L)
        && row.stream()
            .anyMatch(other -> other.type() == PartType.R && other.value() > SWAMPED * mostOhm);
  }

  /** A device with the trace and vias that have the inductance of its common lead. */
  private Element.Device mounted(Element.Device device) {
    Mount old = device.on(board).mount().orElseThrow();
    int leads = commonLeads.orElse(old.leads());
    Optional<Branch> feedback = device.feedback().flatMap(branch -> trimmed(branch, false));
    List<Part> lead =
        device
            .common()
            .filter(branch -> branch.join() == Branch.Join.SERIES || branch.parts().size() == 1)
            .map(Branch::parts)
            .orElse(List.of());
    List<Part> inductors =
        lead.stream()
            .filter(
                part ->
                    part.type() == PartType.L
                        && part.stocked().isEmpty()
                        && part.vendorFile().isEmpty())
            .toList();
    Mount usual = new Mount(board, leads, old.trace(), old.vias(), old.pinout());
    Element.Device whole =
        new Element.Device(
                device.designator(),
                device.file(),
                device.common().flatMap(branch -> trimmed(branch, true, inductors)),
                feedback)
            .mounted(usual);
    if (inductors.isEmpty() && device.mount().equals(Optional.of(usual))) {
      return whole;
    }
    double henries =
        device.commonCopperHenries() + inductors.stream().mapToDouble(Part::value).sum();
    int paths = whole.viaGroups();
    Mount mount = usual.withLength(usual.shortestM());
    while (mount.vias() < MOST_VIAS
        && board.shuntVias().count() > 1
        && mount.leadHenries() > paths * henries) {
      mount = mount.withCopper(mount.trace().widthM(), mount.shortestM(), mount.vias() + 1);
    }
    double lengthM =
        mount.shortestM()
            + Math.max(0, paths * henries - mount.leadHenries()) / mount.henriesPerM();
    if (lengthM > LONGEST_TRACE_M && !inductors.isEmpty()) {
      inductors.forEach(
          part -> log.remark(part.designator(), "stays a part: too large for a trace"));
      return new Element.Device(device.designator(), device.file(), device.common(), feedback)
          .mounted(mount);
    }
    inductors.forEach(
        part ->
            log.remark(part.designator(), "becomes the trace and vias of " + device.designator()));
    return whole.mounted(mount.withLength(lengthM));
  }

  private Optional<Branch> trimmed(Branch branch, boolean isInPath, List<Part> without) {
    List<Part> rest = branch.parts().stream().filter(part -> !without.contains(part)).toList();
    return rest.isEmpty() ? Optional.empty() : trimmed(new Branch(branch.join(), rest), isInPath);
  }

  private Part real(Part part) {
    if (part.vendorFile().isPresent()) {
      log.remark(part.designator(), "keeps its vendor's file");
      return part;
    }
    if (part.value() < stock.least(part.type())) {
      log.remark(part.designator(), "too small to buy");
    } else if (part.value() > stock.most(part.type())) {
      log.remark(
          part.designator(),
          part.type() == PartType.L
              ? "too large to stay well below self-resonance"
              : "too large to buy");
    }
    return part.replacedBy(stock.like(part));
  }

  /** The strip of the same impedance and electrical length, as near as it can be etched. */
  private TransmissionLine etched(String designator, TransmissionLine line) {
    Substrate substrate = board.substrate();
    if (line.board().equals(Optional.of(substrate))) {
      return line;
    }
    double hertz = stock.frequencyHz();
    Microstrip strip = new Microstrip(substrate, Board.NARROWEST_M);
    if (line.z0Ohm(hertz) < strip.z0Ohm(hertz)) {
      strip =
          new Microstrip(
              substrate,
              Math.round(
                      Microstrip.withImpedance(substrate, line.z0Ohm(hertz), hertz).widthM() * 1e5)
                  / 1e5);
      log.remark(designator, "becomes microstrip");
    } else {
      log.remark(
          designator,
          "becomes the narrowest microstrip, of "
              + Quantities.format(strip.z0Ohm(hertz), Unit.OHM, 3));
    }
    return new TransmissionLine.Strip(
        substrate, strip.widthM(), line.wavelengths(hertz) * strip.wavelengthM(hertz));
  }
}
