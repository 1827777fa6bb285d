package org.scatterbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.io.Csv;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;

/** What has to be bought or etched, from source to load, under the names on the schematic. */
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
          "File");

  private final double frequencyHz;

  private final List<Item> items = new ArrayList<>();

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
    for (Section section : amplifier.circuit().sections()) {
      section.elements().forEach(element -> add(element, section.role()));
    }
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
            "File");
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
          Value.of(item.file()));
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
                  Csv.textRow(List.of(item.reference(), item.type(), PlainText.of(item.value()))),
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
                  Csv.textRow(List.of(item.connection(), item.role().label(), item.file()))))
          .append("\r\n");
    }
    return csv.toString();
  }

  private void add(Element element, Section.Role role) {
    if (element instanceof Element.Series series) {
      add(series.branch(), "series", role);
    } else if (element instanceof Element.Shunt shunt) {
      add(shunt.branch(), "shunt", role);
    } else if (element instanceof Element.Line line) {
      addLine(line, role);
    } else if (element instanceof Element.Block block) {
      items.add(
          new Item(
              block.designator(),
              "block",
              "",
              Optional.empty(),
              "series",
              role,
              block.file().name()));
    } else if (element instanceof Element.Device device) {
      String reference = device.designator();
      items.add(
          new Item(reference, "device", "", Optional.empty(), "", role, device.file().name()));
      device.common().ifPresent(branch -> add(branch, "common lead of " + reference, role));
      device.feedback().ifPresent(branch -> add(branch, "feedback around " + reference, role));
    }
  }

  private void add(Branch branch, String place, Section.Role role) {
    List<String> names = branch.parts().stream().map(Part::designator).toList();
    String joined = branch.join() == Branch.Join.SERIES ? " in series" : " in parallel";
    String connection =
        names.size() == 1 ? place : place + " (" + String.join(" and ", names) + joined + ")";
    for (int i = 0; i < names.size(); i++) {
      Part part = branch.parts().get(i);
      items.add(
          new Item(
              names.get(i),
              part.type().noun(),
              Quantities.format(part.value(), part.type().unit()),
              Optional.of(part),
              connection,
              role,
              part.vendorFile().map(DataFile::name).orElse("")));
    }
  }

  private void addLine(Element.Line element, Section.Role role) {
    TransmissionLine line = element.line();
    String value =
        line.describe()
            + " ("
            + Quantities.format(360 * line.wavelengths(frequencyHz), Unit.NONE)
            + " deg at "
            + Quantities.hertz(frequencyHz)
            + ")";
    if (line instanceof TransmissionLine.Strip strip) {
      value +=
          " on "
              + Quantities.format(strip.substrate().heightM(), Unit.METRE)
              + " of permittivity "
              + Quantities.format(strip.substrate().permittivity(), Unit.NONE);
    }
    String connection =
        switch (element.form()) {
          case THROUGH -> "series";
          case OPEN_STUB -> "open stub";
          case SHORT_STUB -> "shorted stub";
        };
    items.add(
        new Item(
            element.designator(),
            line instanceof TransmissionLine.Strip ? "microstrip" : "line",
            value,
            Optional.empty(),
            connection,
            role,
            ""));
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
}
