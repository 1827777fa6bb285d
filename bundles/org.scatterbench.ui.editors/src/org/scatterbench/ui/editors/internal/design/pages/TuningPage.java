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
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;
import org.scatterbench.ui.editors.internal.design.model.SliderBinding;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;
import org.scatterbench.ui.editors.internal.design.session.ScrolledForm;

/** A slider for every value, beside the plots. */
public final class TuningPage extends SashForm {
  /** More take the toolkit too long to make. */
  private static final int MOST_SLIDERS = 200;

  private final DesignEditorContext session;
  private int count;
  private final ScrolledForm form;
  private final List<TuningSlider> sliders = new ArrayList<>();

  public TuningPage(Composite parent, DesignEditorContext session, PlotRange range) {
    super(parent, SWT.HORIZONTAL);
    this.session = session;
    form = new ScrolledForm(this, 3);
    new ResponsePlots(this, session, range);
    setWeights(41, 59);
    session.listen(this, this::refresh);
    rebuild(SliderBinding.allIn(session.model()));
  }

  private void refresh() {
    List<SliderBinding> all = SliderBinding.allIn(session.model());
    if (all.size() == count
        && IntStream.range(0, sliders.size())
            .allMatch(i -> isSame(all.get(i), sliders.get(i).binding()))) {
      IntStream.range(0, sliders.size()).forEach(i -> sliders.get(i).update(all.get(i)));
    } else {
      rebuild(all);
    }
  }

  private static boolean isSame(SliderBinding one, SliderBinding other) {
    return one.owner() == other.owner()
        && one.isStocked() == other.isStocked()
        && one.tunable().name().equals(other.tunable().name())
        && one.tunable().subcircuit().equals(other.tunable().subcircuit());
  }

  private void rebuild(List<SliderBinding> all) {
    sliders.forEach(TuningSlider::retire);
    sliders.clear();
    form.clear();
    count = all.size();
    if (count > MOST_SLIDERS) {
      words(
          "These are the first "
              + MOST_SLIDERS
              + " of "
              + count
              + " values. Change the others in Properties.");
    }
    EObject group = session.model().design();
    for (SliderBinding binding : all.subList(0, Math.min(count, MOST_SLIDERS))) {
      EObject own = groupOf(binding.owner());
      if (own != group) {
        group = own;
        words(headingOf(own, binding.tunable().subcircuit()))
            .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      }
      sliders.add(new TuningSlider(form.body(), session, binding));
    }
    if (all.isEmpty()) {
      words("There is nothing to tune yet. Add parts or lines on the Circuit page.");
    }
    form.reflow();
  }

  /** Its wiring, or else its section. */
  private static EObject groupOf(EObject component) {
    return component.eContainer() instanceof StoredWiring wiring
        ? wiring
        : SchematicIndex.enclosing(component, StoredSection.class).orElseThrow();
  }

  private static String headingOf(EObject group, String subcircuit) {
    String role =
        group instanceof StoredSection section
            ? Section.Role.valueOf(section.getRole().getName()).label()
            : "wired circuit";
    if (subcircuit.isEmpty()) {
      return role.substring(0, 1).toUpperCase(Locale.ROOT) + role.substring(1);
    }
    return "Every " + subcircuit + (group instanceof StoredSection ? ": " + role : "");
  }

  private Label words(String text) {
    Label label = new Label(form.body(), SWT.WRAP);
    label.setText(ErrorDialogs.literal(text));
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }
}
