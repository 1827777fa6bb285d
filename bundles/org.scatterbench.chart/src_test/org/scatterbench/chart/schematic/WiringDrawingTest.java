package org.scatterbench.chart.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scatterbench.chart.Pictures;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.Wiring;

class WiringDrawingTest {
  private static SchematicSheet sheetOf(Wiring wiring) {
    return new SchematicSheet(
        SchematicSheet.Id.of("test"),
        "Test",
        Circuit.of(List.of(), 50),
        List.of(),
        Optional.of(wiring));
  }

  @Test
  void wiresJoinExactlyThePinsOfEachNodeAndNothingOverlaps() {
    SampleWirings.all()
        .forEach(
            (name, wiring) -> {
              if (!name.equals("long")) {
                assertSound(name, wiring);
              }
            });
  }

  @Test
  void randomWiringsAreDrawnAsTheyAreConnected() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      int nodes = 3 + random.nextInt(8);
      List<String> lines = new ArrayList<>();
      for (int i = 1 + random.nextInt(12); i > 0; i--) {
        int kind = random.nextInt(9);
        lines.add(
            "RLCRLTQXT".charAt(kind)
                + ""
                + i
                + random
                    .ints(Math.max(2, Math.min(kind - 3, 4)), 0, nodes)
                    .mapToObj(n -> n == 0 ? " 0" : " n" + n)
                    .collect(Collectors.joining()));
      }
      assertSound(lines.toString(), SampleWirings.wiring("n1 n2", String.join(";", lines)));
    }
  }

  @Test
  void theSignalRunsFromLeftToRightAndShuntPartsHangDown() {
    Drawing drawing =
        sheetOf(SampleWirings.wiring("in out", "C2 out d; L1 0 g; Q1 g d 0; C1 g in")).draw(1e9);
    assertThat(
            Stream.of(
                    new Place.PortAt(0),
                    new Place.ComponentAt(3),
                    new Place.ComponentAt(1),
                    new Place.ComponentAt(2),
                    new Place.ComponentAt(0),
                    new Place.PortAt(1))
                .map(place -> drawing.boundsOf(place).orElseThrow().centreX())
                .toList())
        .isSorted();
    Box grounded = drawing.boundsOf(new Place.PinAt(1, 0)).orElseThrow();
    Box live = drawing.boundsOf(new Place.PinAt(1, 1)).orElseThrow();
    assertThat(grounded.x()).isEqualTo(live.x());
    assertThat(grounded.y()).isGreaterThan(live.y());
  }

  @Test
  void otherValuesNeedNoNewLayout() {
    Wiring wiring = SampleWirings.wiring("p q", "R7 p m; L7 m q; TL7 m 0; TL8 p q");
    assertThat(sheetOf(wiring).drawIfLaidOut(1e9)).isEmpty();
    Drawing before = sheetOf(wiring).draw(1e9);
    Circuit circuit = Circuit.of(List.of(new Element.Wired(wiring)), 50);
    List<Tunable> tunables = Tunable.of(circuit);
    Circuit tuned =
        Tunable.withValues(
            circuit,
            tunables,
            tunables.stream().mapToDouble(each -> each.value() * 7.777).toArray());
    Drawing after = SchematicSheet.of(tuned).get(0).drawIfLaidOut(1e9).orElseThrow();
    assertThat(Pictures.words(after)).contains("365.5 Ω");
    assertThat(after.boundsOf(new Place.PinAt(1, 1)))
        .isEqualTo(before.boundsOf(new Place.PinAt(1, 1)));
  }

  @Test
  void aLargeWiringNamesTheNodeAtEachPinAndSaysSo() {
    Drawing drawing = sheetOf(SampleWirings.ladder(150)).drawIfLaidOut(1e9).orElseThrow();
    assertThat(Pictures.words(drawing).get(0)).contains("no wires are drawn");
    assertThat(Collections.frequency(Pictures.words(drawing), "n70")).isEqualTo(3);
    Pictures.assertTidy(drawing);
  }

  @Test
  void eachSubcircuitHasOneSheetAndAChainOfOneWiringHasNone() {
    List<SchematicSheet> sheets = SchematicSheet.of(SampleWirings.balanced());
    assertThat(sheets)
        .extracting(SchematicSheet::title)
        .containsExactly("Wired circuit", "Subcircuit hybrid", "Subcircuit arm");
    assertThat(Pictures.words(sheets.get(2).draw(1e9)))
        .contains("Port 1", "Q1", "Port 2")
        .doesNotContain("Source");
  }

  /** Follows the drawn wires as a reader would: two are joined where one ends on the other. */
  private static void assertSound(String name, Wiring wiring) {
    Drawing drawing = sheetOf(wiring).draw(1e9);
    Pictures.assertTidy(drawing);
    List<Box> pieces = new ArrayList<>();
    for (Shape.Line line : Pictures.all(drawing, Shape.Line.class)) {
      double[] xy = line.xy();
      for (int i = 0; line.style().equals(Symbols.CONNECTION) && i + 2 < xy.length; i += 2) {
        pieces.add(Box.between(xy[i], xy[i + 1], xy[i + 2], xy[i + 3]));
      }
    }
    assertThat(pieces).as(name).allMatch(piece -> Math.min(piece.width(), piece.height()) < 0.01);
    List<Box> bodies =
        drawing.targets().stream()
            .filter(target -> target.id() instanceof Place.ComponentAt)
            .map(Shape.Target::box)
            .toList();
    assertThat(bodies).as(name).hasSameSizeAs(wiring.components());
    for (Box body : bodies) {
      assertThat(bodies).as(name).filteredOn(body::overlaps).hasSize(1);
      assertThat(pieces).as(name).noneMatch(body.grown(-0.1)::overlaps);
    }
    Map<Integer, String> nodeOfPiece = new HashMap<>();
    for (Shape.Target target : drawing.targets()) {
      Box box = target.box();
      if (target.id() instanceof Place.PinAt pin) {
        nodeOfPiece.put(
            pieces.size(), wiring.components().get(pin.component()).nodes().get(pin.pin()));
        pieces.add(Box.around(box.centreX(), box.centreY(), 0));
      } else if (target.id() instanceof Place.PortAt port) {
        nodeOfPiece.put(pieces.size(), wiring.ports().get(port.port()));
        pieces.add(
            Box.around(
                WiringPlan.isOnRight(port.port(), wiring.ports().size()) ? box.x() : box.right(),
                box.centreY(),
                0));
      }
    }
    int[] net = IntStream.range(0, pieces.size()).toArray();
    for (int i = 0; i < net.length; i++) {
      for (int j = 0; j < net.length; j++) {
        Box ends = pieces.get(i);
        Box other = pieces.get(j).grown(0.01);
        if (net[i] != net[j]
            && (other.contains(ends.x(), ends.y())
                || other.contains(ends.right(), ends.bottom()))) {
          int from = net[i];
          int to = net[j];
          Arrays.setAll(net, k -> net[k] == from ? to : net[k]);
        }
      }
    }
    nodeOfPiece.forEach(
        (one, node) ->
            nodeOfPiece.forEach(
                (other, otherNode) -> {
                  if (!node.equals(Wiring.GROUND)
                      && (net[one] == net[other]) != node.equals(otherNode)) {
                    throw new AssertionError(name + ": the wires of " + node + " and " + otherNode);
                  }
                }));
  }
}
