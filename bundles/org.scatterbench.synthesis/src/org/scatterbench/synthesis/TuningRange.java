package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.PrintedLine;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.matching.Stock;
import org.scatterbench.matching.ValueRange;
import org.scatterbench.synthesis.internal.realize.Stockroom;

/**
 * How far the optimizer may move one {@link Tunable}.
 *
 * @param place where it is in the circuit, in words
 * @param isUsual whether it moves unless the user says otherwise. A bypass capacitor does not, nor
 *     a line's width or impedance.
 * @param choices for a real part, those of its family that lie in the range, in increasing order
 */
public record TuningRange(
    Tunable tunable, String place, ValueRange range, boolean isUsual, List<Part> choices) {
  /** The common lead's trace is drawn in steps of this, and stays short against a wavelength. */
  private static final double TRACE_STEP_M = 0.05e-3;

  private static final double LONGEST_TRACE_M = 8e-3;

  /** A part stays within this factor of its value. */
  private static final double PART_FACTOR = 10;

  /** A part that is outside the usual stock already may move this much further out. */
  private static final double BEYOND_STOCK_FACTOR = 2;

  private static final double SHORTEST_LINE_FACTOR = 10;
  private static final double LONGEST_LINE_FACTOR = 4;

  /**
   * A line's width or impedance stays within this factor, which keeps it one that can be etched.
   */
  private static final double CROSS_SECTION_FACTOR = 2;

  private static final String COMMON_LEAD = "common lead";
  private static final String BIAS = "bias circuit";

  /** One for each of a design's tunables, from source to load. */
  public static List<TuningRange> of(Amplifier amplifier) {
    return of(amplifier, part -> family(amplifier, part));
  }

  /** The same, with the parts that may take the place of each real one. */
  static List<TuningRange> of(Amplifier amplifier, Function<Part, List<Part>> family) {
    Map<String, String> places = new HashMap<>();
    for (Element element : amplifier.circuit().elements()) {
      String place =
          element.asDevice().isPresent()
              ? "feedback"
              : element.asWiring().isPresent() ? "wired circuit" : element.describe();
      element.designators().forEach(designator -> places.put(designator, place));
    }
    Set<String> inCommonLead = amplifier.circuit().netlist().inCommonLead();
    // The resistor in a self-biased FET's source sets its current.
    amplifier.circuit().sourceResistors().forEach(part -> places.put(part.designator(), BIAS));
    List<TuningRange> ranges = new ArrayList<>();
    for (Tunable tunable : Tunable.of(amplifier.circuit())) {
      String path = tunable.paths().get(0);
      boolean isDegeneration = inCommonLead.contains(path) && !BIAS.equals(places.get(path));
      String place =
          isDegeneration
              ? COMMON_LEAD
              : places.getOrDefault(path, "subcircuit " + tunable.subcircuit());
      if (tunable.part().isEmpty()) {
        ranges.add(
            mountOf(amplifier, tunable)
                .map(mount -> ofTrace(tunable, mount))
                .orElseGet(
                    () -> ofLine(tunable, place, PrintedLine.least(amplifier.circuit(), tunable))));
      } else {
        Part part = tunable.part().get();
        TuningRange own = ofPart(tunable, part, place, isDegeneration, amplifier.frequencyHz());
        ranges.add(
            part.stocked().isPresent()
                ? own.among(family.apply(part), Stockroom.topHz(amplifier))
                : own);
      }
    }
    return List.copyOf(ranges);
  }

  /**
   * The same within the user's bounds, which take the place of the usual ones.
   *
   * @throws InputException if nothing that can be bought or drawn lies within them
   */
  TuningRange bounded(ValueRange bounds, Amplifier amplifier) {
    String given =
        tunable.name() + " cannot be kept within " + bounds.format(tunable.unit()) + ": ";
    double shortestM =
        isTrace()
            ? mountOf(amplifier, tunable).orElseThrow().shortestM()
            : PrintedLine.least(amplifier.circuit(), tunable);
    if (bounds.most() < shortestM) {
      throw new InputException(
          given + (isTrace() ? "a via cannot lie that near to a pad." : "that cannot be printed."),
          "Allow at least " + Quantities.format(shortestM, Unit.METRE) + ".");
    }
    if (choices.isEmpty()) {
      return new TuningRange(
          tunable,
          place,
          new ValueRange(Math.max(shortestM, bounds.least()), bounds.most()),
          isUsual,
          choices);
    }
    List<Part> usable =
        Stockroom.usable(
            family(amplifier, tunable.part().orElseThrow()), Stockroom.topHz(amplifier));
    List<Part> inside = within(usable, bounds);
    if (inside.isEmpty()) {
      throw new InputException(
          given
              + "its family has no such part"
              + (usable.get(0).type() == PartType.L
                  ? " that is well below its self-resonance."
                  : "."),
          "It has values in " + span(usable).format(tunable.unit()) + ".");
    }
    return withChoices(inside, isUsual);
  }

  /** The same without the values above a limit, as far as it has any below. */
  TuningRange upTo(double most) {
    List<Part> below = choices.stream().filter(part -> part.value() <= most).toList();
    return below.isEmpty() ? this : withChoices(below, isUsual);
  }

  /**
   * The values that it may take; none if it may take any.
   *
   * @param series for a part that is not a real one
   * @throws InputException if the range holds no value of that series
   */
  double[] standardValues(Optional<ValueSeries> series) {
    if (!choices.isEmpty()) {
      return choices.stream().mapToDouble(Part::value).toArray();
    }
    if (isTrace()) {
      return IntStream.rangeClosed(
              (int) Math.ceil(range.least() / TRACE_STEP_M - 1e-6),
              (int) Math.floor(Math.min(1, range.most()) / TRACE_STEP_M + 1e-6))
          .mapToDouble(steps -> Digits.rounded(steps * TRACE_STEP_M, 6))
          .toArray();
    }
    if (tunable.part().isEmpty() || series.isEmpty()) {
      return new double[0];
    }
    double[] values = range.values(series.get());
    if (values.length == 0) {
      throw new InputException(
          "No "
              + series.get()
              + " value of "
              + tunable.name()
              + " lies in "
              + range.format(tunable.unit())
              + ".",
          "Widen its bounds or choose a finer series.");
    }
    return values;
  }

  /**
   * The parts that a real one may become: those of its own family. Above a library's largest
   * capacitor typical ones stand in, and those may become the library's again.
   */
  private static List<Part> family(Amplifier amplifier, Part part) {
    PartFamily own = part.stocked().orElseThrow().family();
    List<Part> parts = own.chips(ValueSeries.E24).stream().map(own::part).toList();
    Optional<Board> board = amplifier.circuit().board();
    if (part.type() != PartType.C || board.isEmpty()) {
      return parts;
    }
    List<Part> stocked =
        Catalog.of(
                own.library().isPresent() ? List.of(part) : amplifier.circuit().parts(),
                board.get().size())
            .parts(PartType.C);
    PartFamily nearest =
        Collections.min(
                stocked,
                Comparator.comparingDouble(each -> Math.abs(Math.log(each.value() / part.value()))))
            .stocked()
            .orElseThrow()
            .family();
    return nearest.equals(own) ? stocked : parts;
  }

  /**
   * An inductor that is near its self-resonance already is taken for a choke, and moves only if it
   * is asked to.
   */
  private TuningRange among(List<Part> family, double topHz) {
    Part own = tunable.part().orElseThrow();
    List<Part> usable = Stockroom.usable(family, topHz);
    boolean isChoke =
        own.type() == PartType.L && own.value() > usable.get(usable.size() - 1).value();
    List<Part> inside = within(usable, range);
    return withChoices(inside.isEmpty() ? usable : inside, isUsual && !isChoke);
  }

  private TuningRange withChoices(List<Part> parts, boolean usual) {
    return new TuningRange(tunable, place, span(parts), usual, parts);
  }

  private static List<Part> within(List<Part> parts, ValueRange range) {
    return parts.stream()
        .filter(
            part ->
                part.value() >= range.least() * (1 - 1e-9)
                    && part.value() <= range.most() * (1 + 1e-9))
        .toList();
  }

  private static ValueRange span(List<Part> parts) {
    return new ValueRange(parts.get(0).value(), parts.get(parts.size() - 1).value());
  }

  private boolean isTrace() {
    return tunable.kind() == Tunable.Kind.LENGTH
        && tunable.designator().endsWith(Mount.TRACE_SUFFIX)
        && place.equals(COMMON_LEAD);
  }

  /** The mount whose trace a tunable is of. */
  private static Optional<Mount> mountOf(Amplifier amplifier, Tunable tunable) {
    return amplifier.circuit().devices().stream()
        .filter(device -> tunable.paths().contains(device.designator() + Mount.TRACE_SUFFIX))
        .flatMap(device -> device.mount().stream())
        .findFirst();
  }

  private static TuningRange ofTrace(Tunable tunable, Mount mount) {
    return tunable.kind().isCrossSection()
        ? ofLine(tunable, COMMON_LEAD, 0)
        : new TuningRange(
            tunable,
            COMMON_LEAD,
            new ValueRange(mount.shortestM(), Math.max(tunable.value(), LONGEST_TRACE_M)),
            true,
            List.of());
  }

  private static TuningRange ofPart(
      Tunable tunable, Part part, String place, boolean isDegeneration, double frequencyHz) {
    ValueRange stock =
        isDegeneration && part.type() == PartType.L
            ? Stock.USUAL.commonLead()
            : Stock.USUAL.range(part.type());
    double value = part.value();
    ValueRange range =
        new ValueRange(
            Math.max(
                value / PART_FACTOR,
                value < stock.least() ? value / BEYOND_STOCK_FACTOR : stock.least()),
            Math.min(
                value * PART_FACTOR,
                value > stock.most() ? value * BEYOND_STOCK_FACTOR : stock.most()));
    boolean isBypass = Stockroom.isBypass(part, frequencyHz);
    return new TuningRange(tunable, place, range, !isBypass && !place.equals(BIAS), List.of());
  }

  private static TuningRange ofLine(Tunable tunable, String place, double least) {
    double value = tunable.value();
    boolean isCrossSection = tunable.kind().isCrossSection();
    ValueRange range =
        isCrossSection
            ? new ValueRange(
                Math.max(least, value / CROSS_SECTION_FACTOR), value * CROSS_SECTION_FACTOR)
            : new ValueRange(
                Math.max(least, value / SHORTEST_LINE_FACTOR), value * LONGEST_LINE_FACTOR);
    return new TuningRange(tunable, place, range, !isCrossSection, List.of());
  }
}
