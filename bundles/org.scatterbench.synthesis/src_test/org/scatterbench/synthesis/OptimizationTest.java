package org.scatterbench.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.spec.YieldTarget;
import org.scatterbench.testing.NodalSolver;

class OptimizationTest {
  private static final Analyses NO_ANALYSES = Analyses.of(List.of());
  private static final Band AT = Band.at(500e6);

  private static Amplifier matching(Element... elements) {
    Circuit circuit =
        new Circuit(
            Termination.ohms(100),
            List.of(new Section(Section.Role.OTHER, List.of(elements))),
            new Termination.Fixed(new Complex(200, -100)),
            100);
    return new Amplifier(
        "match", 500e6, circuit, List.of(Goal.of(Metric.INPUT_RETURN_LOSS, 30, AT)), "");
  }

  private static Optimization optimize(
      Amplifier amplifier, Optional<ValueSeries> series, String... names) {
    return Optimization.run(amplifier, Set.of(names), series, NO_ANALYSES, Progress.NONE);
  }

  @Test
  void findsTheTextbookLSection() {
    Optimization result =
        optimize(
            matching(Element.series(Part.inductor(20e-9)), Element.shunt(Part.capacitor(2e-12))),
            Optional.empty(),
            "L1",
            "C1");
    assertThat(result.before().meetsGoals()).isFalse();
    List<Part> parts = result.after().amplifier().circuit().parts();
    assertThat(parts.get(0).value()).isCloseTo(38.98e-9, withinPercentage(0.5));
    assertThat(parts.get(1).value()).isCloseTo(0.923e-12, withinPercentage(0.5));
  }

  @Test
  void changesOnlyTheChosenValuesKeepsQAndUsesStandardOnes() {
    Part capacitor = Part.capacitor(0.9234e-12);
    Optimization result =
        optimize(
            matching(
                Element.series(Part.inductor(20e-9).withQ(500, 500e6)), Element.shunt(capacitor)),
            Optional.of(ValueSeries.E12),
            "L1");
    List<Part> parts = result.after().amplifier().circuit().parts();
    assertThat(parts.get(0).value()).isEqualTo(39e-9);
    assertThat(parts.get(0).reactanceOhm(500e6) / parts.get(0).esrOhm(500e6))
        .isCloseTo(500, within(1e-9));
    assertThat(parts.get(1)).isEqualTo(capacitor.named("C1"));
  }

  @Test
  void tunesLines() {
    Amplifier stub =
        matching(
            new Element.Line(Element.Line.Form.OPEN_STUB, new TransmissionLine.Ideal(100, 200e-12)),
            new Element.Line(Element.Line.Form.THROUGH, new TransmissionLine.Ideal(100, 400e-12)));
    Circuit after = optimize(stub, Optional.empty(), "T1", "T2").after().amplifier().circuit();
    assertThat(NodalSolver.solve(after, 500e6).inputReturnLossDb()).isGreaterThan(30);
  }

