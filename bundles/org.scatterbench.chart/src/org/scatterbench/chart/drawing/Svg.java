package org.scatterbench.chart.drawing;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.scatterbench.core.io.AtomicFiles;

/** Writes drawings as SVG that has no ids, scripts or links, so that it can also stand in HTML. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();
  private final Palette palette;

  private Svg(Palette palette) {
    this.palette = palette;
  }

  /** One {@code svg} element on white. */
  public static String of(Drawing drawing) {
    return of(drawing, Palette.LIGHT);
  }

  /** One {@code svg} element. */
  public static String of(Drawing drawing, Palette palette) {
    Svg svg = new Svg(palette);
    svg.document(drawing);
    return svg.out.toString();
  }

  /** Writes a file on white, atomically. */
  public static void write(Drawing drawing, Path file) {
    AtomicFiles.writeString(file, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + of(drawing));
  }

  /** Text as it must stand in XML or HTML; characters that XML forbids become U+FFFD. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean isForbidden =
          c < ' ' && c != '\n' && c != '\t' && c != '\r'
              || c >= 0xd800 && c <= 0xdfff
              || c == 0xfffe
              || c == 0xffff;
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\'' -> escaped.append("&#39;");
        default -> escaped.appendCodePoint(isForbidden ? 0xfffd : c);
      }
    }
    return escaped.toString();
  }

  private void document(Drawing drawing) {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    attribute("width", drawing.width());
    attribute("height", drawing.height());
    attribute("viewBox", "0 0 " + number(drawing.width()) + " " + number(drawing.height()));
    out.append(" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" fill=\"none\"");
    out.append(" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n");
    out.append("<title>").append(escape(drawing.title())).append("</title>\n<rect");
    attribute("width", drawing.width());
    attribute("height", drawing.height());
    colour("fill", Ink.PAPER);
    out.append("/>\n");
    drawing.shapes().forEach(this::shape);
    out.append("</svg>\n");
  }

  private void shape(Shape shape) {
    if (shape instanceof Shape.Line line) {
      out.append("<path");
      attribute("d", path(line.xy()));
      stroke(line.style());
      out.append("/>\n");
    } else if (shape instanceof Shape.Area area) {
      out.append("<path");
      attribute(
          "d", area.rings().stream().map(ring -> path(ring) + "Z").collect(Collectors.joining()));
      colour("fill", area.ink());
      attribute("fill-opacity", palette.opacity(area.opacity()));
      out.append("/>\n");
    } else if (shape instanceof Shape.Dot dot) {
      circle(dot.x(), dot.y(), dot.radius());
      colour("fill", dot.ink());
      out.append("/>\n");
    } else if (shape instanceof Shape.Ring ring) {
      circle(ring.x(), ring.y(), ring.radius());
      stroke(ring.style());
      out.append("/>\n");
    } else if (shape instanceof Shape.Text text) {
      text(text);
    }
  }

  private void text(Shape.Text text) {
    Lettering lettering = text.lettering();
    out.append("<text");
    attribute("x", text.x());
    attribute("y", text.y() + 0.35 * lettering.size());
    attribute("font-size", lettering.size());
    colour("fill", lettering.ink());
    if (lettering.isBold()) {
      attribute("font-weight", "bold");
    }
    if (lettering.align() != Lettering.Align.LEFT) {
      attribute("text-anchor", lettering.align() == Lettering.Align.CENTRE ? "middle" : "end");
    }
    out.append('>').append(escape(text.text())).append("</text>\n");
  }

  private void circle(double x, double y, double radius) {
    out.append("<circle");
    attribute("cx", x);
    attribute("cy", y);
    attribute("r", radius);
  }

  private void stroke(Style style) {
    colour("stroke", style.ink());
    attribute("stroke-width", style.width());
    if (style.dash() != Style.Dash.SOLID) {
      StringJoiner lengths = new StringJoiner(" ");
      for (float length : style.dash().pattern()) {
        lengths.add(number(length));
      }
      attribute("stroke-dasharray", lengths.toString());
    }
  }

  private void colour(String name, Ink ink) {
    attribute(name, "#" + Integer.toHexString(0x1000000 | palette.rgb(ink)).substring(1));
  }

  private void attribute(String name, double value) {
    attribute(name, number(value));
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String path(double[] xy) {
    StringJoiner path = new StringJoiner(" ", "M", "");
    for (double coordinate : xy) {
      path.add(number(coordinate));
    }
    return path.toString();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
