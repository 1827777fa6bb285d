package org.scatterbench.ui.editors.internal.design.properties;

import java.util.List;
import java.util.function.Consumer;
import org.scatterbench.core.InputException;

/**
 * One line of the Properties view.
 *
 * @param hint what an empty field means
 * @param apply changes the model to typed or chosen text, or throws {@link InputException}
 */
record Property(
    String label,
    Kind kind,
    String text,
    String hint,
    List<String> choices,
    Consumer<String> apply) {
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
    return new Property("", Kind.HEADING, text, "", List.of(), typed -> {});
  }

  static Property derived(String label, String text) {
    return new Property(label, Kind.DERIVED, text, "", List.of(), typed -> {});
  }

  static Property text(String label, String text, String hint, Consumer<String> apply) {
    return new Property(label, Kind.TEXT, text, hint, List.of(), apply);
  }

  Property as(Kind newKind) {
    return new Property(label, newKind, text, hint, choices, apply);
  }
}
