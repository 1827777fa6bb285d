package org.scatterbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.parts.LibraryFiles;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.Formats;
import org.scatterbench.touchstone.Touchstone;

/** What one run of a command writes to and reads from. */
public final class Console {
  private final PrintWriter out;
  private final PrintWriter err;
  private final Analyses analyses;
  private final DataFiles dataFiles = new DataFiles();
  private final Set<Path> inputs = new HashSet<>();
  private final Set<DataFile> diagnosed = new HashSet<>();
  private final Set<Problem> reported = new HashSet<>();
  private List<String> unmeasured = List.of();

  public Console(PrintWriter out, PrintWriter err, Analyses analyses) {
    this.out = out;
    this.err = err;
    this.analyses = analyses;
  }

  /** For results. */
  public PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  public Analyses analyses() {
    return analyses;
  }

  /** Writes a line of progress or explanation to standard error. */
  public synchronized void say(String text) {
    out.flush();
    err.println(Terminal.safe(text));
    err.flush();
  }

  public void report(Problem problem) {
    say(problem.toString());
  }

  public void report(Finding finding) {
    report(new Problem(finding.severity(), "", 0, finding.text(), ""));
  }

  /** The data files of this run. */
  public DataFiles dataFiles() {
    return dataFiles;
  }

  /** Reads a data file and reports what the reader assumed or noticed. */
  public DataFile readData(Path file) {
    if (DesignFiles.isDesign(file)) {
      throw new InputException(
              "This is a design, but a data file is needed here.", "Give the device's file.")
          .in(file.toString(), 0);
    }
    DataFile data = dataFiles.read(file);
    reportOnce(data);
    return data;
  }

  /** A source or a load as typed: an impedance, or a one-port file. */
  public Termination readTermination(String text) {
    return Termination.parse(text, name -> readData(Path.of(name)));
  }

  /** Reads a library of parts, and reports what could not be used of it and what was assumed. */
  public PartLibrary readLibrary(Path path) {
    PartLibrary library = dataFiles.library(path);
    inputs.add(path);
    reportNew(library.problems());
    return library;
  }

  /** All the blocks of a data file, with what the reader assumed or noticed reported. */
  public DataContent readContent(Path file) {
    inputs.add(file);
    reportNew(dataFiles.problems(file));
    return dataFiles.content(file);
  }

  private void reportOnce(DataFile data) {
    if (diagnosed.add(data)) {
      inputs.add(data.path());
      reportNew(dataFiles.problems(data));
      unmeasured = unmeasured.isEmpty() ? data.network().unmeasured() : unmeasured;
    }
  }

  /** The blocks of one file share its reader's problems. */
  private void reportNew(List<Problem> problems) {
    problems.stream().filter(reported::add).forEach(this::report);
  }

  /**
   * Also warns where the data is too coarse to be interpolated at the frequencies that are used.
   */
  public DataFile readData(Path file, double... frequenciesHz) {
    return use(readData(file), frequenciesHz);
  }

  /** The same for data that has been read, as a design's has. */
  public DataFile use(DataFile data, double... frequenciesHz) {
    reportOnce(data);
    Interpolation.warning(data.network(), frequenciesHz)
        .ifPresent(problem -> report(problem.in(data.path().toString(), 0)));
    return data;
  }

  /** The unmeasured parameters of the first file read that has any. */
  public List<String> unmeasured() {
    return unmeasured;
  }

  /** Reads a design with its data files, and reports what the reader assumed or noticed. */
  public Amplifier readDesign(Path file) {
    return readDesign(file, OptionalDouble.empty());
  }

  /** The same, with the design frequency for a SPICE circuit that states none. */
  public Amplifier readDesign(Path file, OptionalDouble frequencyHz) {
    if (!DesignFiles.isDesign(file) && Formats.hasDataName(file)) {
      throw new InputException(
              "This is a "
                  + (Touchstone.hasTouchstoneName(file) ? "Touchstone" : "data")
                  + " file, but a design is needed here.",
              "Make one with `design` or `synthesize`.")
          .in(file.toString(), 0);
    }
    Amplifier amplifier = DesignFiles.load(file, dataFiles, frequencyHz, this::report, inputs::add);
    amplifier.circuit().files().forEach(data -> use(data, amplifier.frequencyHz()));
    amplifier.circuit().parts().stream()
        .flatMap(part -> part.stocked().stream())
        .forEach(real -> real.family().library().ifPresent(inputs::add));
    return amplifier;
  }

  /** Saves a design or a SPICE circuit as a design of the newest format, with all that it holds. */
  public void convertDesign(Path file, OptionalDouble frequencyHz, Path target) {
    checkDesignOutput(target);
    if (frequencyHz.isPresent() && DesignFiles.hasAmpName(file)) {
      throw new InputException(
              "This design has its frequency already, and its parts' Q holds there.",
              "Leave out --at.")
          .in(file.toString(), 0);
    }
    Amplifier amplifier = readDesign(file, frequencyHz);
    amplifier
        .circuit()
        .files()
        .forEach(data -> data.at(frequencyHz.orElse(amplifier.frequencyHz())));
    refuseInput(target);
    DesignFiles.convert(file, dataFiles, frequencyHz, target);
  }

  /** Notes an input that was read by other means, so that {@link #output} protects it. */
  public Path input(Path file) {
    inputs.add(file);
    return file;
  }

  /**
   * Returns a path to write a result to, after refusing one that this run has read or that is named
   * as the user's own work is.
   */
  public Path output(Path file) {
    refuseInput(file);
    DesignFiles.checkExportName(file, "Give another name with -o.");
    return file;
  }

  /** Refuses a place to save a design in that is an input, or from which it would not open. */
  public void checkDesignOutput(Path file) {
    refuseInput(file);
    if (!DesignFiles.hasAmpName(file)) {
      throw new InputException(
              "A design's name must end in ." + DesignFiles.EXTENSION + ".",
              "Give another name with -o.")
          .in(file.toString(), 0);
    }
  }

  private void refuseInput(Path file) {
    for (Path input : inputs) {
      List<Path> files =
          Files.isDirectory(input) && Files.exists(file)
              ? LibraryFiles.below(input)
              : List.of(Archive.onDisk(input));
      if (files.stream().anyMatch(each -> UserFiles.isSameFile(file, each))) {
        throw new InputException(
                "This file is an input of the command and would be overwritten.",
                "Give another name with -o.")
            .in(file.toString(), 0);
      }
    }
  }
}
