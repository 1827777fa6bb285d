package org.scatterbench.design.bias;

import java.util.List;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * How a device behaves at DC under some conditions. One voltage controls its current: VBE, VGS, or
 * a gain block's own. A transistor's output voltage has no say while it is in its active region.
 *
 * @param isRegulated whether it is a gain block that sets its own current from a fixed supply
 */
public record DcLaw(DcDevice dc, Conditions at, boolean isRegulated) {
  private static final double ROOM_KELVIN = 298.15;
  private static final double VOLTS_PER_KELVIN = 8.617333e-5;

  /** What VBE at a fixed current rises to towards absolute zero. */
  private static final double GAP_VOLTS = 1.19;

  private static final double VBE_SPREAD_VOLTS = 0.05;

  /** hFE follows this power of the absolute temperature in silicon, and the next in SiGe. */
  private static final int SILICON_EXPONENT = 1;

  private static final int SIGE_EXPONENT = -2;

  private static final double KNEE_VOLTS = 0.3;
  private static final double SATURATED_VOLTS = 0.1;
  private static final double THRESHOLD_PER_KELVIN = -0.001;
  private static final double FET_GAIN_PER_KELVIN = -0.003;
  private static final double BLOCK_PER_KELVIN = -0.0025;

  /** A Darlington gain block's slope resistance over its V/I. */
  private static final double BLOCK_SLOPE = 0.15;

  /** That of a stage's typical device at room temperature. */
  public static DcLaw of(BiasStage stage) {
    return of(stage, Conditions.TYPICAL);
  }

  /** SPICE cards for a typical device at room temperature, between three nodes of a subcircuit. */
  public List<String> spiceCards(String input, String output, String common) {
    String pins = output + " " + input + " " + common;
    double slopeOhm = (isRegulated ? 1 : BLOCK_SLOPE) * dc.volts() / dc.amperes();
    return switch (dc.kind()) {
      case BIPOLAR ->
          List.of(
              "Qdc " + pins + " typical",
              ".model typical npn bf="
                  + dc.typical()
                  + " is="
                  + dc.amperes() / Math.exp(dc.inputVolts() / (VOLTS_PER_KELVIN * ROOM_KELVIN)));
      case DEPLETION_FET, ENHANCEMENT_FET ->
          List.of(
              "Mdc " + pins + " " + common + " typical",
              ".model typical nmos level=1 vto="
                  + dc.typical()
                  + " kp="
                  + 2 * dc.amperes() / Math.pow(dc.inputVolts() - dc.typical(), 2));
      case GAIN_BLOCK ->
          List.of(
              "Rslope " + output + " knee " + slopeOhm,
              "Vknee knee " + common + " " + (dc.typical() - slopeOhm * dc.amperes()),
              "Rinput " + input + " " + common + " 1e9");
    };
  }

  static DcLaw of(BiasStage stage, Conditions at) {
    return new DcLaw(stage.dc(), at, stage.kind() == BiasStage.Kind.DIRECT);
  }

  /**
   * The controlling voltage at which a current flows with that output voltage; infinite if none
   * makes it flow.
   */
  double controlVolts(double amperes, double outputVolts) {
    if (outputVolts <= (dc.kind() == DeviceKind.BIPOLAR ? SATURATED_VOLTS : 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double ratio = amperes / dc.amperes();
    double needed = overdrive(amperes);
    return switch (dc.kind()) {
      case BIPOLAR ->
          dc.inputVolts()
              + VBE_SPREAD_VOLTS * at.vbe()
              + vbePerKelvin() * at.warming()
              + VOLTS_PER_KELVIN * (ROOM_KELVIN + at.warming()) * Math.log(ratio);
      case DEPLETION_FET, ENHANCEMENT_FET ->
          spread()
              + THRESHOLD_PER_KELVIN * at.warming()
              + (outputVolts >= needed
                  ? needed
                  : (needed * needed / outputVolts + outputVolts) / 2);
      case GAIN_BLOCK ->
          isRegulated
              ? spread() * ratio
              : spread() + BLOCK_PER_KELVIN * at.warming() + BLOCK_SLOPE * dc.volts() * (ratio - 1);
    };
  }

  /** The input's current over the output's. */
  double inputShare() {
    return dc.kind() == DeviceKind.BIPOLAR
        ? 1
            / (spread()
                * Math.pow(
                    1 + at.warming() / ROOM_KELVIN,
                    at.drift() > 0 ? SILICON_EXPONENT : SIGE_EXPONENT))
        : 0;
  }

  /** The output voltage below which it leaves its active region. */
  double leastVolts(double amperes) {
    return dc.kind().isFet()
        ? overdrive(amperes)
        : dc.kind() == DeviceKind.BIPOLAR ? KNEE_VOLTS : 0;
  }

  /** All that it assumes, as the rest of a sentence that starts with the device. */
  String describe() {
    Span range = new Span(dc.low(), dc.high());
    return switch (dc.kind()) {
      case BIPOLAR ->
          "hFE is "
              + range.describe(Unit.NONE)
              + " at 25 °C, and varies with temperature as anything from T (silicon) to 1/T² (SiGe); VBE is "
              + volts(dc.inputVolts())
              + " ± "
              + volts(VBE_SPREAD_VOLTS)
              + " and falls by "
              + Quantities.format(-vbePerKelvin(), Unit.VOLT, 2)
              + "/K.";
      case DEPLETION_FET, ENHANCEMENT_FET ->
          "the threshold is "
              + range.describe(Unit.VOLT)
              + " and falls by "
              + volts(-THRESHOLD_PER_KELVIN)
              + "/K; the current follows the square law, with VGS = "
              + volts(dc.inputVolts())
              + " in a typical device, and falls by "
              + percent(-FET_GAIN_PER_KELVIN)
              + "/K; the gate takes no current.";
      case GAIN_BLOCK ->
          isRegulated
              ? "it sets its own current, which is taken to follow its voltage; its data sheet has the true spread."
              : "its voltage is "
                  + range.describe(Unit.VOLT)
                  + ", falls by "
                  + volts(-BLOCK_PER_KELVIN)
                  + "/K and rises with its current as across "
                  + Quantities.format(BLOCK_SLOPE * dc.volts() / dc.amperes(), Unit.OHM, 2)
                  + ".";
    };
  }

  /** The hFE, threshold or voltage of this one device. */
  private double spread() {
    return at.spread() < 0 ? dc.low() : at.spread() > 0 ? dc.high() : dc.typical();
  }

  private double vbePerKelvin() {
    return (dc.inputVolts() - GAP_VOLTS) / ROOM_KELVIN;
  }

  private double overdrive(double amperes) {
    return (dc.inputVolts() - dc.typical())
        * Math.sqrt(amperes / dc.amperes() / (1 + FET_GAIN_PER_KELVIN * at.warming()));
  }

  private static String volts(double value) {
    return Quantities.format(value, Unit.VOLT, 3);
  }

  private static String percent(double fraction) {
    return Quantities.format(100 * fraction, Unit.PERCENT);
  }
}
