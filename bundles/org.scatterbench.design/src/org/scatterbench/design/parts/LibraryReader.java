package org.scatterbench.design.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.design.spice.RlcLibrary;
import org.scatterbench.design.spice.SpiceNumbers;

/** Reads a maker's library of parts. */
public final class LibraryReader {
  private LibraryReader() {}

  /** Reads a SPICE library whose names end in a value with its prefix. */
  public static PartLibrary read(Path path) {
    List<PartLibrary.Entry> entries = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (RlcLibrary.Model model : RlcLibrary.read(path, UserFiles.readSmall(path), problems::add)) {
      try {
        Matcher name = NAME.matcher(model.name());
        if (!name.matches()) {
          throw new InputException("Its name gives no value.", "");
        }
        PartType type = name.group(4) == null ? PartType.L : PartType.C;
        double value = SpiceNumbers.parse(name.group(3));
        RlcCurve curve = new RlcCurve(model.legs());
        entries.add(
            new PartLibrary.Entry(
                new Chip(
                    model.name(),
                    type,
                    value,
                    name.group(2).endsWith("GA") ? 0.02 : type.usualTolerance(),
                    EquivalentFit.of(Impedances.of(curve), type, value),
                    Optional.of(curve)),
                Optional.of(name.group(1))));
      } catch (InputException e) {
        problems.add(
            PartLibrary.unusable(
                model.name(), e.problems().get(0).in(path.toString(), model.line())));
      }
    }
    return new PartLibrary(path, entries, problems);
  }

  private static final Pattern NAME = Pattern.compile("(\\d{4})_(\\w+)_([\\d.]+[pnu])([fF])?");
}
