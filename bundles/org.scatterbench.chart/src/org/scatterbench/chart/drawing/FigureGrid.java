package org.scatterbench.chart.drawing;

import java.util.ArrayList;
import java.util.List;

/** Several figures in rows of equal cells, as many across as suits the room. */
public record FigureGrid(String title, List<? extends Figure> figures) implements Figure {
  private static final double BEST_ASPECT = 1.5;

  /** About what a plot's title and axes take of its cell, in each direction. */
  private static final double FRAME = 48;

  /** The room of each figure. */
  public List<Box> cells(Box box) {
    return cells(box, box);
  }

  /** The same in as many columns as would suit another room. */
  public List<Box> cells(Box box, Box usual) {
    int count = figures.size();
    int columns = 1;
    for (int candidate = 2; candidate <= count; candidate++) {
      if (usefulHeight(usual, candidate) > usefulHeight(usual, columns)) {
        columns = candidate;
      }
    }
    double width = box.width() / columns;
    double height = box.height() / rows(columns);
    List<Box> cells = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      cells.add(new Box(box.x() + i % columns * width, box.y() + row * height, width, height));
    }
    return cells;
  }

  @Override
  public void draw(Sketch sketch, Box box) {
    List<Box> cells = cells(box);
    for (int i = 0; i < cells.size(); i++) {
      figures.get(i).draw(sketch, cells.get(i));
    }
  }

  private double usefulHeight(Box box, int columns) {
    return Math.min(
        box.height() / rows(columns) - FRAME, (box.width() / columns - FRAME) / BEST_ASPECT);
  }

  private int rows(int columns) {
    return (figures.size() + columns - 1) / columns;
  }
}
