package org.scatterbench.design.bias;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.design.diagnosis.BiasPoint;
import org.scatterbench.design.diagnosis.DeviceClues;

/**
 * A device at DC, from what the user states, its file's comments and its S-parameters, in that
 * order of trust.
 *
 * @param notes where each figure that the user did not state comes from
 */
public record DeviceEstimate(DcDevice dc, List<String> notes) {
  /** Data sheets of RF transistors give about this factor either way from the typical hFE. */
  private static final double HFE_FACTOR = 1.5;

  private static final Span USUAL_HFE = new Span(70, 300);
  private static final double USUAL_VBE = 0.8;

  /** Of a gain block's voltage at its current. */
  private static final double BLOCK_SPREAD = 0.05;

  /**
   * Where h21 lags by more than this at the lowest frequency, the data starts too high to show hFE.
   */
  private static final double MOST_LAG_RADIANS = Math.toRadians(70);

  private static final String VALUE = "\\h*+[=:]\\h*+([+-]?\\d{1,3}+(?:\\.\\d{1,9}+)?+)\\h*+";
  private static final Pattern INPUT_VOLTS =
      Pattern.compile(
          "(?<![a-z0-9])v_?(?:be|gs|in)" + VALUE + "(?:v(?![a-z])|$)", Pattern.MULTILINE);

  /** NXP's base current, in milliamperes. */
  private static final Pattern BASE_CURRENT =
      Pattern.compile("(?<![a-z0-9])i_in" + VALUE + "$", Pattern.MULTILINE);

  public DeviceEstimate {
    notes = List.copyOf(notes);
  }

  /**
   * Estimates the device of a file, whose comments are in {@code block}.
   *
   * @throws InputException naming the file, for what can be had from nowhere
   */
  public static DeviceEstimate of(DataFile file, DataBlock block, BiasSpec spec) {
    try {
      return new Reading(file, block, spec.of(file)).estimate();
    } catch (InputException e) {
      throw e.in(file.path().toString(), 0);
    }
  }

  private static final class Reading {
    private final BiasSpec spec;
    private final Optional<BiasPoint> stated;
    private final DeviceClues clues;
    private final String text;
    private final OperatingPoint lowest;
    private final DataFile file;
    private final String name;
    private final List<String> notes = new ArrayList<>();

    Reading(DataFile file, DataBlock block, BiasSpec spec) {
      this.spec = spec;
      this.file = file;
      name = file.name();
      stated = BiasPoint.of(block);
      clues = new DeviceClues(block);
      text = clues.text();
      lowest =
          Simulator.operatingPoint(
              file,
              Arrays.stream(file.network().frequenciesHz())
                  .filter(hertz -> hertz > 0)
                  .findFirst()
                  .orElse(0));
    }

    DeviceEstimate estimate() {
      if (spec.kind().isEmpty() && clues.saysReversed()) {
        throw new InputException(
            "This seems to be a PNP or p-channel transistor, for which no bias circuit can be designed.",
            "If it is not, state its kind (--device-kind).");
      }
      BiasPoint point =
          spec.point()
              .or(() -> stated)
              .filter(own -> own.volts().isPresent() && own.amperes().isPresent())
              .orElseThrow(
                  () ->
                      new InputException(
                          stated
                              .map(
                                  own ->
                                      "Of the operating point, this file states only "
                                          + own.describe()
                                          + ".")
                              .orElse("This file does not state the operating point of its data."),
                          "State it (--bias 3V,10mA)."));
      double volts =
          Ranges.requirePositive(point.volts().getAsDouble(), Unit.VOLT, "A device's voltage");
      double amperes =
          Ranges.requirePositive(point.amperes().getAsDouble(), Unit.AMPERE, "A device's current");
      stated
          .filter(own -> differs(own.volts(), volts) || differs(own.amperes(), amperes))
          .ifPresent(
              own ->
                  notes.add(
                      name
                          + " states "
                          + own.describe()
                          + ", so its data may not hold at "
                          + point.describe()
                          + "."));
      DeviceKind kind = spec.kind().orElseGet(this::kind);
      DcDevice dc =
          switch (kind) {
            case BIPOLAR -> bipolar(volts, amperes);
            case DEPLETION_FET, ENHANCEMENT_FET -> fet(kind, volts, amperes);
            case GAIN_BLOCK ->
                new DcDevice(
                    kind,
                    volts,
                    amperes,
                    0,
                    Digits.rounded(volts * (1 - BLOCK_SPREAD), 6),
                    Digits.rounded(volts * (1 + BLOCK_SPREAD), 6));
          };
      return new DeviceEstimate(dc, notes);
    }

    private static boolean differs(OptionalDouble stated, double value) {
      return stated.isPresent() && Math.abs(stated.getAsDouble() / value - 1) > BiasAnalysis.NEAR;
    }

