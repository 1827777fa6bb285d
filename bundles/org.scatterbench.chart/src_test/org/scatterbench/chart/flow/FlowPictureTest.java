package org.scatterbench.chart.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.scatterbench.analysis.flowgraph.Detail;
import org.scatterbench.analysis.flowgraph.Diagram;
import org.scatterbench.analysis.flowgraph.Diagrams;
import org.scatterbench.analysis.flowgraph.FlowGraph;
import org.scatterbench.analysis.flowgraph.MasonTerm;
import org.scatterbench.analysis.flowgraph.Reduction;
import org.scatterbench.analysis.flowgraph.ReductionStep;
import org.scatterbench.analysis.flowgraph.SfgFile;
import org.scatterbench.analysis.flowgraph.Transfer;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.testing.Samples;
import org.scatterbench.testing.Shared;

class FlowPictureTest {
  private static Diagram cascade() {
    Element device = Element.Device.of(Samples.flatFile(Samples.POZAR_12_3));
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.series(Part.inductor(1e-9)), device, Element.shunt(Part.capacitor(1e-12))),
            50);
    return Diagrams.of(Subjects.of("test", circuit, new double[] {2e9}), Detail.NETWORKS);
  }

  private static Diagram example(String name) {
    return SfgFile.read(Shared.example(name)).diagram();
  }

  @Test
  void forwardWavesAreAboveTheirReflectionsAndRunFromLeftToRight() {
    Diagram diagram = cascade();
    Drawing drawing = FlowPicture.of(diagram.graph(), diagram.legend()).draw("bs", "b4", Set.of());
    double lastX = drawing.boundsOf("bs").orElseThrow().centreX();
    for (String[] plane : new String[][] {{"a1", "b1"}, {"b2", "a2"}, {"b3", "a3"}, {"b4", "a4"}}) {
      Box forward = drawing.boundsOf(plane[0]).orElseThrow();
      Box reflected = drawing.boundsOf(plane[1]).orElseThrow();
      assertThat(forward.centreX()).isGreaterThan(lastX).isEqualTo(reflected.centreX());
      assertThat(forward.bottom()).isLessThan(reflected.y());
      lastX = forward.centreX();
    }
  }

  @Test
  void everyStepShowsEachNameOnceWithinTheFrameAndClearOfTheOthers() {
    for (Diagram diagram : List.of(cascade(), example("feedback.sfg"))) {
      for (ReductionStep step :
          Reduction.of(Transfer.ratio(diagram.graph(), diagram.input(), diagram.output()), Map.of())
              .steps()) {
        Drawing drawing =
            FlowPicture.of(step.graph(), List.of())
                .draw(diagram.input(), diagram.output(), Set.of());
        List<Box> boxes = drawing.texts().stream().map(Shape.Text::bounds).toList();
        assertThat(boxes).hasSize(step.graph().nodes().size() + step.graph().edges().size());
        for (Box box : boxes) {
          assertThat(new Box(0, 0, drawing.width(), drawing.height()).contains(box)).isTrue();
          assertThat(boxes).as(step.text()).filteredOn(box::overlaps).hasSize(1);
        }
      }
    }
  }

  @Test
  void onlyTheBranchesOfAPieceAreLit() {
    Diagram diagram = example("two-port.sfg");
    MasonTerm term =
        Transfer.ratio(diagram.graph(), "bs", "b2").terms().stream()
            .filter(piece -> piece.order() == 2)
            .findFirst()
            .orElseThrow();
    Drawing drawing = FlowPicture.of(diagram.graph(), List.of()).draw("bs", "b2", term.edges());
    assertThat(drawing.texts())
        .filteredOn(text -> text.lettering().ink() == Ink.HIGHLIGHT)
        .extracting(Shape.Text::text)
        .containsExactlyInAnyOrder("S11", "Gs", "S22", "GL");
  }

  @Test
  void graphAboveTheLimitIsRefused() {
    FlowGraph graph = SfgFile.parse("a -> b : 1\n".repeat(151), "many.sfg").graph();
    assertThatThrownBy(() -> FlowPicture.of(graph, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("151 branches");
  }
}
