package org.scatterbench.ui.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.scatterbench.core.io.AtomicFiles;

/**
 * Passes files from a second launch to the workbench that holds the workspace. A request is a file
 * in the workspace's metadata, which the workbench deletes as it takes it.
 */
public final class Handover {
  private static final String REQUEST = "request";
  private static final long PATIENCE_MILLIS = 20_000;
  private static final long POLL_MILLIS = 50;
  private static final long LOOK_AGAIN_MILLIS = 500;

  private final Path folder;

  public Handover(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("handover");
  }

  /** Asks for the window and those files, and says whether the request was taken. */
  public boolean send(List<Path> files) throws IOException {
    Files.createDirectories(folder);
    Path request = folder.resolve(UUID.randomUUID() + "." + REQUEST);
    AtomicFiles.writeString(
        request, files.stream().map(file -> file.toUri() + "\n").collect(Collectors.joining()));
    try {
      for (long waited = 0;
          waited < PATIENCE_MILLIS && Files.exists(request);
          waited += POLL_MILLIS) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !Files.deleteIfExists(request);
  }

  /** Passes each request's files to the receiver, on a thread that lasts as long as the process. */
  void receive(Consumer<List<Path>> receiver) {
    Thread thread = new Thread(() -> watch(receiver), "Files from later launches");
    thread.setDaemon(true);
    thread.start();
  }

  private void watch(Consumer<List<Path>> receiver) {
    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      WatchKey key =
          Files.createDirectories(folder).register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
      while (key.reset()) {
        takeRequests(receiver);
        // Java on macOS notices a new file only after seconds, and on a network drive perhaps
        // never.
        watcher.poll(LOOK_AGAIN_MILLIS, TimeUnit.MILLISECONDS);
        key.pollEvents();
      }
    } catch (IOException e) {
      ILog.of(Handover.class).warn("Later launches cannot hand their files to this window", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void takeRequests(Consumer<List<Path>> receiver) throws IOException {
    try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*." + REQUEST)) {
      for (Path request : requests) {
        List<Path> files =
            Files.readAllLines(request).stream()
                .filter(line -> line.startsWith("file:"))
                .map(line -> Path.of(URI.create(line)))
                .toList();
        Files.delete(request);
        receiver.accept(files);
      }
    }
  }
}
