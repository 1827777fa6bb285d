package org.scatterbench.report.kicad;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;

/**
 * Writes some files into a folder in which the user may have worked since. A list of checksums
 * there tells which files are still as they were written.
 */
final class ExportFolder {
  private static final String RECORD = ".scatterbench-export";

  private final Path folder;
  private final Map<String, String> files;
  private final Map<String, String> written = new TreeMap<>();

  /** Those that the user has changed, or that something else wrote. */
  private final List<String> edited = new ArrayList<>();

  /** {@code files} gives the text for each path below the folder. */
  ExportFolder(Path folder, Map<String, String> files) {
    this.folder = folder;
    this.files = files;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(
              "This is a file, but a KiCad project needs a folder.", "Give another name.")
          .in(folder.toString(), 0);
    }
    read(RECORD)
        .ifPresent(
            bytes ->
                new String(bytes, StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("  ", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> written.put(pair[1], pair[0])));
    for (String name : files.keySet()) {
      read(name)
          .map(ExportFolder::checksum)
          .filter(found -> !found.equals(written.get(name)) && !found.equals(newChecksum(name)))
          .ifPresent(found -> edited.add(name));
    }
  }

  /**
   * The edited files for which there is something new to write. The others can stay as the user
   * left them.
   */
  List<String> conflicts() {
    return edited.stream().filter(name -> !newChecksum(name).equals(written.get(name))).toList();
  }

  /** Returns what became of the edited files. */
  List<Problem> write(boolean replacesEdits) {
    if (!replacesEdits && !conflicts().isEmpty()) {
      throw new InputException(
              "These files were changed after the last export, or come from elsewhere: "
                  + String.join(", ", conflicts())
                  + ". Nothing was written.",
              "Export to another folder, or add --force to replace them and keep a copy of each.")
          .in(folder.toString(), 0);
    }
    List<Problem> notes = new ArrayList<>();
    for (Map.Entry<String, String> each : files.entrySet()) {
      String name = each.getKey();
      Path file = folder.resolve(name);
      if (edited.contains(name) && !replacesEdits) {
        notes.add(
            new Problem(
                Severity.NOTE,
                file.toString(),
                0,
                "Your changes are kept, since the export has nothing new for this file.",
                ""));
        continue;
      }
      try {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        if (edited.contains(name)) {
          Path copy =
              IntStream.iterate(1, n -> n + 1)
                  .mapToObj(n -> folder.resolve(name + ".edited-" + n))
                  .filter(free -> !Files.exists(free, LinkOption.NOFOLLOW_LINKS))
                  .findFirst()
                  .orElseThrow();
          Files.copy(file, copy);
          notes.add(
              Problem.warning(
                      "It was replaced, and your version is now " + copy.getFileName() + ".", "")
                  .in(file.toString(), 0));
        }
      } catch (IOException e) {
        throw UserFiles.failure(file, "written", e, "");
      }
      AtomicFiles.writeString(file, each.getValue());
      written.put(name, newChecksum(name));
    }
    AtomicFiles.writeString(
        folder.resolve(RECORD),
        written.entrySet().stream()
            .map(each -> each.getValue() + "  " + each.getKey() + "\n")
            .collect(Collectors.joining()));
    return notes;
  }

  private Optional<byte[]> read(String name) {
    Path file = folder.resolve(name);
    try {
      return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    } catch (IOException e) {
      throw UserFiles.failure(file, "read", e, "Nothing was written.");
    }
  }

  private String newChecksum(String name) {
    return checksum(files.getOrDefault(name, "").getBytes(StandardCharsets.UTF_8));
  }

  private static String checksum(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