  @Test
  void doesNotTradeStabilityForGain() {
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.Device.of(Inspector.example("bjt.s2p")),
                Element.series(Part.resistor(60)),
                Element.shunt(Part.resistor(10))),
            50);
    circuit =
        Circuit.of(
            Stream.concat(
                    Stream.of(Element.series(Part.resistor(100))), circuit.elements().stream())
                .toList(),
            50);
    assertThat(Inspector.isStable(circuit)).isTrue();
    Amplifier amplifier =
        new Amplifier(
            "damped", 915e6, circuit, List.of(Goal.of(Metric.GAIN, 40, Band.at(915e6))), "");
    Optimization result = optimize(amplifier, Optional.empty(), "R1", "R2", "R3");
    assertThat(result.after().meetsGoals()).isFalse();
    assertThat(result.after().outcomes().get(0).worst())
        .isGreaterThan(result.before().outcomes().get(0).worst() + 6);
    assertThat(Inspector.isStable(result.after().amplifier().circuit())).isTrue();

    Amplifier content = amplifier.withGoals(List.of(Goal.of(Metric.GAIN, 0, Band.at(915e6))));
    Circuit louder =
        optimize(content, Optional.empty(), "R1", "R2", "R3").after().amplifier().circuit();
    assertThat(
            Arrays.stream(louder.dataFrequenciesHz())
                .map(hertz -> NodalSolver.solve(louder, hertz).s().k())
                .min()
                .orElseThrow())
        .isBetween(1.19, 1.25);
  }

  @Test
  void refusesUnknownNamesAndADesignWithoutGoals() {
    Amplifier amplifier = matching(Element.series(Part.inductor(20e-9)));
    assertThatThrownBy(() -> optimize(amplifier, Optional.empty(), "C9"))
        .hasMessageContaining("Choose among L1");
    assertThatThrownBy(() -> optimize(amplifier.withGoals(List.of()), Optional.empty(), "L1"))
        .hasMessageContaining("no goals");
  }

  private static Optimization run(
      Amplifier amplifier, Map<String, String> bounds, boolean centres) {
    return Optimization.run(
        amplifier,
        new Optimization.Request(
            Optimization.usualChoice(amplifier),
            bounds,
            Optional.empty(),
            new YieldTarget(0.9, 0, centres)),
        NO_ANALYSES,
        Progress.NONE);
  }

  /**
   * A series resistor between 50 Ω ends, whose S21 of 100/(100 + R) must be that of 92 Ω to 112 Ω.
   */
  private static Amplifier pad(double ohms) {
    return new Amplifier(
        "pad",
        500e6,
        Circuit.of(List.of(Element.series(Part.resistor(ohms).withTolerance(0.09))), 50),
        List.of(
            Goal.of(Metric.GAIN, 20 * Math.log10(100 / 212.0), AT),
            new Goal(
                "gain",
                Goal.Relation.AT_MOST,
                20 * Math.log10(100 / 192.0),
                Optional.of(AT),
                Map.of())),
        "");
  }

  @Test
  void centringPutsTheWholeToleranceInsideTheGoals() {
    Optimization result = run(pad(92), Map.of(), true);

    assertThat(result.sharesBefore().passed().fraction()).isCloseTo(0.5, within(0.02));
    assertThat(result.after().amplifier().circuit().parts().get(0).value())
        .isBetween(92 / 0.91, 112 / 1.09);
    assertThat(result.sharesAfter().passed().fraction()).isEqualTo(1);
    assertThat(result.sharesAfter().stable()).isEmpty();
    assertThat(result.isMet()).isTrue();
  }

  @Test
  void boundsAreKeptEvenWhereThatCostsYield() {
    Optimization result = run(pad(102), Map.of("r1", "105..110"), true);

    assertThat(result.after().amplifier().circuit().parts().get(0).value()).isEqualTo(105);
    assertThat(result.sharesAfter().passed().fraction())
        .isCloseTo((112 - 0.91 * 105) / (0.18 * 105), within(0.02));
    assertThat(result.isMet()).isFalse();
    assertThat(result.findings())
        .extracting(Finding::text)
        .anyMatch(text -> text.contains("90 % was asked"))
        .anyMatch(text -> text.startsWith("The yield fell from 100 %"));
    assertThatThrownBy(() -> run(pad(102), Map.of("R1", "110..105"), false))
        .hasMessageContaining("upwards");
  }

  @Test
  void theStableShareIsKeptWhereTheGoalsAllowAndItsFallIsTold() {
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.series(Part.resistor(100).withTolerance(0.2)),
                Element.Device.of(Inspector.example("bjt.s2p")),
                Element.series(Part.resistor(60).withTolerance(0.2)),
                Element.shunt(Part.resistor(10).withTolerance(0.2))),
            50);
    Function<Double, Optimization> forGain =
        decibels ->
            run(
                new Amplifier(
                    "damped",
                    915e6,
                    circuit,
                    List.of(Goal.of(Metric.GAIN, decibels, Band.at(915e6))),
                    ""),
                Map.of("R1", "1..100", "R3", "10..2000"),
                false);

    Optimization kept = forGain.apply(40.0);

    assertThat(kept.sharesBefore().stableFraction()).isEqualTo(1);
    assertThat(kept.isChanged()).isTrue();
    SplittableRandom random = new SplittableRandom(7);
    assertThat(
            Stream.generate(
                    () ->
                        kept.after()
                            .amplifier()
                            .circuit()
                            .mapParts(part -> part.scaled(random.nextDouble(0.8, 1.2))))
                .limit(20))
        .allMatch(Inspector::isStable);

    /* A little more gain than that can be had only by spending the margin. */
    Optimization spent = forGain.apply(kept.after().outcomes().get(0).worst() + 0.1);

    assertThat(spent.after().meetsGoals()).isTrue();

    assertThat(spent.findings())
        .extracting(Finding::text)
        .anyMatch(text -> text.startsWith("Fewer boards are stable than before"));
  }

  @Test
  void aRippleGoalIsMetByThePartsThatFlattenIt() {
    Band band = new Band(400e6, 600e6);
    Amplifier rolloff =
        new Amplifier(
            "rolloff",
            500e6,
            Circuit.of(List.of(Element.series(Part.inductor(30e-9))), 50),
            List.of(Goal.of(Metric.FLATNESS, 0.1, band)),
            "");

    Circuit after = run(rolloff, Map.of(), true).after().amplifier().circuit();

    assertThat(NodalSolver.solve(after, 400e6).gainDb() - NodalSolver.solve(after, 600e6).gainDb())
        .isBetween(0.0, 0.1);
  }
}
