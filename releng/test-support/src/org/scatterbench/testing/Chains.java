package org.scatterbench.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.network.Network;

/** Reads the JSON chain of a command back into elements, as another simulator would. */
public final class Chains {
  private Chains() {}

  public static List<Element> elements(JsonTree chain, Function<Path, Network> reader) {
    return chain.items().stream().map(item -> element(item, reader)).toList();
  }

  private static Element element(JsonTree item, Function<Path, Network> reader) {
    return switch (item.get("kind").text()) {
      case "series" -> new Element.Series(branch(item));
      case "shunt" -> new Element.Shunt(branch(item));
      case "line" -> line(Element.Line.Form.THROUGH, item);
      case "open-stub" -> line(Element.Line.Form.OPEN_STUB, item);
      case "short-stub" -> line(Element.Line.Form.SHORT_STUB, item);
      case "device" -> {
        Path path = Path.of(item.get("file").text());
        yield new Element.Device(
            new DataFile(path, reader.apply(path)),
            optional(item, "common"),
            optional(item, "feedback"));
      }
      default -> throw new AssertionError("Unknown kind in " + item);
    };
  }

  private static Element line(Element.Line.Form form, JsonTree item) {
    return new Element.Line(
        form, new TransmissionLine.Ideal(item.get("z0").number(), item.get("delay").number()));
  }

  private static Optional<Branch> optional(JsonTree item, String name) {
    return item.has(name) ? Optional.of(branch(item.get(name))) : Optional.empty();
  }

  private static Branch branch(JsonTree item) {
    List<Part> parts = new ArrayList<>();
    for (JsonTree part : item.get("parts").items()) {
      PartType type = PartType.valueOf(part.get("type").text());
      parts.add(
          Part.of(type, part.get("value").number())
              .withEsr(part.get("esr").number())
              .withTolerance(0));
    }
    return new Branch(Branch.Join.valueOf(item.get("join").text().toUpperCase(Locale.ROOT)), parts);
  }
}
