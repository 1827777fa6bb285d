package org.scatterbench.cli.internal.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.bias.Span;
import picocli.CommandLine.Option;

/** The options that ask for a bias circuit, and say what a device's file does not. */
final class SupplyOptions {
  @Option(
      names = "--supply",
      paramLabel = "V",
      converter = Converters.Volts.class,
      description =
          "Design the bias circuit for this supply. The next five options hold for every device, or for one, as in --hfe Q2=80..200.")
  private double volts = Double.NaN;

  @Option(
      names = "--bias",
      paramLabel = "V,I",
      description =
          "The operating point of the device's data, such as 3V,10mA (default: from its comments).")
  private List<String> point = new ArrayList<>();

  @Option(
      names = "--device-kind",
      paramLabel = "KIND",
      description =
          "bipolar, depletion-fet, enhancement-fet or gain-block, where the file does not show it.")
  private List<String> kind = new ArrayList<>();

  @Option(
      names = "--hfe",
      paramLabel = "LOW..HIGH",
      description = "A bipolar transistor's range of hFE (default: around what its data shows).")
  private List<String> hfe = new ArrayList<>();

  @Option(
      names = "--threshold",
      paramLabel = "LOW..HIGH",
      description = "A FET's range of threshold or pinch-off voltage, with its sign.")
  private List<String> threshold = new ArrayList<>();

  @Option(
      names = {"--vbe", "--vgs"},
      paramLabel = "V",
      description =
          "The input's voltage at the operating point (default: from the comments, else 0.8 V or the square law).")
  private List<String> inputVolts = new ArrayList<>();

  @Option(
      names = "--gate-supply",
      paramLabel = "V",
      converter = Converters.Volts.class,
      description =
          "A negative supply for a depletion FET's gate (default: a resistor in its source).")
  private double gateVolts = Double.NaN;

  /** For the devices of a design; empty without a supply. */
  Optional<BiasSpec> get(Circuit circuit) {
    Map<String, DataFile> devices = new LinkedHashMap<>();
    circuit.devices().forEach(device -> devices.put(device.designator(), device.file()));
    return get(devices);
  }

  /** For stages that are yet to be designed, whose devices are Q1, Q2 and so on. */
  Optional<BiasSpec> get(List<DataFile> stages) {
    Map<String, DataFile> devices = new LinkedHashMap<>();
    stages.forEach(file -> devices.put("Q" + (devices.size() + 1), file));
    return get(devices);
  }

  private Optional<BiasSpec> get(Map<String, DataFile> devices) {
    List<String> stated =
        Stream.of(point, kind, hfe, threshold, inputVolts).flatMap(List::stream).toList();
    if (Double.isNaN(volts)) {
      if (!stated.isEmpty() || !Double.isNaN(gateVolts)) {
        throw new InputException(
            "A bias circuit is designed only for a supply.", "Add one, such as --supply 5V.");
      }
      return Optional.empty();
    }
    Map<DataFile, Set<String>> names = new HashMap<>();
    for (String text : stated) {
      String name = deviceOf(text);
      if (!name.isEmpty()) {
        DataFile file =
            devices.entrySet().stream()
                .filter(each -> each.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "There is no device " + Excerpts.quote(name) + ".",
                            devices.isEmpty()
                                ? "Leave out the name."
                                : "Choose from " + String.join(", ", devices.keySet()) + "."));
        names.computeIfAbsent(file, any -> new HashSet<>()).add(name);
      }
    }
    Map<DataFile, BiasSpec> own = new HashMap<>();
    names.forEach((file, its) -> own.put(file, statedOf(its)));
    return Optional.of(statedOf(Set.of("")).withDevices(own));
  }

  private BiasSpec statedOf(Set<String> names) {
    return new BiasSpec(
        volts,
        Converters.given(gateVolts),
        given(kind, names).map(DeviceKind::parse),
        given(point, names).map(BiasSpec::parsePoint),
        given(hfe, names).map(text -> Span.parse(text, Unit.NONE)),
        given(threshold, names).map(text -> Span.parse(text, Unit.VOLT)),
        given(inputVolts, names).stream()
            .mapToDouble(text -> Quantities.parse(text, Unit.VOLT))
            .findFirst());
  }

  /** The designator before an equals sign, or nothing. */
  private static String deviceOf(String text) {
    return text.substring(0, Math.max(0, text.indexOf('='))).strip();
  }

  private static Optional<String> given(List<String> texts, Set<String> names) {
    List<String> values =
        texts.stream()
            .filter(text -> names.contains(deviceOf(text)))
            .map(text -> text.substring(text.indexOf('=') + 1))
            .distinct()
            .toList();
    if (values.size() > 1) {
      throw new InputException(
          Excerpts.quote(values.get(0))
              + " and "
              + Excerpts.quote(values.get(1))
              + " are given for the same data.",
          "Say which device each is for, as in --hfe Q2=80..200. Stages of one data file share what is stated of it.");
    }
    return values.stream().findFirst();
  }
}
