package org.scatterbench.ui.draft;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.ui.LatestJob;

/**
 * Keeps drafts in the workspace's private folder. They are written in the background, the latest
 * last.
 */
public final class Drafts {
  private static final String SUFFIX = ".draft";

  /** By file: the draft that is yet to be written, or empty where one is to be deleted. */
  private static final Map<Path, Optional<Draft>> PENDING = new ConcurrentHashMap<>();

  private static final Job WRITER =
      new Job("Keeping unsaved edits") {
        @Override
        protected IStatus run(@Nullable IProgressMonitor monitor) {
          flush();
          return Status.OK_STATUS;
        }

        @Override
        public boolean belongsTo(@Nullable Object family) {
          return family == LatestJob.FAMILY;
        }
      };

  static {
    WRITER.setSystem(true);
  }

  private Drafts() {}

  /** Replaces a file's draft, or deletes it, very soon. */
  public static void keep(Path file, Optional<Draft> draft) {
    PENDING.put(file, draft);
    WRITER.schedule();
  }

  /** Deletes a file's draft now, since the workbench may be closing. */
  public static void discard(Path file) {
    PENDING.put(file, Optional.empty());
    flush();
  }

  /** The draft that an editor of that file has left behind. */
  public static Optional<Draft> of(Path file) {
    flush();
    return Files.exists(placeOf(file)) ? read(placeOf(file)) : Optional.empty();
  }

  /** Every draft. */
  public static List<Draft> all() {
    try (Stream<Path> places = Files.list(folder())) {
      return places
          .filter(place -> place.toString().endsWith(SUFFIX))
          .sorted()
          .flatMap(place -> read(place).stream())
          .toList();
    } catch (IOException e) {
      ILog.of(Drafts.class).error("Unsaved edits cannot be looked for", e);
      return List.of();
    }
  }

  /** Where a file's draft is kept. */
  public static Path placeOf(Path file) {
    return folder()
        .resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + SUFFIX);
  }

  private static synchronized void flush() {
    for (Path file : List.copyOf(PENDING.keySet())) {
      Optional<Draft> draft = Objects.requireNonNull(PENDING.remove(file));
      try {
        if (draft.isPresent()) {
          write(draft.get());
        } else {
          Files.deleteIfExists(placeOf(file));
        }
      } catch (IOException | InputException e) {
        ILog.of(Drafts.class)
            .error("The unsaved edits of " + file + " would not survive a crash", e);
      }
    }
  }

  private static void write(Draft draft) {
    Properties entries = new Properties();
    entries.setProperty("file", draft.file().toString());
    // Latin-1 maps each byte to one character, so the bytes come back whatever their encoding.
    entries.setProperty("saved", new String(draft.saved(), StandardCharsets.ISO_8859_1));
    entries.setProperty("edited", new String(draft.edited(), StandardCharsets.ISO_8859_1));
    AtomicFiles.write(placeOf(draft.file()), out -> entries.store(out, "Unsaved edits"));
  }

  private static Optional<Draft> read(Path place) {
    try (InputStream in = Files.newInputStream(place)) {
      Properties entries = new Properties();
      entries.load(in);
      if (!entries.keySet().containsAll(List.of("file", "saved", "edited"))) {
        throw new IOException("It is incomplete");
      }
      return Optional.of(
          new Draft(
              Path.of(entries.getProperty("file", "")),
              entries.getProperty("saved", "").getBytes(StandardCharsets.ISO_8859_1),
              entries.getProperty("edited", "").getBytes(StandardCharsets.ISO_8859_1)));
    } catch (IOException | IllegalArgumentException e) {
      ILog.of(Drafts.class).warn("The unsaved edits in " + place + " cannot be read", e);
      return Optional.empty();
    }
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Drafts.class)).toPath();
  }
}
