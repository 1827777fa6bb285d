package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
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
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.core.parts.TypicalFamily;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the parts of libraries, or the typical ones. */
@Command(
    name = "parts",
    description =
        "What a library of parts holds, and what of it cannot be used; without PATH, the typical parts.")
public final class PartsCommand implements Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description = "A folder or zip of Touchstone files, MDIF, or SPICE subcircuits.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--at",
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The frequency of Q and of the value that a part acts as (default: 1 GHz).")
  private double frequencyHz = 1e9;

  @Option(
      names = "--size",
      paramLabel = "CODE",
      description = "Only the parts of this size, such as 0402, and those that state none.")
  private String size = "";

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    Ranges.requirePositive(frequencyHz, Unit.HERTZ, "The frequency");
    List<PartLibrary> libraries = paths.stream().map(console::readLibrary).toList();
    List<PartLibrary.Entry> entries =
        (libraries.isEmpty() ? typical() : libraries.stream().flatMap(PartsCommand::sorted))
            .filter(entry -> size.isEmpty() || entry.size().orElse(size).equals(size))
            .toList();
    if (entries.isEmpty()) {
      throw new InputException(
          "There is no usable part"
              + (size.isEmpty() ? "." : " of the size " + Excerpts.quote(size) + "."),
          "A library holds Touchstone files, MDIF or SPICE subcircuits of R, L and C.");
    }
    switch (format.get()) {
      case JSON -> Json.print(console.out(), json -> write(json, entries, libraries));
      case CSV -> Terminal.printCsv(console.out(), table(entries));
      case TABLE -> Terminal.print(console.out(), table(entries));
    }
    return Exit.DONE;
  }

  private static Stream<PartLibrary.Entry> typical() {
    return Arrays.stream(TypicalFamily.values())
        .flatMap(
            family ->
                family.chips(ValueSeries.E24).stream()
                    .map(chip -> new PartLibrary.Entry(chip, Optional.of(family.size().id()))));
  }

  private static Stream<PartLibrary.Entry> sorted(PartLibrary library) {
    return library.entries().stream()
        .sorted(
            Comparator.comparing((PartLibrary.Entry entry) -> entry.chip().type())
                .thenComparing(entry -> entry.size().orElse(""))
                .thenComparingDouble(entry -> entry.chip().value()));
  }

  private Table table(List<PartLibrary.Entry> entries) {
    Table.Builder table =
        Table.builder(
            entries.size()
                + (entries.size() == 1 ? " part at " : " parts at ")
                + Quantities.hertz(frequencyHz),
            "Name",
            "Type",
            "Value",
            "Size",
            "Tolerance",
            "Self-resonance",
            "Q",
            "Acts as",
            "Data from",
            "Data to");
    for (PartLibrary.Entry entry : entries) {
      Chip chip = entry.chip();
      Optional<Band> band = dataBand(chip);
      table.row(
          chip.name(),
          Value.of(chip.type().name()),
          Value.of(chip.value(), chip.type().unit()),
          Value.of(entry.size().orElse("any")),
          Value.of(100 * chip.tolerance(), Unit.PERCENT),
          Value.of(
              Double.isFinite(chip.selfResonanceHz())
                  ? Digits.rounded(chip.selfResonanceHz(), 3)
                  : Double.NaN,
              Unit.HERTZ,
              "none"),
          Value.of(q(chip), Unit.NONE, "none"),
          Value.of(actsAs(chip), chip.type().unit(), "past resonance"),
          Value.of(
              band.map(Band::lowHz).orElse(Double.NaN),
              Unit.HERTZ,
              chip.isTypical() ? "laws" : "circuit"),
          Value.of(band.map(Band::highHz).orElse(Double.NaN), Unit.HERTZ, ""));
    }
    return table.build();
  }

  private void write(Json json, List<PartLibrary.Entry> entries, List<PartLibrary> libraries) {
    json.field("f_hz", frequencyHz);
    json.objects(
        "parts",
        entries,
        entry -> {
          Chip chip = entry.chip();
          json.field("name", chip.name())
              .field("type", chip.type().name())
              .field("value", chip.value())
              .name("size");
          entry.size().ifPresentOrElse(json::value, json::nothing);
          json.field("tolerance", chip.tolerance())
              .field("self_resonance_hz", chip.selfResonanceHz())
              .field("q", q(chip))
              .field("acts_as", actsAs(chip))
              .field("z", chip.impedanceOhm(frequencyHz))
              .field("data_from_hz", dataBand(chip).map(Band::lowHz).orElse(Double.NaN))
              .field("data_to_hz", dataBand(chip).map(Band::highHz).orElse(Double.NaN));
        });
    json.objects(
        "problems",
        libraries.stream().flatMap(library -> library.problems().stream()).toList(),
        problem ->
            json.field("severity", problem.severity().label())
                .field("file", problem.file())
                .field("line", problem.line())
                .field("message", problem.message()));
  }

  private static Optional<Band> dataBand(Chip chip) {
    return chip.curve().flatMap(Chip.Curve::dataBand);
  }

  /** |X|/R, as data sheets give it; not finite for a resistor, past resonance, or without loss. */
  private double q(Chip chip) {
    Complex ohms = chip.impedanceOhm(frequencyHz);
    boolean hasOne =
        chip.type() != PartType.R
            && Double.isFinite(actsAs(chip))
            && ohms.getReal() > 1e-12 * ohms.abs();
    return hasOne ? Math.abs(ohms.getImaginary()) / ohms.getReal() : Double.NaN;
  }

  /**
   * The value of the ideal part with its reactance, or a resistor's resistance; not finite past
   * resonance.
   */
  private double actsAs(Chip chip) {
    Complex ohms = chip.impedanceOhm(frequencyHz);
    if (chip.type() == PartType.R) {
      return ohms.getReal();
    }
    if (ohms.getImaginary() == 0) {
      return Double.NaN;
    }
    Part ideal = Part.ofReactance(ohms.getImaginary(), frequencyHz);
    return ideal.type() == chip.type() ? ideal.value() : Double.NaN;
  }
}
