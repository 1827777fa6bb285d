package org.scatterbench.analysis.flowgraph;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.UserFiles;

/**
 * What a {@code .sfg} file says. Lines with errors are left out of the graph.
 *
 * @param values those of the symbols that have one
 * @param lines the line of each branch, in the order of the graph's edges
 * @param problems errors, warnings and notes, by line
 */
public record SfgFile(
    FlowGraph graph, Map<String, Complex> values, List<Integer> lines, List<Problem> problems) {
  public static final String EXTENSION = "sfg";
  public static final int NODE_LIMIT = 500;
  public static final int BRANCH_LIMIT = 10_000;
  public static final int LINE_CHARACTER_LIMIT = 1000;

  /** Whether the name says that a file is a flow graph. */
  public static boolean hasSfgName(Path file) {
    return UserFiles.extension(file).equals(EXTENSION);
  }

  /**
   * Reads a file. Faults in its text are returned, not thrown.
   *
   * @throws InputException if the file cannot be read or is too large
   */
  public static SfgFile read(Path file) {
    return parse(UserFiles.readSmall(file), file.toString());
  }

  /** Reads a file's bytes: UTF-8, UTF-16, or else Windows-1252 with a note. */
  public static SfgFile parse(byte[] bytes, String fileName) {
    return new SfgReader(fileName).read(bytes);
  }

  /** Reads a file's text. */
  public static SfgFile parse(String text, String fileName) {
    return new SfgReader(fileName).read(text);
  }

  /** The problems that make it unusable. */
  public List<Problem> errors() {
    return problems.stream().filter(problem -> problem.severity() == Severity.ERROR).toList();
  }

  /** The graph with its values, which are the same at every frequency. */
  public Diagram diagram() {
    String input =
        graph.nodes().stream()
            .filter(node -> graph.into(node).isEmpty())
            .findFirst()
            .orElse(graph.nodes().isEmpty() ? "" : graph.nodes().get(0));
    String output =
        graph.nodes().stream()
            .filter(node -> graph.outOf(node).isEmpty())
            .findFirst()
            .orElse(graph.nodes().isEmpty() ? "" : graph.nodes().get(graph.nodes().size() - 1));
    return new Diagram(graph, input, output, List.of(), Optional.empty(), hertz -> values);
  }
}
