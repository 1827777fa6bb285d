package org.scatterbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.microstrip.Substrate;

/** The field "netlist": everything that was simulated, so that any nodal simulator can check it. */
final class NetlistJson implements Primitive.Visitor<Json> {
  private final Json json;

  private final Tolerances tolerances;
  private int partCount;

  private NetlistJson(Json json, Tolerances tolerances) {
    this.json = json;
    this.tolerances = tolerances;
  }

  static void write(Json json, Circuit circuit) {
    Netlist netlist = circuit.netlist();
    NetlistJson writer = new NetlistJson(json, Tolerances.of(circuit));
    json.name("netlist")
        .object(
            () -> {
              json.texts("ports", netlist.ports());
              json.objects(
                  "terminations", List.of(circuit.source(), circuit.load()), writer::termination);
              json.name("substrate");
              netlist
                  .substrate()
                  .ifPresentOrElse(
                      board -> json.object(() -> writer.substrate(board)), json::nothing);
              json.objects(
                  "supplies",
                  netlist.supplies(),
                  supply -> json.field("node", supply.node()).field("volts", supply.volts()));
              json.objects("elements", netlist.primitives(), primitive -> primitive.accept(writer));
            });
  }

  @Override
  public Json lumped(Primitive.Lumped lumped) {
    Part part = lumped.part();
    start(part.type().name(), lumped, lumped.nodes())
        .field("value", part.value())
        .field(
            "tolerance",
            part.vendorFile().isPresent() ? part.tolerance() : tolerances.spread(partCount));
    partCount++;
    return part.model()
        .accept(
            new PartModel.Visitor<Json>() {
              @Override
              public Json ideal() {
                return model("model", part, new PartModel.Parasitic(0, 0, 0, 0));
              }

              @Override
              public Json fixedEsr(PartModel.FixedEsr esr) {
                return model("model", part, new PartModel.Parasitic(esr.ohms(), 0, 0, 0));
              }

              @Override
              public Json parasitic(PartModel.Parasitic chip) {
                return model("model", part, chip);
              }

              @Override
              public Json stocked(PartModel.Stocked real) {
                Chip chip = real.chip();
                if (chip.isTypical()) {
                  json.field("typical", chip.name());
                  return model("model", part, chip.equivalent().parasitics());
                }
                json.field("part", chip.name())
                    .field("library", real.family().library().orElseThrow().toString());

                return model(
                    "fitted_model",
                    part.withValue(chip.equivalent().value()),
                    chip.equivalent().parasitics());
              }

              @Override
              public Json vendor(PartModel.Vendor vendor) {
                Path path = vendor.file().path();
                return json.field("part", UserFiles.stem(path))
                    .file(vendor.file())
                    .field("mounting", lumped.mounting().name().toLowerCase(Locale.ROOT));
              }
            });
  }

  @Override
  public Json line(Primitive.Line line) {
    List<String> nodes =
        line.isOverGround() ? List.of(line.nodes().get(0), line.nodes().get(2)) : line.nodes();
    return line.line()
        .accept(
            new TransmissionLine.Visitor<Json>() {
              @Override
              public Json ideal(TransmissionLine.Ideal ideal) {
                return start("line", line, nodes)
                    .field("z0", ideal.z0Ohm())
                    .field("delay", ideal.delaySeconds());
              }

              @Override
              public Json strip(TransmissionLine.Strip strip) {
                return start("microstrip", line, nodes)
                    .field("width", strip.widthM())
                    .field("length", strip.lengthM());
              }
            });
  }

  @Override
  public Json data(Primitive.Data data) {
    return start(data.isDevice() ? "device" : "block", data, data.nodes()).file(data.file());
  }

  @Override
  public Json coupling(Primitive.Coupling coupling) {
    return start("K", coupling, List.of())
        .texts("inductors", List.of(coupling.first(), coupling.second()))
        .field("value", coupling.coefficient());
  }

  @Override
  public Json printed(Primitive.Printed printed) {
    return printed
        .copper()
        .accept(
            new Copper.Visitor<Json>() {
              @Override
              public Json trace(Copper.Trace trace) {
                return start("microstrip", printed, printed.nodes())
                    .field("width", trace.widthM())
                    .field("length", trace.lengthM());
              }

              @Override
              public Json pad(Copper.Pad pad) {
                return start("C", printed, printed.nodes())
                    .field("value", pad.farads())
                    .field("parasitic", true);
              }

              @Override
              public Json inductance(Copper.Inductance inductance) {
                return start("L", printed, printed.nodes())
                    .field("value", inductance.henries())
                    .field("parasitic", true);
              }

              @Override
              public Json vias(Copper.Vias vias) {
                return start("via", printed, printed.nodes())
                    .field("diameter", vias.diameterM())
                    .field("count", vias.count())
                    .field("inductance", vias.henries())
                    .field("resistance", vias.ohms());
              }
            });
  }

  private Json start(String kind, Primitive primitive, List<String> nodes) {
    return json.field("kind", kind).field("name", primitive.designator()).texts("nodes", nodes);
  }

  /**
   * Z = (r·(f/1 GHz)^r_exponent + jωl + 1/(jωc)) in parallel with cp. What is zero or absent is
   * left out.
   */
  private Json model(String field, Part part, PartModel.Parasitic chip) {
    return json.name(field)
        .object(
            () -> {
              unlessZero("r", chip.esrAt1GhzOhm() + valueIf(part, PartType.R));
              unlessZero("r_exponent", part.type() == PartType.R ? 0 : chip.esrExponent());
              unlessZero("l", chip.seriesHenries() + valueIf(part, PartType.L));
              unlessZero("c", valueIf(part, PartType.C));
              unlessZero("cp", chip.parallelFarads());
            });
  }

  private static double valueIf(Part part, PartType type) {
    return part.type() == type ? part.value() : 0;
  }

  private void unlessZero(String name, double value) {
    if (value != 0) {
      json.field(name, value);
    }
  }

  private void termination(Termination termination) {
    if (termination instanceof Termination.Fixed fixed) {
      json.field("z", fixed.impedanceOhm());
    } else {
      json.file(((Termination.Measured) termination).file());
    }
  }

  private void substrate(Substrate board) {
    json.field("er", board.permittivity())
        .field("height", board.heightM())
        .field("thickness", board.thicknessM())
        .field("tan_delta", board.lossTangent())
        .field("resistivity", board.resistivityOhmM())
        .field("roughness", board.roughnessM())
        .field("model", board.model().id());
  }
}
