package org.scatterbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.BalancedAmplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Samples;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
  private static final String MARKUP = "<script>alert('&')</script>";

  /** An analysis that the report knows nothing of. */
  private record Foreign(String id, Supplier<Result> result) implements Analysis {
    @Override
    public String name() {
      return "Plug-in " + id;
    }

    @Override
    public String description() {
      return MARKUP;
    }

    @Override
    public boolean appliesTo(Subject subject) {
      return !id.equals("elsewhere");
    }

    @Override
    public Result run(Subject subject, Arguments arguments, Progress progress) {
      return result.get();
    }
  }

  /** The page is well-formed XML too, which lets the test see its elements. */
  private static Document report(Amplifier amplifier, Analysis... installed) throws Exception {
    Analyses analyses = Analyses.of(List.of(installed));
    String html =
        Report.html(
            Evaluation.of(amplifier, analyses),
            List.of(),
            analyses,
            new DataFiles(),
            Progress.NONE);
    assertThat(html)
        .doesNotContain("NaN", "Infinity", " src=", "url(")
        .doesNotContainPattern("href=\"[^#]");
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(html)));
  }

  private static List<String> texts(Document page, String tag) {
    NodeList found = page.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> found.item(i).getTextContent())
        .toList();
  }

  @Test
  void hasEverySectionWithTheNumbersOfANodalSolve() throws Exception {
    Amplifier amplifier =
        Designs.full("LNA").withGoals(List.of(Goal.of(Metric.GAIN, 40, Band.at(Designs.HERTZ))));
    Document page = report(amplifier);
    NodalSolver.Point expected = NodalSolver.solve(amplifier.circuit(), Designs.HERTZ);
    assertThat(texts(page, "h2"))
        .containsExactly(
            "Goals",
            "Warnings",
            "Schematic",
            "Parts",
            "Charts",
            "Noise budget",
            "Flow graph",
            "Analyses");
    assertThat(texts(page, "td"))
        .contains(
            "FAIL",
            Quantities.decibels(expected.gainDb()),
            Quantities.decibels(expected.nfDb()),
            "TL3",
            "L1·L2");
    assertThat(texts(page, "th")).containsOnlyOnce("NF so far");
    assertThat(texts(page, "p")).contains("Failed: 1 of 1 goals is not met.");
    assertThat(texts(page, "text")).contains("fet", "S21", "bs");
  }

  @Test
  void showsEveryPartOfAForeignResultAsTextAndOutlivesAFailure() throws Exception {
    Result result =
        Result.builder()
            .finding(Severity.WARNING, MARKUP)
            .table(Table.builder(MARKUP, MARKUP).row(MARKUP).build())
            .trace(Trace.of("t", "foreign trace", Unit.DECIBEL, new double[] {1e9, 2e9}, n -> n))
            .overlay(new Overlay.Point("foreign point", Overlay.Plane.SOURCE, new Complex(0.3)))
            .build();
    Supplier<Result> failure =
        () -> {
          throw new InputException("It needs a bias current.", "");
        };
    Document page =
        report(
            Designs.full(MARKUP),
            new Foreign("broken", failure),
            new Foreign("elsewhere", failure),
            new Foreign("good", () -> result));
    assertThat(texts(page, "script")).isEmpty();
    assertThat(texts(page, "h3"))
        .containsSubsequence("Plug-in broken", "Plug-in good")
        .doesNotContain("Plug-in elsewhere");
    for (String tag : List.of("h1", "p", "caption", "th", "td")) {
      assertThat(texts(page, tag)).as(tag).contains(MARKUP);
    }
    assertThat(texts(page, "text").toString()).contains("foreign trace", "foreign point");
    assertThat(texts(page, "p").toString()).contains("It needs a bias current.");
  }

  @Test
  void designsWithoutNoiseDeviceOrPartsSayWhatIsMissing() throws Exception {
    Document noiseless =
        report(Designs.of("a", List.of(Element.Device.of(Samples.flatFile(Samples.POZAR_12_2)))));
    assertThat(texts(noiseless, "p").toString())
        .contains(
            "There is no budget.",
            "has no noise data",
            "Warning: The amplifier is potentially unstable");
    assertThat(texts(report(Designs.of("b", Designs.INPUT)), "p"))
        .contains("The design has no goals.");
    assertThat(texts(report(Designs.of("", List.of())), "h1")).containsExactly("Amplifier");
  }

  @Test
  void wiredCircuitHasItsPartsBudgetFlowGraphAndDoubts() throws Exception {
    Wiring openPort =
        new Wiring(
            List.of("in", "out"),
            List.of(
                new Primitive.Lumped(Part.resistor(10).named(MARKUP), "in", "out"),
                new Primitive.Data("X9", Designs.fet(), false, List.of("out", "loose", "0"))));
    List<Element> elements =
        new ArrayList<>(BalancedAmplifier.of(Designs.full("a")).circuit().elements());
    elements.add(new Element.Wired(openPort));
    Document page = report(Designs.of("wired", elements));
    assertThat(texts(page, "td"))
        .contains("X3.L1", MARKUP, "X2.Q1, device fet.s2p", "Determinant D", "X9 (fet.s2p)");
    assertThat(texts(page, "p").toString())
        .contains("Warning: Port 2 of X9 is simulated as open", "There is no expression");
    assertThat(texts(page, "script")).isEmpty();
  }
}
