package org.scatterbench.cli.internal.design;

import java.util.List;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.StripCheck;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The dimensions of a microstrip line, or the properties of given dimensions. */
@Command(
    name = "microstrip",
    sortOptions = false,
    description =
        "Find a microstrip line's width and length on a board, or its impedance from them.")
public final class MicrostripCommand implements Subcommand {

  @Option(
      names = "--at",
      required = true,
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The frequency.")
  private double frequencyHz;

  @Option(
      names = "--z0",
      paramLabel = "Z",
      converter = Converters.Ohms.class,
      description = "The impedance wanted (default: 50).")
  private double z0Ohm = Double.NaN;

  @Option(
      names = "--width",
      paramLabel = "W",
      converter = Converters.Length.class,
      description = "The width, in place of --z0.")
  private double widthM = Double.NaN;

  @Option(
      names = "--angle",
      paramLabel = "DEG",
      converter = Converters.Degrees.class,
      description = "The electrical length wanted (default: 90).")
  private double degrees = Double.NaN;

  @Option(
      names = "--length",
      paramLabel = "L",
      converter = Converters.Length.class,
      description = "The length, in place of --angle.")
  private double lengthM = Double.NaN;

  @Mixin private BoardOptions board = new BoardOptions();
  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    if (!Double.isNaN(z0Ohm + widthM) || !Double.isNaN(degrees + lengthM)) {
      throw new InputException(
          "The line is described twice.", "Give --z0 or --width, and --angle or --length.");
    }
    Ranges.requirePositive(frequencyHz, Unit.HERTZ, "The frequency");
    Substrate substrate = board.required();
    Microstrip strip =
        Double.isNaN(widthM)
            ? Microstrip.withImpedance(
                substrate, Converters.given(z0Ohm).orElse(Circuit.USUAL_REFERENCE_OHM), frequencyHz)
            : new Microstrip(substrate, widthM);
    double wavelengthM = strip.wavelengthM(frequencyHz);
    double metres =
        Converters.given(lengthM).orElse(Converters.given(degrees).orElse(90) / 360 * wavelengthM);
    Ranges.requirePositive(metres, Unit.METRE, "A line's length");
    Element line =
        new Element.Line(
            Element.Line.Form.THROUGH,
            new TransmissionLine.Strip(substrate, strip.widthM(), metres));
    // Between a source and a load of its own impedance.
    double lossDb =
        Math.abs(
            Simulator.simulate(Circuit.of(List.of(line), strip.z0Ohm(frequencyHz)), frequencyHz)
                .gainDb(0));
    Table table =
        Table.figures("Microstrip at " + Quantities.hertz(frequencyHz))
            .row("Width", Value.of(strip.widthM(), Unit.METRE))
            .row("Length", Value.of(metres, Unit.METRE))
            .row("Impedance", Value.of(strip.z0Ohm(frequencyHz), Unit.OHM))
            .row("Electrical length", Value.of(360 * metres / wavelengthM, Unit.DEGREE))
            .row(
                "Effective permittivity",
                Value.of(strip.effectivePermittivity(frequencyHz), Unit.NONE))
            .row("Wavelength", Value.of(wavelengthM, Unit.METRE))
            .row("Loss", Value.of(lossDb, Unit.DECIBEL))
            .build();
    switch (format.get()) {
      case JSON ->
          Json.print(
              console.out(),
              json ->
                  json.field("width", strip.widthM())
                      .field("length", metres)
                      .field("z0", strip.z0Ohm(frequencyHz))
                      .field("angle_deg", 360 * metres / wavelengthM)
                      .field("effective_permittivity", strip.effectivePermittivity(frequencyHz))
                      .field("wavelength", wavelengthM)
                      .field("loss_db", lossDb));
      case CSV -> Terminal.printCsv(console.out(), table);
      default -> Terminal.print(console.out(), table);
    }
    strip
        .whyOutOfRange(frequencyHz)
        .ifPresent(reason -> console.report(Problem.warning(reason, StripCheck.REMEDY)));
    return Exit.DONE;
  }
}
