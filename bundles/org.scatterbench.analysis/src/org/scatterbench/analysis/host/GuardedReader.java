package org.scatterbench.analysis.host;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.column.NetworkColumns;

/** A plug-in's reader. What it says of itself is asked once; every other call is guarded. */
record GuardedReader(String name, List<String> extensions, DataReader inner, Guard guard)
    implements DataReader {
  /**
   * @throws InputException if it fails to answer, or an extension is malformed
   */
  static GuardedReader of(DataReader inner, Guard guard) {
    return guard.call(
        "describing its reader",
        Progress.NONE,
        () -> {
          List<String> extensions = List.copyOf(inner.extensions());
          extensions.forEach(GuardedReader::checkExtension);
          return new GuardedReader(
              Objects.requireNonNull(inner.name(), "name() returned null"),
              extensions,
              inner,
              guard);
        });
  }

  static String checkExtension(String extension) {
    if (!extension.matches("[a-z0-9_-]{1,20}")) {
      throw new IllegalArgumentException(
          "the extension \"" + extension + "\" must be in lower case, without a dot");
    }
    return extension;
  }

  @Override
  public boolean recognizes(String fileName, byte[] start) {
    return guard.call(
        "looking at the file", Progress.NONE, () -> inner.recognizes(fileName, start));
  }

  @Override
  public DataContent read(String fileName, byte[] content) {
    return guard.call(
        "reading the file", Progress.NONE, () -> sound(inner.read(fileName, content), fileName));
  }

  /** Nothing further on expects a null, a NaN or a reference that no power wave can have. */
  private static DataContent sound(DataContent content, String fileName) {
    Objects.requireNonNull(content, "read() returned null");
    Objects.requireNonNull(content.format(), "its format is null");
    List<Problem> problems =
        content.problems().stream()
            .map(problem -> GuardedExporter.whole(problem).in(fileName, problem.line()))
            .toList();
    if (problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
      throw new InputException(problems);
    }
    for (DataBlock block : content.blocks()) {
      block
          .variables()
          .forEach(
              (name, value) -> {
                Objects.requireNonNull(name, "a variable's name is null");
                Objects.requireNonNull(value, "a variable's value is null");
              });
      NetworkColumns columns = block.network().columns();
      boolean isFinite =
          Arrays.stream(columns.frequencyHz()).allMatch(Double::isFinite)
              && Stream.concat(columns.s().stream(), columns.z0().stream())
                  .allMatch(
                      column ->
                          IntStream.range(0, column.size())
                              .allMatch(i -> Double.isFinite(column.abs2(i))))
              && block.network().noise().stream()
                  .flatMap(noise -> IntStream.range(0, noise.points()).mapToObj(noise::get))
                  .allMatch(
                      point ->
                          Double.isFinite(point.nfMinDb() + point.rnOhm() + point.gammaOpt().abs())
                              && point.referenceOhm() > 0);
      if (!isFinite
          || !columns.z0().stream()
              .flatMapToDouble(z0 -> Arrays.stream(z0.re()))
              .allMatch(ohm -> ohm > 0)) {
        throw new IllegalArgumentException(
            "its network has a number that is not finite, or a reference that is not positive");
      }
    }
    return new DataContent(content.format(), content.blocks(), problems);
  }
}
