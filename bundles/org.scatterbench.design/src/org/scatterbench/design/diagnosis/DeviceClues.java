package org.scatterbench.design.diagnosis;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.core.circuit.PartNumbers;
import org.scatterbench.core.circuit.TransistorType;
import org.scatterbench.core.twoport.TwoPort;

/** What a block's variables, comments and S-parameters show of the kind of device that it is of. */
public final class DeviceClues {
  /** At the lowest frequency a gain block reflects less than this at both ports. */
  private static final double MATCHED = 0.45;

  /** There its reverse path is resistive, within this angle; a transistor's is a capacitance. */
  private static final double RESISTIVE_RADIANS = Math.toRadians(30);

  /** A device is described at the top of its file, and some simulators comment on every point. */
  private static final int MOST_COMMENTS = 200;

  private static final Pattern BIPOLAR = word("[vu]_?ceq?|npn|bipolar|common.emitter");
  private static final Pattern FET = word("[vu]_?dsq?|\\w{0,4}fet|\\w{0,2}hemt|common.source");
  private static final Pattern REVERSED = word("pnp|p.channel");
  private static final Pattern NPN_SERIES =
      Pattern.compile("(?i)(?:bf[gpqu]|2sc)\\d|bfr\\d{3}|bfr9");
  private static final Pattern FET_SERIES = Pattern.compile("(?i)(?:atf|fhx|mgf|[23]sk)-?\\d");

  private final String text;

  public DeviceClues(DataBlock block) {
    text =
        Stream.concat(
                block.variables().entrySet().stream()
                    .map(each -> each.getKey() + " = " + each.getValue()),
                block.comments().stream().limit(MOST_COMMENTS))
            .collect(Collectors.joining("\n"))
            .toLowerCase(Locale.ROOT);
  }

  /** The variables and comments in small letters, one a line. */
  public String text() {
    return text;
  }

  public boolean saysBipolar() {
    return BIPOLAR.matcher(text).find();
  }

  public boolean saysFet() {
    return FET.matcher(text).find();
  }

  /** Whether it speaks of a PNP or p-channel transistor. */
  public boolean saysReversed() {
    return REVERSED.matcher(text).find();
  }

  /** Whether S-parameters at the lowest frequency are those of an amplifier with feedback. */
  public static boolean isGainBlock(TwoPort lowest) {
    return lowest.s11().abs() < MATCHED
        && lowest.s22().abs() < MATCHED
        && Math.abs(lowest.s12().getImaginary()) < Math.sin(RESISTIVE_RADIANS) * lowest.s12().abs();
  }

  /**
   * The symbol for a block of a file, by its comments or else by the series of its part number.
   * Empty where these do not tell, and for an amplifier whose comments name its transistor.
   */
  public static Optional<TransistorType> transistorOf(Path file, DataBlock block) {
    if (block.network().ports() != 2 || isGainBlock(block.network().twoPort(0))) {
      return Optional.empty();
    }
    DeviceClues clues = new DeviceClues(block);
    boolean isNpn = clues.saysBipolar();
    boolean isFet = clues.saysFet();
    if (!isNpn && !isFet) {
      String number = PartNumbers.of(file);
      isNpn = NPN_SERIES.matcher(number).lookingAt();
      isFet = FET_SERIES.matcher(number).lookingAt();
    }
    return isNpn == isFet || clues.saysReversed()
        ? Optional.empty()
        : Optional.of(isNpn ? TransistorType.NPN : TransistorType.FET);
  }

  private static Pattern word(String choices) {
    return Pattern.compile("(?<![a-z0-9])(?:" + choices + ")(?![a-z])");
  }
}
