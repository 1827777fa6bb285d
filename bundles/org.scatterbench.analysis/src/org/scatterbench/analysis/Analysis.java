package org.scatterbench.analysis;

import java.util.List;
import org.scatterbench.core.Progress;

/**
 * A computation on a network or a design. Registered as an OSGi service, it appears on the command
 * line, in the workbench, in reports and in goals, with no user interface code of its own.
 *
 * <p>An analysis keeps no state: it is called from several threads at once, never the UI thread.
 */
public interface Analysis {
  /** Unique and permanent, since designs store it: letters, digits, dots and hyphens. */
  String id();

  /** A short title, such as "Stability". */
  String name();

  /** One sentence on what it tells the user. */
  String description();

  /** What the user may set. List {@link Parameter#FREQUENCY} to get the selected frequency. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /** Whether it can run on that subject. The default accepts two-ports. Must be quick. */
  default boolean appliesTo(Subject subject) {
    return subject.network().ports() == 2;
  }

  /**
   * Computes the result. Long work calls {@link Progress#checkCancelled()} now and then.
   *
   * @throws InputException to tell the user why these arguments or data cannot be used
   */
  Result run(Subject subject, Arguments arguments, Progress progress);
}
