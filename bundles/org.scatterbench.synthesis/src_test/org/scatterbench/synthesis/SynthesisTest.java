package org.scatterbench.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.synthesis.spec.SynthesisSpec.Bias.INCLUDED;
import static org.scatterbench.synthesis.spec.SynthesisSpec.Bias.RF_ONLY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.matching.Stock;
import org.scatterbench.synthesis.internal.search.Search;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

class SynthesisTest {
  private static final double NONE = Double.NaN;
  private static final DataFile FET = Inspector.example("fet.s2p");
  private static final DataFile BJT = Inspector.example("bjt.s2p");
  private static final Band WLAN = new Band(2.4e9, 2.5e9);
  private static final Band ISM = new Band(902e6, 928e6);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void meetsTheReferenceCasesOnRealTransistors(int index) {
    List<String> row = Shared.rows("synthesis-cases.tsv").get(index);
    double[] n = row.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    SynthesisSpec specification =
        Inspector.specification(
            Inspector.read(Shared.corpus(row.get(0))),
            new Band(n[0], n[1]),
            n[2],
            n[3],
            n[4],
            (int) n[5],
            RF_ONLY);
    Synthesis synthesis = Inspector.run(specification, 1);
    assertThat(synthesis.isMet()).isTrue();
    Alternative first = synthesis.best().orElseThrow();
    assertThat(first.reachesYield()).isTrue();
    assertThat(Inspector.meetsGoals(specification, first.amplifier().circuit())).isTrue();
    Alternative best = quietest(synthesis.alternatives());
    Circuit circuit = best.amplifier().circuit();
    Inspector.assertBuildable(specification, circuit);
    assertThat(Inspector.meetsGoals(specification, circuit)).isTrue();
    assertThat(Inspector.isStable(circuit)).isTrue();
    assertThat(Inspector.worstNfDb(specification, circuit))
        .isCloseTo(best.nfDb(), within(1e-3))
        .isLessThanOrEqualTo(n[6]);
  }

  @Test
  void everyAlternativeIsPowerableStableDistinctAndMeetsTheGoals() {
    SynthesisSpec specification = Inspector.specification(FET, WLAN, 14, 0.9, 10, 12, INCLUDED);
    List<Alternative> alternatives = Inspector.run(specification, 0.15).alternatives();
    assertThat(alternatives).hasSizeGreaterThan(1);
    for (Alternative alternative : alternatives) {
      Circuit circuit = alternative.amplifier().circuit();
      Inspector.assertBuildable(specification, circuit);
      Inspector.assertPowerable(circuit);
      assertThat(Inspector.meetsGoals(specification, circuit)).isTrue();
      assertThat(Inspector.isStable(circuit)).isTrue();
      assertThat(alternative.nfDb()).isGreaterThanOrEqualTo(quietest(alternatives).nfDb());
      assertThat(alternative.amplifier().notes()).contains("collector or drain supply between");
    }
    assertThat(
            alternatives.stream()
                .map(
                    each ->
                        each.amplifier()
                            .circuit()
                            .mapParts(part -> Part.of(part.type(), 1))
                            .elements()))
        .doesNotHaveDuplicates();
  }

  @Test
  void noPartCanGoWithoutALoss() {
    SynthesisSpec specification = Inspector.specification(BJT, ISM, 16, 1.4, 12, 10, RF_ONLY);
    Alternative best = quietest(Inspector.run(specification, 0.08).alternatives());
    assertThat(best.isMet()).isTrue();
    assertThat(Inspector.withoutEachPart(best.amplifier().circuit()))
        .isNotEmpty()
        .noneMatch(
            fewer ->
                Inspector.meetsGoals(specification, fewer)
                    && Inspector.worstNfDb(specification, fewer) < best.nfDb() + 0.005
                    && Inspector.isStable(fewer));
  }

  @Test
  void holdsTheRippleOverAnOctaveAndALargerK() {
    SynthesisSpec specification =
        new SynthesisSpec(
            BJT,
            new Band(500e6, 1000e6),
            14,
            OptionalDouble.empty(),
            OptionalDouble.of(10),
            OptionalDouble.of(1),
            1.1,
            8,
            RF_ONLY,
            Stock.USUAL);
    Circuit circuit = Inspector.run(specification, 0.1).best().orElseThrow().amplifier().circuit();
    assertThat(Inspector.meetsGoals(specification, circuit)).isTrue();
    assertThat(
            Arrays.stream(circuit.dataFrequenciesHz())
                .map(hertz -> NodalSolver.solve(circuit, hertz).s().k())
                .min()
                .orElseThrow())
        .isGreaterThanOrEqualTo(1.1);
  }

