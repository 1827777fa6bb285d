package org.scatterbench.cli.internal.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.PlaneShift;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Parts as they are typed on the command line: {@code series:3.9nH+2ohm}, {@code line:75,40ps}. */
final class PartNotation {
  private PartNotation() {}

  static boolean isPart(String item) {
    return item.matches("(?s)(?:series|shunt|line|open-stub|short-stub):.*");
  }

  /** The vendors' files that stand for parts in an item. */
  static List<Path> files(String item) {
    return !item.matches("(?s)(?:series|shunt):.*")
        ? List.of()
        : terms(item.substring(item.indexOf(':') + 1)).stream()
            .filter(PartNotation::isFile)
            .map(Path::of)
            .toList();
  }

  /**
   * The element of an item for which {@link #isPart} holds. {@code files} gives each of its {@link
   * #files}.
   */
  static Element parse(String item, Function<Path, DataFile> files) {
    String value = item.substring(item.indexOf(':') + 1);
    return switch (item.substring(0, item.indexOf(':'))) {
      case "series" -> new Element.Series(branch(value, files));
      case "shunt" -> new Element.Shunt(branch(value, files));
      case "line" -> new Element.Line(Element.Line.Form.THROUGH, line(value));
      case "open-stub" -> new Element.Line(Element.Line.Form.OPEN_STUB, line(value));
      default -> new Element.Line(Element.Line.Form.SHORT_STUB, line(value));
    };
  }

  private static Branch branch(String text, Function<Path, DataFile> files) {
    List<String> terms = terms(text);
    return new Branch(
        terms.size() > 1 && text.contains("//") ? Branch.Join.PARALLEL : Branch.Join.SERIES,
        terms.stream()
            .map(term -> isFile(term) ? vendorPart(files.apply(Path.of(term))) : part(term))
            .toList());
  }

  /** Only the file is simulated, so the part's kind and value do not matter. */
  private static Part vendorPart(DataFile file) {
    return Part.resistor(1).withModel(new PartModel.Vendor(file));
  }

  /** A value has no extension, so a name with one is a file even where there is none. */
  private static boolean isFile(String term) {
    return term.matches("(?is)[^\\x00]+\\.(?:[a-z]\\d+p|[a-z]{2,5}|s2d)")
        && !term.matches("(?i)[\\d.]+[a-z]+|.*,q.*@.*");
  }

  /** The parts of a branch. A file's own name may hold a plus sign. */
  private static List<String> terms(String text) {
    if (isFile(text) && Files.exists(Path.of(text))) {
      return List.of(text);
    }
    List<String> inSeries = List.of(text.split("(?<![eE])\\+", -1));
    List<String> inParallel = List.of(text.split("//", -1));
    if (inSeries.size() > 1 && inParallel.size() > 1) {
      throw new InputException(
          "\"" + text + "\" has parts both in series and in parallel.",
          "Use either + or // in one branch.");
    }
    return inParallel.size() > 1 ? inParallel : inSeries;
  }

  private static Part part(String text) {
    String[] fields = text.strip().split(",[qQ]=?", 2);
    PartType type = type(fields[0]);
    Part part = Part.of(type, Quantities.parse(fields[0], type.unit()));
    if (fields.length == 1) {
      return part;
    }
    List<String> quality = PortEdits.halves(fields[1], "@", "3.9nH,Q40@2GHz");
    double q = Ranges.requirePositive(Quantities.parse(quality.get(0), Unit.NONE), Unit.NONE, "Q");
    return part.withQ(
        q,
        Ranges.requirePositive(
            Quantities.parse(quality.get(1), Unit.HERTZ), Unit.HERTZ, "The frequency of a Q"));
  }

  private static PartType type(String value) {
    if (value.matches(".*[hH]")) {
      return PartType.L;
    }
    if (value.matches(".*[fF]")) {
      return PartType.C;
    }
    if (value.matches("[\\d.]+[pnuµμ]\\d*")) {
      throw new InputException(
          "\"" + value + "\" may be an inductor or a capacitor.", "End it in H, F or ohm.");
    }
    return PartType.R;
  }

  private static TransmissionLine line(String text) {
    List<String> halves = PortEdits.halves(text, ",", "line:75,90deg@2GHz");
    PlaneShift length = PlaneShift.parse(halves.get(1));
    if (length.radians() != 0) {
      throw new InputException(
          "The length \"" + halves.get(1) + "\" has no frequency.",
          "Type it like 90deg@2GHz or 125ps.");
    }
    return new TransmissionLine.Ideal(
        Quantities.parse(halves.get(0), Unit.OHM), length.delaySeconds());
  }
}
