package org.scatterbench.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scatterbench.core.InputException;

/** The values that the user gave to the parameters of one run. Immutable. */
public final class Arguments {
  private final Map<String, String> typed;

  private Arguments(Map<String, String> typed) {
    this.typed = Map.copyOf(typed);
  }

  /**
   * Checks typed text, by parameter id, against the parameters.
   *
   * @throws InputException for an unknown id or a value that does not parse
   */
  public static Arguments of(List<Parameter<?>> parameters, Map<String, String> typed) {
    List<String> ids = parameters.stream().map(parameter -> parameter.id()).toList();
    for (String id : typed.keySet()) {
      if (!ids.contains(id)) {
        throw new InputException(
            "This analysis has no parameter \"" + id + "\".",
            ids.isEmpty() ? "It takes none." : "It takes " + String.join(", ", ids) + ".");
      }
    }
    Arguments arguments = new Arguments(typed);
    parameters.forEach(parameter -> arguments.find(parameter));
    return arguments;
  }

  /** The value given, or else the default; empty if there is neither. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable(typed.get(parameter.id()))
        .or(parameter::defaultText)
        .map(text -> parameter.parse(text));
  }

  /**
   * The value given, or else the default.
   *
   * @throws InputException if there is neither
   */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new InputException(
                    "This analysis needs a value for \""
                        + parameter.id()
                        + "\" ("
                        + parameter.label()
                        + ").",
                    "Give one."));
  }
}
