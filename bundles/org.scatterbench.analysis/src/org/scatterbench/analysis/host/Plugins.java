package org.scatterbench.analysis.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;

/**
 * The user's plug-ins. Each listing first brings the framework into line with the store, so that a
 * running workbench sees what the command line has installed. Code is loaded from nowhere else.
 */
public final class Plugins {
  /** What whoever installs a plug-in is told. */
  public static final String RIGHTS =
      "A plug-in runs with your rights: it can read, change and send any file that you can. Install only plug-ins that you trust.";

  private static final Plugins OF_USER = new Plugins(PluginStore.ofUser(), Framework.start());

  /** A file of the store as it was when it was loaded. */
  private record Entry(Path file, long modifiedMillis) {
    static Entry of(Path file) {
      return new Entry(file, file.toFile().lastModified());
    }
  }

  private record Loaded(Plugin plugin, Runnable unload) {}

  private final PluginStore store;
  private final Optional<Framework> framework;
  private final Map<Entry, Loaded> loaded = new LinkedHashMap<>();

  private Plugins(PluginStore store, Optional<Framework> framework) {
    this.store = store;
    this.framework = framework;
  }

  /** Those of the user who runs this program. Outside OSGi there are none. */
  public static Plugins ofUser() {
    return OF_USER;
  }

  /** Where the jars are kept. */
  public Path folder() {
    return store.folder();
  }

  /** All, the oldest first. Loads those that are new, and so runs their code. */
  public synchronized List<Plugin> list() {
    List<Entry> entries =
        framework.isPresent() ? store.jars().stream().map(Entry::of).toList() : List.of();
    unloadAllBut(entries);
    return claimIds(
        entries.stream()
            .map(entry -> loaded.computeIfAbsent(entry, key -> load(key.file())).plugin())
            .toList());
  }

  /**
   * Tries a plug-in, and installs it in place of any other version.
   *
   * @throws InputException if it cannot be used; nothing is changed then
   */
  public synchronized Plugin install(Path file) {
    PluginJar jar = PluginJar.read(file.toAbsolutePath());
    List<Path> replaced = filesOf(jar.id());
    List<Plugin> others = new ArrayList<>(list());
    others.removeIf(other -> replaced.contains(other.jar().file()));
    unloadAllBut(others.stream().map(other -> Entry.of(other.jar().file())).toList());

    Loaded trial = load(jar.file());
    trial.unload().run();
    others.add(trial.plugin());
    Plugin tried = claimIds(others).get(others.size() - 1);
    if (!tried.problems().isEmpty()) {
      throw new InputException(
          tried.problems().stream()
              .map(
                  problem ->
                      Problem.error(problem.cause(), "It was not installed. " + problem.remedy())
                          .in(file.toString(), 0))
              .toList());
    }
    Path stored = store.add(jar);
    replaced.forEach(store::delete);
    return list().stream()
        .filter(plugin -> plugin.jar().file().equals(stored))
        .findFirst()
        .orElse(tried);
  }

  /**
   * Removes a plug-in, without starting it.
   *
   * @throws InputException if none has that id
   */
  public synchronized void remove(String id) {
    List<Path> files = filesOf(id);
    if (files.isEmpty()) {
      String ids = store.jars().stream().map(Plugins::idOf).collect(Collectors.joining(", "));
      throw new InputException(
          "No plug-in \"" + id + "\" is installed.",
          ids.isEmpty() ? "" : "These are: " + ids + ".");
    }
    unloadAllBut(loaded.keySet().stream().filter(entry -> !files.contains(entry.file())).toList());
    files.forEach(store::delete);
  }

  /** The analyses that come with the product. */
  List<Analysis> builtIn() {
    return framework.map(Framework::builtIn).orElse(List.of());
  }

  private List<Path> filesOf(String id) {
    return store.jars().stream().filter(file -> idOf(file).equals(id)).toList();
  }

  /** A damaged jar goes by its file's name, so that it can be removed. */
  private static String idOf(Path file) {
    try {
      return PluginJar.read(file).id();
    } catch (InputException e) {
      return String.valueOf(file.getFileName());
    }
  }

  private Loaded load(Path file) {
    try {
      PluginLoader loader = new PluginLoader(framework.orElseThrow(), PluginJar.read(file));
      return new Loaded(loader.load(), loader::unload);
    } catch (InputException e) {
      return new Loaded(Plugin.broken(new PluginJar(file, idOf(file), "", ""), e), () -> {});
    }
  }

  private void unloadAllBut(List<Entry> kept) {
    for (Entry entry : List.copyOf(loaded.keySet())) {
      if (!kept.contains(entry)) {
        Objects.requireNonNull(loaded.remove(entry)).unload().run();
      }
    }
  }

  private List<Plugin> claimIds(List<Plugin> plugins) {
    Map<String, String> owners = new HashMap<>();
    builtIn().forEach(analysis -> owners.put(analysis.id(), "Scatterbench"));
    Map<String, String> exporterOwners = new HashMap<>();
    Plugin.BUILT_IN_EXPORTERS.forEach(id -> exporterOwners.put(id, "Scatterbench"));
    List<Plugin> settled = new ArrayList<>();
    plugins.forEach(plugin -> settled.add(plugin.claiming(owners, exporterOwners)));
    return settled;
  }
}
