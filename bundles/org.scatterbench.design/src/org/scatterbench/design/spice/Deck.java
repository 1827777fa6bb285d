package org.scatterbench.design.spice;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.RelativePaths;

/** The cards of a SPICE file, with those of the files that it includes in their place. */
final class Deck {
  /** Starts a comment that Scatterbench reads, and other simulators pass over. */
  private static final Pattern DIRECTIVE = Pattern.compile("(?i)\\*@(frequency|goal)\\b(.*)");

  /** A first line that was probably not meant as a title. */
  private static final Pattern LIKE_A_CARD =
      Pattern.compile("(?i)\\.[a-z]+\\b.*|[rlcktspvx]\\w{0,4}\\d\\s+\\S+\\s+\\S+\\s+.*[\\d\"].*");

  final List<Card> cards = new ArrayList<>();

  /** The comments that start with *@, each as its keyword and its text. */
  final List<Card> directives = new ArrayList<>();

  String title = "";

  private final Consumer<Problem> notes;
  private final List<Path> open = new ArrayList<>();
  private int fileCount;
  private long characters;

  Deck(Path file, Consumer<Problem> notes) {
    this.notes = notes;
    read(file);
  }

  /** UTF-8 or UTF-16, or else the Windows code page in which LTspice and many libraries write µ. */
  static String text(Path file) {
    return text(UserFiles.readSmall(file));
  }

  static String text(byte[] bytes) {
    try {
      return UserFiles.decodeUnicode(bytes);
    } catch (InputException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private void read(Path file) {
    String text = text(file);
    characters += text.length();
    if (characters > Limits.TEXT_FILE_BYTES || fileCount++ > Limits.INCLUDED_FILES) {
      throw new InputException(
          "The circuit is above the limit of "
              + Limits.INCLUDED_FILES
              + " included files, or of "
              + (Limits.TEXT_FILE_BYTES >> 20)
              + " MiB with them.",
          "Include only what it uses.");
    }
    if (text.indexOf(0) >= 0) {
      throw new InputException(
              "The file is not text, or is UTF-16 without a byte-order mark.", "Save it as UTF-8.")
          .in(file.toString(), 0);
    }
    boolean isMain = open.isEmpty();
    open.add(RelativePaths.real(file.toAbsolutePath()));
    List<Card> own = joined(file, text.lines().toList(), isMain);
    for (int i = 0; i < own.size(); i++) {
      Card card = own.get(i);
      if (card.keyword().equals(".end")) {
        if (i + 1 < own.size()) {
          notes.accept(
              own.get(i + 1)
                  .place(
                      Problem.warning(
                          "This line comes after .end, so it and the rest are not read.",
                          "Move .end to the bottom.")));
        }
        break;
      } else if (card.keyword().equals(".include") || card.keyword().equals(".inc")) {
        include(card);
      } else {
        cards.add(card);
      }
    }
    open.remove(open.size() - 1);
  }

  private List<Card> joined(Path file, List<String> lines, boolean hasTitle) {
    List<Card> own = new ArrayList<>();
    for (int number = 1; number <= lines.size(); number++) {
      String line = lines.get(number - 1).replaceAll("\\h", " ").strip();
      Card place = new Card(file, number, List.of());
      Matcher directive = DIRECTIVE.matcher(line);
      if (directive.matches()) {
        directives.add(
            new Card(file, number, List.of(directive.group(1), directive.group(2).strip())));
      } else if (hasTitle && number == 1) {
        takeTitle(line, place);
      } else {
        append(own, line, place);
      }
    }
    return own;
  }

  /**
   * Adds a stripped line to some cards: as a new one, as the rest of the last, or as a comment not
   * at all.
   */
  static void append(List<Card> own, String line, Card place) {
    if (line.startsWith("+") && own.isEmpty()) {
      throw place.error(
          "This line starts with +, but there is no line for it to continue.",
          "Remove the +. The first line is the title.");
    } else if (line.startsWith("+")) {
      own.get(own.size() - 1).words().addAll(place.placed(() -> Card.split(line.substring(1))));
    } else if (!line.startsWith("*")) {
      List<String> words = place.placed(() -> Card.split(line));
      if (!words.isEmpty()) {
        own.add(new Card(place.file(), place.line(), words));
      }
    }
  }

  private void takeTitle(String line, Card place) {
    title = line.replaceFirst("(?i)^(\\*+|\\.title\\b)", "").replaceAll("\\p{C}", " ").strip();
    if (title.equals(line) && LIKE_A_CARD.matcher(line).matches()) {
      notes.accept(
          place.place(
              Problem.warning(
                  "The first line of a SPICE file is its title, so "
                      + Excerpts.quote(line)
                      + " is not part of the circuit.",
                  "If it should be, put a title above it.")));
    }
  }

  private void include(Card card) {
    if (card.words().size() != 2) {
      throw card.error(
          card.name() + " takes the name of one file.", "Put a name with spaces in quotes.");
    }
    String name = card.words().get(1);
    Path file = card.placed(() -> RelativePaths.resolve(card.file(), name));
    if (!Files.isRegularFile(file)) {
      throw card.error(
          "The included file " + name + " is missing.",
          "Its name counts from the folder of " + card.file().getFileName() + ".");
    }
    int earlier = open.indexOf(RelativePaths.real(file));
    if (earlier >= 0) {
      String way =
          open.subList(earlier, open.size()).stream()
              .map(each -> each.getFileName() + " includes ")
              .collect(Collectors.joining());
      throw card.error(
          "The includes form a loop: " + way + file.getFileName() + ".", "Remove one of them.");
    }
    if (open.size() > Limits.NESTING) {
      throw card.error(
          "Included files lie deeper in each other than the limit of " + Limits.NESTING + ".", "");
    }
    card.placed(
        () -> {
          read(file);
          return file;
        });
  }
}
