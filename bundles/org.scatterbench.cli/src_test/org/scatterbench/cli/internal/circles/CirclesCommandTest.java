package org.scatterbench.cli.internal.circles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

/** Each circle is tested by putting its points into definitions that are written out here. */
class CirclesCommandTest {
  private static final String POZAR_12_5 = "4 0.6 -60 1.9 81 0.05 26 0.5 -60\n4 1.6 0.62 100 0.4\n";

  @TempDir Path folder;

  private Path device(String rows) throws IOException {
    return Files.writeString(folder.resolve("device.s2p"), "# GHz S MA R 50\n" + rows);
  }

  private static List<JsonTree> circles(Path file, Object... options) {
    return Cli.run(
            Stream.concat(Stream.of("circles", file, "--format", "json"), Stream.of(options))
                .toArray())
        .exits(0)
        .json()
        .get("circles")
        .items();
  }

  private static List<Complex> pointsOf(JsonTree circle) {
    Complex center = circle.get("center").complex();
    return IntStream.range(0, 12)
        .mapToObj(
            i -> center.add(Complexes.polarDegrees(circle.get("radius").number(), 30 * i + 7)))
        .toList();
  }

  private static Complex through(Complex near, Complex far, Complex product, Complex termination) {
    return near.add(
        product.multiply(termination).divide(Complex.ONE.subtract(far.multiply(termination))));
  }

  private static double portGain(Complex s, Complex gamma) {
    return (1 - Math.pow(gamma.abs(), 2))
        / Math.pow(Complex.ONE.subtract(s.multiply(gamma)).abs(), 2);
  }

  private static double vswr(Complex a, Complex b) {
    Complex first = Complex.ONE.add(a).divide(Complex.ONE.subtract(a));
    Complex second = Complex.ONE.add(b).divide(Complex.ONE.subtract(b));
    double rho = first.subtract(second.conjugate()).abs() / first.add(second).abs();
    return (1 + rho) / (1 - rho);
  }

  /** The quantity that is constant on a circle of that kind: |Γ|, a VSWR or a power ratio. */
  private static double definition(String kind, Network network, Complex gamma) {
    Complex s11 = network.s(0, 1, 1);
    Complex s22 = network.s(0, 2, 2);
    Complex product = network.s(0, 1, 2).multiply(network.s(0, 2, 1));
    double s21 = Math.pow(network.s(0, 2, 1).abs(), 2);
    double in = through(s11, s22, product, gamma).abs();
    double out = through(s22, s11, product, gamma).abs();
    return switch (kind) {
      case "source-stability" -> out;
      case "load-stability" -> in;
      case "gp" -> s21 * portGain(s22, gamma) / (1 - in * in);
      case "ga" -> s21 * portGain(s11, gamma) / (1 - out * out);
      case "gs" -> portGain(s11, gamma);
      case "gl" -> portGain(s22, gamma);
      case "source-mismatch" -> vswr(gamma, through(s11, s22, product, new Complex(0.05, -0.02)));
      case "load-mismatch" -> vswr(gamma, s22);
      default ->
          noiseFactor(
              network.noise().orElseThrow().at(network.frequencyHz(0)).orElseThrow(), gamma);
    };
  }

  private static double noiseFactor(NoiseParameters noise, Complex gamma) {
    Complex source = Complex.ONE.subtract(gamma).divide(gamma.add(1)).divide(50);
    Complex best =
        Complex.ONE.subtract(noise.gammaOpt()).divide(noise.gammaOpt().add(1)).divide(50);
    return Math.pow(10, noise.nfMinDb() / 10)
        + noise.rnOhm() / source.getReal() * Math.pow(source.subtract(best).abs(), 2);
  }

