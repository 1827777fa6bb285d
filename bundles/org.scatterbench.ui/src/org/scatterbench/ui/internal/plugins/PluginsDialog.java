package org.scatterbench.ui.internal.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.host.Plugin;
import org.scatterbench.analysis.host.PluginJar;
import org.scatterbench.analysis.host.Plugins;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.Icons;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.result.Columns;

/** Lists, installs and removes plug-ins. Their code runs off the UI thread. */
final class PluginsDialog extends Dialog {
  PluginsDialog(@Nullable Shell parent) {
    super(parent);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Plug-ins");
    Composite area = (Composite) super.createDialogArea(parent);
    new Content(area).change("Loading the plug-ins…", () -> {});
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  private static final class Content {
    private final Table table;
    private final Button install;
    private final Button remove;
    private final Text details;
    private final LatestJob job;
    private List<Plugin> plugins = List.of();

    Content(Composite area) {
      GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(8, 8).applyTo(area);
      Label heading = new Label(area, SWT.WRAP);
      heading.setText(
          "A plug-in's analyses appear in the Analysis view, the Smith chart, goals and reports, and on the command line.");
      GridDataFactory.fillDefaults().span(2, 1).hint(600, SWT.DEFAULT).applyTo(heading);

      table = new Table(area, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
      table.setHeaderVisible(true);
      Stream.of("Plug-in", "Version", "Analyses")
          .forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
      Columns.manage(table, 2);
      GridDataFactory.fillDefaults().span(1, 2).grab(true, true).hint(580, 150).applyTo(table);
      install = button(area, "&Install…");
      remove = button(area, "&Remove");
      details = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
      GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(600, 90).applyTo(details);
      job = new LatestJob("Loading the plug-ins", area);

      table.addListener(SWT.Selection, event -> showSelection());
      install.addListener(SWT.Selection, event -> install());
      remove.addListener(SWT.Selection, event -> selection().ifPresent(this::remove));
    }

    private static Button button(Composite area, String label) {
      Button button = new Button(area, SWT.PUSH);
      button.setText(label);
      GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(button);
      return button;
    }

    private void install() {
      Shell shell = table.getShell();
      FileChooser.open(shell, "Install a Plug-in", new FileChooser.Kind("Plug-ins", "*.jar"))
          .filter(file -> ErrorDialogs.attempt("Install a Plug-in", () -> PluginJar.read(file)))
          .filter(file -> isTrusted(shell, file))
          .ifPresent(file -> change("Installing…", () -> Plugins.ofUser().install(file)));
    }

    private static boolean isTrusted(Shell shell, Path file) {
      String question =
          ErrorDialogs.literal("Install " + file.getFileName() + "?\n\n" + Plugins.RIGHTS);
      return new MessageDialog(
                  shell,
                  "Install a Plug-in",
                  null,
                  question,
                  MessageDialog.WARNING,
                  1,
                  "&Install",
                  IDialogConstants.CANCEL_LABEL)
              .open()
          == 0;
    }

    private void remove(Plugin plugin) {
      change("Removing…", () -> Plugins.ofUser().remove(plugin.jar().id()));
    }

    /** Makes a change to the store, and then shows the store. */
    void change(String activity, Runnable work) {
      install.setEnabled(false);
      remove.setEnabled(false);
      details.setText(activity);
      job.submit(
          progress -> {
            work.run();
            return Plugins.ofUser().list();
          },
          this::show,
          failure -> {
            show(plugins);
            details.setText(ErrorDialogs.describe(failure.problems()));
          });
    }

    private void show(List<Plugin> listed) {
      plugins = listed;
      table.removeAll();
      for (Plugin plugin : listed) {
        String names =
            Stream.concat(plugin.analyses().stream().map(Analysis::name), plugin.formats().stream())
                .collect(Collectors.joining(", "));
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(new String[] {plugin.jar().id(), plugin.jar().version(), names});
        item.setImage(Icons.image(plugin.problems().isEmpty() ? "pass" : "error"));
      }
      Columns.fit(table);
      table.select(listed.size() - 1);
      install.setEnabled(true);
      showSelection();
      Documents.source().ifPresent(DocumentSource::recheck);
    }

    private Optional<Plugin> selection() {
      int index = table.getSelectionIndex();
      return index < 0 ? Optional.empty() : Optional.of(plugins.get(index));
    }

    private void showSelection() {
      remove.setEnabled(selection().isPresent() && install.isEnabled());
      details.setText(selection().map(Content::describe).orElse("No plug-in is installed."));
    }

    private static String describe(Plugin plugin) {
      StringJoiner text = new StringJoiner("\n");
      plugin.problems().forEach(problem -> text.add(problem.message()));
      plugin
          .analyses()
          .forEach(
              analysis ->
                  text.add(
                      analysis.name() + " (" + analysis.id() + "): " + analysis.description()));
      plugin.formats().forEach(format -> text.add("It adds " + format + "."));
      return text.add(plugin.jar().file().toString()).toString();
    }
  }
}
