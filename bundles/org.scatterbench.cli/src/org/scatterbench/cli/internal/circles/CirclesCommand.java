package org.scatterbench.cli.internal.circles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.analysis.Table;
import org.scatterbench.chart.drawing.Svg;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.smith.Viewport;
import org.scatterbench.chart.standard.Planes;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.cli.internal.circles.NamedCircle.Kind;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.procedure.StageSplit;
import org.scatterbench.design.store.DesignFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The stability circles of a two-port or of a design's stages, and the other circles asked for. */
@Command(
    name = "circles",
    sortOptions = false,
    description = "Stability, gain, noise and mismatch circles, as numbers and as a Smith chart.",
    footer =
        "Repeat an option for several circles. Γs is what the device sees looking back into the input network.")
public final class CirclesCommand implements Subcommand {
  private static final int WIDTH = 640;

  @Parameters(
      paramLabel = "FILE",
      description = "A two-port data file, or a design for the circles of its stages.")
  private Path file = Path.of("");

  @Option(
      names = "--at",
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The frequency; a design's own by default.")
  private double frequencyHz = Double.NaN;

  @Option(
      names = "--gp",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "Loads with this operating gain.")
  private List<Double> gp = new ArrayList<>();

  @Option(
      names = "--ga",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "Sources with this available gain.")
  private List<Double> ga = new ArrayList<>();

  @Option(
      names = "--gs",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "Sources with this unilateral source gain.")
  private List<Double> gs = new ArrayList<>();

  @Option(
      names = "--gl",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "Loads with this unilateral load gain.")
  private List<Double> gl = new ArrayList<>();

  @Option(
      names = "--nf",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "Sources with this noise figure.")
  private List<Double> nf = new ArrayList<>();

  @Option(
      names = "--vswr-in",
      paramLabel = "VSWR",
      converter = Converters.Plain.class,
      description = "Sources with this mismatch to Γin.")
  private List<Double> vswrIn = new ArrayList<>();

  @Option(
      names = "--vswr-out",
      paramLabel = "VSWR",
      converter = Converters.Plain.class,
      description = "Loads with this mismatch to Γout.")
  private List<Double> vswrOut = new ArrayList<>();

  @Option(
      names = "--gamma-s",
      paramLabel = "GAMMA",
      description = "The Γs that sets Γout (default: 0, or the design's).")
  private String gammaS = "";

  @Option(
      names = "--gamma-l",
      paramLabel = "GAMMA",
      description = "The ΓL that sets Γin (default: 0, or the design's).")
  private String gammaL = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "CHART.svg",
      description = "Writes the Smith chart.")
  private @Nullable Path output;

  @Option(
      names = "--grid",
      paramLabel = "impedance|admittance|both|none",
      description = "The chart's grid (default: impedance).")
  private SmithChart.Grid grid = SmithChart.Grid.IMPEDANCE;

  @Option(
      names = "--extent",
      paramLabel = "R",
      converter = Converters.Plain.class,
      description =
          "The |Γ| that the chart reaches (default: 1). Negative resistance beyond it is drawn at 1/Γ*.")
  private double extent = 1;

  @Mixin private Format.Choice format = new Format.Choice();

  private final Map<Overlay.Plane, Complex> terminations = new TreeMap<>();
  private Optional<String> unmeasured = Optional.empty();
  private Optional<String> passive = Optional.empty();
  private String whyNoNoise = "The noise is unknown at this frequency.";

  @Override
  public Exit run(Console console) {
    checkChartOptions();
    OperatingPoint point;
    List<NamedCircle> circles;
    try {
      point =
          DesignFiles.isDesign(file)
              ? stagesOf(console, console.readDesign(file))
              : twoPortOf(console, console.readData(file));
      choose(Overlay.Plane.SOURCE, gammaS);
      choose(Overlay.Plane.LOAD, gammaL);
      circles = circles(point);
    } catch (InputException e) {
      throw e.in(file.toString(), 0);
    }
    Path target = output;
    if (target != null) {
      TwoPort twoPort = point.twoPort();
      boolean folds = Math.max(twoPort.s11().abs(), twoPort.s22().abs()) > extent;
      SmithChart chart =
          CirclesChart.of(
                  String.valueOf(file.getFileName()), point, circles, terminations, verdict(point))
              .grid(grid)
              .negativeResistance(
                  folds
                      ? SmithChart.NegativeResistance.FOLDED
                      : SmithChart.NegativeResistance.OUTSIDE);
      Svg.write(
          chart.seenThrough(new Viewport(Complex.ZERO, extent)).drawBelow(WIDTH),
          console.output(target));
      console.say("Wrote " + target + ".");
    }
    print(console, point, circles);
    return Exit.DONE;
  }

