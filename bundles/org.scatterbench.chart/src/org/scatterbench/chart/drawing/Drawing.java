package org.scatterbench.chart.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A finished picture. Later shapes cover earlier ones.
 *
 * @param title what it shows, for those who cannot see it
 */
public record Drawing(String title, double width, double height, List<Shape> shapes) {
  public Drawing {
    shapes = List.copyOf(shapes);
  }

  /** The topmost id of that type at a point. */
  public <T> Optional<T> hit(double x, double y, Class<T> type) {
    for (int i = shapes.size() - 1; i >= 0; i--) {
      if (shapes.get(i) instanceof Shape.Target target
          && type.isInstance(target.id())
          && target.box().contains(x, y)) {
        return Optional.of(target.id()).map(type::cast);
      }
    }
    return Optional.empty();
  }

  /** Every place that can be hit, in the order of drawing. */
  public List<Shape.Target> targets() {
    List<Shape.Target> targets = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Target target) {
        targets.add(target);
      }
    }
    return targets;
  }

  /** Where an id is. */
  public Optional<Box> boundsOf(Object id) {
    return targets().stream()
        .filter(target -> target.id().equals(id))
        .map(Shape.Target::box)
        .findFirst();
  }

  /** All of its text, in the order of drawing. */
  public List<Shape.Text> texts() {
    List<Shape.Text> texts = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Text text) {
        texts.add(text);
      }
    }
    return texts;
  }
}
