package org.scatterbench.chart.drawing;

/** A picture that lays itself out in whatever room it is given. */
public interface Figure {
  /** What it shows. */
  String title();

  /** Adds its shapes, all within the box. */
  void draw(Sketch sketch, Box box);

  /** The picture at that size in pixels. */
  default Drawing draw(double width, double height) {
    Sketch sketch = new Sketch();
    draw(sketch, new Box(0, 0, width, height));
    return sketch.toDrawing(title(), width, height);
  }
}
