package org.scatterbench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.bias.DcLaw;

/**
 * What makes the SPICE export of a design with a supply run as it is: a stand-in for each biased
 * device, the source and the load, and the analyses.
 */
final class SpiceBench {
  /** These keep a stand-in's DC half and its small-signal half apart. */
  private static final String CHOKE = "1";

  private static final String BLOCK = "1u";

  private final Amplifier amplifier;
  private final String circuitName;
  private final Map<DataFile, BiasStage> stages = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();

  SpiceBench(Amplifier amplifier, String circuitName) {
    this.amplifier = amplifier;
    this.circuitName = circuitName;
    for (Element.Device device : amplifier.circuit().devices()) {
      amplifier.circuit().bias().orElseThrow().stages().stream()
          .filter(stage -> stage.device().equals(device.designator()))
          .forEach(stage -> stages.putIfAbsent(device.file(), stage));
    }
  }

  /** Whether it brings a model of that file. */
  boolean standsInFor(DataFile file) {
    return stages.containsKey(file);
  }

  /** Its cards, with the subcircuit that {@code models} names for each file. */
  String text(Map<DataFile, String> models) {
    lines.clear();
    lines.add("");
    comment(
        "The test bench. Delete it, from here to the end, to include the circuit in another netlist.");
    stages.forEach((file, stage) -> standIn(Objects.requireNonNull(models.get(file)), file, stage));
    double hertz = amplifier.frequencyHz();
    lines.add("");
    lines.add("Xdut in out " + circuitName);
    lines.add("Vin in 0 dc 0 ac 1 portnum 1 z0 " + amplifier.circuit().referenceOhm());
    lines.add("Vout out 0 dc 0 ac 0 portnum 2 z0 " + amplifier.circuit().referenceOhm());
    lines.add(".options temp=25 tnom=25");
    lines.add(".control");
    lines.add("op");
    lines.add("print -i(v.xdut.v" + Bias.SUPPLY_NODE + ")");
    amplifier.circuit().devices().stream()
        .filter(device -> standsInFor(device.file()))
        .map(device -> "xdut.x" + SpiceNames.legal(device.designator()).toLowerCase(Locale.ROOT))
        .forEach(
            path ->
                lines.add(
                    "print v(" + path + ".dout," + path + ".dcommon) i(v." + path + ".vsense)"));
    comment("The stand-ins hold only at the middle one of these three frequencies.");
    lines.add(
        "sp lin 3 " + Digits.rounded(0.99 * hertz, 12) + " " + Digits.rounded(1.01 * hertz, 12));
    lines.add("print db(s_2_1) db(s_1_1) db(s_2_2)");
    lines.add(".endc");
    lines.add(".end");
    return String.join("\n", lines) + "\n";
  }

  private void standIn(String model, DataFile file, BiasStage stage) {
    double hertz = amplifier.frequencyHz();
    lines.add("");
    comment(
        "A stand-in for "
            + file.name()
            + ": a typical device at DC, and its data at "
            + Quantities.hertz(hertz)
            + ".");
    comment(
        "It has no noise and no distortion. Put the vendor's model in its place for those, and for other frequencies.");
    lines.add(".subckt " + model + " port1 port2 common");
    lines.add("Lin port1 din " + CHOKE);
    lines.add("Cin din dcommon " + BLOCK);
    lines.add("Lout port2 sense " + CHOKE);
    lines.add("Vsense sense dout 0");
    lines.add("Vcommon dcommon common 0");
    lines.addAll(DcLaw.of(stage).spiceCards("din", "dout", "dcommon"));
    ParameterMatrix admittances =
        ParameterMatrix.of(file.at(hertz), ParameterKind.Y).requireEverywhere();
    for (int port = 1; port <= 2; port++) {
      lines.add("Cblock" + port + " port" + port + " a" + port + " " + BLOCK);
      lines.add("Rleak" + port + " a" + port + " common 1e9");
      // The voltage across this inductor is j times the port's at the design frequency.
      lines.add("Gturn" + port + " common j" + port + " a" + port + " common 1");
      lines.add("Lturn" + port + " j" + port + " common " + 1 / (2 * Math.PI * hertz));
      for (int from = 1; from <= 2; from++) {
        Complex y = admittances.get(0, port, from);
        lines.add(
            "Gre" + port + from + " a" + port + " common a" + from + " common " + y.getReal());
        lines.add(
            "Gim" + port + from + " a" + port + " common j" + from + " common " + y.getImaginary());
      }
    }
    lines.add(".ends " + model);
  }

  private void comment(String text) {
    lines.add(Spice.comment(text));
  }
}
