package org.scatterbench.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.regression.Checker;
import org.scatterbench.design.regression.DesignFinder;
import org.scatterbench.design.regression.JunitXml;
import org.scatterbench.design.regression.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tests designs against their goals and baselines. */
@Command(
    name = "check",
    description = "Test every design below PATH against its goals and its baseline.")
final class CheckCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Designs, or folders to search.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--junit",
      paramLabel = "OUT.xml",
      description = "Also write the results as JUnit XML.")
  private @Nullable Path junitFile;

  @Option(
      names = "--update-baselines",
      description = "Record what each design does now, keeping edited tolerances.")
  private boolean update;

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    List<Path> designs = DesignFinder.below(paths);
    List<Verdict> verdicts =
        new Checker(
                console.analyses(), update ? Checker.Baselines.UPDATE : Checker.Baselines.COMPARE)
            .check(designs);
    if (format.get() == Format.JSON) {
      Json.print(console.out(), json -> write(json, verdicts));
    } else if (format.get() == Format.CSV) {
      Terminal.printCsv(console.out(), table(verdicts));
    } else {
      print(console.out(), verdicts);
    }
    verdicts.forEach(verdict -> verdict.problems().forEach(console::report));
    Path report = junitFile;
    if (report != null) {
      writeJunit(report, verdicts);
    }
    if (verdicts.stream().anyMatch(verdict -> !verdict.errors().isEmpty())) {
      return Exit.BAD_INPUT;
    }
    return verdicts.stream().allMatch(Verdict::passed) ? Exit.DONE : Exit.GOAL_MISSED;
  }

  /** The inputs of a check are many, so only an XML file is ever replaced by its report. */
  private static void writeJunit(Path report, List<Verdict> verdicts) {
    if (Files.isRegularFile(report)
        && !UserFiles.extension(report).equals("xml")
        && !UserFiles.startOf(report).matches("(?s)|.*<testsuite.*")) {
      throw new InputException(
              "This file is not a JUnit report and would be overwritten.",
              "Give --junit a name that ends in .xml.")
          .in(report.toString(), 0);
    }
    try {
      Files.createDirectories(report.toAbsolutePath().resolveSibling("."));
    } catch (IOException e) {
      throw UserFiles.failure(report, "written", e, "Choose another folder.");
    }
    AtomicFiles.writeString(report, JunitXml.of(verdicts));
  }

  private static void print(PrintWriter out, List<Verdict> verdicts) {
    for (Verdict verdict : verdicts) {
      String word = verdict.passed() ? "pass   " : "FAIL   ";
      out.println(
          Terminal.safe((verdict.errors().isEmpty() ? word : "ERROR  ") + verdict.design()));
      verdict.failures().forEach(failure -> out.println(Terminal.safe("         " + failure)));
    }
    long passed = verdicts.stream().filter(Verdict::passed).count();
    int checks = verdicts.stream().mapToInt(verdict -> verdict.cases().size()).sum();
    out.println(
        passed
            + " of "
            + verdicts.size()
            + " designs pass, with "
            + checks
            + " goals and baselines in all.");
  }

  private static Table table(List<Verdict> verdicts) {
    Table.Builder table = Table.builder("", "design", "check", "verdict", "message");
    for (Verdict verdict : verdicts) {
      String design = verdict.design().toString();
      for (Verdict.Case each : verdict.cases()) {
        table.row(
            design,
            Value.of(each.name()),
            Value.of(each.failures().isEmpty() ? "pass" : "fail"),
            Value.of(String.join(" ", each.failures())));
      }
      verdict
          .errors()
          .forEach(
              error ->
                  table.row(design, Value.of(""), Value.of("error"), Value.of(error.toString())));
    }
    return table.build();
  }

  private static void write(Json json, List<Verdict> verdicts) {
    json.field("passed", verdicts.stream().allMatch(Verdict::passed));
    json.objects(
        "designs",
        verdicts,
        verdict ->
            json.field("file", verdict.design().toString())
                .field("passed", verdict.passed())
                .texts("failures", verdict.failures())
                .texts("errors", verdict.errors().stream().map(Problem::toString).toList()));
  }
}
