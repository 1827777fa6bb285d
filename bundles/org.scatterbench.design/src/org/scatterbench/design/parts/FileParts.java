package org.scatterbench.design.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.design.spice.RlcLibrary;
import org.scatterbench.formats.FileTree;
import org.scatterbench.formats.Formats;
import org.scatterbench.formats.Selection;

/**
 * The parts in one file of a library.
 *
 * @param refused the name and the reason of whatever cannot be used
 */
record FileParts(List<Found> parts, List<Problem> refused) {
  /**
   * A part, where it is, and what was assumed of it.
   *
   * @param remarks sentences that many parts may share, and that are told once for them all
   */
  record Found(PartLibrary.Entry entry, Path file, int line, List<Problem> remarks) {}

  private static final Problem UNNAMED =
      note("The name gives no value, so it is taken from the data.");
  private static final Problem UNSIZED = note("The name gives no size, so any size is assumed.");
  private static final Problem LIFTED =
      note("The data is slightly active, so its negative resistance is lifted to 0 Ω.");

  /** A word with letters and digits that is too long for a quantity. */
  private static final Pattern PART_NUMBER =
      Pattern.compile("(?=.*\\d)(?:\\p{Alpha}[\\w.-]{2,}|(?=.*\\p{Alpha})\\w[\\w.-]{6,})");

  /** The name of a variable that ends in its unit, as C_pF and L(nH) do. */
  private static final Pattern UNIT_IN_NAME = Pattern.compile("(?i).*?([pnuµ][FH]|ohms?)[)\\]]?");

  /**
   * Reads one of a tree's files, for the library at {@code root}. Whatever is wrong with it ends
   * among the refused.
   */
  static FileParts read(FileTree tree, Path root, Path file) {
    Reader reader = new Reader(root, file);
    reader.attempt(
        String.valueOf(file.getFileName()),
        0,
        () -> {
          byte[] text = Formats.hasDataName(file) ? new byte[0] : tree.bytes(file);
          if (RlcLibrary.holdsSubcircuits(text)) {
            reader.takeCircuits(text);
          } else if (LibraryFiles.hasSpiceName(file)) {
            throw new InputException("It has no .subckt that can be read as text.", "");
          } else {
            reader.takeData(tree.read(file));
          }
        });
    return new FileParts(List.copyOf(reader.parts), List.copyOf(reader.refused));
  }

  private static Problem note(String text) {
    return new Problem(Severity.NOTE, "", 0, text, "");
  }

  private static final class Reader {
    final List<Found> parts = new ArrayList<>();
    final List<Problem> refused = new ArrayList<>();
    private final Path file;

    /**
     * The size that the file's name or a folder of the library states, for parts whose own names
     * state none.
     */
    private final Optional<String> sizeAround;

    Reader(Path root, Path file) {
      this.file = file;
      sizeAround =
          Stream.iterate(file, place -> place != null && place.startsWith(root), Path::getParent)
              .flatMap(
                  place -> PartName.imperialSizeIn(String.valueOf(place.getFileName())).stream())
              .findFirst();
    }

    void attempt(String name, int line, Runnable step) {
      try {
        step.run();
      } catch (InputException e) {
        Problem fault =
            e.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .findFirst()
                .orElse(e.problems().get(0));
        refused.add(PartLibrary.unusable(name, fault.in(file.toString(), line)));
      }
    }

    void takeCircuits(byte[] text) {
      List<RlcLibrary.Model> models = RlcLibrary.read(file, text, refused::add);
      for (RlcLibrary.Model model : models) {
        attempt(
            model.name(),
            model.line(),
            () -> {
              RlcCurve curve = new RlcCurve(model.legs());
              take(
                  model.name(),
                  model.name(),
                  model.line(),
                  Impedances.of(curve),
                  identity -> curve,
                  List.of());
            });
      }
      refused.sort(Comparator.comparingInt(Problem::line));
    }

    void takeData(DataContent content) {
      List<DataBlock> blocks = content.blocks();
      String stem = UserFiles.stem(file);
      List<String> labels = Selection.labels(content);
      List<String> numbers = blocks.stream().map(Reader::partNumber).toList();
      boolean areNumbered = !numbers.contains("") && Set.copyOf(numbers).size() == blocks.size();
      for (int index = 0; index < blocks.size(); index++) {
        DataBlock block = blocks.get(index);
        String name =
            blocks.size() == 1
                ? stem
                : areNumbered ? numbers.get(index) : stem + "[" + labels.get(index) + "]";
        String spelled = blocks.size() == 1 || areNumbered ? name : valuesOf(block) + " " + stem;
        attempt(
            name,
            0,
            () -> {
              Measurement measured = Measurement.of(file, block.network());
              List<Problem> remarks =
                  new ArrayList<>(measured.wasActive() ? List.of(LIFTED) : List.of());
              content.problems().stream()
                  .filter(problem -> problem.severity() == Severity.WARNING)
                  .forEach(remarks::add);
              take(
                  name,
                  spelled,
                  0,
                  measured.impedances(),
                  identity ->
                      new MeasuredCurve(
                          identity.type(), identity.equivalent(), measured.impedances()),
                  remarks);
            });
      }
    }

    private void take(
        String name,
        String spelled,
        int line,
        Impedances data,
        Function<Identity, Chip.Curve> curve,
        List<Problem> earlier) {
      PartName said = PartName.of(spelled);
      Identity identity = Identity.of(said, data);
      Optional<String> size = said.size().or(() -> sizeAround);
      List<Problem> remarks = new ArrayList<>(earlier);
      if (!identity.isNamed()) {
        remarks.add(UNNAMED);
      }
      if (size.isEmpty()) {
        remarks.add(UNSIZED);
      }
      Chip chip =
          new Chip(
              name,
              identity.type(),
              identity.value(),
              identity.tolerance(),
              identity.equivalent(),
              Optional.of(curve.apply(identity)));
      parts.add(new Found(new PartLibrary.Entry(chip, size), file, line, remarks));
    }

    /**
     * The longest word among a block's variables that looks like a part number; empty if none does.
     */
    private static String partNumber(DataBlock block) {
      return block.variables().values().stream()
          .flatMap(value -> Arrays.stream(value.split("[\\s\"]+")))
          .filter(
              word ->
                  word.length() <= Limits.NAME_CHARACTERS
                      && PART_NUMBER.matcher(word).matches()
                      && !word.matches("[\\d.]+[eE][-+]?\\d+"))
          .max(Comparator.comparingInt(String::length))
          .orElse("");
    }

    /** A block's variables as a name would spell them: C_pF = 1.5 is 1.5pF. */
    private static String valuesOf(DataBlock block) {
      return block.variables().entrySet().stream()
          .map(
              variable -> {
                Matcher unit = UNIT_IN_NAME.matcher(variable.getKey());
                return variable.getValue() + (unit.matches() ? unit.group(1) : "");
              })
          .collect(Collectors.joining(" "));
    }
  }
}
