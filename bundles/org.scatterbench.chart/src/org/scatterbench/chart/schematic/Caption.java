package org.scatterbench.chart.schematic;

import java.util.List;
import java.util.stream.Stream;
import org.scatterbench.chart.drawing.Lettering;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.quantity.Quantities;

/** A name, and lines of values below it. */
record Caption(String name, List<String> values) {
  static final double ROW = 14;

  private static final double MOST_WIDTH = 130;
  private static final Lettering VALUE = Lettering.NORMAL;
  private static final Lettering NAME = Lettering.SMALL;

  Caption {
    values = values.stream().map(value -> withoutMiddle(value)).toList();
  }

  /** A long file name keeps its end, which is where bias points differ. */
  private static String withoutMiddle(String text) {
    if (VALUE.width(text) <= MOST_WIDTH) {
      return text;
    }
    String end = text.substring(text.offsetByCodePoints(text.length(), -7));
    return VALUE.shortened(text, MOST_WIDTH - VALUE.width(end)) + end;
  }

  static Caption of(String name, Part part) {
    String value = Quantities.format(part.value(), part.type().unit());
    return new Caption(
        name,
        Stream.concat(Stream.of(value), part.vendorFile().map(DataFile::name).stream()).toList());
  }

  double width() {
    return Math.max(NAME.width(name), values.stream().mapToDouble(VALUE::width).max().orElse(0));
  }

  double height() {
    return (1 + values.size()) * ROW;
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
  }
}
