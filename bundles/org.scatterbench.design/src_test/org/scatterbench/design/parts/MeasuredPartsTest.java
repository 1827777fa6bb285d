package org.scatterbench.design.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scatterbench.design.parts.Benches.capacitor;
import static org.scatterbench.design.parts.Benches.chip;
import static org.scatterbench.design.parts.Benches.coil;
import static org.scatterbench.design.parts.Benches.logarithmic;
import static org.scatterbench.design.parts.Benches.reflection;
import static org.scatterbench.design.parts.Benches.resistor;
import static org.scatterbench.design.parts.Benches.rows;
import static org.scatterbench.design.parts.Benches.series;
import static org.scatterbench.design.parts.Benches.worstError;
import static org.scatterbench.design.parts.Benches.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.spice.SpiceNumbers;
import org.scatterbench.design.store.DataFiles;

class MeasuredPartsTest {
  private static final double[] USUAL_HZ = logarithmic(1e8, 6e9, 60);

  @TempDir Path folder;

  private PartLibrary library() {
    return new DataFiles().library(folder);
  }

  private Chip only(String name, String text) {
    Path file = write(folder.resolve(name), text);
    return chip(library(), UserFiles.stem(file));
  }

  @Test
  void seriesShuntAndOnePortDataGiveTheSameImpedance() {
    for (DoubleFunction<Complex> part :
        List.of(coil(1e-9), coil(100e-9), capacitor(0.5e-12), capacitor(100e-12), resistor(50))) {
      String shunt =
          rows(
              USUAL_HZ,
              12,
              hertz -> {
                Complex back = part.apply(hertz).multiply(2).add(50).reciprocal().multiply(-50);
                return List.of(back, back.add(1), back.add(1), back);
              });
      for (Chip chip :
          List.of(
              only("a.s2p", series(part)),
              only("b.s2p", shunt),
              only("c.s1p", rows(USUAL_HZ, 12, hertz -> List.of(reflection(part.apply(hertz))))))) {
        assertThat(worstError(chip, part, 1e8, 6e9)).as(chip.toString()).isLessThan(1e-4);
      }
    }
  }

  @Test
  void thePadsOfASeriesMeasurementAreNotPartOfIt() {
    Chip chip =
        only(
            "L_10N.s2p",
            rows(
                USUAL_HZ,
                12,
                hertz -> {
                  Complex b = coil(10e-9).apply(hertz).divide(50);
                  Complex pad = new Complex(0, 2 * Math.PI * hertz * 0.1e-12 * 50);
                  Complex a = b.multiply(pad).add(1);
                  Complex c = pad.multiply(a.add(1));
                  Complex sum = a.multiply(2).add(b).add(c);
                  return List.of(
                      b.subtract(c).divide(sum),
                      sum.reciprocal().multiply(2),
                      sum.reciprocal().multiply(2),
                      b.subtract(c).divide(sum));
                }));
    assertThat(worstError(chip, coil(10e-9), 1e8, 6e9)).isLessThan(1e-4);
  }

  @Test
  void fourFrequenciesAreEnoughThroughAResonance() {
    double[] hertz = {1e7, 1e8, 1e9, 1e10};
    assertThat(
            worstError(only("L_47N.s2p", series(coil(47e-9), hertz, 12)), coil(47e-9), 1e7, 1e10))
        .isLessThan(2e-3);
    assertThat(
            worstError(
                only("C_10pF.s2p", series(capacitor(10e-12), hertz, 12)),
                capacitor(10e-12),
                1e7,
                1e10))
        .isLessThan(1e-6);
  }

  @Test
  void theFittedModelContinuesTheData() {
    double[] hertz = logarithmic(4e8, 2e9, 20);
    for (DoubleFunction<Complex> part :
        List.of(coil(2.2e-9), coil(22e-9), capacitor(1e-12), capacitor(22e-12))) {
      Chip chip = only("a.s2p", series(part, hertz, 12));
      assertThat(chip.curve().orElseThrow().dataBand()).contains(new Band(4e8, 2e9));
      assertThat(worstError(chip, part, 1e6, 26e9)).isLessThan(1e-3);
    }
    assertThat(only("a.s2p", series(coil(22e-9), hertz, 12)).selfResonanceHz())
        .isCloseTo(1 / (2 * Math.PI * Math.sqrt(22e-9 * 0.08e-12)), withinPercentage(0.1));
  }

