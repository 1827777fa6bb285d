package org.scatterbench.chart.schematic;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** A name, lines of values below it, and last a note in small letters unless that is empty. */
record Caption(String name, List<String> values, String note) {
  static final double ROW = 14;

  private static final String TYPICAL = "typical";
  private static final double MOST_WIDTH = 130;
  private static final double MOST_NOTE_WIDTH = 72;
  private static final Pattern QUANTITY = Pattern.compile("[\\d.]+(°| \\S+)");
  private static final Lettering VALUE = Lettering.NORMAL;
  private static final Lettering NAME = Lettering.SMALL;

  Caption {
    values = values.stream().map(value -> withoutMiddle(value)).toList();
  }

  Caption(String name, List<String> values) {
    this(name, values, "");
  }

  /** A long file name keeps its end, which is where bias points differ. */
  private static String withoutMiddle(String text) {
    if (VALUE.width(text) <= MOST_WIDTH) {
      return text;
    }
    String end = text.substring(text.offsetByCodePoints(text.length(), -7));
    return VALUE.shortened(text, MOST_WIDTH - VALUE.width(end)) + end;
  }

  /** A real part is noted as typical, or with its library. */
  static Caption of(String name, Part part) {
    String value = Quantities.format(part.value(), part.type().unit());
    return new Caption(
        name,
        Stream.concat(Stream.of(value), part.vendorFile().map(DataFile::name).stream()).toList(),
        part.stocked()
            .map(real -> real.family().library().map(UserFiles::stem).orElse(TYPICAL))
            .map(source -> NAME.shortened(source, MOST_NOTE_WIDTH))
            .orElse(""));
  }

  /** The same on a board, where typical parts are the rule and an ideal one is noted. */
  static Caption onBoard(Part part) {
    Caption plain = of(part.designator(), part);
    boolean isIdeal =
        part.model() instanceof PartModel.Ideal || part.model() instanceof PartModel.FixedEsr;
    String note = plain.note.equals(TYPICAL) ? "" : plain.note;
    return new Caption(plain.name, plain.values, isIdeal ? "ideal" : note);
  }

  /** The traces and vias that ground a device on its board, and the inductance of them all. */
  static Caption ofCopper(Element.Device device, Mount mount) {
    int traces = device.viaGroups();
    String each = traces > 1 ? traces + " × " : "";
    return new Caption(
        device.designator() + Mount.TRACE_SUFFIX,
        List.of(
            each + Quantities.format(mount.trace().lengthM(), Unit.METRE),
            each + mount.vias() + (mount.vias() == 1 ? " via" : " vias")),
        Quantities.format(device.commonCopperHenries(), Unit.HENRY, 2));
  }

  /** An ideal line is given in degrees at {@code frequencyHz} unless that is NaN. */
  static Caption of(String name, TransmissionLine line, double frequencyHz) {
    return new Caption(
        name,
        line.accept(
            new TransmissionLine.Visitor<List<String>>() {
              @Override
              public List<String> ideal(TransmissionLine.Ideal ideal) {
                String length =
                    Double.isNaN(frequencyHz)
                        ? Quantities.format(ideal.delaySeconds(), Unit.SECOND)
                        : Quantities.format(360 * ideal.wavelengths(frequencyHz), Unit.DEGREE)
                            + " at "
                            + Quantities.format(frequencyHz, Unit.HERTZ, 5);
                return List.of(Quantities.format(ideal.z0Ohm(), Unit.OHM), length);
              }

              @Override
              public List<String> strip(TransmissionLine.Strip strip) {
                return List.of(
                    "W " + Quantities.format(strip.widthM(), Unit.METRE),
                    "L " + Quantities.format(strip.lengthM(), Unit.METRE));
              }
            }));
  }

  double width() {
    return Math.max(
        Math.max(NAME.width(name), NAME.width(note)),
        values.stream().mapToDouble(VALUE::width).max().orElse(0));
  }

  /** Its width with room for any other values, so that tuning moves nothing. */
  double steadyWidth() {
    return values.stream()
        .map(value -> QUANTITY.matcher(value).replaceFirst("888.8 mΩ"))
        .mapToDouble(VALUE::width)
        .reduce(width(), Math::max);
  }

  double height() {
    return (values.size() + (note.isEmpty() ? 1 : 2)) * ROW;
  }

  /** Centred on x, ending at {@code bottom}. */
  void above(Sketch sketch, double x, double bottom) {
    draw(sketch, NAME.centred(), VALUE.centred(), x, bottom - height());
  }

  /** Starting at {@code left}, centred on y. */
  void beside(Sketch sketch, double left, double y) {
    draw(sketch, NAME, VALUE, left, y - height() / 2);
  }

  private void draw(
      Sketch sketch, Lettering nameLettering, Lettering valueLettering, double x, double top) {
    sketch.text(nameLettering, x, top + ROW / 2, name);
    for (int i = 0; i < values.size(); i++) {
      sketch.text(valueLettering, x, top + (i + 1.5) * ROW, values.get(i));
    }
    if (!note.isEmpty()) {
      sketch.text(nameLettering, x, top + height() - ROW / 2, note);
    }
  }
}
