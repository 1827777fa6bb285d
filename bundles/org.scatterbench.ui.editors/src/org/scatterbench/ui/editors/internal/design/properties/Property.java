package org.scatterbench.ui.editors.internal.design.properties;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.scatterbench.core.InputException;
import org.scatterbench.ui.field.UnitOnShow;

/**
 * One line of the Properties view.
 *
 * @param hint what an empty field means
 * @param apply changes the model to typed or chosen text, or throws {@link InputException}. It
 *     returns a remark on what else it did, which is mostly empty
 */
record Property(
    String label,
    Kind kind,
    String text,
    String hint,
    List<String> choices,
    UnaryOperator<String> apply) {

  /** The widget that shows it. */
  enum Kind {
    HEADING,
    TEXT,
    LINES,
    CHOICE,
    /** One of the choices, or any other text. */
    CHOICE_OR_TEXT,
    FILE,
    /** A figure that follows from the others. */
    DERIVED
  }

  static Property heading(String text) {
    return new Property("", Kind.HEADING, text, "", List.of(), typed -> "");
  }

  static Property derived(String label, String text) {
    return new Property(label, Kind.DERIVED, text, "", List.of(), typed -> "");
  }

  static Property text(String label, String text, String hint, Consumer<String> apply) {
    return new Property(label, Kind.TEXT, text, hint, List.of(), silently(apply));
  }

  /** A choice whose change gives a remark, which may be empty. */
  static Property choice(
      String label, String text, List<String> choices, UnaryOperator<String> change) {
    return new Property(label, Kind.CHOICE, text, "", choices, change);
  }

  /** For a quantity: a bare number keeps the unit on show. */
  Property keepingUnit() {
    return new Property(
        label,
        kind,
        text,
        hint,
        choices,
        typed -> apply.apply(UnitOnShow.complete(typed, text, hint)));
  }

  Property as(Kind newKind) {
    return new Property(label, newKind, text, hint, choices, apply);
  }

  /** A change that needs no remark. */
  static UnaryOperator<String> silently(Consumer<String> change) {
    return typed -> {
      change.accept(typed);
      return "";
    };
  }
}
