package org.scatterbench.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Shape;

/** Reads drawings as an eye would. */
public final class Pictures {
  private Pictures() {}

  public static <T> List<T> all(Drawing drawing, Class<T> type) {
    return drawing.shapes().stream().filter(type::isInstance).map(type::cast).toList();
  }

  public static List<String> words(Drawing drawing) {
    return drawing.texts().stream().map(Shape.Text::text).toList();
  }

  /** Whether an area of that ink covers the point. */
  public static boolean isShaded(Drawing drawing, Ink ink, double x, double y) {
    return all(drawing, Shape.Area.class).stream()
        .filter(area -> area.ink() == ink)
        .anyMatch(
            area -> {
              Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
              for (double[] ring : area.rings()) {
                path.moveTo(ring[0], ring[1]);
                for (int i = 2; i < ring.length; i += 2) {
                  path.lineTo(ring[i], ring[i + 1]);
                }
                path.closePath();
              }
              return path.contains(x, y);
            });
  }

  /** No text covers another, and all text and lines are on the paper. */
  public static void assertTidy(Drawing drawing) {
    Box paper = new Box(0, 0, drawing.width(), drawing.height()).grown(0.01);
    List<Shape.Text> texts = drawing.texts();
    for (int i = 0; i < texts.size(); i++) {
      Shape.Text text = texts.get(i);
      assertThat(paper.contains(text.bounds())).as(text.text()).isTrue();
      assertThat(texts.subList(0, i))
          .as(text.text())
          .noneMatch(other -> other.bounds().overlaps(text.bounds()));
    }
    assertThat(all(drawing, Shape.Line.class))
        .allMatch(
            line ->
                IntStream.range(0, line.xy().length / 2)
                    .allMatch(i -> paper.contains(line.xy()[2 * i], line.xy()[2 * i + 1])));
  }
}
