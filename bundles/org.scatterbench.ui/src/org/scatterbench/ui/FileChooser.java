package org.scatterbench.ui;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.formats.Formats;

/** The system's file dialogs. They start in the folder that was last used. */
public final class FileChooser {
  /** A kind of file: its name for people, and patterns separated by semicolons. */
  public record Kind(String label, String patterns) {
    private static final int MOST_PORTS_OFFERED = 128;

    public static final Kind DESIGN = new Kind("Designs", "*.amp");
    public static final Kind LIBRARY =
        new Kind(
            "Part libraries", "*.zip;*.ZIP;*.lib;*.LIB;*.mod;*.MOD;*.mdf;*.MDF;*.mdif;*.s2p;*.S2P");

    /**
     * The patterns as a window system's dialog understands them. Cocoa's only compares the end of a
     * name, so a wildcard in an extension is spelled out, as each count of ports and as "n".
     */
    public String patternsFor(String windowSystem) {
      if (!windowSystem.equals("cocoa")) {
        return patterns;
      }
      return Arrays.stream(patterns.toLowerCase(Locale.ROOT).split(";"))
          .distinct()
          .flatMap(Kind::spelledOut)
          .collect(Collectors.joining(";"));
    }

    private static Stream<String> spelledOut(String pattern) {
      int wildcard = pattern.indexOf('*', 1);
      return wildcard < 0
          ? Stream.of(pattern)
          : Stream.concat(
                  IntStream.rangeClosed(1, MOST_PORTS_OFFERED).mapToObj(Integer::toString),
                  Stream.of("n"))
              .map(
                  ports ->
                      pattern.substring(0, wildcard) + ports + pattern.substring(wildcard + 1));
    }

    /** Every format that can be read, those of plug-ins too, and zip archives. */
    public static Kind data() {
      return new Kind(
          "Data files",
          Stream.concat(Formats.extensions().stream(), Stream.of("zip"))
              .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
              .collect(Collectors.joining(";")));
    }

    public static Kind openable() {
      return new Kind(
          "Data files, designs and flow graphs", data().patterns() + ";*.amp;*.cir;*.CIR;*.sfg");
    }
  }

  private static final Queue<Path> ANSWERS = new ArrayDeque<>();
  private static @Nullable String lastFolder;

  private FileChooser() {}

  /** Asks for a file to read. */
  public static Optional<Path> open(Shell shell, String title, Kind kind) {
    return ask(dialog(shell, SWT.OPEN, title, kind)).stream().findFirst();
  }

  /** Asks for files to read; none if the user cancels. */
  public static List<Path> openSeveral(Shell shell, String title, Kind kind) {
    return ask(dialog(shell, SWT.OPEN | SWT.MULTI, title, kind));
  }

  /** Asks for a file to write, starting from a suggestion, and asks before replacing one. */
  public static Optional<Path> save(Shell shell, String title, Kind kind, Path suggestion) {
    FileDialog dialog = dialog(shell, SWT.SAVE, title, kind);
    dialog.setOverwrite(true);
    dialog.setFileName(String.valueOf(suggestion.getFileName()));
    Path folder = suggestion.getParent();
    if (folder != null) {
      dialog.setFilterPath(folder.toString());
    }
    return ask(dialog).stream().findFirst();
  }

  /** Asks for a folder. */
  public static Optional<Path> folder(Shell shell, String title) {
    return folder(shell, title, Optional.empty());
  }

  /** The same, starting in a folder if one is given. */
  public static Optional<Path> folder(Shell shell, String title, Optional<Path> start) {
    if (!ANSWERS.isEmpty()) {
      return Optional.of(ANSWERS.remove());
    }
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText(title);
    dialog.setFilterPath(start.isPresent() ? start.get().toString() : lastFolder);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Answers the next dialog without showing it, since a test cannot reach a native dialog. */
  public static void answerNext(Path path) {
    ANSWERS.add(path);
  }

  private static FileDialog dialog(Shell shell, int style, String title, Kind kind) {
    FileDialog dialog = new FileDialog(shell, style);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {kind.label(), "All files"});
    dialog.setFilterExtensions(new String[] {kind.patternsFor(SWT.getPlatform()), "*"});
    dialog.setFilterPath(lastFolder == null ? firstFolder() : lastFolder);
    return dialog;
  }

  /** Started from the desktop, the working folder is the root or the program's own. */
  private static String firstFolder() {
    return System.getProperty(
        Boolean.getBoolean("scatterbench.desktop") ? "user.home" : "user.dir");
  }

  private static List<Path> ask(FileDialog dialog) {
    if (!ANSWERS.isEmpty()) {
      return List.of(ANSWERS.remove());
    }
    String first = dialog.open();
    if (first == null) {
      return List.of();
    }
    lastFolder = dialog.getFilterPath();
    String[] names = dialog.getFileNames();
    return names.length < 2
        ? List.of(Path.of(first))
        : Arrays.stream(names).map(name -> Path.of(dialog.getFilterPath()).resolve(name)).toList();
  }
}
