package org.scatterbench.ui.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * A label and a text box for a value as engineers type it, such as {@code 2.4GHz} or {@code 3n9}.
 * It takes two cells of its parent's grid. Text that is no such value is marked, with the reason. A
 * bare number keeps the unit on show, which is written out when the field is left.
 *
 * @param <T> the type of its value
 */
public final class QuantityField<T> {
  private static final int WIDTH_IN_CHARACTERS = 14;
  private static final int DIGITS = 9;

  private final Label label;
  private final Text text;
  private final ControlDecoration mark;
  private final Function<String, T> parser;
  private final Function<T, String> formatter;
  private final List<Runnable> editListeners = new ArrayList<>();
  private final List<Runnable> commitListeners = new ArrayList<>();
  private Consumer<T> check = parsed -> {};
  private Optional<T> value = Optional.empty();
  private Optional<String> error = Optional.empty();
  private String committed = "";
  private boolean required = true;
  private boolean setting;

  /** A field of any type. The parser throws {@link InputException} for text that it refuses. */
  public QuantityField(
      Composite parent, String name, Function<String, T> parser, Function<T, String> formatter) {
    this.parser = parser;
    this.formatter = formatter;
    label = new Label(parent, SWT.NONE);
    label.setText(name);
    text = new Text(parent, SWT.BORDER | SWT.SINGLE);
    GC gc = new GC(text);
    int width = (int) (gc.getFontMetrics().getAverageCharacterWidth() * WIDTH_IN_CHARACTERS);
    gc.dispose();
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(width, SWT.DEFAULT)
        .indent(6, 0)
        .applyTo(text);
    mark = new ControlDecoration(text, SWT.LEFT | SWT.TOP);
    mark.setImage(
        FieldDecorationRegistry.getDefault()
            .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
            .getImage());
    mark.hide();
    text.addListener(SWT.Modify, event -> edited());
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    validate();
  }

  /** A real quantity. */
  public static QuantityField<Double> of(Composite parent, String name, Unit unit) {
    return new QuantityField<>(
        parent,
        name,
        typed -> Quantities.parse(typed, unit),
        real -> Quantities.format(real, unit, DIGITS));
  }

  /** A real quantity above zero. */
  public static QuantityField<Double> positive(Composite parent, String name, Unit unit) {
    return of(parent, name, unit).check(real -> Ranges.requirePositive(real, unit, "The value"));
  }

  /** A complex quantity, typed as {@code 25+j10} or in polar form. */
  public static QuantityField<Complex> complex(Composite parent, String name, Unit unit) {
    return new QuantityField<>(
        parent,
        name,
        typed -> Quantities.parseComplex(typed, unit),
        complex -> Value.of(complex, unit).format());
  }

  /** A band, typed as {@code 2.4..2.5GHz}, or one frequency. */
  public static QuantityField<Band> band(Composite parent, String name) {
    return new QuantityField<>(parent, name, Band::parse, Band::toString);
  }

  /** Lets the field stay empty, and shows a hint in it while it is. */
  public QuantityField<T> optional(String hint) {
    required = false;
    text.setMessage(hint);
    validate();
    return this;
  }

  /** Adds a rule, which throws {@link InputException} for a value that it refuses. */
  public QuantityField<T> check(Consumer<T> rule) {
    check = check.andThen(rule);
    validate();
    return this;
  }

  /** Runs after each keystroke, valid or not. */
  public QuantityField<T> onEdit(Runnable listener) {
    editListeners.add(listener);
    return this;
  }

  /** Runs on Enter and on leaving the field, if its text has changed and is valid. */
  public QuantityField<T> onCommit(Runnable listener) {
    commitListeners.add(listener);
    return this;
  }

  /** The value; empty if the text is empty or refused. */
  public Optional<T> value() {
    return value;
  }

  /** Why the text is refused, with the field's name; empty if it is valid. */
  public Optional<String> error() {
    return error.map(
        reason ->
            LegacyActionTools.removeMnemonics(label.getText()).replaceFirst(":$", "")
                + ": "
                + reason);
  }

  /** Shows a value, which {@link #value} then returns unrounded. Tells no listener. */
  public QuantityField<T> set(T newValue) {
    setText(formatter.apply(newValue));
    value = value.map(rounded -> newValue);
    return this;
  }

  /** Shows text as if it were typed. Tells no listener. */
  public QuantityField<T> setText(String typed) {
    setting = true;
    if (!typed.equals(text.getText())) {
      text.setText(typed);
    }
    setting = false;
    committed = typed;
    validate();
    return this;
  }

  public void setEnabled(boolean enabled) {
    label.setEnabled(enabled);
    text.setEnabled(enabled);
  }

  /** The text box, for layout and focus. */
  public Text control() {
    return text;
  }

  /** Checks the text again, after something that a rule depends on has changed. */
  public void validate() {
    String typed = text.getText().strip();
    value = Optional.empty();
    error = typed.isEmpty() && required ? Optional.of("Type a value.") : Optional.empty();
    if (!typed.isEmpty()) {
      try {
        T parsed = parser.apply(completed());
        check.accept(parsed);
        value = Optional.ofNullable(parsed);
      } catch (InputException e) {
        error = Optional.of(e.reason());
      }
    }
    mark.setDescriptionText(error.orElse(""));
    if (error.isPresent() && !typed.isEmpty()) {
      mark.show();
    } else {
      mark.hide();
    }
  }

  private void edited() {
    if (!setting) {
      validate();
      editListeners.forEach(Runnable::run);
    }
  }

  private void commit() {
    if (error.isEmpty() && !committed.equals(text.getText())) {
      String whole = completed();
      setText(whole.equals(text.getText().strip()) ? text.getText() : whole);
      commitListeners.forEach(Runnable::run);
    }
  }

  private String completed() {
    return UnitOnShow.complete(text.getText().strip(), committed, text.getMessage());
  }

  /** The number in a field, if it holds one. */
  public static OptionalDouble number(QuantityField<Double> field) {
    return field.value().stream().mapToDouble(Double::doubleValue).findAny();
  }

  /** The first reason why one of the fields is refused. */
  public static Optional<String> firstError(List<QuantityField<?>> fields) {
    return fields.stream().flatMap(field -> field.error().stream()).findFirst();
  }
}
