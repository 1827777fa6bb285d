package org.scatterbench.chart.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Sketch;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransistorType;

/** Makes the cell of each element of a circuit, whose parts have their designators. */
final class Cells {
  private static final double CLEAR = BranchDrawing.CLEAR;
  private static final double HALF_BOX = 22;

  /** How much of the signal path something takes that hangs from it. */
  private static final double HANGER = CLEAR + 3;

  private static final double STUB = 72;
  private static final double LEG = 44;
  private static final double TRACE = 54;
  private static final double VIA = 10;

  private final List<Section> sections;
  private final List<BiasStage> biased;
  private final double frequencyHz;

  /** Ideal lines are given in degrees at {@code frequencyHz} unless that is NaN. */
  Cells(Circuit circuit, double frequencyHz) {
    sections = circuit.sections();
    biased = circuit.bias().map(Bias::stages).orElse(List.of());
    this.frequencyHz = frequencyHz;
  }

  static Cell source(Termination source) {
    Caption caption = new Caption("Source", List.of(source.describe()));
    double width = 2 * CLEAR + caption.width();
    return new Cell(
        width,
        CLEAR,
        2 * LEG + Symbols.GROUND_HEIGHT,
        HANGER,
        (sketch, x, y) -> {
          sketch.line(Symbols.WIRE, x + HANGER, y, x + CLEAR, y, x + CLEAR, y + 1);
          new Symbols(sketch, x + CLEAR, y, true).impedance(LEG + 8);
          new Symbols(sketch, x + CLEAR, y + LEG + 8, true).generator(LEG - 8);
          new Symbols(sketch, x + CLEAR, y + 2 * LEG, true).ground();
          caption.beside(sketch, x + 2 * CLEAR, y + LEG / 2 + 8);
        });
  }

  static Cell load(Termination load) {
    Caption caption = new Caption("Load", List.of(load.describe()));
    return new Cell(
        2 * CLEAR + caption.width(),
        CLEAR,
        LEG + 14 + Symbols.GROUND_HEIGHT,
        (sketch, x, y) -> {
          sketch.line(Symbols.WIRE, x, y, x + CLEAR, y, x + CLEAR, y + 10);
          new Symbols(sketch, x + CLEAR, y + 10, true).impedance(LEG + 4);
          new Symbols(sketch, x + CLEAR, y + LEG + 14, true).ground();
          caption.beside(sketch, x + 2 * CLEAR, y + LEG / 2 + 12);
        });
  }

  /** The input or the output of a subcircuit. */
  static Cell port(int index) {
    Tile tile = Tiles.port(index, "Port " + (index + 1), "", index > 0);
    double level = tile.outline().sockets().get(0).y();
    return new Cell(
        tile.outline().width(),
        level,
        level,
        (sketch, x, y) -> tile.painter().paint(sketch, x, y - level, new double[] {y}));
  }

  Cell of(Element element, Place.ElementAt at) {
    return element.accept(
        new Element.Visitor<Cell>() {
          @Override
          public Cell series(Element.Series series) {
            BranchDrawing branch = branch(series.branch(), at, 0);
            return new Cell(branch.length(), branch.rise(), CLEAR, branch::drawAcross);
          }

          @Override
          public Cell shunt(Element.Shunt shunt) {
            BranchDrawing branch = branch(shunt.branch(), at, 0);
            if (shunt.choke().isEmpty()) {
              return hanging(branch.reach(), branch.depth(), branch::drawDown);
            }
            ChokeDrawing choke = new ChokeDrawing(shunt.choke().get());
            return hanging(
                Math.max(branch.reach(), choke.reach()),
                ChokeDrawing.DROP + branch.depth(),
                (sketch, x, y) -> {
                  choke.drawDown(sketch, x, y);
                  branch.drawDown(sketch, x, y + ChokeDrawing.DROP);
                });
          }

          @Override
          public Cell line(Element.Line line) {
            return lineCell(line);
          }

          @Override
          public Cell block(Element.Block block) {
            return boxCell(new Caption(block.designator(), List.of(block.file().name())));
          }

          @Override
          public Cell device(Element.Device device) {
            return deviceCell(device, at);
          }

          @Override
          public Cell wired(Element.Wired wired) {
            return boxCell(
                new Caption(
                    SchematicSheet.wiredName(sections, at),
                    List.of(wired.wiring().components().size() + " components")));
          }
        });
  }

  private static Cell boxCell(Caption caption) {
    double width = caption.width() + 24;
    return new Cell(
        width,
        HALF_BOX,
        HALF_BOX,
        (sketch, x, y) -> {
          Box box = new Box(x + 4, y - HALF_BOX, width - 8, 2 * HALF_BOX);
          sketch.line(Symbols.WIRE, x, y, box.x(), y);
          sketch.line(Symbols.WIRE, box.right(), y, x + width, y);
          sketch.fill(Ink.BLUE, 0.1, box.corners());
          sketch.outline(Symbols.WIRE, box);
          caption.above(sketch, box.centreX(), y + Caption.ROW);
        });
  }

  private BranchDrawing branch(Branch branch, Place.ElementAt at, int firstPart) {
    boolean isPlaced = sections.get(at.section()).elements().get(at.element()).board().isPresent();
    List<Caption> captions = new ArrayList<>();
    List<Place> ids = new ArrayList<>();
    for (Part part : branch.parts()) {
      captions.add(isPlaced ? Caption.onBoard(part) : Caption.of(part.designator(), part));
      ids.add(new Place.PartAt(at.section(), at.element(), firstPart + ids.size()));
    }
    return new BranchDrawing(branch, captions, ids);
  }

