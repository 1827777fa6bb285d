package org.scatterbench.analysis.flowgraph;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Reads the lines of one {@code .sfg} file, collecting its problems. */
final class SfgReader {
  private static final int PROBLEM_LIMIT = 100;
  private static final Pattern ARROW = Pattern.compile("--?>|=>|→");
  private static final Pattern NODE =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.']{0,63}");
  private static final Pattern SYMBOL =
      Pattern.compile("(?!j\\d*$)\\p{L}[\\p{L}\\p{M}\\p{N}_']{0,63}");
  private static final String FORMS =
      "Write a branch as \"a1 -> b2 : S21\", a value as \"S21 = 3.5@80\", or start a comment with #.";

  private final String fileName;
  private final Set<String> nodes = new HashSet<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Integer> edgeLines = new ArrayList<>();
  private final Map<String, Complex> values = new HashMap<>();
  private final Map<String, Integer> valueLines = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private boolean isPastLimit;
  private int line;

  SfgReader(String fileName) {
    this.fileName = fileName;
  }

  SfgFile read(byte[] bytes) {
    String text;
    try {
      text = UserFiles.decodeUnicode(bytes);
    } catch (InputException e) {
      text = new String(bytes, Charset.forName("windows-1252"));
      report(
          Severity.NOTE,
          0,
          "The file is not UTF-8, so it was read as Windows-1252.",
          "Save it as UTF-8 if names look wrong.");
    }
    return read(text);
  }

  SfgFile read(String text) {
    Iterator<String> lines = text.lines().iterator();
    while (lines.hasNext() && !isPastLimit) {
      line++;
      try {
        readLine(lines.next());
      } catch (InputException e) {
        e.problems().forEach(problem -> problems.add(problem.in(fileName, line)));
      }
      if (problems.size() >= PROBLEM_LIMIT) {
        stop(
            "Reading stopped after " + PROBLEM_LIMIT + " problems.",
            "Check that this is a flow graph file.");
      }
    }
    FlowGraph graph = FlowGraph.of(edges);
    if (problems.stream().noneMatch(problem -> problem.severity() == Severity.ERROR)) {
      checkWhole(graph);
    }
    problems.sort(Comparator.comparingInt(Problem::line));
    return new SfgFile(graph, Map.copyOf(values), List.copyOf(edgeLines), List.copyOf(problems));
  }

  private void readLine(String whole) {
    int comment = whole.indexOf('#');
    String code = comment < 0 ? whole : whole.substring(0, comment);
    if (code.length() > SfgFile.LINE_CHARACTER_LIMIT) {
      throw new InputException(
          "The line is above the limit of " + SfgFile.LINE_CHARACTER_LIMIT + " characters.",
          "Put one branch or value on each line.");
    }
    String statement = code.isBlank() ? "" : plain(code);
    Matcher arrow = ARROW.matcher(statement);
    int equals = statement.indexOf('=');
    if (arrow.find()) {
      readBranch(statement.substring(0, arrow.start()).strip(), statement.substring(arrow.end()));
    } else if (equals >= 0) {
      readValue(statement.substring(0, equals).strip(), statement.substring(equals + 1).strip());
    } else if (!statement.isEmpty()) {
      throw new InputException(
          Excerpts.quote(statement) + " is neither a branch nor a value.", FORMS);
    }
  }

  /** Undoes what word processors and web pages do to spaces, dashes, primes and accents. */
  private static String plain(String code) {
    return Normalizer.normalize(code, Normalizer.Form.NFC)
        .replaceAll("[\\p{Cf}\\x1a]", "")
        .replaceAll("\\p{Z}", " ")
        .replaceAll("[\\p{Pd}−]", "-")
        .replaceAll("[’′]", "'")
        .strip();
  }

