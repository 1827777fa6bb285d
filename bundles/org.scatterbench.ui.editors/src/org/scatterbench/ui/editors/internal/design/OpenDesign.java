package org.scatterbench.ui.editors.internal.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.DataChooser;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.Saving;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.draft.Draft;
import org.scatterbench.ui.draft.Drafts;
import org.scatterbench.ui.editors.internal.design.Notices.Answer;
import org.scatterbench.ui.editors.internal.design.Notices.Notice;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.FileReference;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;
import org.scatterbench.ui.editors.internal.design.store.DiskCopy;
import org.scatterbench.workspace.Projects;

/**
 * A design that could be opened: its session, its file, and the questions that arise between them.
 */
final class OpenDesign {
  private final DiskCopy disk;
  private final DesignModel model;
  private final DesignEditorContext session;
  private final Shell shell;
  private final Runnable onChange;
  private boolean isRecovered;

  /**
   * Reads a design, with the edits that a crash left unsaved.
   *
   * @param onChange runs when the model or its standing with the file has changed
   * @throws InputException if the file is refused
   */
  OpenDesign(DocumentSource source, Composite owner, Runnable onChange) {
    Path file = source.path();
    Optional<Draft> draft = DesignFiles.hasCircuitName(file) ? Optional.empty() : Drafts.of(file);
    disk = new DiskCopy(file, draft.isPresent() ? draft.get().saved() : UserFiles.readSmall(file));
    model = disk.model();
    if (draft.isPresent()) {
      model.replace(
          "Recover Unsaved Edits", DesignFiles.parse(draft.get().edited(), file.toString()));
      disk.check();
      isRecovered = true;
    }
    this.onChange = onChange;
    shell = owner.getShell();
    session = new DesignEditorContext(disk, source, owner);
    model.domain().getCommandStack().addCommandStackListener(event -> refresh());
  }

  DesignEditorContext session() {
    return session;
  }

  DiskCopy disk() {
    return disk;
  }

  boolean isDirty() {
    return disk.isEdited() || disk.state() == DiskCopy.State.DELETED;
  }

  /** Its data files, and the files that it includes. */
  List<Path> inputFiles() {
    return Stream.concat(model.dataFiles(), disk.includedFiles().stream()).distinct().toList();
  }

  /** Brings the draft, the editor and the evaluation up to date. */
  void refresh() {
    noteStanding();
    session.refresh();
  }

  /** Looks at the file on disk. */
  void check() {
    disk.check();
    refresh();
  }

  void follow(UnaryOperator<Path> moves) {
    Path old = model.file();
    disk.follow(moves.apply(old), moves);
    disk.check();
    leave(old);
  }

  /** Saves, asking first if that would replace what somebody else wrote. Returns whether it did. */
  boolean save() {
    if (disk.isSpice()) {
      return saveAs();
    }
    disk.check();
    noteStanding();
    String name = ErrorDialogs.literal(name());
    if (disk.state() == DiskCopy.State.UNREADABLE) {
      String question =
          name
              + " has changed on disk into something that cannot be read, and is not overwritten.\n\n"
              + ErrorDialogs.literal(ErrorDialogs.describe(disk.problems()));
      return ask(question, "Save &As…", IDialogConstants.CANCEL_LABEL) == 0 && saveAs();
    }
    if (disk.state() == DiskCopy.State.CONFLICT) {
      int answer =
          ask(
              name
                  + " has changed on disk since you began these edits. Overwriting it loses that change.",
              "Save &As…",
              "&Overwrite",
              IDialogConstants.CANCEL_LABEL);
      if (answer != 1) {
        return answer == 0 && saveAs();
      }
      disk.keepMine();
    }
    return write(model.file());
  }

  /** Asks for another file and goes on in that one. Returns whether it saved. */
  boolean saveAs() {
    Optional<Path> chosen =
        FileChooser.save(
            shell,
            "Save the Design As",
            FileChooser.Kind.DESIGN,
            disk.isSpice()
                ? model
                    .file()
                    .resolveSibling(UserFiles.stem(model.file()) + "." + DesignFiles.EXTENSION)
                : model.file());
    if (chosen.isEmpty()) {
      return false;
    }
    Path typed = chosen.get().toAbsolutePath().normalize();
    Path file =
        DesignFiles.hasAmpName(typed)
            ? typed
            : typed.resolveSibling(typed.getFileName() + "." + DesignFiles.EXTENSION);
    boolean isOwn = file.equals(model.file());
    if (!isOwn && Editors.page().findEditor(Editors.inputOf(file)) != null) {
      ErrorDialogs.show(
          "Cannot save",
          new InputException(
              file.getFileName() + " is open in another editor.",
              "Close it, or choose another name."));
      return false;
    }
    // The file dialog has asked only about the name as it was typed.
    if (!file.equals(typed)
        && Files.exists(file)
        && ask(
                ErrorDialogs.literal(file.getFileName() + " exists already."),
                IDialogConstants.CANCEL_LABEL,
                "&Replace")
            != 1) {
      return false;
    }
    return write(file);
  }

