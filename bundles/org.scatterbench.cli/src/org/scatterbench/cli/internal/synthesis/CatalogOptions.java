package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.parts.TypicalFamily;
import picocli.CommandLine.Option;

/** The options that say which real parts a board is built from. */
final class CatalogOptions {
  @Option(
      names = "--size",
      paramLabel = "0402|0603",
      description = "The size of the parts (default: 0402).")
  private @Nullable String size;

  @Option(
      names = "--parts",
      paramLabel = "PATH",
      description =
          "A vendor's library: a folder or zip of Touchstone files, MDIF, or SPICE subcircuits. Repeat it for several (default: typical parts).")
  private List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--inductor-kind",
      paramLabel = "wirewound|multilayer|film",
      description = "The typical inductors, where no library has any (default: wirewound).")
  private @Nullable String inductorKind;

  /** Whether any of them was given. */
  boolean isGiven() {
    return size != null || inductorKind != null || !libraries.isEmpty();
  }

  /** The parts, after reporting what could not be used of each library. */
  Catalog get(Console console, ValueSeries series) {
    ChipSize chosen = ChipSize.parse(Objects.requireNonNullElse(size, ChipSize.S0402.id()));
    String kind = inductorKind;
    TypicalFamily inductors =
        kind == null
            ? TypicalFamily.usual(PartType.L, chosen)
            : TypicalFamily.parse(chosen.id() + "-" + kind, PartType.L);
    Catalog catalog = new Catalog(chosen, series, inductors, List.of());
    for (Path library : libraries) {
      catalog = catalog.with(console.readLibrary(library));
    }
    catalog
        .standIns()
        .ifPresent(text -> console.report(new Problem(Severity.NOTE, "", 0, text, "")));
    return catalog;
  }
}
