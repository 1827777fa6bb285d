package org.scatterbench.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.InputException;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.formats.Archive;
import org.scatterbench.workspace.Projects;

/**
 * Lists the files of an archive and the blocks of a data file. It takes no room where there is
 * nothing to choose.
 */
public final class DataChoiceBar {
  private record Choices(DataChoice current, List<Path> members, List<String> selections) {}

  private static final int VISIBLE_ITEMS = 20;

  private final Composite root;
  private final Row member;
  private final Row block;
  private final LatestJob listing;
  private Choices shown = new Choices(DataChoice.of(Path.of("")), List.of(), List.of());

  /** The parent must have a grid layout, of which this takes a whole row. */
  public DataChoiceBar(Composite parent, Consumer<DataChoice> onChoice) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(root);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .grab(true, false)
        .applyTo(root);
    listing = new LatestJob("Listing the blocks", root);
    member =
        new Row(
            "In the archive", index -> onChoice.accept(DataChoice.of(shown.members().get(index))));
    block =
        new Row(
            "Block",
            index ->
                onChoice.accept(
                    new DataChoice(shown.current().path(), shown.selections().get(index))));
    fill(shown);
  }

  public Composite control() {
    return root;
  }

  /** Lists what else could be chosen beside this. */
  public void show(DataChoice current) {
    listing.submit(
        progress -> choices(current),
        this::fill,
        failure -> fill(new Choices(current, List.of(), List.of())));
  }

  /** A file that cannot be read has no blocks; whoever shows the file says why. */
  private static Choices choices(DataChoice current) {
    Path onDisk = Archive.onDisk(current.path());
    List<Path> members = Archive.is(onDisk) ? Archive.dataFilesOf(onDisk) : List.of();
    try {
      return new Choices(current, members, Projects.dataFiles().selections(current.path()));
    } catch (InputException unreadable) {
      return new Choices(current, members, List.of());
    }
  }

  private void fill(Choices choices) {
    shown = choices;
    Path archive = Archive.onDisk(choices.current().path());
    member.fill(
        choices.members().stream().map(path -> archive.relativize(path).toString()).toList(),
        choices.members().indexOf(choices.current().path()));
    block.fill(
        choices.selections().size() > 1 ? choices.selections() : List.of(),
        choices.selections().indexOf(choices.current().selection()));
    setShown(root, !choices.members().isEmpty() || choices.selections().size() > 1);
    root.getShell().layout(new Control[] {member.combo, block.combo});
  }

  private static void setShown(Control control, boolean isShown) {
    control.setVisible(isShown);
    ((GridData) control.getLayoutData()).exclude = !isShown;
  }

  /** A label and its list. */
  private final class Row {
    private final Label label = new Label(root, SWT.NONE);
    private final Combo combo = new Combo(root, SWT.READ_ONLY);

    Row(String text, IntConsumer onChoice) {
      label.setText(text);
      GridDataFactory.swtDefaults().applyTo(label);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
      combo.setVisibleItemCount(VISIBLE_ITEMS);
      combo.addListener(SWT.Selection, event -> onChoice.accept(combo.getSelectionIndex()));
    }

    void fill(List<String> items, int chosen) {
      if (!items.equals(List.of(combo.getItems()))) {
        combo.setItems(items.toArray(String[]::new));
      }
      combo.deselectAll();
      combo.select(chosen);
      setShown(label, !items.isEmpty());
      setShown(combo, !items.isEmpty());
    }
  }
}
