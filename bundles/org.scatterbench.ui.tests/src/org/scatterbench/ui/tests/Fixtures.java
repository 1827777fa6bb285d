package org.scatterbench.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.workspace.Diagnosis;
import org.scatterbench.workspace.Markers;
import org.scatterbench.workspace.Projects;

/** Small files whose numbers can be worked out by hand. */
final class Fixtures {
  private Fixtures() {}

  /** A matched, unilateral two-port from 1 to 3 GHz, whose gain is 20·log10 of {@code s21}. */
  static String gainBlock(double s21) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(ghz -> ghz + " 0 0 " + s21 + " 0 0 0 0 0\n")
        .collect(Collectors.joining("", "# GHz S MA R 50\n", ""));
  }

  /**
   * A SPICE library of 0402 coils of these nanohenries, each with 1 Ω in series and that many
   * picofarads across.
   */
  static String coils(double picofarads, double... nanohenries) {
    return Arrays.stream(nanohenries)
        .mapToObj(
            value ->
                ".subckt 0402_coil_"
                    + value
                    + "n 1 2\nL1 1 3 "
                    + value
                    + "n\nR1 3 2 1\nC1 1 2 "
                    + picofarads
                    + "p\n.ends\n")
        .collect(Collectors.joining());
  }

  /** Writes a file as another program would, without telling the workspace. */
  static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    AtomicFiles.writeString(file, text);
    return file;
  }

  /** Saves a design of one device between 50 Ω, which must have 15 dB of gain at 2 GHz. */
  static Path design(Path file, Path device) {
    Amplifier amplifier =
        new Amplifier(
            "Test",
            2e9,
            Circuit.of(Projects.dataFiles().read(device)),
            List.of(Goal.of(Metric.GAIN, 15, Band.at(2e9))),
            "");
    DesignFiles.save(amplifier, file);
    return file;
  }

  /**
   * Lets the workspace notice what was written, as it does when the user comes back to the window.
   */
  static void returnToTheWindow() {
    Widgets.send(Ui.window(), SWT.Activate, new Event());
  }

  static List<String> markers() {
    return Markers.below(Projects.root()).stream()
        .map(Diagnosis::problem)
        .map(
            problem ->
                Path.of(problem.file()).getFileName()
                    + ":"
                    + problem.line()
                    + ": "
                    + problem.cause())
        .toList();
  }
}
