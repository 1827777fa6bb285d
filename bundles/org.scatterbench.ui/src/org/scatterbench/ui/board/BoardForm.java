package org.scatterbench.ui.board;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.core.parts.TypicalFamily;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;

/**
 * The fields that choose a board and the real parts for it. They take four rows of their parent's
 * grid, which must have two columns. Libraries are read in the background, and {@code onEdit} runs
 * when that is done too.
 */
public final class BoardForm {
  private static final String NO_BOARD = "Ideal parts, no board";
  private static final String OWN_LIBRARIES = "My libraries";
  private static final int FIELD_WIDTH = 170;

  private final Runnable onEdit;
  private final List<Substrate> substrates = new ArrayList<>();
  private final Combo board;
  private final Combo size;
  private final Combo leads;
  private final Combo source;
  private final Button manage;
  private final LatestJob job;

  /** Empty while they are being read. */
  private Optional<List<UserLibraries.Reading>> readings = Optional.empty();

  /**
   * Starts at fr4-4layer with 0402 parts, which come from the user's libraries if there are any.
   */
  public BoardForm(Composite parent, boolean offersIdealParts, Runnable onEdit) {
    this.onEdit = onEdit;
    board = combo(row(parent, "Board:", 1));
    for (NamedBoard named : NamedBoard.values()) {
      board.add(named.id());
      substrates.add(named.substrate());
    }
    if (offersIdealParts) {
      board.add(NO_BOARD);
    }
    board.select(NamedBoard.FR4_4LAYER.ordinal());
    size = combo(row(parent, "Part size:", 1));
    size.setItems(Arrays.stream(ChipSize.values()).map(ChipSize::id).toArray(String[]::new));
    size.select(ChipSize.S0402.ordinal());
    leads = combo(row(parent, "Common leads:", 1));
    leads.setItems("1, as in SOT23", "2, as in SOT343");
    leads.select(Mount.USUAL_LEADS - 1);
    leads.setToolTipText(
        "How many emitter or source leads the device's package has. A pin-out takes its place.");
    Composite parts = row(parent, "Real parts:", 2);
    source = combo(parts);
    manage = new Button(parts, SWT.PUSH);
    manage.setText("Libraries…");
    manage.addListener(SWT.Selection, event -> manageLibraries());
    size.addListener(SWT.Selection, event -> listSources(usesLibraries()));
    List.of(board, size, leads, source)
        .forEach(combo -> combo.addListener(SWT.Selection, event -> edited()));
    job = new LatestJob("Reading part libraries", board);
    job.onCancelledByUser(
        () -> {
          listSources(false);
          edited();
        });
    readLibraries();
  }

  /** Shows a board, which need not be a named one. Tells no listener. */
  public void set(Board shown, int commonLeads) {
    if (!substrates.contains(shown.substrate())) {
      board.add("The design's own", substrates.size());
      substrates.add(shown.substrate());
    }
    board.select(substrates.indexOf(shown.substrate()));
    size.select(shown.size().ordinal());
    leads.select(commonLeads - 1);
    listSources(usesLibraries());
  }

  /** The board; empty if ideal parts are chosen. */
  public Optional<Board> board() {
    int index = board.getSelectionIndex();
    return index < substrates.size()
        ? Optional.of(new Board(substrates.get(index), size()))
        : Optional.empty();
  }

  /** A pin-out sets the number of common leads, which is then not asked for. */
  public void setAsksLeads(boolean asks) {
    leads.setEnabled(asks && size.getEnabled());
  }

  public int commonLeads() {
    return leads.getSelectionIndex() + 1;
  }

  /**
   * The parts to build from. A library with no part of the chosen size is left out, unless none has
   * any.
   *
   * @throws InputException while the libraries are being read, and if one of them cannot be
   */
  public Catalog catalog(ValueSeries series) {
    boolean own = usesLibraries();
    TypicalFamily inductors =
        TypicalFamily.of(PartType.L, size()).get(own ? 0 : source.getSelectionIndex());
    Catalog catalog = new Catalog(size(), series, inductors, List.of());
    if (!own) {
      return catalog;
    }
    for (UserLibraries.Reading reading :
        readings.orElseThrow(() -> new InputException("Your libraries are being read.", ""))) {
      PartLibrary library =
          reading
              .library()
              .orElseThrow(
                  () ->
                      new InputException(
                          ErrorDialogs.describe(reading.problems().subList(0, 1)),
                          "Remove it under Libraries…, or choose typical parts."));
      if (Arrays.stream(PartType.values())
          .anyMatch(type -> library.family(type, size().id()).isPresent())) {
        catalog = catalog.with(library);
      }
    }
    if (catalog.families().isEmpty()) {
      throw new InputException(
          "Your libraries have no usable part of the size " + size().id() + ".",
          "Choose another size, or typical parts.");
    }
    return catalog;
  }

  /** Why {@link #catalog} cannot be had; empty if it can, or if ideal parts are chosen. */
  public Optional<String> error() {
    try {
      board().ifPresent(chosen -> catalog(ValueSeries.E24));
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.reason());
    }
  }

  private ChipSize size() {
    return ChipSize.values()[size.getSelectionIndex()];
  }

  private boolean usesLibraries() {
    return source.getText().equals(OWN_LIBRARIES);
  }

  private void manageLibraries() {
    List<Path> before = UserLibraries.paths();
    new LibrariesDialog(manage.getShell()).open();
    if (usesLibraries() || !before.equals(UserLibraries.paths())) {
      readLibraries();
      edited();
    }
  }

  private void readLibraries() {
    List<Path> paths = UserLibraries.paths();
    readings = Optional.empty();
    listSources(true);
    if (!paths.isEmpty()) {
      job.submit(
          progress -> UserLibraries.read(paths),
          this::take,
          failure ->
              take(
                  List.of(
                      new UserLibraries.Reading(
                          paths.get(0), Optional.empty(), failure.problems()))));
    }
  }

  private void take(List<UserLibraries.Reading> read) {
    readings = Optional.of(read);
    edited();
  }

  private void listSources(boolean prefersLibraries) {
    source.setItems(
        TypicalFamily.of(PartType.L, size()).stream()
            .map(family -> family.label().replace("typical " + size().id(), "Typical,"))
            .toArray(String[]::new));
    boolean hasLibraries = !UserLibraries.paths().isEmpty();
    if (hasLibraries) {
      source.add(OWN_LIBRARIES);
    }
    source.select(hasLibraries && prefersLibraries ? source.getItemCount() - 1 : 0);
  }

  private void edited() {
    boolean onBoard = board.getSelectionIndex() < substrates.size();
    List.of(size, leads, source, manage).forEach(control -> control.setEnabled(onBoard));
    onEdit.run();
  }

  private static Composite row(Composite parent, String name, int cells) {
    new Label(parent, SWT.NONE).setText(name);
    if (cells == 1) {
      return parent;
    }
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(cells).spacing(4, 0).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    return row;
  }

  private static Combo combo(Composite parent) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .indent(6, 0)
        .applyTo(combo);
    return combo;
  }
}
