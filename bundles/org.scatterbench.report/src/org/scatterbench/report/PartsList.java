package org.scatterbench.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.io.Csv;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.layout.Footprint;
import org.scatterbench.design.layout.Layout;

/**
 * The bill of materials (BOM): each primitive of the netlist, from source to load, under its
 * designator.
 */
public final class PartsList {
  private static final List<String> CSV_HEADINGS =
      List.of(
          "Reference",
          "Type",
          "Value",
          "Value SI",
          "Unit",
          "Tolerance %",
          "ESR ohm",
          "Q",
          "Connection",
          "Section",
          "File",
          "Part");

  /** They follow the others in the list of a design on a board. */
  private static final List<String> ORDER_HEADINGS =
      List.of("Quantity", "Size", "Specification", "MPN");

  /** Larger chips of these sizes are seldom sold in C0G. */
  private static final double LARGEST_C0G_FARADS = 1e-9;

  private final Amplifier amplifier;
  private final double frequencyHz;

  private final Map<String, PartPlaces.Place> places;
  private final List<Item> items;

  private record Item(
      String reference,
      String type,
      String value,
      Optional<Part> part,
      String connection,
      Section.Role role,
      String file) {}

  public PartsList(Amplifier amplifier) {
    this.amplifier = amplifier;
    frequencyHz = amplifier.frequencyHz();
    places = PartPlaces.of(amplifier.circuit());
    Items itemOf = new Items();
    items =
        amplifier.circuit().netlist().primitives().stream()
            .filter(each -> !(each instanceof Primitive.Printed copper) || copper.isOwnersStrip())
            .map(each -> each.accept(itemOf))
            .toList();
  }

  /** For reading. */
  public Table table() {
    Table.Builder table =
        Table.builder(
            "",
            "Reference",
            "Type",
            "Value",
            "Tolerance",
            "Q at " + Quantities.hertz(frequencyHz),
            "Connection",
            "Section",
            "File",
            "Part");
    for (Item item : items) {
      table.row(
          item.reference(),
          Value.of(item.type()),
          Value.of(item.value()),
          Value.of(number(item, part -> 100 * part.tolerance()), Unit.PERCENT, ""),
          Value.of(
              number(item, this::q),
              Unit.NONE,
              Double.isInfinite(number(item, this::q)) ? "ideal" : ""),
          Value.of(item.connection()),
          Value.of(item.role().label()),
          Value.of(item.file()),
          Value.of(orderedAs(item)));
    }
    return table.build();
  }

  /**
   * For a spreadsheet, which finds no formula in it. A design on a board gets what is to be
   * ordered, with a row for each kind of part.
   */
  public String csv() {
    if (amplifier.circuit().board().isEmpty()) {
      return Csv.textRow(CSV_HEADINGS)
          + "\r\n"
          + items.stream().map(item -> cells(List.of(item)) + "\r\n").collect(Collectors.joining());
    }
    StringBuilder csv =
        new StringBuilder(Csv.textRow(CSV_HEADINGS) + "," + Csv.textRow(ORDER_HEADINGS) + "\r\n");
    for (List<Item> group : order()) {
      csv.append(
          cells(group)
              + ","
              + group.size()
              + ","
              + Csv.textRow(
                  List.of(
                      size(group.get(0)),
                      AsciiLine.of(specification(group.get(0))),
                      makersNumber(group.get(0))))
              + "\r\n");
    }
    return csv.toString();
  }

  /** What is to be ordered for a design on a board, for reading. */
  public Table orderTable() {
    Table.Builder table =
        Table.builder(
            "To order",
            "References",
            "Quantity",
            "Type",
            "Value",
            "Size",
            "Specification",
            "Maker's number",
            "Simulated as");
    for (List<Item> group : order()) {
      Item item = group.get(0);
      table.row(
          joined(group, Item::reference, ", "),
          Value.of(Integer.toString(group.size())),
          Value.of(item.type()),
          Value.of(item.value()),
          Value.of(size(item)),
          Value.of(specification(item)),
          Value.of(makersNumber(item)),
          Value.of(item.file().isEmpty() ? orderedAs(item) : item.file()));
    }
    return table.build();
  }