  @Test
  void dataThatTheModelCannotFollowIsContinuedPassivelyAndWithoutAJump() {
    Random random = new Random(1);
    for (DoubleFunction<Complex> smooth :
        List.of(
            coil(1e-9),
            coil(68e-9),
            capacitor(0.3e-12),
            capacitor(47e-12),
            resistor(10),
            resistor(1000))) {
      double phase = 6 * random.nextDouble();
      Chip chip =
          only(
              "a.s2p",
              series(
                  hertz ->
                      smooth
                          .apply(hertz)
                          .multiply(
                              new Complex(
                                  1 + 0.1 * Math.sin(hertz / 1e9 + phase),
                                  0.05 * Math.cos(hertz / 7e8 + phase)))));
      for (double endHz : new double[] {1e8, 6e9}) {
        assertThat(
                chip.impedanceOhm(endHz * (1 + 1e-9))
                    .subtract(chip.impedanceOhm(endHz * (1 - 1e-9)))
                    .abs())
            .isLessThan(1e-6 * chip.impedanceOhm(endHz).abs());
      }
      for (double hertz = 1e-3; hertz < 1e12; hertz *= 1.07) {
        for (Complex ohms : List.of(chip.impedanceOhm(hertz), chip.seriesImpedanceOhm(hertz))) {
          assertThat(ohms.getReal()).isFinite().isNotNegative();
          assertThat(ohms.getImaginary()).isFinite();
        }
      }
    }
  }

  @Test
  void threeDecimalsFromAMegahertzUpAreEnough() {
    double[] hertz = logarithmic(1e6, 6e9, 200);
    for (String value :
        List.of("1n", "3.9n", "27n", "220n", "0.2p", "1p", "10p", "100p", "1000p")) {
      double nominal = SpiceNumbers.parse(value);
      DoubleFunction<Complex> part = value.endsWith("n") ? coil(nominal) : capacitor(nominal);
      Chip chip = only("x_" + value + ".s2p", series(part, hertz, 3));
      assertThat(chip.value()).isEqualTo(nominal);
      assertThat(chip.equivalent().value()).isCloseTo(nominal, withinPercentage(1));
      assertThat(worstError(chip, part, 1e6, 6e9)).as(value).isLessThan(0.004);
    }
  }

  @Test
  void aRowAtDcIsPassedOverAndSlightGainIsLiftedWithOneNote() {
    for (int picofarads = 1; picofarads <= 5; picofarads++) {
      DoubleFunction<Complex> part = capacitor(picofarads * 1e-12);
      write(
          folder.resolve("C0402_" + picofarads + "R0.s2p"),
          series(hertz -> part.apply(hertz).subtract(0.3))
              .replace("R 50\n", "R 50\n0 1 0 0 0 0 0 1 0\n"));
    }
    PartLibrary library = library();
    Complex ohms = chip(library, "C0402_2R0").impedanceOhm(2.4e9);
    assertThat(ohms.getReal()).isBetween(0.0, 1e-9);
    assertThat(ohms.getImaginary())
        .isCloseTo(capacitor(2e-12).apply(2.4e9).getImaginary(), within(1e-6));
    assertThat(library.problems())
        .singleElement()
        .asString()
        .contains("note", "C0402_3R0 and 2 more", "lifted");
  }

  @Test
  void aLargeCapacitorThatShowsOnlyItsLeadsKeepsItsName() {
    Chip chip = only("C0402_104K.s2p", series(capacitor(100e-9)));
    assertThat(List.of(chip.type(), chip.value(), chip.tolerance()))
        .containsExactly(PartType.C, 100e-9, 0.1);
    assertThat(worstError(chip, capacitor(100e-9), 1e3, 2e10)).isLessThan(1e-4);
  }

  @Test
  void everyUnusableFileIsNamedWithItsReason() {
    Complex half = new Complex(0.5);
    write(folder.resolve("L_0402_3N9.s2p"), series(coil(3.9e-9)));
    write(folder.resolve("old/L_0402_3N9.s2p"), series(coil(3.9e-9)));
    write(folder.resolve("L_0402_10N.s2p"), series(coil(22e-9)));
    write(
        folder.resolve("amplifier.s2p"),
        rows(USUAL_HZ, 3, hertz -> List.of(half, new Complex(5), Complex.ZERO, half)));
    write(
        folder.resolve("isolator.s2p"),
        rows(USUAL_HZ, 3, hertz -> List.of(Complex.ZERO, half, Complex.ZERO, Complex.ZERO)));
    write(
        folder.resolve("pad.s2p"),
        rows(USUAL_HZ, 3, hertz -> List.of(Complex.ZERO, half, half, Complex.ZERO)));
    write(folder.resolve("open.s1p"), rows(USUAL_HZ, 3, hertz -> List.of(Complex.ONE)));
    write(folder.resolve("spot.s2p"), series(coil(1e-9), new double[] {1e9}, 6));
    write(
        folder.resolve("broken.s2p"),
        "# Hz S RI R 50\n1e9 0 0 1 0 1 0 0 0\n2e9 0 zero 1 0 1 0 0 0\n");
    write(folder.resolve("empty.lib"), "* nothing\n");
    write(folder.resolve("sheet.pdf"), "%PDF");
    PartLibrary library = library();
    assertThat(library.entries())
        .extracting(entry -> entry.chip().name())
        .containsExactly("L_0402_3N9");
    Map<String, String> reasons =
        Map.of(
            "old/L_0402_3N9.s2p",
            "A part of that name",
            "L_0402_10N.s2p",
            "22 nH",
            "amplifier.s2p",
            "has gain",
            "isolator.s2p",
            "S21 and S12 differ",
            "pad.s2p",
            "neither",
            "open.s1p",
            "does not start as",
            "spot.s2p",
            "fewer than 2",
            "broken.s2p",
            ":3:",
            "empty.lib",
            "no .subckt",
            "sheet.pdf",
            "not that of");
    assertThat(library.problems()).hasSameSizeAs(reasons.keySet());
    reasons.forEach(
        (file, reason) ->
            assertThat(library.problems())
                .filteredOn(problem -> problem.file().equals(folder.resolve(file).toString()))
                .singleElement()
                .asString()
                .contains("is left out", reason));
    assertThatThrownBy(() -> library.part("L_0402_10N"))
        .hasMessageContaining("no usable part")
        .hasMessageContaining("22 nH");
  }