  private void checkChartOptions() {
    Path target = output;
    if (target != null && !UserFiles.extension(target).equals("svg")) {
      throw new InputException("The chart is written as SVG.", "Give a name that ends in .svg.")
          .in(target.toString(), 0);
    }
    if (extent < 0.01 || extent > 100) {
      throw new InputException(
          "The chart cannot reach |Γ| = " + Quantities.format(extent, Unit.NONE) + ".",
          "Give --extent from 0.01 to 100.");
    }
  }

  private OperatingPoint twoPortOf(Console console, DataFile data) {
    data.requirePorts(2, "Drawing circles");
    if (Double.isNaN(frequencyHz)) {
      throw new InputException(
          "Circles belong to one frequency.", "Give --at, within " + data.network().band() + ".");
    }
    OperatingPoint point = Simulator.operatingPoint(data, frequencyHz);
    Interpolation.warning(data.network(), frequencyHz)
        .ifPresent(problem -> console.report(problem.in(file.toString(), 0)));
    if (data.network().commonReferenceOhm().isEmpty()) {
      console.say(
          "note: Renormalized from the file's own references to "
              + Quantities.format(point.referenceOhm(), Unit.OHM)
              + ".");
    }
    unmeasured = Unmeasured.in(data.network());
    passive = Passivity.verdict(data.network());
    whyNoNoise = Simulator.whyNoiseIsUnknown(data, frequencyHz).orElse(whyNoNoise);
    return point;
  }

  private OperatingPoint stagesOf(Console console, Amplifier amplifier) {
    double hertz = Double.isNaN(frequencyHz) ? amplifier.frequencyHz() : frequencyHz;
    StageSplit cut =
        StageSplit.of(amplifier.circuit()).stream()
            .findFirst()
            .or(() -> wiredStages(console, amplifier.circuit()))
            .orElseThrow(
                () ->
                    new InputException(
                        "This design has no device, so it has no circles.",
                        "Add one, or give a data file."));
    for (Overlay.Plane plane : Overlay.Plane.values()) {
      terminations.put(plane, cut.termination(plane, hertz));
    }
    unmeasured = Unmeasured.in(amplifier.circuit());
    passive =
        Optional.of(Passivity.VERDICT)
            .filter(text -> amplifier.circuit().files().stream().noneMatch(Simulator::hasGain));
    whyNoNoise = Simulator.whyNoiseIsUnknown(amplifier.circuit(), hertz).orElse(whyNoNoise);
    return cut.middle(hertz);
  }

  /** From the first wired circuit with a device to the last, as one two-port. */
  private static Optional<StageSplit> wiredStages(Console console, Circuit circuit) {
    List<Boolean> holdsDevice =
        circuit.elements().stream()
            .map(element -> !Netlist.of(List.of(element)).planes().isEmpty())
            .toList();
    if (!holdsDevice.contains(true)) {
      return Optional.empty();
    }
    console.say(
        "note: These are the circles of the wired circuit as one two-port. They cannot show an oscillation inside it; `analyze` can.");
    return Optional.of(
        new StageSplit(
            "Wired circuit",
            circuit,
            holdsDevice.indexOf(true),
            holdsDevice.lastIndexOf(true) + 1));
  }

  private void choose(Overlay.Plane plane, String typed) {
    if (!typed.isEmpty()) {
      Complex gamma = Quantities.parseComplex(typed, Unit.NONE);
      if (gamma.abs() >= 1) {
        throw new InputException(
            Planes.symbol(plane) + " = " + Quantities.polar(gamma) + " has no positive resistance.",
            "Give a magnitude below 1.");
      }
      terminations.put(plane, gamma);
    }
  }

