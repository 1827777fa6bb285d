package org.scatterbench.ui.editors.internal.design.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;
import org.scatterbench.ui.editors.internal.design.session.ScrolledForm;

/** The Properties view's form for the object that is selected in a design editor. */
public final class PropertiesPage extends Page implements IPropertySheetPage {
  private final Supplier<Optional<DesignEditorContext>> session;
  private final Runnable onTyping;
  private final List<PropertyRow> rows = new ArrayList<>();
  private @Nullable ScrolledForm form;
  private @Nullable EObject shown;

  /**
   * A page for one editor.
   *
   * @param session empty while the editor's file is refused
   * @param onTyping runs when {@link #isPending} may have changed
   */
  public PropertiesPage(Supplier<Optional<DesignEditorContext>> session, Runnable onTyping) {
    this.session = session;
    this.onTyping = onTyping;
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    form = new ScrolledForm(Objects.requireNonNull(parent), 3);
    refresh();
  }

  @Override
  public @Nullable Control getControl() {
    return form;
  }

  @Override
  public void setFocus() {
    ScrolledForm own = form;
    if (rows.stream().noneMatch(PropertyRow::hasFocus)
        && rows.stream().noneMatch(PropertyRow::focus)
        && own != null) {
      own.setFocus();
    }
  }

  /** Does nothing: the editor calls {@link #refresh}, since its selection outlives any one page. */
  @Override
  public void selectionChanged(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {}

  /** Whether a field holds text that was typed and not yet entered. */
  public boolean isPending() {
    return rows.stream().anyMatch(PropertyRow::isPending);
  }

  /** Applies what was typed and not yet entered, as before a save. */
  public void flush() {
    List.copyOf(rows).forEach(PropertyRow::flush);
  }

  /** Shows the present selection and its values. */
  public void refresh() {
    ScrolledForm own = form;
    Optional<DesignEditorContext> open = session.get();
    if (own == null || own.isDisposed() || open.isEmpty()) {
      return;
    }
    EObject selected = open.get().selected();
    List<Property> properties = new DesignProperties(open.get()).of(selected);
    List<String> labels = properties.stream().map(Property::label).toList();
    if (selected == shown
        && labels.equals(rows.stream().map(row -> row.property().label()).toList())) {
      IntStream.range(0, rows.size()).forEach(i -> rows.get(i).update(properties.get(i)));
      onTyping.run();
      return;
    }
    shown = selected;
    List<String> focused =
        rows.stream().filter(PropertyRow::hasFocus).map(row -> row.property().label()).toList();
    rows.forEach(PropertyRow::retire);
    rows.clear();
    own.clear();
    properties.forEach(
        property -> rows.add(new PropertyRow(own.body(), property, own::reflow, onTyping)));
    onTyping.run();
    own.reflow();
    rows.stream()
        .filter(row -> focused.contains(row.property().label()))
        .forEach(PropertyRow::focus);
  }
}