  /** What the user should know or decide now. */
  List<Notice> notices(Answer openAsText) {
    List<Notice> notices = new ArrayList<>();
    if (disk.isSpice()) {
      notices.add(
          new Notice(
              Severity.NOTE,
              "Edits here are saved as a new .amp design. The SPICE text stays as it is.",
              List.of(openAsText)));
    }
    if (isRecovered) {
      notices.add(
          new Notice(
              Severity.NOTE,
              "Scatterbench stopped before these edits were saved. They are recovered here.",
              List.of(
                  answer("Keep Them", () -> isRecovered = false),
                  answer("Discard Them", disk::revert))));
    }
    switch (disk.state()) {
      case CONFLICT ->
          notices.add(
              new Notice(
                  Severity.WARNING,
                  name() + " has changed on disk, and you have unsaved edits.",
                  List.of(
                      answer("Load the File", disk::takeTheirs),
                      answer("Keep My Edits", disk::keepMine))));
      case UNREADABLE ->
          notices.add(
              new Notice(
                  Severity.ERROR,
                  ErrorDialogs.describe(disk.problems())
                      + " This is the design from before the file changed.",
                  List.of(answer("Save As…", this::saveAs))));
      case DELETED ->
          notices.add(
              new Notice(
                  Severity.WARNING,
                  name()
                      + " is no longer on disk."
                      + (disk.isSpice() ? "" : " Saving puts it back."),
                  List.of()));
      default -> {}
    }
    if (session.source().document() instanceof Document.Unusable unusable) {
      List<Answer> answers = firstMissing().map(this::waysToLocate).orElse(List.of());
      notices.add(new Notice(Severity.ERROR, firstOf(unusable.problems()), answers));
    }
    if (session.source().document() instanceof Document.Design design) {
      List<Problem> warnings =
          design.notes().stream().filter(note -> note.severity() == Severity.WARNING).toList();
      if (!warnings.isEmpty()) {
        notices.add(new Notice(Severity.WARNING, firstOf(warnings), List.of()));
      }
    }
    NextStep.of(session).ifPresent(notices::add);
    return notices;
  }

  /** A half-wired circuit has many problems, which must not crowd out its schematic. */
  private static String firstOf(List<Problem> problems) {
    return ErrorDialogs.describe(problems.stream().limit(1).toList())
        + (problems.size() > 1 ? " The Problems view has " + (problems.size() - 1) + " more." : "");
  }

  private Answer answer(String label, Runnable action) {
    return new Answer(
        label,
        () -> {
          ErrorDialogs.attempt("Cannot change the design", action);
          check();
        });
  }

  private List<Answer> waysToLocate(FileReference shown) {
    if (!shown.isLibrary()) {
      return List.of(answer("Locate…", () -> locate(title -> DataChooser.file(shell, title))));
    }
    return List.of(
        answer(
            "Locate File…",
            () -> locate(title -> FileChooser.open(shell, title, FileChooser.Kind.LIBRARY))),
        answer("Locate Folder…", () -> locate(title -> FileChooser.folder(shell, title))));
  }

  private void locate(Function<String, Optional<Path>> chooser) {
    firstMissing()
        .ifPresent(
            reference ->
                chooser
                    .apply("Locate " + reference.stored())
                    .ifPresent(
                        path -> {
                          if (reference.isLibrary()) {
                            model.pointLibrary(reference, path);
                          } else {
                            model.point(reference, model.kept(DataChoice.of(path)));
                          }
                        }));
  }

  private Optional<FileReference> firstMissing() {
    return FileReference.allIn(model.design()).stream().filter(model::isMissing).findFirst();
  }

  private boolean write(Path file) {
    Path old = model.file();
    return Saving.orSaveAs(
        file,
        () -> {
          if (file.equals(old) && disk.state() == DiskCopy.State.UNREADABLE) {
            throw new InputException(
                name() + " cannot be read, and is not overwritten.", "Choose another name.");
          }
          disk.saveTo(file);
          Drafts.discard(file);
          Projects.refresh(file);
          leave(old);
        },
        this::saveAs);
  }

  /** Goes on after the design may have got another file. */
  private void leave(Path old) {
    if (!old.equals(model.file())) {
      Drafts.keep(DiskCopy.draftedAs(old), Optional.empty());
    }
    refresh();
  }

  private void noteStanding() {
    Optional<Draft> draft = disk.draft();
    Drafts.keep(DiskCopy.draftedAs(model.file()), draft);
    isRecovered &= draft.isPresent();
    onChange.run();
  }

  private int ask(String question, String... buttons) {
    return new MessageDialog(
            shell, "Save " + name(), null, question, MessageDialog.WARNING, 0, buttons)
        .open();
  }

  private String name() {
    return String.valueOf(model.file().getFileName());
  }
}
