package org.scatterbench.ui.editors.internal.design.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;
import org.scatterbench.ui.editors.internal.design.model.Tunable;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;
import org.scatterbench.ui.editors.internal.design.session.ScrolledForm;

/** A slider for every value, beside the plots. */
public final class TuningPage extends SashForm {
  private final DesignEditorContext session;
  private final ScrolledForm form;
  private final List<TuningSlider> sliders = new ArrayList<>();

  public TuningPage(Composite parent, DesignEditorContext session, PlotRange range) {
    super(parent, SWT.HORIZONTAL);
    this.session = session;
    form = new ScrolledForm(this, 3);
    new ResponsePlots(this, session, range);
    setWeights(41, 59);
    session.listen(this, this::refresh);
    rebuild(Tunable.allIn(session.model().design()));
  }

  private void refresh() {
    List<Tunable> all = Tunable.allIn(session.model().design());
    if (all.size() == sliders.size()
        && IntStream.range(0, all.size())
            .allMatch(i -> isSame(all.get(i), sliders.get(i).tunable()))) {
      IntStream.range(0, all.size()).forEach(i -> sliders.get(i).update(all.get(i)));
    } else {
      rebuild(all);
    }
  }

  private static boolean isSame(Tunable one, Tunable other) {
    return one.owner() == other.owner() && one.name().equals(other.name());
  }

  private void rebuild(List<Tunable> all) {
    sliders.clear();
    form.clear();
    EObject section = session.model().design();
    for (Tunable tunable : all) {
      StoredSection own =
          SchematicIndex.enclosing(tunable.owner(), StoredSection.class).orElseThrow();
      if (own != section) {
        section = own;
        String role = Section.Role.valueOf(own.getRole().getName()).label();
        words(role.substring(0, 1).toUpperCase(Locale.ROOT) + role.substring(1))
            .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      }
      sliders.add(new TuningSlider(form.body(), session, tunable));
    }
    if (all.isEmpty()) {
      words("There is nothing to tune yet. Add parts or lines on the Circuit page.");
    }
    form.reflow();
  }

  private Label words(String text) {
    Label label = new Label(form.body(), SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }
}
