package org.scatterbench.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.io.Csv;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;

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
    frequencyHz = amplifier.frequencyHz();
    places = PartPlaces.of(amplifier.circuit());
    Items itemOf = new Items();
    items =
        amplifier.circuit().netlist().primitives().stream()
            .filter(each -> !(each instanceof Primitive.Printed))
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

  /** For a spreadsheet, which finds no formula in it. */
  public String csv() {
    StringBuilder csv = new StringBuilder(Csv.textRow(CSV_HEADINGS)).append("\r\n");
    for (Item item : items) {
      String unit =
          item.part()
              .map(part -> part.type() == PartType.R ? "ohm" : part.type().unit().symbol())
              .orElse("");
      csv.append(
              String.join(
                  ",",
                  Csv.textRow(List.of(item.reference(), item.type(), AsciiLine.of(item.value()))),
                  Csv.number(number(item, Part::value)),
                  unit,
                  rounded(number(item, part -> 100 * part.tolerance())),
                  rounded(
                      number(
                          item,
                          part ->
                              part.vendorFile().isPresent()
                                  ? Double.NaN
                                  : part.esrOhm(frequencyHz))),
                  rounded(number(item, this::q)),
                  Csv.textRow(
                      List.of(
                          item.connection(), item.role().label(), item.file(), orderedAs(item)))))
          .append("\r\n");
    }
    return csv.toString();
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
          "",
          Optional.empty(),
          Optional.of(data.file()));
    }

    @Override
    public Item printed(Primitive.Printed printed) {
      throw new IllegalArgumentException("Copper is not bought.");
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
          primitive.designator(),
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
      return Objects.requireNonNull(places.get(primitive.designator()));
    }
  }
}
