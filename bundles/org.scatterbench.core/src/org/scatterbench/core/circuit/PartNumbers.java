package org.scatterbench.core.circuit;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scatterbench.core.io.UserFiles;

/** Finds a device's part number in the name of its data file. */
public final class PartNumbers {
  /** A hyphen belongs to a part number, unless a bias point follows it. */
  private static final Pattern SEPARATOR =
      Pattern.compile("[_\\s,;()]+|-(?=[\\d.p]+m?[VA]\\b|(?i:v[cd][es]))");

  private static final Pattern SHAPE =
      Pattern.compile(
          "(?:\\d{1,2}(?=\\p{Alpha}+\\d{3}))?\\p{Alpha}{2}[\\p{Alnum}+-]*|2N\\d{3}\\w*");

  /** Such as Vce3V, Id10mA and Plus25degC. */
  private static final Pattern CONDITION =
      Pattern.compile("(?i)(?:[vui](?:c[ec]?|d[sd]?|gs|be)q?|plus|minus|temp|bias|rev)-?\\d.*");

  private static final Pattern CAPITALS =
      Pattern.compile("\\p{Upper}.*\\p{Upper}.*\\d|\\p{Upper}\\d.*\\p{Upper}");
  private static final Pattern NUMBER = Pattern.compile("\\d{2}");

  private PartNumbers() {}

  /**
   * BFP740ESD for BFP740ESD_w_noise_VCE_3.0V_IC_6.0mA.s2p. Where nothing looks like a part number,
   * it is the whole name without its extension.
   */
  public static String of(Path file) {
    String stem = UserFiles.stem(file);
    List<String> words =
        SEPARATOR
            .splitAsStream(stem)
            .filter(word -> SHAPE.matcher(word).matches() && !CONDITION.matcher(word).matches())
            .toList();
    return Stream.of(CAPITALS, NUMBER)
        .flatMap(sign -> words.stream().filter(word -> sign.matcher(word).find()))
        .findFirst()
        .orElse(stem);
  }
}
