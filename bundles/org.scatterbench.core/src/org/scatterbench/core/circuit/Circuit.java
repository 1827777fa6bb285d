package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;

/* A chain from a source to a load. Any other arrangement is a {@link Element.Wired} element of it.
 *
 * @param referenceOhm the centre of the Smith chart: every Γ inside the circuit is against it
 * @param bias what leads from the taps of its feeds to a supply. It is part of the circuit, but of none of the elements.
 */
public record Circuit(
    Termination source,
    List<Section> sections,
    Termination load,
    double referenceOhm,
    Optional<Bias> bias) {
  public static final double USUAL_REFERENCE_OHM = 50;

  public Circuit {
    sections = List.copyOf(sections);
    Ranges.requirePositive(referenceOhm, Unit.OHM, "The reference impedance");
  }

  /** Without a bias circuit. */
  public Circuit(
      Termination source, List<Section> sections, Termination load, double referenceOhm) {
    this(source, sections, load, referenceOhm, Optional.empty());
  }

  /** The elements as one section, between a source and a load equal to the reference. */
  public static Circuit of(List<Element> elements, double referenceOhm) {
    Termination matched = Termination.ohms(referenceOhm);
    return new Circuit(
        matched, List.of(new Section(Section.Role.OTHER, elements)), matched, referenceOhm);
  }

  /** A two-port file alone, between its own reference if that is one real value, or else 50 Ω. */
  public static Circuit of(DataFile file) {
    return of(
        List.of(Element.Device.of(file)),
        file.network().commonReferenceOhm().orElse(USUAL_REFERENCE_OHM));
  }

  /** Every element from source to load. */
  public List<Element> elements() {
    return Section.elementsOf(sections);
  }

  /**
   * Every lumped part from source to load, once for each instance of a subcircuit, and then those
   * of the bias.
   */
  public List<Part> parts() {
    return Stream.concat(
            elements().stream().flatMap(element -> element.parts().stream()), biasParts().stream())
        .toList();
  }

  /** The parts of the bias circuit; none without one. */
  public List<Part> biasParts() {
    return bias.map(Bias::parts).orElse(List.of());
  }

  /** The resistors in the common leads of the devices that bias themselves with those. */
  public List<Part> sourceResistors() {
    Set<String> selfBiased =
        bias.stream()
            .flatMap(own -> own.stages().stream())
            .filter(stage -> stage.kind() == BiasStage.Kind.SELF_BIAS)
            .map(BiasStage::device)
            .collect(Collectors.toSet());
    return devices().stream()
        .filter(device -> selfBiased.contains(device.designator()))
        .flatMap(device -> device.common().stream())
        .flatMap(branch -> branch.parts().stream())
        .filter(part -> part.type() == PartType.R)
        .toList();
  }

  /** The same chain with another bias circuit, or none. */
  public Circuit withBias(Optional<Bias> newBias) {
    return new Circuit(source, sections, load, referenceOhm, newBias);
  }

  /**
   * The circuit with its supplies open to signals; empty if it has none, or they are open already.
   * It must be stable so too.
   */
  public Optional<Circuit> withOpenSupply() {
    return bias.filter(own -> !own.isOpen()).map(own -> withBias(Optional.of(own.opened())));
  }

  /** The same circuit with a designator on everything. */
  public Circuit named() {
    return namedAfter(List.of());
  }

  /**
   * The same for a circuit whose sections take the place of others, and inherit designators from
   * those.
   */
  public Circuit namedAfter(List<Section> replaced) {
    List<Section> named =
        Designators.assign(sections, replaced, bias.map(Bias::designators).orElse(List.of()));
    return withSections(named).withBias(bias.map(own -> own.named(Designators.allIn(named))));
  }

  /** The board that its parts are placed on; empty if no pads, traces or vias are simulated. */
  public Optional<Board> board() {
    return isChain()
        ? elements().stream().flatMap(element -> element.board().stream()).findFirst()
        : netlist().all(Primitive.Printed.class).map(Primitive.Printed::board).findFirst();
  }

  /** Whether it is placed on a board, or has a part that can be ordered. */
  public boolean isReal() {
    return board().isPresent() || parts().stream().anyMatch(part -> part.stocked().isPresent());
  }

  /** The same circuit with the parts of its chain placed on a board. */
  public Circuit on(Board board) {
    return withSections(Section.mapElements(sections, element -> element.on(board)));
  }

  /**
   * The same circuit as a schematic shows it: ideal parts of the same values, and no copper but the
   * common leads' inductance.
   */
  public Circuit withoutParasitics() {
    Circuit named = named();
    return named
        .withSections(Section.mapElements(named.sections, Element::withoutCopper))
        .mapParts(part -> part.withModel(PartModel.IDEAL));
  }

  /** The flat form that defines what is simulated. */
  public Netlist netlist() {
    return Elaboration.of(named());
  }

  /**
   * The designator of each of {@link #parts()}, with its path inside a subcircuit: C1, L1, X1.R1.
   */
  public List<String> designators() {
    return netlist().parts().stream().map(Part::designator).toList();
  }

  /** Whether it has no wired element, so that chain matrices describe all of it. */
  public boolean isChain() {
    return Element.formChain(elements());
  }

  /** Whether it has a device anywhere, inside a wired element too. */
  public boolean hasDevice() {
    return !netlist().planes().isEmpty();
  }

  /** The element of the chain itself whose {@link Element#strip} has that designator. */
  public Optional<Element> ownerOfStrip(String designator) {
    return elements().stream()
        .filter(element -> element.stripName().equals(Optional.of(designator)))
        .findFirst();
  }

  /** The devices of the chain itself, from source to load. */
  public List<Element.Device> devices() {
    return elements().stream().flatMap(element -> element.asDevice().stream()).toList();
  }

  public Circuit withSections(List<Section> newSections) {
    return new Circuit(source, newSections, load, referenceOhm, bias);
  }

  /** The same circuit with each lumped part replaced, in the order of {@link #parts()}. */
  public Circuit mapParts(UnaryOperator<Part> change) {
    return rewrite(Rewrite.ofParts(change));
  }

  /** The same circuit with other values. */
  public Circuit rewrite(Rewrite rewrite) {
    return withSections(Section.rewrite(sections, rewrite))
        .withBias(bias.map(own -> own.mapParts(rewrite::part)));
  }

  /** Every data file, the terminations' included, each once. */
  public List<DataFile> files() {
    Stream<DataFile> inChain =
        Stream.concat(
            elements().stream().flatMap(element -> element.files().stream()),
            biasParts().stream().flatMap(part -> part.vendorFile().stream()));
    return Stream.concat(inChain, measuredTerminations().stream().map(Termination.Measured::file))
        .distinct()
        .toList();
  }

  /**
   * The frequencies that all data files cover, from 0 Hz up; empty where there is no file.
   *
   * @throws InputException if the files have no frequency in common
   */
  public Optional<Band> dataBand() {
    Band common = new Band(0, Double.MAX_VALUE);
    List<DataFile> files = files();
    for (DataFile file : files) {
      Band own = file.network().band();
      common =
          common
              .overlap(own)
              .orElseThrow(
                  () ->
                      new InputException(
                          file.name()
                              + " covers "
                              + own
                              + ", which the circuit's other files do not.",
                          "Use files whose frequencies overlap."));
    }
    return files.isEmpty() ? Optional.empty() : Optional.of(common);
  }

  /** The points of every data file within {@link #dataBand()}; none where there is no file. */
  public double[] dataFrequenciesHz() {
    return simulable(
        Frequencies.union(files().stream().map(file -> file.network().frequenciesHz()).toList()));
  }

  /** Those of the increasing frequencies at which this circuit can be simulated. */
  public double[] simulable(double[] frequenciesHz) {
    double[] kept =
        dataBand().map(band -> Frequencies.within(frequenciesHz, band)).orElse(frequenciesHz);
    for (Termination.Measured termination : measuredTerminations()) {
      kept = kept.length == 0 ? kept : termination.usable(kept);
    }
    return kept;
  }

  private List<Termination.Measured> measuredTerminations() {
    List<Termination.Measured> measured = new ArrayList<>();
    for (Termination termination : List.of(source, load)) {
      if (termination instanceof Termination.Measured file) {
        measured.add(file);
      }
    }
    return measured;
  }
}