    private DeviceKind kind() {
      boolean isBlock = DeviceClues.isGainBlock(lowest.twoPort());
      boolean isBipolar = clues.saysBipolar() || statedHfe().isPresent();
      boolean isFet = clues.saysFet();
      if (isBipolar && !isFet && !isBlock) {
        return taken(DeviceKind.BIPOLAR, "its comments");
      }
      if (isFet && !isBipolar && !isBlock) {
        return taken(
            threshold().high() < 0 ? DeviceKind.DEPLETION_FET : DeviceKind.ENHANCEMENT_FET,
            "its comments and its threshold");
      }
      if (isBlock && !isBipolar && !isFet) {
        return taken(
            DeviceKind.GAIN_BLOCK,
            "its matched ports at " + Quantities.hertz(lowest.frequencyHz()));
      }
      throw new InputException(
          "This file does not show what kind of device it is of.",
          Arrays.stream(DeviceKind.values())
              .map(DeviceKind::id)
              .collect(Collectors.joining(", ", "State it (--device-kind): ", ".")));
    }

    private DeviceKind taken(DeviceKind kind, String evidence) {
      notes.add(
          name
              + " is taken for "
              + (kind == DeviceKind.ENHANCEMENT_FET ? "an " : "a ")
              + kind.noun()
              + ", by "
              + evidence
              + ".");
      return kind;
    }

    private DcDevice bipolar(double volts, double amperes) {
      Span hfe = spec.hfe().orElseGet(this::hfe);
      double vbe =
          spec.inputVolts()
              .orElseGet(
                  () ->
                      number(INPUT_VOLTS)
                          .orElseGet(
                              () -> {
                                notes.add(
                                    "VBE is assumed to be "
                                        + Quantities.format(USUAL_VBE, Unit.VOLT)
                                        + ". Another can be given (--vbe).");
                                return USUAL_VBE;
                              }));
      return new DcDevice(DeviceKind.BIPOLAR, volts, amperes, vbe, hfe.low(), hfe.high());
    }

    private Span hfe() {
      // Above its corner h21 falls as 1/(1/β + jf/fT), so the real part of its reciprocal stays
      // 1/β.
      Complex reciprocal = forward(ParameterKind.H).reciprocal();
      boolean isShown =
          Math.abs(reciprocal.getArgument()) < MOST_LAG_RADIANS
              && reciprocal.getReal() > 1e-3
              && reciprocal.getReal() < 0.1;
      String advice = " Give the data sheet's range (--hfe).";
      if (statedHfe().isEmpty() && !isShown) {
        notes.add(
            "The data does not show hFE, which is assumed to be "
                + USUAL_HFE.describe(Unit.NONE)
                + "."
                + advice);
        return USUAL_HFE;
      }
      double typical = statedHfe().orElse(1 / reciprocal.getReal());
      Span span = new Span(Math.round(typical / HFE_FACTOR), Math.round(typical * HFE_FACTOR));
      notes.add(
          "hFE is assumed to be "
              + span.describe(Unit.NONE)
              + ", around the "
              + Math.round(typical)
              + " that "
              + (statedHfe().isPresent()
                  ? "the file's base current gives."
                  : "h21 shows at " + Quantities.hertz(lowest.frequencyHz()) + ".")
              + advice);
      return span;
    }

    private OptionalDouble statedHfe() {
      double amperes = stated.map(own -> own.amperes().orElse(0)).orElse(0.0);
      return number(BASE_CURRENT).stream()
          .map(milliamperes -> 1000 * amperes / milliamperes)
          .filter(hfe -> hfe > 10 && hfe < 1000)
          .findFirst();
    }

    private Span threshold() {
      return spec.threshold()
          .orElseThrow(
              () ->
                  new InputException(
                      "A FET's bias depends on its threshold, which no data file states.",
                      "Give the data sheet's range of the threshold or pinch-off voltage, with its sign (--threshold=-1.2V..-0.4V)."));
    }

    private DcDevice fet(DeviceKind kind, double volts, double amperes) {
      Span threshold = threshold();
      double vgs =
          spec.inputVolts()
              .orElseGet(
                  () ->
                      number(INPUT_VOLTS)
                          .orElseGet(
                              () -> {
                                double siemens = forward(ParameterKind.Y).abs();
                                double found =
                                    Digits.rounded(
                                        (threshold.low() + threshold.high()) / 2
                                            + 2 * amperes / siemens,
                                        3);
                                notes.add(
                                    "VGS is assumed to be "
                                        + Quantities.format(found, Unit.VOLT)
                                        + ", by the square law from the transconductance of "
                                        + Quantities.format(siemens, Unit.SIEMENS, 2)
                                        + " in the data. Another can be given (--vgs).");
                                return found;
                              }));
      return new DcDevice(kind, volts, amperes, vgs, threshold.low(), threshold.high());
    }

    /** h21 or y21 at the lowest frequency. */
    private Complex forward(ParameterKind kind) {
      return ParameterMatrix.of(file.at(lowest.frequencyHz()), kind)
          .requireEverywhere()
          .get(0, 2, 1);
    }

    private OptionalDouble number(Pattern pattern) {
      return pattern
          .matcher(text)
          .results()
          .mapToDouble(found -> Double.parseDouble(found.group(1)))
          .findFirst();
    }
  }
}