  private static void assertDefinitions(Path file, double frequencyHz, List<JsonTree> circles) {
    Network network = Touchstone.read(file).network().at(frequencyHz);
    for (JsonTree circle : circles) {
      String kind = circle.get("kind").text();
      double expected =
          circle.has("level_db")
              ? Math.pow(10, circle.get("level_db").number() / 10)
              : circle.has("vswr") ? circle.get("vswr").number() : 1;
      for (Complex gamma : pointsOf(circle)) {
        assertThat(definition(kind, network, gamma))
            .as("%s of %s", kind, file)
            .isCloseTo(expected, withinPercentage(1e-5));
      }
      if (circle.has("stable_inside")) {
        assertThat(definition(kind, network, circle.get("center").complex()) < 1)
            .isEqualTo(circle.get("stable_inside").bool());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"fet, 2.4e9", "fet, 7.77e9", "bjt, 0.9e9", "bjt, 5e9"})
  void everyKindMeetsItsDefinition(String name, double frequencyHz) {
    Path file = Shared.example("devices/" + name + ".s2p");
    List<JsonTree> circles =
        circles(
            file,
            "--at",
            frequencyHz,
            "--gp",
            "8dB",
            "--gp",
            6,
            "--ga",
            7,
            "--gs",
            -1,
            "--gl",
            -0.5,
            "--nf",
            4,
            "--vswr-in",
            2,
            "--vswr-out",
            1.5,
            "--gamma-l",
            "0.05-0.02j");
    assertThat(circles)
        .extracting(circle -> circle.get("kind").text())
        .containsExactly(
            "source-stability",
            "load-stability",
            "gp",
            "gp",
            "ga",
            "gs",
            "gl",
            "nf",
            "source-mismatch",
            "load-mismatch");
    assertDefinitions(file, frequencyHz, circles);
  }

  @Test
  void vendorTransistorsMeetTheDefinitions() {
    for (Path file : Shared.corpusOfKind("active")) {
      Network network = Touchstone.read(file).network();
      int point = network.points() / 3;
      double gainDb = Math.floor(network.twoPort(point).maxGain().db() - 1);
      double hertz = network.frequencyHz(point);
      assertDefinitions(
          file,
          hertz,
          circles(file, "--at", hertz, "--gp", gainDb, "--ga", gainDb, "--gs", -1, "--gl", -1));
    }
  }

  @Test
  void givesTheTextbookNoiseCircle() throws IOException {
    JsonTree circle = circles(device(POZAR_12_5), "--at", "4GHz", "--nf", 2).get(2);
    assertThat(circle.get("center").complex().subtract(Complexes.polarDegrees(0.5627, 100)).abs())
        .isLessThan(1e-4);
    assertThat(circle.get("radius").number()).isCloseTo(0.2454, within(1e-4));
  }

  @Test
  void foldsANegativeResistance() throws IOException {
    Path chart = folder.resolve("chart.svg");
    JsonTree circle =
        circles(device("1 2.02 -130.4 5 60 0 0 0.5 -60\n"), "--at", "1GHz", "--gs", 5, "-o", chart)
            .get(2);
    assertThat(circle.get("center").complex().subtract(new Complex(-0.2978, 0.3499)).abs())
        .isLessThan(1e-4);
    assertThat(circle.get("radius").number()).isCloseTo(0.2357, within(1e-4));
    assertThat(Files.readString(chart)).contains("1/S11*", "read their resistance as negative");
  }

  @Test
  void aStraightLineHasAPointAndANormalTowardsStability() throws IOException {
    Path file = device("1 0 0 2 0 0.25 0 0.5 0\n");
    JsonTree line = circles(file, "--at", "1GHz", "-o", folder.resolve("line.svg")).get(1);
    Network network = Touchstone.read(file).network();
    Complex point = line.get("point").complex();
    Complex normal = line.get("normal").complex();
    assertThat(line.get("center").isNull() && line.get("radius").isNull()).isTrue();
    assertThat(definition("load-stability", network, point.add(normal.multiply(Complex.I))))
        .isCloseTo(1, within(1e-12));
    assertThat(definition("load-stability", network, point.add(normal.multiply(0.1))))
        .isLessThan(1);
    assertThat(Cli.run("circles", file, "--at", "1GHz").exits(0).out()).contains("a straight line");
  }

  @Test
  void aUnilateralDeviceHasPoints() throws IOException {
    assertThat(circles(device("4 0.75 -120 2.5 80 0 0 0.6 -70\n"), "--at", "4GHz"))
        .allSatisfy(circle -> assertThat(circle.get("radius").number()).isZero());
  }

  @ParameterizedTest
  @CsvSource({
    "--gp, 30, MAG",
    "--ga, 30, MAG",
    "--gs, 5, The most is",
    "--gl, 5, The most is",
    "--nf, 1, NFmin",
    "--vswr-in, 0.5, 1 or more",
    "--gamma-s, 1.2, below 1",
    "--extent, 0, 0.01"
  })
  void refusesWhatNoTerminationGives(String option, String value, String reason)
      throws IOException {
    Path chart = folder.resolve("chart.svg");
    Cli run =
        Cli.run("circles", device(POZAR_12_5), "--at", "4GHz", option, value, "-o", chart).exits(2);
    assertThat(run.err()).contains(reason);
    assertThat(run.out()).isEmpty();
    assertThat(chart).doesNotExist();
  }

  @Test
  void saysWhatIsMissing() throws IOException {
    Path file = device("4 0.75 -120 2.5 80 0 0 0.6 -70\n");
    assertThat(Cli.run("circles", file, "--at", "4GHz", "--nf", 2).exits(2).err())
        .contains("no noise data");
    assertThat(Cli.run("circles", file).exits(2).err()).contains("--at");
    assertThat(Cli.run("circles", file, "--at", "5GHz").exits(2).err()).contains("device.s2p");
  }

  @Test
  void aFileNameStaysTextInTheChart() throws Exception {
    Path file = Files.move(device(POZAR_12_5), folder.resolve("R&D's &lt;1.s2p"));
    Path chart = folder.resolve("chart.svg");
    Cli.run("circles", file, "--at", "4GHz", "--nf", 2, "--ga", 7, "-o", chart).exits(0);
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(chart.toFile())
            .getDocumentElement()
            .getTextContent();
    assertThat(text)
        .contains(
            "R&D's &lt;1.s2p at 4 GHz",
            "NF 2 dB",
            "GA 7 dB",
            "looking back into the input network");
  }

  @Test
  void aDesignGivesTheCirclesOfItsStageAtItsOwnFrequency() throws IOException {
    Path file = device(POZAR_12_5);
    Element device = Element.Device.of(new DataFile(file, Touchstone.read(file).network()));
    Section input =
        new Section(Section.Role.INPUT_MATCH, List.of(Element.series(Part.inductor(1e-9))));
    Circuit circuit =
        Circuit.of(List.of(), 50)
            .withSections(List.of(input, new Section(Section.Role.STAGE, List.of(device))));
    DesignFiles.save(new Amplifier("a", 4e9, circuit, List.of(), ""), folder.resolve("a.amp"));
    assertDefinitions(file, 4e9, circles(folder.resolve("a.amp"), "--gp", 7, "--nf", 2));
  }
}
