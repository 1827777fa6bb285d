package org.scatterbench.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;

/**
 * A choice among the blocks of a data file, written as NAME=VALUE[,…]. The name "block" counts them
 * from 1, in any file.
 *
 * @param terms the values that are wanted, by the variable's name
 */
public record Selection(Map<String, String> terms) {
  /** No choice, which suits a file of one block. */
  public static final Selection NONE = new Selection(Map.of());

  private static final String POSITION = "block";
  private static final int MOST_LISTED = 20;

  /** Keeps the terms' order. */
  public Selection {
    terms = Collections.unmodifiableMap(new LinkedHashMap<>(terms));
  }

  /** Reads "Vce=2,Ic=10". Blank text is no choice. */
  public static Selection parse(String text) {
    if (text.isBlank()) {
      return NONE;
    }
    Map<String, String> terms = new LinkedHashMap<>();
    for (String term : text.split(",(?=[^,=]*+=)")) {
      int equals = term.indexOf('=');
      String name = equals < 0 ? "" : term.substring(0, equals).strip();
      if (name.isEmpty()
          || terms.put(name, term.substring(equals + 1).replace("\"", "").strip()) != null) {
        throw new InputException(
            Excerpts.quote(text) + " does not select a block.",
            "Give each variable once, as in Vce=2,Ic=10 or block=3.");
      }
    }
    return new Selection(terms);
  }

  /**
   * For each block, the text that selects it: the first of its variables that tell all blocks
   * apart, or else its position. It is empty for a file's only block.
   */
  public static List<String> labels(DataContent content) {
    List<DataBlock> blocks = content.blocks();
    if (blocks.size() == 1) {
      return List.of("");
    }
    List<String> labels = Collections.nCopies(blocks.size(), "");
    int told = 1;
    for (String name : blocks.get(0).variables().keySet()) {
      if (name.matches(".*[,=\"].*|\\s.*|.*\\s|")
          || !blocks.stream()
              .allMatch(
                  block ->
                      block
                          .variables()
                          .getOrDefault(name, "")
                          .matches("[^=\"\\s](?:[^=\"\\p{Cc}]*[^=\"\\s])?"))) {
        continue;
      }
      List<String> longer = new ArrayList<>();
      for (int i = 0; i < blocks.size(); i++) {
        longer.add(
            labels.get(i)
                + (told == 1 ? "" : ",")
                + name
                + "="
                + blocks.get(i).variables().get(name));
      }
      int distinct = new HashSet<>(longer).size();
      if (distinct == blocks.size()) {
        return longer;
      } else if (distinct > told) {
        labels = longer;
        told = distinct;
      }
    }
    return IntStream.rangeClosed(1, blocks.size())
        .mapToObj(position -> POSITION + "=" + position)
        .toList();
  }

  /** The terms that a file has a use for, when several files share one selection. */
  public Selection within(DataContent content) {
    if (terms.isEmpty()) {
      return this;
    }
    Map<String, String> known = new LinkedHashMap<>(terms);
    known
        .keySet()
        .removeIf(
            name ->
                !(name.equalsIgnoreCase(POSITION) && content.blocks().size() > 1)
                    && content.blocks().stream().allMatch(block -> valueOf(block, name).isEmpty()));
    return new Selection(known);
  }

  /** The positions, from 0, of the blocks that have these values. */
  public List<Integer> matches(DataContent content) {
    List<Integer> left =
        content.blocks().size() == 1
            ? List.of(0)
            : IntStream.range(0, content.blocks().size()).boxed().toList();
    for (Map.Entry<String, String> term : terms.entrySet()) {
      IntFunction<Optional<String>> stated =
          index ->
              valueOf(content.blocks().get(index), term.getKey())
                  .or(
                      () ->
                          Optional.of(Integer.toString(index + 1))
                              .filter(position -> term.getKey().equalsIgnoreCase(POSITION)));
      List<Integer> exact =
          left.stream()
              .filter(index -> stated.apply(index).filter(term.getValue()::equals).isPresent())
              .toList();
      left =
          !exact.isEmpty()
              ? exact
              : left.stream()
                  .filter(
                      index ->
                          stated
                              .apply(index)
                              .filter(value -> VariableValues.agree(value, term.getValue()))
                              .isPresent())
                  .toList();
    }
    return left;
  }

  /**
   * The position, from 0, of the one block that has these values.
   *
   * @throws InputException that lists the blocks, if none has or several have
   */
  public int indexIn(DataContent content) {
    if (terms.isEmpty() && content.blocks().size() == 1) {
      return 0;
    }
    List<Integer> found = matches(content);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (content.blocks().size() == 1) {
      String stated = new Selection(content.blocks().get(0).variables()).toString();
      throw new InputException(
          "The file's only block does not have "
              + this
              + (stated.isEmpty() ? "." : ", but " + stated + "."),
          "Leave out the selection, or give another file.");
    }
    List<String> all = labels(content);
    List<String> listed = found.isEmpty() ? all : found.stream().map(all::get).toList();
    String list =
        listed.stream().limit(MOST_LISTED).collect(Collectors.joining("; "))
            + (listed.size() > MOST_LISTED ? "; and more, which the inspect command lists." : ".");
    String cause =
        terms.isEmpty()
            ? "The file holds " + all.size() + " blocks: "
            : found.isEmpty()
                ? "No block has " + this + ". The file holds: "
                : found.size() + " blocks have " + this + ": ";
    throw new InputException(
        cause + list,
        "Select one, such as \""
            + listed.get(0)
            + "\": with --select, or beside the file's name in a design.");
  }

  @Override
  public String toString() {
    return terms.entrySet().stream()
        .map(term -> term.getKey() + "=" + term.getValue())
        .collect(Collectors.joining(","));
  }

  /** A name's case does not matter, and "vd" finds "SWEEP.vd". */
  private static Optional<String> valueOf(DataBlock block, String name) {
    Map<String, String> variables = block.variables();
    return variables.containsKey(name)
        ? Optional.of(variables.getOrDefault(name, ""))
        : variables.entrySet().stream()
            .filter(
                variable ->
                    variable.getKey().equalsIgnoreCase(name)
                        || variable
                            .getKey()
                            .substring(variable.getKey().lastIndexOf('.') + 1)
                            .equalsIgnoreCase(name))
            .map(Map.Entry::getValue)
            .findFirst();
  }
}
