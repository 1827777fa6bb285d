package org.scatterbench.synthesis.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.Progress;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.formats.Selection;
import org.scatterbench.matching.Stock;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.testing.Shared;

/** The screening of a library, which needs no search. */
class SurveyTest {
  private static final Requirements ASKED =
      Requirements.of(List.of(new Band(902e6, 928e6)), 14).withNoise(OptionalDouble.of(1.4));

  @TempDir private Path folder = Path.of("");

  private Survey survey(
      Requirements asked, int stages, OptionalDouble amperes, Optional<BiasSpec> supply) {
    SynthesisSpec template =
        new SynthesisSpec(
            Collections.nCopies(stages, LibraryOrder.standIn()),
            asked,
            SynthesisSpec.USUAL_K,
            20,
            SynthesisSpec.Bias.INCLUDED,
            Stock.USUAL);
    return Survey.of(
        new LibraryOrder(folder, Selection.NONE, amperes, template, supply, false),
        0,
        Progress.NONE);
  }

  private static String bjt(int milliamperes) throws IOException {
    return Files.readString(Shared.example("library/bjt_2.5V_" + milliamperes + "mA.s2p"));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void everyFileIsRankedOrSkippedForItsOwnCause() throws IOException {
    String bias = "! VCE = 2 V, IC = 1 mA\n# GHz S MA R 50\n";
    write("at the limit.s2p", bjt(4));
    write("hungry_1mA.s2p", bjt(8));
    write("unstated.s2p", bjt(4).replace("VCE = 2.5 V, IC = 4 mA", "some bias"));
    write("high.s2p", bjt(4).replace("2.5 V", "6 V"));
    write("no noise.s2p", bjt(4).replaceAll("(?s)! f  NFmin.*", ""));
    write("elsewhere.s2p", bias + "9 0.7 0 2 0 0.03 0 0.7 0\n");
    write(
        "flattering.s2p",
        bjt(4).replaceAll("(?s)! f  NFmin.*", "800 0.9 0.1 0 0.001\n1000 0.9 0.1 0 0.001\n"));
    write("broken.s2p", bias + "2 0.7 oops\n");
    write("antenna.s1p", bias + "0.9 0.1 0\n");

    Survey survey = survey(ASKED, 1, OptionalDouble.of(4e-3), Optional.of(BiasSpec.of(5)));

    assertThat(survey.prospects()).extracting(Prospect::name).containsExactly("at the limit.s2p");
    assertThat(survey.skipped())
        .extracting(skip -> skip.device().name(folder), Survey.Skip::cause)
        .containsExactlyInAnyOrder(
            tuple("hungry_1mA.s2p", Survey.Cause.CURRENT),
            tuple("unstated.s2p", Survey.Cause.NO_BIAS_POINT),
            tuple("high.s2p", Survey.Cause.VOLTAGE),
            tuple("no noise.s2p", Survey.Cause.NO_NOISE_DATA),
            tuple("elsewhere.s2p", Survey.Cause.COVERAGE),
            tuple("flattering.s2p", Survey.Cause.UNPHYSICAL),
            tuple("broken.s2p", Survey.Cause.UNREADABLE),
            tuple("antenna.s1p", Survey.Cause.UNREADABLE));
  }

  @Test
  void theCurrentIsThatOfAllTheStages() throws IOException {
    write("a.s2p", bjt(2));
    write("b.s2p", bjt(4));

    assertThat(survey(ASKED, 2, OptionalDouble.of(6e-3), Optional.empty()).prospects())
        .extracting(Prospect::name)
        .containsExactly("a.s2p");
  }

  @Test
  void ofEqualDevicesTheOneWithMoreHeadroomLeads() throws IOException {
    write("a.s2p", bjt(4).replace("2.5 V", "3 V"));
    write("b.s2p", bjt(4).replace("2.5 V", "2 V"));

    assertThat(survey(ASKED, 1, OptionalDouble.empty(), Optional.of(BiasSpec.of(3.3))).prospects())
        .extracting(Prospect::name)
        .containsExactly("b.s2p", "a.s2p");
  }

  @Test
  void moreCurrentIsListedOnlyWhereItBuysSomething() throws IOException {
    write("weak.s2p", bjt(1));
    write("good.s2p", bjt(4));
    write("wasteful.s2p", bjt(1).replace("IC = 1 mA", "IC = 9 mA"));

    assertThat(survey(ASKED, 1, OptionalDouble.empty(), Optional.empty()).front())
        .extracting(Prospect::name)
        .containsExactly("weak.s2p", "good.s2p");
  }

  @Test
  void theEstimateForAMatchedBlockIsItsOwnGainAndFriissNoise() throws IOException {
    // 10 dB and a noise factor of 2. The least inductance in its common lead changes little.
    write(
        "block.s2p",
        "# MHz S MA R 50\n90 0.001 0 3.1623 0 0.001 0 0.001 0\n110 0.001 0 3.1623 0 0.001 0 0.001 0\n"
            + "90 3.0103 0 0 0.5\n110 3.0103 0 0 0.5\n");
    Requirements asked =
        Requirements.of(List.of(new Band(95e6, 105e6)), 25).withNoise(OptionalDouble.of(9));

    Promise two =
        survey(asked, 2, OptionalDouble.empty(), Optional.empty()).prospects().get(0).promise();

    assertThat(two.gainDb()).isCloseTo(20, within(0.1));
    assertThat(two.nfDb()).isCloseTo(10 * Math.log10(2 + 1 / 10.0), within(0.05));
  }

  @Test
  void theSourceIsTheNearestToTheQuietestThatKeepsTheMatch() {
    Complex matched = new Complex(0.5, -0.4);
    Complex quietest = new Complex(-0.1, 0.3);
    ToDoubleBiFunction<Complex, Complex> mismatch =
        (a, b) -> a.subtract(b).abs() / Complex.ONE.subtract(a.conjugate().multiply(b)).abs();

    Complex chosen = Promise.towards(matched, quietest, 0.3);

    assertThat(mismatch.applyAsDouble(matched, chosen)).isCloseTo(0.3, within(1e-12));
    for (double re = -0.7; re < 0.9; re += 0.01) {
      for (double im = -0.9; im < 0.7; im += 0.01) {
        Complex other = new Complex(re, im);
        if (mismatch.applyAsDouble(matched, other) <= 0.3) {
          assertThat(mismatch.applyAsDouble(other, quietest))
              .isGreaterThanOrEqualTo(mismatch.applyAsDouble(chosen, quietest));
        }
      }
    }
  }
}