  private List<NamedCircle> circles(OperatingPoint point) {
    TwoPort s = point.twoPort();
    List<NamedCircle> circles = new ArrayList<>();
    if (unmeasured.isEmpty()) {
      circles.add(new NamedCircle(Kind.SOURCE_STABILITY, 0, s.sourceStabilityCircle().stable()));
      circles.add(new NamedCircle(Kind.LOAD_STABILITY, 0, s.loadStabilityCircle().stable()));
    } else if (Stream.of(gp, ga, gl, vswrOut).anyMatch(levels -> !levels.isEmpty())) {
      throw new InputException(
          unmeasured.get() + ", and the circles of --gp, --ga, --gl and --vswr-out rest on that.",
          Unmeasured.REMEDY);
    }
    gp.forEach(
        db ->
            circles.add(new NamedCircle(Kind.GP, db, s.operatingGainCircle(Decibels.toPower(db)))));
    ga.forEach(
        db ->
            circles.add(new NamedCircle(Kind.GA, db, s.availableGainCircle(Decibels.toPower(db)))));
    gs.forEach(
        db ->
            circles.add(
                new NamedCircle(
                    Kind.GS, db, s.unilateral().sourceGainCircle(Decibels.toPower(db)))));
    gl.forEach(
        db ->
            circles.add(
                new NamedCircle(Kind.GL, db, s.unilateral().loadGainCircle(Decibels.toPower(db)))));
    for (double db : nf) {
      NoiseParameters noise =
          point
              .noise()
              .orElseThrow(
                  () ->
                      new InputException(
                          whyNoNoise, "Leave out --nf, or use data with noise parameters."));
      circles.add(new NamedCircle(Kind.NF, db, noise.noiseCircle(db)));
    }
    Complex gammaIn = s.gammaIn(terminations.getOrDefault(Overlay.Plane.LOAD, Complex.ZERO));
    Complex gammaOut = s.gammaOut(terminations.getOrDefault(Overlay.Plane.SOURCE, Complex.ZERO));
    vswrIn.forEach(vswr -> circles.add(mismatch(Kind.SOURCE_MISMATCH, vswr, "Γin", gammaIn)));
    vswrOut.forEach(vswr -> circles.add(mismatch(Kind.LOAD_MISMATCH, vswr, "Γout", gammaOut)));
    return circles;
  }

  private String verdict(OperatingPoint point) {
    return unmeasured
        .map(Unmeasured::verdict)
        .or(() -> passive)
        .orElseGet(() -> CirclesChart.verdict(point.twoPort()));
  }

  private static NamedCircle mismatch(Kind kind, double vswr, String name, Complex port) {
    if (vswr < 1) {
      throw new InputException(
          "A VSWR cannot be " + Quantities.format(vswr, Unit.NONE) + ".", "Give 1 or more.");
    }
    if (!(port.abs() < 1)) {
      throw new InputException(
          name + " is " + Quantities.polar(port) + ", so no passive termination can match it.",
          "Choose a stable termination with --gamma-s or --gamma-l.");
    }
    return new NamedCircle(
        kind, vswr, Region.mismatchBelow(port, Reflections.magnitudeAtVswr(vswr)));
  }

  private void print(Console console, OperatingPoint point, List<NamedCircle> circles) {
    if (format.get() == Format.JSON) {
      Json.print(
          console.out(),
          json ->
              json.field("f_hz", point.frequencyHz())
                  .field("z0", point.referenceOhm())
                  .field("verdict", verdict(point))
                  .objects("circles", circles, circle -> circle.write(json)));
      return;
    }
    String title =
        "Circles at "
            + Quantities.hertz(point.frequencyHz())
            + ", against "
            + Quantities.format(point.referenceOhm(), Unit.OHM);
    Table.Builder table = Table.builder(title, "Circle", "Plane", "Centre", "Radius", "Remark");
    circles.forEach(circle -> circle.addRow(table));
    if (format.get() == Format.CSV) {
      Terminal.printCsv(console.out(), table.build());
    } else {
      Terminal.print(console.out(), table.build());
      console.out().println(verdict(point));
      console.out().println(Planes.meaning(Overlay.Plane.SOURCE) + ".");
    }
  }
}
