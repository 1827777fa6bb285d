package org.scatterbench.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.microstrip.Substrate;

/**
 * The field "chain": a circuit's elements from source to load. Each method gives what writes the
 * element, or nothing if a chain cannot hold it.
 */
final class ChainJson implements Element.Visitor<Optional<Runnable>> {
  private final Json json;

  private ChainJson(Json json) {
    this.json = json;
  }

  static void write(Json json, List<Element> elements) {
    List<Optional<Runnable>> writers =
        elements.stream().map(element -> element.accept(new ChainJson(json))).toList();
    if (writers.stream().allMatch(Optional::isPresent)) {
      json.objects("chain", writers, writer -> writer.orElseThrow().run());
    }
  }

  @Override
  public Optional<Runnable> series(Element.Series series) {
    return withParts(series, "series", () -> branch(series.branch()));
  }

  @Override
  public Optional<Runnable> shunt(Element.Shunt shunt) {
    return withParts(shunt, "shunt", () -> branch(shunt.branch()));
  }

  @Override
  public Optional<Runnable> line(Element.Line line) {
    if (line.board().isPresent()) {
      return Optional.empty();
    }
    String kind =
        switch (line.form()) {
          case THROUGH -> "line";
          case OPEN_STUB -> "open-stub";
          case SHORT_STUB -> "short-stub";
        };
    return Optional.of(
        line.line()
            .accept(
                new TransmissionLine.Visitor<Runnable>() {
                  @Override
                  public Runnable ideal(TransmissionLine.Ideal ideal) {
                    return () ->
                        json.field("kind", kind)
                            .field("z0", ideal.z0Ohm())
                            .field("delay", ideal.delaySeconds());
                  }

                  @Override
                  public Runnable strip(TransmissionLine.Strip strip) {
                    return () ->
                        json.field("kind", "microstrip-" + kind)
                            .field("width", strip.widthM())
                            .field("length", strip.lengthM())
                            .name("substrate")
                            .object(() -> substrate(strip.substrate()));
                  }
                }));
  }

  @Override
  public Optional<Runnable> block(Element.Block block) {
    return Optional.of(() -> json.field("kind", "block").file(block.file()));
  }

  @Override
  public Optional<Runnable> device(Element.Device device) {
    return withParts(
        device,
        "device",
        () -> {
          json.file(device.file());
          device.common().ifPresent(branch -> json.name("common").object(() -> branch(branch)));
          device.feedback().ifPresent(branch -> json.name("feedback").object(() -> branch(branch)));
        });
  }

  @Override
  public Optional<Runnable> wired(Element.Wired wired) {
    return Optional.empty();
  }

  /**
   * A chain has no place for parasitics or copper. Vendors' files get kinds of their own, so that
   * no reader takes the nominal values for the circuit.
   */
  private Optional<Runnable> withParts(Element element, String kind, Runnable fields) {
    if (element.board().isPresent()
        || element.parts().stream()
            .anyMatch(
                part ->
                    part.model() instanceof PartModel.Parasitic || part.stocked().isPresent())) {
      return Optional.empty();
    }
    String prefix =
        element.parts().stream().anyMatch(part -> part.vendorFile().isPresent()) ? "vendor-" : "";
    return Optional.of(
        () -> {
          json.field("kind", prefix + kind);
          fields.run();
        });
  }

  private void branch(Branch branch) {
    json.field("join", branch.join().name().toLowerCase(Locale.ROOT));
    json.objects(
        "parts",
        branch.parts(),
        part -> {
          json.field("type", part.type().name())
              .field("value", part.value())
              .field("esr", part.model() instanceof PartModel.FixedEsr esr ? esr.ohms() : 0.0);
          part.vendorFile().ifPresent(json::file);
        });
  }

  private void substrate(Substrate board) {
    json.field("permittivity", board.permittivity())
        .field("height", board.heightM())
        .field("thickness", board.thicknessM())
        .field("loss_tangent", board.lossTangent())
        .field("resistivity", board.resistivityOhmM())
        .field("roughness", board.roughnessM())
        .field("model", board.model().id());
  }
}