  @Test
  void aSeedGivesOneAnswerOnAnyNumberOfThreads() {
    SynthesisSpec specification = Inspector.specification(BJT, ISM, 16, 1.4, 12, 8, RF_ONLY);
    BiFunction<Integer, Integer, List<Circuit>> circuits =
        (seed, threads) ->
            Synthesis.run(
                    specification,
                    new SearchSettings(seed, 0.03, threads),
                    Progress.NONE,
                    circuit -> {})
                .alternatives()
                .stream()
                .map(each -> each.amplifier().circuit())
                .toList();
    assertThat(circuits.apply(7, 1))
        .isNotEmpty()
        .isEqualTo(circuits.apply(7, 2))
        .isEqualTo(circuits.apply(7, 5))
        .isNotEqualTo(circuits.apply(8, 1));
  }

  @Test
  void aGainOutOfReachIsNamedAndTheNearestDesignIsStable() {
    Synthesis synthesis =
        Inspector.run(Inspector.specification(FET, WLAN, 27, 3, 10, 8, RF_ONLY), 0.06);
    assertThat(synthesis.isMet()).isFalse();
    assertThat(synthesis.reasons())
        .satisfiesExactly(
            binding -> assertThat(binding).contains("limiting goal", "Gain ≥ 27 dB", "MSG"),
            advice -> assertThat(advice).contains("takes 2 stages", "--stages 2"));
    Alternative nearest = synthesis.best().orElseThrow();
    assertThat(nearest.evaluation().outcomes()).filteredOn(outcome -> !outcome.isMet()).hasSize(1);
    assertThat(Inspector.isStable(nearest.amplifier().circuit())).isTrue();
  }

  @Test
  void anUnboundedWishForGainEndsNearTheMostStableGainRatherThanInOscillation() {
    SynthesisSpec spec = Inspector.specification(FET, WLAN, 28, NONE, NONE, 8, RF_ONLY);
    Synthesis synthesis = Inspector.run(spec, 0.06);
    // The search is asked itself, since a circuit that two objectives both find is listed only
    // once.
    assertThat(
            new Search(
                    spec,
                    new SearchSettings(1, 0.06, 0),
                    Progress.NONE,
                    circuit -> {},
                    () -> false,
                    circuit -> Search.Verdict.MISSES_GOALS)
                .run())
        .filteredOn(outcome -> outcome.bestFor().equals("most gain"))
        .singleElement()
        .matches(outcome -> Inspector.isStable(outcome.circuit()));
    assertThat(synthesis.best().orElseThrow().gainDb())
        .isGreaterThan(FET.network().twoPortAt(WLAN.highHz()).maxGain().db() - 1.5);
  }

  @Test
  void aMatchOutOfReachIsNamedRatherThanTheGoalsThatItDragsDown() {
    Synthesis synthesis =
        Inspector.run(
            Inspector.specification(BJT, new Band(700e6, 1200e6), 14, 1.5, 45, 8, RF_ONLY), 0.06);
    assertThat(synthesis.reasons()).singleElement().asString().contains("return loss ≥ 45 dB");
    assertThat(synthesis.best().orElseThrow().gainDb()).isGreaterThanOrEqualTo(14);
  }

  @Test
  void withoutPartsAnUnstableDeviceGivesNoDesign() {
    Synthesis synthesis =
        Inspector.run(Inspector.specification(FET, WLAN, 10, NONE, NONE, 0, RF_ONLY), 0.01);
    assertThat(synthesis.alternatives()).isEmpty();
    assertThat(synthesis.reasons())
        .singleElement()
        .asString()
        .contains("No unconditionally stable circuit");
  }

