package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.ResultOutput;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.DrivenPort;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A load's reflection, and the waves and powers between it and a source. */
@Command(
    name = "oneport",
    sortOptions = false,
    description =
        "Γ, Z, VSWR and losses of a load, and the waves and powers when a source drives it.")
public final class OnePortCommand implements Subcommand {
  private static final double MILLIWATT = 1e-3;

  @Parameters(
      paramLabel = "LOAD",
      arity = "0..1",
      description = "An impedance such as 25+j10, open, short, or a one-port file with --at.")
  private String load = "";

  @Option(
      names = "--gamma",
      paramLabel = "Γ",
      description = "The load as a reflection coefficient instead, such as 0.5@120.")
  private String gamma = "";

  @Option(
      names = "--at",
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The frequency at which to read the file.")
  private double frequencyHz = Double.NaN;

  @Option(
      names = "--z0",
      paramLabel = "Z",
      converter = Converters.Impedance.class,
      description = "The reference (default: 50).")
  private Complex referenceOhm = new Complex(Circuit.USUAL_REFERENCE_OHM);

  @Option(
      names = "--source",
      paramLabel = "Z",
      description = "The source's impedance (default: the reference).")
  private String source = "";

  @Option(
      names = "--volts",
      paramLabel = "V",
      description = "The source's open-circuit peak voltage (default: 1V).")
  private String volts = "";

  @Option(
      names = "--power",
      paramLabel = "P",
      description = "The source's available power instead, such as 1mW or -10dBm.")
  private String power = "";

  @Mixin private Format.Choice format = new Format.Choice();

  private record Figure(String key, String label, Value value) {}

  /** Whether a load is given as a file: its text ends in an extension. */
  static boolean isFile(String load) {
    return load.matches("(?is).*\\.[a-z]\\w+");
  }

  @Override
  public Exit run(Console console) {
    Complex sourceOhm = source.isEmpty() ? referenceOhm : Quantities.parseComplex(source, Unit.OHM);
    List<Figure> figures =
        figures(new DrivenPort(sourceVolts(sourceOhm), sourceOhm, loadOhm(console), referenceOhm));
    if (format.get() == Format.JSON) {
      Json.print(
          console.out(),
          json -> figures.forEach(figure -> json.name(figure.key()).value(figure.value())));
      return Exit.DONE;
    }
    Table.Builder table =
        Table.figures(
            "Against " + Quantities.cartesian(referenceOhm, Unit.OHM) + ", with peak phasors");
    figures.forEach(
        figure ->
            table.row(format.get() == Format.CSV ? figure.key() : figure.label(), figure.value()));
    ResultOutput.print(console, format.get(), Result.builder().table(table.build()).build());
    return Exit.DONE;
  }

  private Complex loadOhm(Console console) {
    if (load.isEmpty() == gamma.isEmpty()) {
      throw new InputException("The load must be given once.", "Give either LOAD or --gamma.");
    }
    if (load.isEmpty()) {
      return Reflections.impedance(Quantities.parseComplex(gamma, Unit.NONE), referenceOhm);
    }
    if (!isFile(load)) {
      return Converters.loadOhm(load);
    }
    if (Double.isNaN(frequencyHz)) {
      throw new InputException("A file's load needs a frequency.", "Give --at F.");
    }
    DataFile file = console.readData(Path.of(load), frequencyHz);
    file.requirePorts(1, "A load");
    return Termination.Measured.impedancesOf(file.at(frequencyHz)).get(0);
  }

  private Complex sourceVolts(Complex sourceOhm) {
    if (power.isEmpty()) {
      return volts.isEmpty() ? Complex.ONE : Quantities.parseComplex(volts, Unit.VOLT);
    }
    if (!volts.isEmpty()) {
      throw new InputException("The source has both a voltage and a power.", "Give one of them.");
    }
    boolean level = power.toLowerCase(Locale.ROOT).endsWith("dbm");
    double watts =
        level
            ? MILLIWATT
                * Decibels.toPower(
                    Quantities.parse(power.substring(0, power.length() - 1), Unit.DECIBEL))
            : Quantities.parse(power, Unit.WATT);
    return DrivenPort.voltsFor(watts, sourceOhm);
  }

  private static List<Figure> figures(DrivenPort port) {
    Complex z = port.loadOhm();
    double size = port.loadGamma().abs();
    return List.of(
        new Figure(
            "z", "Z", z.isInfinite() ? new Value.Missing("∞: an open") : Value.of(z, Unit.OHM)),
        new Figure(
            "y",
            "Y",
            z.abs() == 0
                ? new Value.Missing("∞: a short")
                : Value.of(z.reciprocal(), Unit.SIEMENS)),
        new Figure("gamma", "Γ", Value.of(port.loadGamma(), Unit.NONE)),
        new Figure("vswr", "VSWR", Value.of(Reflections.vswr(size), Unit.NONE, "∞: |Γ| = 1")),
        new Figure(
            "return_loss_db",
            "Return loss",
            Value.of(Reflections.returnLossDb(size), Unit.DECIBEL, "∞: matched")),
        new Figure(
            "mismatch_loss_db",
            "Mismatch loss",
            Value.of(Reflections.mismatchLossDb(size), Unit.DECIBEL, "none: |Γ| ≥ 1")),
        new Figure("source_volts", "Source voltage", Value.of(port.sourceVolts(), Unit.VOLT)),
        new Figure("gamma_s", "Γs", Value.of(port.sourceGamma(), Unit.NONE)),
        new Figure("bs", "Source wave bs, in √W", Value.of(port.sourceWave(), Unit.NONE)),
        new Figure("a", "Incident wave a, in √W", Value.of(port.incidentWave(), Unit.NONE)),
        new Figure("b", "Reflected wave b, in √W", Value.of(port.reflectedWave(), Unit.NONE)),
        new Figure("volts", "Port voltage", Value.of(port.voltageVolts(), Unit.VOLT)),
        new Figure("amperes", "Port current", Value.of(port.currentAmperes(), Unit.AMPERE)),
        new Figure("available_w", "Available power", Value.of(port.availableWatts(), Unit.WATT)),
        new Figure("reflected_w", "Reflected power", Value.of(port.reflectedWatts(), Unit.WATT)),
        new Figure("delivered_w", "Delivered power", Value.of(port.deliveredWatts(), Unit.WATT)));
  }
}
