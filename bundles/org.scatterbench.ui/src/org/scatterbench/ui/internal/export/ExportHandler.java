package org.scatterbench.ui.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.report.Exports;
import org.scatterbench.report.Report;
import org.scatterbench.report.kicad.KicadProject;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.board.KicadExport;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.Projects;

/** Writes the current design, with its unsaved edits. The end of the command's id says as what. */
public final class ExportHandler extends AbstractHandler {
  private static final String TITLE = "Export";

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    String id = Objects.requireNonNull(event).getCommand().getId();
    String kind = id.substring(id.lastIndexOf('.') + 1);
    if (kind.equals(KicadProject.ID)) {
      Documents.design()
          .ifPresent(
              design ->
                  KicadExport.ask(
                      HandlerUtil.getActiveShell(event), design.amplifier(), design.path()));
      return null;
    }
    Optional<Exporter> format =
        kind.equals("report") ? Optional.empty() : Optional.of(Exports.get(kind));
    Documents.design()
        .ifPresent(design -> export(HandlerUtil.getActiveShell(event), design, format));
    return null;
  }

  /** Without a format, it writes the report. */
  static void export(Shell shell, Document.Design design, Optional<Exporter> format) {
    String extension = format.map(Exporter::extension).orElse("html");
    FileChooser.Kind kind =
        new FileChooser.Kind(extension.toUpperCase(Locale.ROOT) + " files", "*." + extension);
    Path suggestion = design.path().resolveSibling(UserFiles.stem(design.path()) + "." + extension);
    List<DataChoice> measurements =
        Documents.source().map(source -> source.comparisons().kept()).orElse(List.of());
    FileChooser.save(shell, TITLE, kind, suggestion)
        .ifPresent(
            file ->
                new LatestJob("Writing " + file.getFileName())
                    .<List<Problem>>submit(
                        progress -> write(design, measurements, format, file, progress),
                        notes -> finish(file, notes),
                        failure -> ErrorDialogs.show("Cannot export", failure)));
  }

  private static List<Problem> write(
      Document.Design design,
      List<DataChoice> measurements,
      Optional<Exporter> format,
      Path file,
      Progress progress) {
    Stream<Path> dataPaths =
        Stream.concat(
                design.amplifier().circuit().files().stream().map(DataFile::path),
                measurements.stream().map(DataChoice::path))
            .map(Archive::onDisk);
    if (Stream.concat(Stream.of(design.path()), dataPaths)
        .anyMatch(input -> UserFiles.isSameFile(file, input))) {
      throw new InputException(
              "The design is read from this file, so it is not overwritten.",
              "Choose another name.")
          .in(file.toString(), 0);
    }
    DesignFiles.checkExportName(file, "Choose another name.");
    if (format.isPresent()) {
      return Exports.write(format.get(), design.amplifier(), file);
    }
    AtomicFiles.writeString(
        file,
        Report.html(
            design.evaluation(),
            measurements,
            Analyses.installed(),
            Projects.dataFiles(),
            progress));
    return List.of();
  }

  private static void finish(Path file, List<Problem> notes) {
    Projects.refresh(file);
    ErrorDialogs.status("Wrote " + file + ".");
    if (!notes.isEmpty()) {
      MessageDialog.openInformation(
          ErrorDialogs.shell(),
          TITLE,
          ErrorDialogs.literal(
              "Wrote " + file.getFileName() + ".\n\n" + ErrorDialogs.describe(notes)));
    }
  }
}