  @Test
  void goalsBeyondPhysicsAreExplained() {
    assertThat(
            FeasibilityBounds.impossibilities(
                Inspector.specification(FET, WLAN, 14, 0.3, NONE, 10, RF_ONLY)))
        .singleElement()
        .asString()
        .contains("NFmin is 0.5");
    assertThat(
            FeasibilityBounds.impossibilities(
                Inspector.specification(FET, WLAN, 40, NONE, NONE, 10, RF_ONLY)))
        .singleElement()
        .asString()
        .contains("ideal feedback");
    assertThat(
            FeasibilityBounds.impossibilities(
                Inspector.specification(FET, WLAN, 14, 0.6, NONE, 10, RF_ONLY)))
        .isEmpty();
    Synthesis outside =
        Inspector.run(
            Inspector.specification(FET, new Band(11e9, 13e9), 5, NONE, NONE, 10, RF_ONLY), 1);
    assertThat(outside.reasons()).singleElement().asString().contains("outside the data", "12 GHz");
  }

  @Test
  void theNoiseBoundIsTheLeastNoiseMeasureOverAllSources() {
    OperatingPoint point = Simulator.operatingPoint(BJT, 4e9);
    double least = Double.POSITIVE_INFINITY;
    for (double size = 0; size < 1; size += 0.005) {
      for (double angle = 0; angle < 2 * Math.PI; angle += 0.01) {
        Complex gamma = Complexes.polarRadians(size, angle);
        double measure =
            (Math.pow(10, point.noise().orElseThrow().noiseFigureDb(gamma) / 10) - 1)
                / (1 - 1 / point.twoPort().availableGain(gamma));
        least = measure > 0 ? Math.min(least, measure) : least;
      }
    }
    assertThat(FeasibilityBounds.leastNfDb(point, 2))
        .isCloseTo(10 * Math.log10(1 + least / 2), within(1e-3));
  }

  @Test
  void stopsWhenCancelledAndRefusesTooFewPartsForTheBias() {
    SynthesisSpec specification = Inspector.specification(FET, WLAN, 14, 0.9, 10, 12, INCLUDED);
    assertThatThrownBy(
            () -> Synthesis.run(specification, SearchSettings.USUAL, () -> true, circuit -> {}))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> Inspector.specification(FET, WLAN, 14, 0.9, 10, 5, INCLUDED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("6 parts");
  }

  private static Alternative quietest(List<Alternative> alternatives) {
    return alternatives.stream()
        .filter(each -> each.bestFor().equals("quietest"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aSearchThatIsStoppedDoesNotAskForMorePartsOrStages() {
    SynthesisSpec specification = Inspector.specification(BJT, ISM, 32, 2, 8, 8, RF_ONLY);
    Synthesis synthesis =
        Synthesis.run(
            specification, new SearchSettings(1, 0.3, 0), Progress.NONE, circuit -> {}, () -> true);
    assertThat(synthesis.reasons())
        .isNotEmpty()
        .noneMatch(
            reason -> reason.contains("Allow more parts") || reason.contains("stages. Ask for"));
  }

  @Test
  void aSearchThatIsStoppedKeepsAStableDesignOfStandardValues() {
    SynthesisSpec specification = Inspector.specification(BJT, ISM, 14, 2, 8, 8, RF_ONLY);
    List<Circuit> shown = new ArrayList<>();
    AtomicBoolean isStopped = new AtomicBoolean();
    Synthesis synthesis =
        Synthesis.run(
            specification,
            new SearchSettings(1, 0.3, 0),
            Progress.NONE,
            circuit -> {
              shown.add(circuit);
              isStopped.set(true);
            },
            isStopped::get);
    assertThat(shown).isNotEmpty();
    assertThat(synthesis.warnings()).first().asString().contains("stopped early");
    Circuit circuit = synthesis.best().orElseThrow().amplifier().circuit();
    Inspector.assertBuildable(specification, circuit);
    assertThat(Inspector.isStable(circuit)).isTrue();
    assertThat(Inspector.meetsGoals(specification, circuit)).isTrue();
  }

  @Test
  void tooFewPartsAreNoReasonForMoreStages() {
    Synthesis synthesis =
        Inspector.run(Inspector.specification(FET, WLAN, 14, NONE, 15, 2, RF_ONLY), 0.01);
    assertThat(synthesis.best().orElseThrow().gainDb()).isLessThan(13.5);
    assertThat(synthesis.reasons()).isNotEmpty().noneMatch(reason -> reason.contains("stages"));
  }
}
