package org.scatterbench.cli.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.Designer;
import org.scatterbench.design.procedure.GainNoiseTarget;
import org.scatterbench.design.procedure.Method;
import org.scatterbench.design.procedure.Proposal;
import org.scatterbench.design.procedure.SpotDesignSpec;
import org.scatterbench.design.stabilize.Stabilizer;
import org.scatterbench.design.stabilize.StabilizerMenu;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.matching.MatchKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The textbook procedures. */
@Command(
    name = "design",
    sortOptions = false,
    description =
        "Design a matched amplifier at one frequency, with ideal parts unless told otherwise.")
public final class DesignCommand implements Subcommand {
  /** Reads a noise figure, or "min". */
  static final class NoiseLimit implements ITypeConverter<Double> {
    @Override
    public Double convert(@Nullable String text) {
      return "min".equalsIgnoreCase(text)
          ? GainNoiseTarget.LEAST_NOISE
          : Quantities.parse(String.valueOf(text), Unit.DECIBEL);
    }
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The device's data file; one for each stage.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--at",
      required = true,
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The design frequency.")
  private double frequencyHz;

  @Option(
      names = "--method",
      paramLabel = "bilateral|unilateral",
      description = "With S12 (the default), or as if it were 0.")
  private Method method = Method.BILATERAL;

  @Option(
      names = "--gain",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description =
          "GT, or GTU if unilateral (default: the conjugate match, or a safe gain below MSG).")
  private double gainDb = Double.NaN;

  @Option(
      names = "--nf",
      paramLabel = "DB|min",
      converter = NoiseLimit.class,
      description =
          "A noise limit: the most gain within it, or with --gain the least noise at that gain.")
  private double nfDb = Double.NaN;

  @Option(
      names = "--best-match",
      description = "With --gain and a noise limit: spend the noise to spare on the match.")
  private boolean prefersMatch;

  @Option(
      names = "--gs",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The input's share of a unilateral gain.")
  private double sourceGainDb = Double.NaN;

  @Option(
      names = {"--stabilizer", "--stabiliser"},
      paramLabel = "N",
      description = "Use option N of `stabilize`, for every stage.")
  private @Nullable Integer stabilizer;

  @Option(
      names = "--mu",
      paramLabel = "MU",
      converter = Converters.Plain.class,
      description = "The stabilizer's margin, as for `stabilize`.")
  private double wantedMu = Double.NaN;

  @Option(
      names = "--matching",
      paramLabel = "KIND",
      converter = NetworkOptions.Kind.class,
      description = "lumped (the default), stub, open-stub, short-stub, pi, tee or quarter-wave.")
  private MatchKind kind = MatchKind.LUMPED;

  @Mixin private NetworkOptions networks = new NetworkOptions();

  @Option(
      names = "--part",
      paramLabel = "NAME=FILE",
      description = "Simulate a vendor's file in place of a part, such as L1.")
  private Map<String, Path> vendorFiles = new LinkedHashMap<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.amp",
      description = "Save the design, with its goals.")
  private @Nullable Path output;

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    requireSense();
    SpotDesignSpec wanted = specification(console);
    Path target = output;
    if (target != null) {
      console.checkDesignOutput(target);
      wanted =
          wanted.withName(String.valueOf(target.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }
    Proposal proposal = Designer.design(wanted, Progress.NONE);
    if (target != null) {
      DesignFiles.save(proposal.amplifier(), target);
    }
    ProposalOutput.print(console, format.get(), proposal);
    if (stabilizer == null
        && !proposal.evaluation().stability().isUnconditional()
        && proposal.evaluation().stability().unmeasured().isEmpty()) {
      console.say(
          "note: `stabilize` lists stabilizers with their cost in gain and noise; --stabilizer 1 designs with the best.");
    }
    if (!prefersMatch
        && Double.isFinite(gainDb)
        && proposal.shortfalls().isEmpty()
        && proposal.evaluation().atDesignFrequency(Metric.NOISE_FIGURE) < nfDb
        && proposal.evaluation().isPoor(Metric.INPUT_RETURN_LOSS)) {
      console.say("note: --best-match spends the noise to spare on the match.");
    }
    if (target != null) {
      console.say("Saved " + target + ".");
    }
    return proposal.shortfalls().isEmpty() ? Exit.DONE : Exit.GOAL_MISSED;
  }

  private void requireSense() {
    networks.requireUseBy(kind);
    if (!Double.isNaN(sourceGainDb) && (method != Method.UNILATERAL || !Double.isNaN(nfDb))) {
      throw new InputException(
          "--gs splits a unilateral gain when noise does not choose Γs.",
          "Use it with --method unilateral and without --nf.");
    }
    if (prefersMatch && !(Double.isFinite(gainDb) && Double.isFinite(nfDb))) {
      throw new InputException(
          "--best-match spends the noise that is left at a gain, below a limit.",
          "Give both --gain DB and --nf DB.");
    }
    if (!Double.isNaN(wantedMu) && stabilizer == null) {
      throw new InputException("--mu is the margin of a stabilizer.", "Add --stabilizer 1.");
    }
    Path target = output;
    if (target != null && !DesignFiles.hasAmpName(target)) {
      throw new InputException("A design's name must end in .amp.", "Give another name with -o.")
          .in(target.toString(), 0);
    }
  }

  private SpotDesignSpec specification(Console console) {
    Map<Path, List<Element>> stageOfFile = new HashMap<>();
    List<List<Element>> stages =
        files.stream()
            .map(file -> stageOfFile.computeIfAbsent(file, path -> stage(console, path)))
            .toList();
    GainNoiseTarget gainAndNoise =
        new GainNoiseTarget(
            method,
            Converters.given(gainDb),
            Converters.given(nfDb),
            Converters.given(sourceGainDb),
            prefersMatch);
    SpotDesignSpec plain = SpotDesignSpec.of(stages, frequencyHz, gainAndNoise);
    Map<String, DataFile> parts = new HashMap<>();
    vendorFiles.forEach(
        (name, file) ->
            parts.put(name.toUpperCase(Locale.ROOT), console.readData(file, frequencyHz)));
    return plain
        .between(
            networks.source(console, plain.bare().source()),
            networks.load(console, plain.bare().load()))
        .withStyle(networks.style(kind, plain.bare().referenceOhm()))
        .withVendorParts(parts);
  }

  private List<Element> stage(Console console, Path file) {
    DataFile device = console.readData(file, frequencyHz);
    Integer option = stabilizer;
    if (option == null) {
      return List.of(Element.Device.of(device));
    }
    Unmeasured.refuse(device, "no stabilizer can be sized");
    double mu = Converters.given(wantedMu).orElse(StabilizerMenu.USUAL_MU);
    StabilizerMenu menu =
        StabilizerMenu.of(device, frequencyHz, networks.losses(), mu, Progress.NONE);
    if (option < 1 || (option > menu.options().size() && !menu.isNeedless())) {
      throw new InputException(
              "There is no stabilizer " + option + ".",
              "`stabilize` lists " + menu.options().size() + ".")
          .in(file.toString(), 0);
    }
    Stabilizer chosen = menu.options().get(menu.isNeedless() ? 0 : option - 1);
    console.say("note: Stabilizer for " + device.name() + ": " + chosen.description() + ".");
    return chosen.elements();
  }
}