  private static Cell hanging(double reach, double depth, Cell.Painter leg) {
    return new Cell(
        CLEAR + reach,
        CLEAR,
        depth,
        HANGER,
        (sketch, x, y) -> {
          sketch.line(Symbols.WIRE, x, y, x + HANGER, y);
          sketch.dot(Ink.TEXT, x + CLEAR, y, 2.4);
          leg.paint(sketch, x + CLEAR, y);
        });
  }

  private Cell lineCell(Element.Line line) {
    String kind =
        switch (line.form()) {
          case THROUGH -> "";
          case OPEN_STUB -> " open";
          case SHORT_STUB -> " shorted";
        };
    Caption caption = Caption.of(line.designator() + kind, line.line(), frequencyHz);
    if (line.form() == Element.Line.Form.THROUGH) {
      double width = Math.max(56, caption.width() + 8);
      return new Cell(
          width,
          CLEAR + caption.height(),
          CLEAR,
          (sketch, x, y) -> {
            new Symbols(sketch, x, y, false).strip(width);
            caption.above(sketch, x + width / 2, y - CLEAR + 3);
          });
    }
    return hanging(
        CLEAR + caption.width() + 2,
        STUB + Symbols.GROUND_HEIGHT,
        (sketch, x, y) -> {
          new Symbols(sketch, x, y, true).strip(STUB);
          caption.beside(sketch, x + CLEAR, y + STUB / 2);
          if (line.form() == Element.Line.Form.SHORT_STUB) {
            new Symbols(sketch, x, y + STUB, true).ground();
          } else {
            sketch.ring(Symbols.WIRE, x, y + STUB + 3, 3);
          }
        });
  }

  private Cell deviceCell(Element.Device device, Place.ElementAt at) {
    Optional<BranchDrawing> common = device.common().map(branch -> branch(branch, at, 0));
    int commonParts = device.common().map(branch -> branch.parts().size()).orElse(0);
    Optional<BranchDrawing> feedback =
        device.feedback().map(branch -> branch(branch, at, commonParts));
    DeviceSymbol symbol =
        new DeviceSymbol(
            DeviceSymbol.captionOf(device.designator(), device.file()), typeOf(device));
    double span =
        feedback
            .map(branch -> Math.max(symbol.width() + 8, branch.length()) + 8)
            .orElse(symbol.width());
    double indent = (span - symbol.width()) / 2;
    Optional<Caption> copper = device.mount().map(mount -> Caption.ofCopper(device, mount));
    double reach =
        Math.max(
            common.map(BranchDrawing::reach).orElse(0.0),
            copper.map(words -> CLEAR + words.width() + 2).orElse(0.0));
    double width = Math.max(span, indent + DeviceSymbol.LEAD + reach);
    double loop = DeviceSymbol.RISE + CLEAR;
    double rise = feedback.map(branch -> loop + branch.rise()).orElse(DeviceSymbol.RISE);
    double belowParts = DeviceSymbol.DEPTH + common.map(BranchDrawing::drop).orElse(0.0);
    double toGround = belowParts + (copper.isPresent() ? TRACE + VIA : 0);
    double depth = toGround + Symbols.GROUND_HEIGHT;
    return new Cell(
        width,
        rise,
        depth,
        span,
        (sketch, x, y) -> {
          double lead = x + indent + DeviceSymbol.LEAD;
          double middle = x + span / 2;
          sketch.line(Symbols.WIRE, x, y, x + indent, y);
          symbol.draw(sketch, x + indent, y);
          sketch.line(Symbols.WIRE, x + indent + symbol.width(), y, x + span, y);
          common.ifPresent(branch -> branch.drawUngrounded(sketch, lead, y + DeviceSymbol.DEPTH));
          copper.ifPresent(words -> traceAndVia(sketch, words, lead, y + belowParts));
          new Symbols(sketch, lead, y + toGround, true).ground();
          feedback.ifPresent(
              branch -> {
                branch.drawAcross(sketch, middle - branch.length() / 2, y - loop);
                for (int side : new int[] {-1, 1}) {
                  double riser = middle + side * (span / 2 - 4);
                  sketch.line(
                      Symbols.WIRE,
                      riser,
                      y,
                      riser,
                      y - loop,
                      middle + side * branch.length() / 2,
                      y - loop);
                  sketch.dot(Ink.TEXT, riser, y, 2.4);
                }
              });
        });
  }

  /**
   * What the bias circuit takes it for, which the user may have stated; else what its file says.
   */
  private Optional<TransistorType> typeOf(Element.Device device) {
    return biased.stream()
        .filter(stage -> stage.device().equals(device.designator()))
        .findFirst()
        .map(stage -> stage.dc().kind().transistor())
        .orElse(device.file().transistor());
  }

  private static void traceAndVia(Sketch sketch, Caption caption, double x, double y) {
    new Symbols(sketch, x, y, true).strip(TRACE);
    new Symbols(sketch, x, y + TRACE, true).via(VIA);
    caption.beside(sketch, x + CLEAR, y + (TRACE + VIA) / 2 + 2);
  }
}
