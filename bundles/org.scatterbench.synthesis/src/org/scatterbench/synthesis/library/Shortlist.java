package org.scatterbench.synthesis.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * Picks the devices that are worth a short search: the most promising of different part numbers,
 * and the best for less current.
 */
final class Shortlist {
  private static final int MOST_PROMISING = 4;
  private static final int LENGTH = 6;

  /** Each device for less current takes at most this share of the one before. */
  private static final double LESS_CURRENT = 0.7;

  private final LibraryOrder order;
  private final DataFiles files;
  private final Progress progress;

  /** In the order in which they were picked. */
  final Map<Prospect, SynthesisSpec> picked = new LinkedHashMap<>();

  /** Those that would have been picked, but cannot be biased. */
  final Map<Prospect, InputException> refused = new LinkedHashMap<>();

  Shortlist(LibraryOrder order, List<Prospect> bestFirst, DataFiles files, Progress progress) {
    this.order = order;
    this.files = files;
    this.progress = progress;
    for (int place = 0; place < MOST_PROMISING; place++) {
      pick(
          bestFirst,
          each ->
              picked.keySet().stream()
                  .noneMatch(other -> other.partNumber().equals(each.partNumber())));
    }
    Optional<Prospect> last = picked.keySet().stream().findFirst();
    while (last.isPresent() && picked.size() < LENGTH) {
      double most = LESS_CURRENT * last.get().amperes();
      last = pick(bestFirst, each -> each.amperes() <= most);
    }
    for (int place = picked.size(); place < MOST_PROMISING; place++) {
      pick(bestFirst, any -> true);
    }
  }

  private Optional<Prospect> pick(List<Prospect> bestFirst, Predicate<Prospect> isWanted) {
    for (Prospect each : bestFirst) {
      if (isWanted.test(each) && !picked.containsKey(each) && !refused.containsKey(each)) {
        progress.checkCancelled();
        try {
          picked.put(each, order.poweredWith(each, files));
          return Optional.of(each);
        } catch (InputException e) {
          refused.put(each, e);
        }
      }
    }
    return Optional.empty();
  }
}