  @Test
  void aFolderTellsTheSizeAndTheDataTheValue() {
    write(folder.resolve("0603/first.s2p"), series(coil(4.7e-9)));
    write(folder.resolve("ind_10nH.s2p"), series(coil(10e-9)));
    PartLibrary library = library();
    assertThat(library.named("FIRST").orElseThrow().size()).contains("0603");
    assertThat(library.family(PartType.L, "0603").orElseThrow().chips(ValueSeries.E24))
        .extracting(Chip::value)
        .containsExactly(4.7e-9, 10e-9);
    assertThat(library.family(PartType.L, "0402").orElseThrow().chips(ValueSeries.E24))
        .extracting(Chip::value)
        .containsExactly(10e-9);
    assertThat(library.problems())
        .extracting(Problem::cause)
        .containsExactly(
            "first: The name gives no value, so it is taken from the data.",
            "ind_10nH: The name gives no size, so any size is assumed.");
  }

  @Test
  void theBlocksOfASeriesAreNamedByPartNumberOrByVariable() {
    write(
        folder.resolve("numbered.mdf"),
        block("Part=\"0. 1.0 XC0402N1R0B\"", 1e-12) + block("Part=\"1. 10 XC0402N100G\"", 10e-12));
    write(
        folder.resolve("plain-0603.mdf"),
        block("C_pF=1.5", 1.55e-12) + block("C_pF=100", 104e-12) + block("C_pF=22", 47e-12));
    PartLibrary library = library();
    assertThat(library.entries())
        .extracting(
            entry ->
                entry.chip().name()
                    + " "
                    + entry.chip().value()
                    + " "
                    + entry.size().orElseThrow()
                    + " "
                    + entry.chip().tolerance())
        .containsExactly(
            "XC0402N1R0B 1.0E-12 0402 0.1",
            "XC0402N100G 1.0E-11 0402 0.02",
            "plain-0603[C_pF=1.5] 1.5E-12 0603 0.05",
            "plain-0603[C_pF=100] 1.0E-10 0603 0.05");
    assertThat(library.problems())
        .singleElement()
        .asString()
        .contains("plain-0603[C_pF=22] is left out", "47 pF");
  }

  private static String block(String variable, double farads) {
    return "VAR "
        + variable
        + "\nBEGIN ACDATA\n"
        + series(capacitor(farads))
            .replace("R 50\n", "R 50\n% F n11x n11y n21x n21y n12x n12y n22x n22y\n")
        + "END\n";
  }

  @Test
  void anArchiveMayMixForms() throws IOException {
    Path zip = folder.resolve("maker.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("coils/L_0402_3N9.S2P"));
      out.write(series(coil(3.9e-9)).getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new ZipEntry("spice/all.txt"));
      out.write(
          ".subckt C0402_1R0 a b\nC1 a b 1p Rser=0.2 Lser=0.3n\n.ends\n"
              .getBytes(StandardCharsets.UTF_8));
    }
    for (Path path : List.of(zip, folder)) {
      PartLibrary library = new DataFiles().library(path);
      Chip early = chip(library, "L_0402_3N9");
      assertThat(worstError(chip(library, "C0402_1R0"), capacitor(1e-12), 1e6, 2e10))
          .isLessThan(1e-12);
      assertThat(library.entries()).hasSize(2).extracting(PartLibrary.Entry::chip).contains(early);
      assertThat(library.problems()).isEmpty();
    }
    assertThat(new DataFiles().library(zip.resolve("coils")).entries()).hasSize(1);
  }

  @Test
  void aLibraryIsTheSameUntilOneOfItsFilesChanges() {
    DataFiles files = new DataFiles();
    write(folder.resolve("deep/L_3N9.s2p"), series(coil(3.9e-9)));
    PartLibrary first = files.library(folder);
    write(folder.resolve("design.amp"), "no part");
    assertThat(files.library(folder.resolve("deep/.."))).isSameAs(first);
    write(folder.resolve("deep/L_3N9.s2p"), series(coil(3.9e-9)) + "! again\n");
    PartLibrary second = files.library(folder);
    assertThat(second).isNotSameAs(first);
    write(folder.resolve("deep/L_10N.s2p"), series(coil(10e-9)));
    assertThat(files.library(folder).entries()).hasSize(2);
  }
}
