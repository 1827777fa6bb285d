package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.network.Network;
import org.scatterbench.formats.internal.Heading.Role;

/** Makes a file's content of its sheets, whatever its format. */
final class Blocks {
  private static final String EXPORT =
      "Export S-parameters, as a Touchstone file or with headings such as Re(S11) and Im(S11).";

  private final Remarks remarks;
  private final List<DataBlock> blocks = new ArrayList<>();
  private final Set<String> descriptions = new LinkedHashSet<>();

  private Blocks(Remarks remarks) {
    this.remarks = remarks;
  }

  /**
   * A sheet with noise alone adds it to the network before it that has the same variables, or else
   * to the next.
   */
  static DataContent content(String format, List<Sheet> sheets, Remarks remarks) {
    remarks.limit(0, sheets.size(), 2L * Limits.DATA_FILE_BLOCKS, "blocks");
    List<Sheet> networks = sheets.stream().filter(Sheet::holdsNetwork).toList();
    if (networks.isEmpty()) {
      throw noNetwork(format, sheets, remarks);
    }
    Blocks made = new Blocks(remarks);
    Map<Sheet, NoiseColumns> noise = made.separateNoise(sheets, networks);
    boolean areNamed = networks.stream().map(sheet -> sheet.name).distinct().count() > 1;
    for (Sheet sheet : networks) {
      made.add(sheet, Optional.ofNullable(noise.get(sheet)), areNamed);
    }
    return new DataContent(
        format + ", " + String.join("; ", made.descriptions), made.blocks, remarks.problems());
  }

  private Map<Sheet, NoiseColumns> separateNoise(List<Sheet> sheets, List<Sheet> networks) {
    Map<Map<String, String>, Sheet> owners = new HashMap<>();
    networks.forEach(sheet -> owners.putIfAbsent(sheet.variables, sheet));
    Map<Sheet, NoiseColumns> found = new HashMap<>();
    for (Sheet sheet : sheets) {
      if (sheet.holdsNetwork()) {
        owners.put(sheet.variables, sheet);
        continue;
      }
      Optional<NoiseColumns> noise = NoiseColumns.of(sheet, remarks);
      Sheet owner = owners.get(sheet.variables);
      if (noise.isEmpty()) {
        remarks.note(
            sheet.headingLine(),
            (sheet.name.isEmpty() ? "This table" : "The block " + Excerpts.quote(sheet.name))
                + " holds no network, and was left out.");
      } else if (owner == null || found.putIfAbsent(owner, noise.get()) != null) {
        remarks.warn(
            sheet.headingLine(),
            "This noise data has no network of its own, and was left out.",
            "Put it straight after its S-parameters.");
      }
    }
    return found;
  }

  private void add(Sheet sheet, Optional<NoiseColumns> separate, boolean isNamed) {
    List<Sweep> sweeps = Sweep.allOf(sheet, remarks);
    List<Matrix> matrices = Matrix.allOf(sheet, remarks);
    Optional<NoiseColumns> own = NoiseColumns.of(sheet, remarks);
    List<Sweep> noiseSweeps =
        separate.map(noise -> Sweep.allOf(noise.sheet(), remarks)).orElse(sweeps);
    Optional<NoiseColumns> noise = separate.or(() -> own);
    if (noise.isPresent()
        && (matrices.size() > 1
            || separate.isPresent() && sweeps.size() + noiseSweeps.size() > 2)) {
      remarks.warn(
          sheet.headingLine(),
          "The noise data could belong to several networks, and was left out.",
          "Export one network with its noise.");
      noise = Optional.empty();
    }
    noteUnused(sheet, sweeps.get(0));
    List<String> comments = List.copyOf(sheet.comments);
    for (int i = 0; i < sweeps.size(); i++) {
      for (Matrix matrix : matrices) {
        Map<String, String> variables = new LinkedHashMap<>(sheet.variables);
        if (isNamed) {
          variables.putIfAbsent("name", sheet.name);
        }
        if (matrices.size() > 1) {
          variables.putIfAbsent("data", matrix.name());
        }
        sweeps.get(i).variables().forEach(variables::putIfAbsent);
        Network network =
            matrix.network(sweeps.get(i).rows(), row -> own.isPresent() && own.get().has(row));
        blocks.add(
            new DataBlock(
                variables,
                noise.isPresent() ? noise.get().addTo(network, noiseSweeps.get(i).rows()) : network,
                comments));
        descriptions.add(matrix.description());
        remarks.limit(sheet.headingLine(), blocks.size(), Limits.DATA_FILE_BLOCKS, "blocks");
      }
    }
  }

  private void noteUnused(Sheet sheet, Sweep sweep) {
    List<String> unused =
        sheet.columns(Role.OTHER).stream()
            .map(column -> column.heading().text())
            .filter(
                text ->
                    !text.isEmpty()
                        && sweep.variables().keySet().stream().noneMatch(text::startsWith))
            .toList();
    if (!unused.isEmpty()) {
      remarks.note(
          sheet.headingLine(), "These columns were not used: " + Remarks.few(unused) + ".");
    }
  }

  private static InputException noNetwork(String format, List<Sheet> sheets, Remarks remarks) {
    if (sheets.isEmpty()) {
      return remarks.error(0, "This " + format + " file holds no data.", EXPORT);
    }
    Sheet sheet =
        sheets.stream()
            .filter(each -> !each.columns(Role.FREQUENCY).isEmpty())
            .findFirst()
            .orElse(sheets.get(0));
    List<Heading> headings = sheet.columns().stream().map(Column::heading).toList();
    String names = Remarks.few(headings.stream().map(Heading::text).distinct().toList());
    String cause =
        "No heading of this "
            + format
            + " file names a parameter such as S11; they are "
            + names
            + ".";
    if (sheet.columns(Role.FREQUENCY).isEmpty()) {
      cause = "No heading of this " + format + " file names the frequency; they are " + names + ".";
    } else if (headings.stream().anyMatch(Heading::isParameter)) {
      cause = "There are no values below the parameters' headings.";
    } else if (headings.stream().anyMatch(Headings::isMixedMode)) {
      return remarks.error(
          sheet.headingLine(),
          "These are mixed-mode parameters, and the file does not say which ports are paired.",
          "Export single-ended S-parameters, or Touchstone 2.");
    } else if (headings.stream()
        .anyMatch(
            heading -> heading.text().toLowerCase(Locale.ROOT).startsWith("formatted data"))) {
      return remarks.error(
          sheet.headingLine(),
          "This is one formatted trace from an analyzer's screen, which names neither its parameter nor its format.",
          "Save the measurement as a Touchstone file (SnP) instead.");
    }
    return remarks.error(sheet.headingLine(), cause, EXPORT);
  }
}