  /**
   * Parts that can take each other's place, by type and value, and then the devices and the
   * connectors. Lines are etched, and left out.
   */
  private List<List<Item>> order() {
    Set<String> lines =
        amplifier.circuit().netlist().primitives().stream()
            .filter(
                each ->
                    each instanceof Primitive.Line
                        || each instanceof Primitive.Coupling
                        || each instanceof Primitive.Printed copper && copper.isOwnersStrip())
            .map(PartsList::referenceOf)
            .collect(Collectors.toSet());
    return List.copyOf(
        Stream.concat(
                items.stream().filter(item -> !lines.contains(item.reference())),
                connectors().stream())
            .sorted(
                Comparator.comparing((Item item) -> item.part().isEmpty())
                    .thenComparing(item -> item.part().isEmpty() ? "" : item.type())
                    .thenComparingDouble(item -> number(item, Part::value)))
            .collect(
                Collectors.groupingBy(
                    item ->
                        List.of(
                            item.type(),
                            item.value(),
                            number(item, Part::tolerance),
                            number(item, this::q),
                            size(item),
                            item.file(),
                            orderedAs(item)),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  /** The jacks and the header of its layout; none if it has no layout. */
  private List<Item> connectors() {
    return Layout.ifPossible(amplifier).stream()
        .flatMap(
            layout ->
                layout.footprints().stream()
                    .filter(
                        each ->
                            each.kind() == Footprint.Kind.CONNECTOR
                                || each.kind() == Footprint.Kind.HEADER)
                    .map(
                        each ->
                            new Item(
                                each.designator(),
                                "connector",
                                each.kind() == Footprint.Kind.HEADER
                                    ? "pin header, 1 x " + each.nets().size() + ", 2.54 mm pitch"
                                    : layout.describeJack(),
                                Optional.empty(),
                                "",
                                Section.Role.OTHER,
                                "")))
        .toList();
  }

  /** The columns that every list has, for parts that are alike. */
  private String cells(List<Item> group) {
    Item item = group.get(0);
    String unit =
        item.part()
            .map(part -> part.type() == PartType.R ? "ohm" : part.type().unit().symbol())
            .orElse("");
    return String.join(
        ",",
        Csv.textRow(
            List.of(joined(group, Item::reference, ", "), item.type(), AsciiLine.of(item.value()))),
        Csv.number(number(item, Part::value)),
        unit,
        rounded(number(item, part -> 100 * part.tolerance())),
        rounded(
            number(
                item,
                part -> part.vendorFile().isPresent() ? Double.NaN : part.esrOhm(frequencyHz))),
        rounded(number(item, this::q)),
        Csv.textRow(
            List.of(
                joined(group, Item::connection, "; "),
                joined(group, each -> each.role().label(), "; "),
                item.file(),
                orderedAs(item))));
  }

  /** A printed strip goes by the name of its line, stub or choke. */
  private static String referenceOf(Primitive primitive) {
    return primitive instanceof Primitive.Printed copper ? copper.owner() : primitive.designator();
  }

  private static String joined(List<Item> group, Function<Item, String> text, String separator) {
    return group.stream().map(text).distinct().collect(Collectors.joining(separator));
  }

  /** A chip's size, or a device's package. */
  private String size(Item item) {
    Circuit circuit = amplifier.circuit();
    return item.part().isPresent()
        ? circuit.board().orElseThrow().size().id()
        : circuit.devices().stream()
            .filter(device -> device.designator().equals(item.reference()))
            .flatMap(device -> device.pinout().stream())
            .map(pinout -> pinout.housing().id())
            .findFirst()
            .orElse("");
  }

  /**
   * What to ask a distributor for: the tolerance, which for a small value is not a percentage, and
   * for a typical capacitor the dielectric.
   */
  private static String specification(Item item) {
    return item.part()
        .map(
            part -> {
              boolean isAbsolute = Tolerances.withFloor(part) > part.tolerance();
              String tolerance =
                  isAbsolute
                      ? Quantities.format(
                          Tolerances.withFloor(part) * part.value(), part.type().unit(), 2)
                      : Quantities.format(100 * part.tolerance(), Unit.PERCENT, 3);
              boolean needsDielectric = part.type() == PartType.C && makersNumber(item).isEmpty();
              return (needsDielectric
                      ? part.value() < 1.001 * LARGEST_C0G_FARADS ? "C0G, " : "X7R, "
                      : "")
                  + "within "
                  + tolerance;
            })
        .orElse("");
  }

  /** Empty unless a library gave it. */
  private static String makersNumber(Item item) {
    return item.part().flatMap(Part::stocked).map(real -> real.chip().makersNumber()).orElse("");
  }

  /** A library's name for the part, or its typical family; empty for an ideal part. */
  private static String orderedAs(Item item) {
    return item.part().flatMap(Part::stocked).map(real -> real.chip().name()).orElse("");
  }

  /** |X|/ESR; NaN for a resistor, and for a part whose loss is in its vendor's file. */
  private double q(Part part) {
    return part.type() == PartType.R || part.vendorFile().isPresent()
        ? Double.NaN
        : part.q(frequencyHz);
  }

  private static double number(Item item, ToDoubleFunction<Part> quantity) {
    return item.part().isPresent() ? quantity.applyAsDouble(item.part().get()) : Double.NaN;
  }

  private static String rounded(double value) {
    return Double.isFinite(value) ? Quantities.format(value, Unit.NONE, 6) : "";
  }

  private final class Items implements Primitive.Visitor<Item> {
    @Override
    public Item lumped(Primitive.Lumped lumped) {
      Part part = lumped.part();
      return item(
          lumped,
          part.type().noun(),
          Quantities.format(part.value(), part.type().unit()),
          Optional.of(part),
          part.vendorFile());
    }

    @Override
    public Item line(Primitive.Line primitive) {
      TransmissionLine line = primitive.line();
      String length =
          " ("
              + Quantities.format(360 * line.wavelengths(frequencyHz), Unit.NONE)
              + " deg at "
              + Quantities.hertz(frequencyHz)
              + ")";
      Optional<String> board =
          line.board()
              .map(
                  substrate ->
                      " on "
                          + Quantities.format(substrate.heightM(), Unit.METRE)
                          + " of permittivity "
                          + Quantities.format(substrate.permittivity(), Unit.NONE));
      return item(
          primitive,
          board.isPresent() ? "microstrip" : "line",
          line.describe() + length + board.orElse(""),
          Optional.empty(),
          Optional.empty());
    }

    @Override
    public Item data(Primitive.Data data) {
      return item(
          data,
          data.isDevice() ? "device" : "block",
          amplifier.circuit().board().isPresent() ? UserFiles.stem(data.file().path()) : "",
          Optional.empty(),
          Optional.of(data.file()));
    }

    @Override
    public Item printed(Primitive.Printed printed) {
      Copper.Trace trace = (Copper.Trace) printed.copper();
      String drawn =
          amplifier
              .circuit()
              .named()
              .ownerOfStrip(printed.owner())
              .flatMap(Element::describeStrip)
              .orElseGet(
                  () -> printed.strip(trace).with(Tunable.Kind.LENGTH, trace.drawnM()).describe());
      return item(printed, "microstrip", drawn, Optional.empty(), Optional.empty());
    }

    @Override
    public Item coupling(Primitive.Coupling coupling) {
      return new Item(
          coupling.designator(),
          "coupling",
          "k = " + Quantities.format(coupling.coefficient(), Unit.NONE),
          Optional.empty(),
          "between " + coupling.first() + " and " + coupling.second(),
          place(coupling).role(),
          "");
    }

    private Item item(
        Primitive primitive,
        String type,
        String value,
        Optional<Part> part,
        Optional<DataFile> file) {
      PartPlaces.Place place = place(primitive);
      return new Item(
          referenceOf(primitive),
          type,
          value,
          part,
          place.connection().orElse("nodes " + String.join(" ", primitive.nodes())),
          place.role(),
          file.map(DataFile::name)
              .or(
                  () ->
                      part.flatMap(Part::stocked)
                          .flatMap(real -> real.family().library())
                          .map(library -> String.valueOf(library.getFileName())))
              .orElse(""));
    }

    private PartPlaces.Place place(Primitive primitive) {
      return Objects.requireNonNull(places.get(referenceOf(primitive)));
    }
  }
}
