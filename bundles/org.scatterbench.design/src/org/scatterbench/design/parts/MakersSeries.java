package org.scatterbench.design.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.circuit.PartType;

/** The part numbers of common series, in which the place of each field is known. */
final class MakersSeries {
  /**
   * What a part number says.
   *
   * @param size an imperial code
   * @param code the value as it is spelled; empty if the number has none
   * @param grade the letter of the tolerance, or a space
   */
  record Fields(PartType type, Optional<String> size, String code, char grade) {}

  /**
   * The pattern has three groups: size, value and grade. The sizes are pairs of the maker's code
   * and the imperial one.
   */
  private record Series(PartType type, Pattern pattern, String sizes) {
    Series(PartType type, String pattern, String sizes) {
      this(type, Pattern.compile("(?<![A-Z0-9])" + pattern), sizes);
    }

    Optional<String> size(String code) {
      return sizes.isEmpty()
          ? Optional.of(code)
          : Arrays.stream(sizes.split(" "))
              .filter(pair -> pair.startsWith(code + "="))
              .map(pair -> pair.substring(code.length() + 1))
              .findFirst();
    }
  }

  private static final String VALUE = "(\\d[RN]\\d|R\\d\\d|\\d\\dN|\\d{3})X?([A-Z]?)";
  private static final String OHMS = "(\\d{1,3}[RKM]\\d{0,3})";
  private static final String IMPERIAL = "";
  private static final String METRIC =
      "0402=01005 0603=0201 1005=0402 1608=0603 2012=0805 2125=0805 2520=1008 3216=1206 3225=1210";
  private static final String MURATA =
      "02=01005 03=0201 04=03015 15=0402 18=0603 21=0805 2B=0805 22=1111 2U=1008 31=1206 32=1210";
  private static final String JOHANSON = "03=01005 05=0201 07=0402 14=0603 15=0805";
  private static final String LENGTH = "02=0201 03=0302 04=0402 06=0603 08=0805 10=1008";

  private static final List<Series> ALL =
      List.of(
          // Murata
          new Series(PartType.L, "LQ[PWGHM](\\d[0-9A-Z])[A-Z]{2}" + VALUE, MURATA),
          new Series(PartType.C, "G[RJQC][MQT](\\d\\d)[0-9A-Z]{5}" + VALUE, MURATA),
          // TDK
          new Series(PartType.L, "M(?:L[GKFZ]|HQ)(\\d{4})[A-Z]{1,3}?" + VALUE, METRIC),
          new Series(PartType.C, "C(\\d{4})(?:C0G|NP0|CH|JB|X\\d[RST])\\d[A-Z]" + VALUE, METRIC),
          new Series(
              PartType.C,
              "CGA(\\d)[A-Z]\\d(?:C0G|NP0|X\\d[RST])\\d[A-Z]" + VALUE,
              "1=0201 2=0402 3=0603 4=0805 5=1206"),
          // Taiyo Yuden
          new Series(PartType.L, "HKQ?(0603|1005|1608|2125)[A-Z_ ]?" + VALUE, METRIC),
          new Series(
              PartType.C,
              "[A-Z][MV]K(\\d{3})[_ ]?[A-Z]{1,2}7?" + VALUE,
              "042=01005 063=0201 105=0402 107=0603 212=0805"),
          // Samsung
          new Series(PartType.C, "CL(03|05|10|21)[ABC]" + VALUE, "03=0201 05=0402 10=0603 21=0805"),
          // Johanson
          new Series(PartType.L, "L-?(05|07|14|15)[BCWF]" + VALUE, JOHANSON),
          new Series(PartType.C, "(?:\\d{3})?R(03|05|07|14|15)[SLN]" + VALUE, JOHANSON),
          // Coilcraft
          new Series(PartType.L, "(0[23468]|10)(?:HP|CS|DC|HQ|HC|CT|PA|DS|HT)" + VALUE, LENGTH),
          new Series(
              PartType.L,
              "(0201|0302|0402|0603|0805|1008)(?:HP|CS|DC|HQ|HC|CT|PA|DS|HT)[-_]?" + VALUE,
              IMPERIAL),
          // ATC, AVX and Kemet
          new Series(
              PartType.C,
              "(?:ATC)?(600[LSF]|[178]00[AB])" + VALUE,
              "600L=0402 600S=0603 600F=0805 100A=0505 700A=0505 800A=0505 100B=1111 700B=1111 800B=1111"),
          new Series(PartType.C, "(0201|0402|0603|0805)[1-6YZ][AJKUC]" + VALUE, IMPERIAL),
          new Series(PartType.C, "CBR(0[2468])C" + VALUE, LENGTH),
          // Würth, whose order codes leave the value to the rest of the name
          new Series(
              PartType.L,
              "74476([0125])\\d{3,4}()(G?)[AC]?(?![A-Z0-9])",
              "5=0402 1=0603 0=0805 2=1008"),
          new Series(PartType.C, "88539200([4-7])\\d{3}()()", "4=0201 5=0402 6=0603 7=0805"),
          // Vishay and Yageo
          new Series(PartType.R, "CRCW(\\d{4})" + OHMS + "([A-Z]?)", IMPERIAL));

  private static final Pattern YAGEO =
      Pattern.compile("(?<![A-Z0-9])R[CT](\\d{4})([A-Z])R[A-Z]?-?07" + OHMS);

  private MakersSeries() {}

  /** The fields of the first part number in a text in upper case. */
  static Optional<Fields> find(String text) {
    for (Series series : ALL) {
      Matcher match = series.pattern.matcher(text);
      if (match.find()) {
        return Optional.of(
            new Fields(
                series.type,
                series.size(match.group(1)),
                match.group(2),
                (match.group(3) + " ").charAt(0)));
      }
    }
    Matcher match = YAGEO.matcher(text);
    return match.find()
        ? Optional.of(
            new Fields(
                PartType.R, Optional.of(match.group(1)), match.group(3), match.group(2).charAt(0)))
        : Optional.empty();
  }
}
