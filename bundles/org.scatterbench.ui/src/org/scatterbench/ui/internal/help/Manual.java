package org.scatterbench.ui.internal.help;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.UserFiles;

/** The pages that ship with the product: its README, and the Markdown files in {@code docs}. */
public final class Manual {
  /** A page, and the anchor of one of its headings or an empty one for its top. */
  public record Spot(Path page, String anchor) {}

  /** A line of the contents, or a section that a search has found. */
  record Entry(String title, Spot spot) {}

  private final Path home;
  private final Map<Path, List<Passage>> pages = new HashMap<>();

  public Manual(Path home) {
    this.home = home.toAbsolutePath().normalize();
  }

  /**
   * That of the running installation, whose folder the launcher names. An Eclipse IDE has no such
   * folder, and gets the copy that is carried beside the examples.
   */
  public static Manual installed() {
    String home = System.getProperty("scatterbench.home");
    return new Manual(home == null ? unpackCarriedCopy() : Path.of(home));
  }

  private static Path unpackCarriedCopy() {
    Bundle bundle = Platform.getBundle("org.scatterbench.examples");
    if (bundle == null || bundle.getEntry("README.md") == null) {
      throw new InputException("This installation has no manual.", "Install Scatterbench again.");
    }
    try {
      // The platform writes the path of this address as it stands, without encoding it.
      return new File(FileLocator.toFileURL(bundle.getEntry("/")).getPath()).toPath();
    } catch (IOException e) {
      throw new InputException(
          "The manual cannot be unpacked: " + e.getMessage(),
          "Check that Eclipse can write to its configuration folder.");
    }
  }

  public Spot spotOf(Topic topic) {
    return resolve(home.resolve("README.md"), topic.link()).orElseThrow();
  }

  /** Whether its page is there, with that heading. */
  public boolean has(Spot spot) {
    return Files.isRegularFile(spot.page())
        && (spot.anchor().isEmpty()
            || passagesOf(spot.page()).stream()
                .anyMatch(
                    passage ->
                        passage instanceof Passage.Heading heading
                            && heading.anchor().equals(spot.anchor())));
  }

  /** Where a link on a page leads; empty if that is no page of the manual. */
  Optional<Spot> resolve(Path from, String link) {
    String[] parts = link.split("#", 2);
    if (link.contains(":") || !parts[0].isEmpty() && !parts[0].endsWith(".md")) {
      return Optional.empty();
    }
    Path page = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]).normalize();
    return Optional.of(new Spot(page, parts.length > 1 ? parts[1] : ""))
        .filter(spot -> page.startsWith(home));
  }

  /** Every place in the manual that a page has a link to. */
  public List<Spot> linksOf(Path page) {
    return passagesOf(page).stream()
        .flatMap(passage -> passage.words().stream())
        .flatMap(words -> words.spans().stream())
        .filter(span -> !span.link().isEmpty())
        .flatMap(span -> resolve(page, span.link()).stream())
        .toList();
  }

  /** A page that cannot be read says so. */
  List<Passage> passagesOf(Path page) {
    return pages.computeIfAbsent(
        page,
        file -> {
          try {
            return MarkdownReader.read(Files.readString(file));
          } catch (IOException e) {
            return MarkdownReader.read(
                "# This page is missing\n\n`"
                    + file
                    + "` cannot be read. Unpack Scatterbench again.");
          }
        });
  }

  /**
   * The README, the pages in the order of its list of them, and then any that only they lead to.
   */
  public List<Path> pages() {
    List<Path> all = new ArrayList<>(List.of(spotOf(Topic.CONTENTS).page()));
    for (int n = 0; n < all.size(); n++) {
      List<Path> linked = linksOf(all.get(n)).stream().map(Spot::page).toList();
      for (int at = 0; at < linked.size(); at++) {
        Path page = linked.get(at);
        // The README's list stands at its end, after any other mention of a page.
        if (!all.contains(page) && linked.lastIndexOf(page) == at) {
          all.add(page);
        }
      }
    }
    return all;
  }

  List<Entry> contents() {
    return pages().stream().map(page -> new Entry(titleOf(page), new Spot(page, ""))).toList();
  }

  /**
   * The sections that hold all of the words, in any case; first those that have them in their
   * heading.
   */
  List<Entry> find(String query) {
    List<String> wanted = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    Predicate<String> holdsAll =
        text -> wanted.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    Map<Entry, String> sections = new LinkedHashMap<>();
    for (Path page : pages()) {
      Entry section = new Entry(titleOf(page), new Spot(page, ""));
      for (Passage passage : passagesOf(page)) {
        if (passage instanceof Passage.Heading heading && heading.level() > 1) {
          section =
              new Entry(
                  heading.title().text() + " – " + titleOf(page), new Spot(page, heading.anchor()));
        }
        sections.merge(
            section,
            passage.words().stream()
                .map(Passage.Words::text)
                .collect(Collectors.joining(" ", "", " ")),
            String::concat);
      }
    }
    return sections.entrySet().stream()
        .filter(section -> holdsAll.test(section.getValue()))
        .map(Map.Entry::getKey)
        .sorted(Comparator.comparing(entry -> !holdsAll.test(entry.title())))
        .toList();
  }

  String titleOf(Path page) {
    return passagesOf(page).stream()
        .filter(Passage.Heading.class::isInstance)
        .findFirst()
        .map(heading -> heading.words().get(0).text())
        .orElse(UserFiles.stem(page));
  }
}