  private void readBranch(String from, String rest) {
    int colon = rest.indexOf(':');
    if (colon < 0 || rest.substring(colon + 1).isBlank()) {
      throw new InputException(
          "The branch has no gain.",
          "End it with a colon and a symbol or number, such as \": S21\" or \": 1\".");
    }
    Edge edge =
        new Edge(
            edges.size(),
            node(from),
            node(rest.substring(0, colon).strip()),
            gain(rest.substring(colon + 1).strip()));
    nodes.add(edge.from());
    nodes.add(edge.to());
    if (nodes.size() > SfgFile.NODE_LIMIT || edges.size() == SfgFile.BRANCH_LIMIT) {
      String limit =
          nodes.size() > SfgFile.NODE_LIMIT
              ? SfgFile.NODE_LIMIT + " nodes"
              : SfgFile.BRANCH_LIMIT + " branches";
      stop("The graph is above the limit of " + limit + ".", "Split it into smaller graphs.");
    } else {
      edges.add(edge);
      edgeLines.add(line);
    }
  }

  private void readValue(String symbol, String number) {
    if (!SYMBOL.matcher(symbol).matches()) {
      throw new InputException(
          Excerpts.quote(symbol) + " is not a symbol.",
          "Start it with a letter and use up to 64 letters, digits and underscores; j is the imaginary unit.");
    }
    if (valueLines.containsKey(symbol)) {
      throw new InputException(
          symbol + " was given a value on line " + valueLines.get(symbol) + " already.",
          "Remove one of the two.");
    }
    if (values.size() == SfgFile.BRANCH_LIMIT) {
      stop(
          "The file is above the limit of " + SfgFile.BRANCH_LIMIT + " values.",
          "Remove those that no branch carries.");
      return;
    }
    values.put(symbol, Quantities.parseComplex(number, Unit.NONE));
    valueLines.put(symbol, line);
  }

  private static String node(String name) {
    if (!NODE.matcher(name).matches()) {
      String cause =
          name.isEmpty()
              ? "A node's name is missing."
              : Excerpts.quote(name) + " is not a node's name.";
      throw new InputException(
          cause,
          "Put one name, of up to 64 letters, digits and underscores, on each side of one arrow.");
    }
    return name;
  }

  private static Expression gain(String text) {
    String unsigned = text.replaceFirst("^[-+] *", "");
    Expression gain;
    if (SYMBOL.matcher(unsigned).matches()) {
      gain = new Expression.Symbol(unsigned);
      return text.startsWith("-") ? gain.negated() : gain;
    }
    try {
      Complex number = Quantities.parseComplex(text, Unit.NONE);
      boolean isNegative = text.startsWith("-") && unsigned.matches("[\\d.]+");
      return isNegative
          ? new Expression.Constant(new Complex(-number.getReal()), unsigned).negated()
          : new Expression.Constant(number, text);
    } catch (InputException e) {
      throw new InputException(
          Excerpts.quote(text) + " is neither a symbol nor a usable number.",
          "Give one symbol, such as S21 or -H, or one number, such as 0.5, 0.2-0.1j or 0.6@-160.");
    }
  }

  private void checkWhole(FlowGraph graph) {
    if (edges.isEmpty()) {
      report(Severity.ERROR, 0, "The file has no branches.", "Write one as \"a1 -> b2 : S21\".");
      return;
    }
    Set<String> unreported = new HashSet<>(graph.symbols());
    valueLines.forEach(
        (symbol, place) -> {
          if (!unreported.remove(symbol) && problems.size() < PROBLEM_LIMIT) {
            report(
                Severity.WARNING,
                place,
                "No branch carries " + symbol + ".",
                "Check its spelling and case, or remove the line.");
          }
        });
    for (Edge edge : edges) {
      String symbol = edge.symbol().orElse("");
      if (!values.isEmpty() && unreported.remove(symbol) && problems.size() < PROBLEM_LIMIT) {
        report(
            Severity.NOTE,
            edgeLines.get(edge.id()),
            symbol + " has no value.",
            "Add a line such as \"" + symbol + " = 0.5@30\" to get numbers.");
      }
    }
  }

  private void stop(String cause, String remedy) {
    report(Severity.ERROR, line, cause, remedy);
    isPastLimit = true;
  }

  private void report(Severity severity, int place, String cause, String remedy) {
    problems.add(new Problem(severity, fileName, place, cause, remedy));
  }
}
