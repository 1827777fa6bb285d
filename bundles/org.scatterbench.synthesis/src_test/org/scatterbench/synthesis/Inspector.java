package org.scatterbench.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.matching.Stock;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

/**
 * Checks a synthesized circuit as an outsider would: by the nodal solver, on its own frequencies.
 */
final class Inspector {
  private static final List<Integer> E24 =
      List.of(
          10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75,
          82, 91);

  private Inspector() {}

  static DataFile read(Path file) {
    return new DataFile(file, Touchstone.read(file).network());
  }

  static DataFile example(String name) {
    return read(Shared.example("devices/" + name));
  }

  static SynthesisSpec specification(
      DataFile device,
      Band band,
      double gainDb,
      double nfDb,
      double lossDb,
      int parts,
      SynthesisSpec.Bias bias) {
    return new SynthesisSpec(
        device,
        band,
        gainDb,
        given(nfDb),
        given(lossDb),
        OptionalDouble.empty(),
        SynthesisSpec.USUAL_K,
        parts,
        bias,
        Stock.USUAL);
  }

  static Synthesis run(SynthesisSpec specification, double effort) {
    return Synthesis.run(
        specification, new SearchSettings(1, effort, 0), Progress.NONE, circuit -> {});
  }

  static List<NodalSolver.Point> inBand(SynthesisSpec specification, Circuit circuit) {
    return Arrays.stream(specification.band().linear(38))
        .mapToObj(hertz -> NodalSolver.solve(circuit, hertz))
        .toList();
  }

  static double worstNfDb(SynthesisSpec specification, Circuit circuit) {
    return inBand(specification, circuit).stream()
        .mapToDouble(NodalSolver.Point::nfDb)
        .max()
        .orElseThrow();
  }

  static boolean meetsGoals(SynthesisSpec specification, Circuit circuit) {
    double lossDb = specification.requirements().minInputReturnLossDb().orElse(0);
    List<NodalSolver.Point> points = inBand(specification, circuit);
    DoubleSummaryStatistics gains =
        points.stream().mapToDouble(NodalSolver.Point::gainDb).summaryStatistics();
    return gains.getMin() >= specification.requirements().minGainDb()
        && gains.getMax() - gains.getMin()
            <= specification.requirements().maxRippleDb().orElse(Double.POSITIVE_INFINITY)
        && points.stream()
            .allMatch(
                point ->
                    point.inputReturnLossDb() >= lossDb
                        && point.outputReturnLossDb() >= lossDb
                        && specification.requirements().maxNfDb().stream()
                            .allMatch(limit -> point.nfDb() <= limit));
  }

  /** At the file's points and halfway between them. */
  static boolean isStable(Circuit circuit) {
    double[] fileHz = circuit.dataFrequenciesHz();
    return IntStream.range(0, 2 * fileHz.length - 1)
        .mapToDouble(n -> (fileHz[n / 2] + fileHz[(n + 1) / 2]) / 2)
        .allMatch(
            hertz ->
                NodalSolver.solve(circuit, hertz).mu() > 1
                    && NodalSolver.planes(circuit, hertz).get(0).loopGain() < 1);
  }

  /** Standard values of the usual stock, with its losses. */
  static void assertBuildable(SynthesisSpec specification, Circuit circuit) {
    assertThat(circuit.parts().size()).isLessThanOrEqualTo(specification.maxParts());
    List<Part> common = circuit.devices().get(0).common().map(Branch::parts).orElse(List.of());
    double omega = 2 * Math.PI * specification.band().centreHz();
    for (Part part : circuit.parts()) {
      BigDecimal digits = BigDecimal.valueOf(part.value()).stripTrailingZeros();
      assertThat(digits.unscaledValue().intValue() * (digits.precision() == 1 ? 10 : 1)).isIn(E24);
      boolean inLead = common.stream().anyMatch(each -> each == part);
      switch (part.type()) {
        case R -> assertThat(part.value()).isBetween(1.0, 10e3);
        case L ->
            assertThat(part.value()).isBetween(inLead ? 0.1e-9 : 0.51e-9, inLead ? 3e-9 : 100e-9);
        case C -> assertThat(part.value()).isBetween(0.2e-12, 100e-12);
      }
      double esrOhm =
          part.type() == PartType.L
              ? omega * part.value() / 50
              : part.type() == PartType.C ? 1 / (omega * part.value() * 200) : 0;
      assertThat(part.esrOhm(1e9)).isCloseTo(esrOhm, within(1e-9));
    }
  }

  /**
   * On each side: a bypassed feed, then a lone series capacitor, and no DC path to ground before
   * it.
   */
  static void assertPowerable(Circuit circuit) {
    Element.Device device = circuit.devices().get(0);
    assertThat(device.common().map(Branch::conductsDc).orElse(true)).isTrue();
    assertThat(device.feedback().map(Branch::conductsDc).orElse(false)).isFalse();
    List<Element> elements = circuit.elements();
    for (int direction : new int[] {-1, 1}) {
      boolean fed = false;
      int e = elements.indexOf(device) + direction;
      for (;
          !(elements.get(e) instanceof Element.Series series) || series.branch().conductsDc();
          e += direction) {
        if (elements.get(e) instanceof Element.Shunt shunt) {
          assertThat(shunt.branch().conductsDc()).isFalse();
          List<Part> parts = shunt.parts();
          fed |=
              parts.size() > 1
                  && parts.get(parts.size() - 1).type() == PartType.C
                  && parts.get(parts.size() - 1).value() == 100e-12;
        }
      }
      assertThat(fed).isTrue();
    }
  }

  /** The circuits that are left when one part is taken out, each in turn. */
  static List<Circuit> withoutEachPart(Circuit circuit) {
    List<Circuit> circuits = new ArrayList<>();
    for (Part gone : circuit.parts()) {
      Function<Branch, Optional<Branch>> rest =
          branch ->
              Optional.of(branch.parts().stream().filter(part -> part != gone).toList())
                  .filter(parts -> !parts.isEmpty())
                  .map(parts -> new Branch(branch.join(), parts));
      List<Element> elements = new ArrayList<>();
      for (Element element : circuit.elements()) {
        if (element instanceof Element.Device device) {
          elements.add(
              new Element.Device(
                  device.file(), device.common().flatMap(rest), device.feedback().flatMap(rest)));
        } else if (element instanceof Element.Series series) {
          rest.apply(series.branch()).map(Element.Series::new).ifPresent(elements::add);
        } else {
          rest.apply(((Element.Shunt) element).branch())
              .map(Element.Shunt::new)
              .ifPresent(elements::add);
        }
      }
      circuits.add(Circuit.of(elements, 50));
    }
    return circuits;
  }

  private static OptionalDouble given(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
