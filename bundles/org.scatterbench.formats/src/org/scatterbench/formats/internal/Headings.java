package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.formats.internal.Heading.Component;
import org.scatterbench.formats.internal.Heading.Entry;
import org.scatterbench.formats.internal.Heading.Role;
import org.scatterbench.touchstone.FrequencyUnit;

/** Understands column headings as analysers, simulators and people spell them. */
final class Headings {
  private static final int LONGEST = 200;
  private static final String PORT = "\\s*([\\w:.+-]{1,40})\\s*";
  private static final String REFERENCE_NAMES = "z0|zo$|portz|zref|refimp|reference(?:impedance)?";
  private static final String GLUED = "re|im|real|imag|mag|ang|arg|db|phase|ph";

  private static final Pattern FREQUENCY =
      Pattern.compile(
          "(?:(?:sweep|ac|sp\\d)?(?:f|frq|freq|frequenc[ey]|frequencies|frequenz|fréquence|frecuencia|stimulus)\\d?(?:in)?)?([kmgt]?hz)?");
  private static final Pattern UNIT =
      Pattern.compile("[\\[(]\\s*([kmMuµμ]?)(?i:ohms?|[ΩΩ]|s|sie|siemens|mho|u)\\s*[\\])]");

  /** S[2,1], S_deemb(2,1) and S(Port2,Port1). */
  private static final Pattern BRACKETED =
      Pattern.compile("(?<![\\w.])([A-Za-z][\\w.]*)\\s?[\\[(]" + PORT + "," + PORT + "[\\])]");

  /** S21, ReS21, s10_2, S2,1 and S0201. */
  private static final Pattern COMPACT =
      Pattern.compile(
          "(?i)(?<![a-z])("
              + GLUED
              + ")?([szyhgt])_?(?:(\\d{1,3})[_,](\\d{1,3})|(\\d\\d)(\\d\\d)|(\\d)(\\d))(?!\\d)");

  /** s_db 21, as scikit-rf has it. */
  private static final Pattern TRAILING = Pattern.compile("(?i)([szyhgt])_([a-z]+) (\\d)(\\d)");

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:"
              + GLUED
              + "|r|i)?(?:"
              + REFERENCE_NAMES
              + ")(?:port)?(\\d{0,3})(?:"
              + GLUED
              + "|imaginary|deg)?(?:ohms?)?");
  private static final Pattern GAMMA_OPT =
      Pattern.compile("(?i)(?:gamma|gam|γ|Γ|(?<![a-z])[sg])[ _]?opt");
  private static final Pattern MIXED_MODE =
      Pattern.compile("(?i)(?<![a-z])(?:" + GLUED + ")?s(?:[dc][dcs]|s[dc])[\\[(]?\\d");
  private static final Pattern TRACE = Pattern.compile("(?i)(?:trc|tr|trace|ch|channel)\\d*");

  /** Words that make a column something worked out from a parameter, not the parameter itself. */
  private static final Set<String> DERIVED =
      Set.of(
          "vswr",
          "swr",
          "delay",
          "gd",
          "groupdelay",
          "loss",
          "returnloss",
          "rl",
          "il",
          "impedance",
          "admittance",
          "z",
          "y",
          "dbm",
          "db10",
          "mag2",
          "sqr",
          "sqrt",
          "conj",
          "norm",
          "normalized",
          "normalised",
          "unc",
          "uncertainty",
          "std",
          "error",
          "limit",
          "percent",
          "grad",
          "ohm",
          "ohms");

  /** The first of these that a heading has decides: "Magnitude (dB)" is in decibels. */
  private static final Map<Component, Set<String>> COMPONENT_WORDS = componentWords();

  private Headings() {}

  private static Map<Component, Set<String>> componentWords() {
    Map<Component, Set<String>> words = new LinkedHashMap<>();
    words.put(Component.RADIANS, Set.of("rad", "radian", "radians"));
    words.put(Component.DEGREES, Set.of("deg", "degree", "degrees"));
    words.put(
        Component.ANGLE,
        Set.of("ang", "angle", "cang", "arg", "phase", "ph", "pha", "phs", "uphase", "angu"));
    words.put(
        Component.DECIBELS,
        Set.of("db", "db20", "log", "logmag", "logm", "mlog", "magdb", "dbmag"));
    words.put(Component.REAL, Set.of("re", "real"));
    words.put(Component.IMAGINARY, Set.of("im", "imag", "imaginary"));
    words.put(
        Component.MAGNITUDE,
        Set.of(
            "mag", "magnitude", "abs", "lin", "linear", "linmag", "mlin", "amplitude", "modulus"));
    return words;
  }

  /** What a heading means; {@link Role#OTHER} if that is not clear. */
  static Heading parse(String text) {
    if (text.length() > LONGEST) {
      return Heading.of(text, Role.OTHER);
    }
    String letters = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    Matcher frequency = FREQUENCY.matcher(letters);
    if (!letters.isEmpty() && frequency.matches()) {
      Heading heading = Heading.of(text, Role.FREQUENCY);
      return frequency.group(1) == null
          ? heading
          : heading.withUsualUnit(hertzExponent(frequency.group(1)));
    }
    Matcher unit = UNIT.matcher(text);
    boolean hasUnit = unit.find();
    OptionalInt exponent =
        hasUnit ? OptionalInt.of(prefixExponent(unit.group(1))) : OptionalInt.empty();
    String bare =
        (hasUnit ? unit.replaceFirst(" ") : text)
            .replace("°", " deg ")
            .replace("º", " deg ")
            .replace("∠", " ang ")
            .strip();
    Heading found =
        noise(bare)
            .or(() -> reference(bare))
            .or(() -> parameter(bare))
            .or(() -> lone(bare))
            .orElse(Heading.of(text, Role.OTHER));
    boolean isConverted =
        hasUnit
            && found.isParameter()
            && found.entry().kind().relatesWaves()
            && !unit.group().matches("(?i).*u\\s*.");
    return new Heading(
        text,
        isConverted ? Role.OTHER : found.role(),
        found.component(),
        exponent.isPresent() ? exponent : found.exponent(),
        found.entry());
  }

  /** The same, where a bare "Phase" or "Imag" completes the parameter in the column before it. */
  static Heading after(Heading before, String text) {
    Heading heading = parse(text);
    if (heading.role() != Role.OTHER || !before.isComplex() || text.length() > LONGEST) {
      return heading;
    }
    String spelled = text.replace("°", " deg ");
    Component component = component(spelled);
    boolean completes =
        switch (before.component()) {
          case REAL -> component == Component.IMAGINARY;
          case MAGNITUDE, DECIBELS ->
              Set.of(Component.DEGREES, Component.RADIANS, Component.ANGLE).contains(component);
          default -> false;
        };
    return completes && words(spelled).stream().allMatch(word -> component(word) != Component.WHOLE)
        ? new Heading(
            text,
            before.role(),
            component,
            component == Component.IMAGINARY ? before.exponent() : OptionalInt.empty(),
            before.entry())
        : heading;
  }

  /** For Hz, kHz, MHz, GHz or THz, in either case. */
  static int hertzExponent(String unit) {
    return FrequencyUnit.valueOf(unit.toUpperCase(Locale.ROOT)).exponent();
  }

  static boolean isMixedMode(Heading heading) {
    return MIXED_MODE.matcher(heading.text()).find();
  }

  private static int prefixExponent(String prefix) {
    return switch (prefix) {
      case "" -> 0;
      case "k" -> 3;
      case "M" -> 6;
      case "m" -> -3;
      default -> -6;
    };
  }

  private static Optional<Heading> noise(String text) {
    String letters = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d/]", "");
    Matcher gamma = GAMMA_OPT.matcher(text);
    if (letters.equals("gammaoptreferenceohm")) {
      return Optional.of(Heading.of(text, Role.NOISE_REFERENCE));
    } else if (gamma.find()) {
      return Optional.of(
          new Heading(
              text,
              Role.GAMMA_OPT,
              component(gamma.replaceFirst(" ")),
              OptionalInt.empty(),
              Entry.NONE));
    } else if (letters.matches("nfmin(?:db)?|fmindb")) {
      return Optional.of(Heading.of(text, Role.NF_MIN));
    } else if (letters.equals("fmin")) {
      return Optional.of(Heading.of(text, Role.F_MIN));
    } else if (letters.matches("rn(?:/z[0o]|norm(?:ali[sz]ed)?)")) {
      return Optional.of(Heading.of(text, Role.RN_NORMALISED));
    } else if (letters.matches("rn/50")) {
      return Optional.of(
          new Heading(
              text,
              Role.RN_NORMALISED,
              Component.WHOLE,
              OptionalInt.empty(),
              new Entry(ParameterKind.S, "", "", "50")));
    } else if (letters.matches("rn(?:ohms?)?")) {
      Heading rn = Heading.of(text, Role.RN);
      return Optional.of(letters.equals("rn") ? rn : rn.withUsualUnit(0));
    }
    return Optional.empty();
  }

  private static Optional<Heading> reference(String text) {
    Matcher reference =
        REFERENCE.matcher(text.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]", ""));
    if (!reference.matches() || text.matches("(?i).*z0\\d{3}.*")) {
      return Optional.empty();
    }
    String port = reference.group(1).isEmpty() ? "" : port(reference.group(1));
    return Optional.of(
        new Heading(
            text,
            Role.REFERENCE,
            component(text.replaceAll("(?i)" + REFERENCE_NAMES + "|\\d", " ")),
            OptionalInt.empty(),
            new Entry(ParameterKind.Z, port, port, "")));
  }

  private static Optional<Heading> parameter(String text) {
    Matcher match = BRACKETED.matcher(text);
    if (match.find()) {
      String rest = text.substring(0, match.end(1)) + " " + text.substring(match.end());
      Optional<String> symbol =
          Stream.of(match.group(1).split("[._]"))
              .filter(
                  word -> word.matches("(?i)[szyhgt]|st|s(?:raw|meas|sim|dut|deemb|dem|par)\\w*"))
              .findFirst();
      return symbol.isEmpty()
          ? Optional.empty()
          : entry(text, symbol.get(), match.group(2), match.group(3), rest);
    }
    match = TRAILING.matcher(text);
    if (match.matches()) {
      return entry(
          text,
          match.group(1),
          match.group(3),
          match.group(4),
          match.group(1) + " " + match.group(2));
    }
    match = COMPACT.matcher(text);
    if (!match.find()) {
      return Optional.empty();
    }
    int group = match.group(3) != null ? 3 : match.group(5) != null ? 5 : 7;
    String after = text.substring(match.end());
    // A single letter straight after the ports: S11R, S11I, S11M and S11A.
    String suffix = after.matches("(?i)_?[ma]") ? after.matches("(?i)_?m") ? "mag" : "ang" : after;
    String rest =
        String.join(
            " ",
            text.substring(0, match.start()),
            Objects.toString(match.group(1), ""),
            match.group(2),
            suffix);
    return entry(text, match.group(2), match.group(group), match.group(group + 1), rest);
  }

  /** {@code rest} is the heading without its ports. */
  private static Optional<Heading> entry(
      String text, String symbol, String row, String column, String rest) {
    ParameterKind kind = ParameterKind.parse(symbol.substring(0, 1));
    List<String> words = new ArrayList<>(words(rest));
    List<String> others = new ArrayList<>(words);
    others.remove(symbol);
    boolean isDerived =
        others.stream()
            .map(word -> word.toLowerCase(Locale.ROOT))
            .anyMatch(
                word -> DERIVED.contains(word) && (kind.relatesWaves() || !word.startsWith("ohm")));
    boolean isExpression =
        rest.matches(".*[²^*%].*|[^a-zA-Z]*[-/].*")
            || COMPACT.matcher(rest).find()
            || BRACKETED.matcher(rest).find();
    if (isDerived || isExpression || port(row).equals("0") || port(column).equals("0")) {
      return Optional.empty();
    }
    words.removeIf(word -> TRACE.matcher(word).matches() || component(word) != Component.WHOLE);
    String set = String.join(rest.contains(".") ? "." : "_", words);
    return Optional.of(
        new Heading(
            text,
            Role.PARAMETER,
            component(rest),
            OptionalInt.empty(),
            new Entry(kind, port(row), port(column), set)));
  }

  /** A one-port's Γ, Z, Y, R or X, or an entry of the chain matrix as Scatterbench writes it. */
  private static Optional<Heading> lone(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.matches("[abcd]_(?:re|im)")) {
      int index = lower.charAt(0) - 'a';
      return Optional.of(
          new Heading(
              text,
              Role.PARAMETER,
              component(lower),
              OptionalInt.empty(),
              new Entry(
                  ParameterKind.ABCD,
                  String.valueOf(index / 2 + 1),
                  String.valueOf(index % 2 + 1),
                  "ABCD")));
    }
    List<String> words = new ArrayList<>(words(lower));
    words.removeIf(word -> word.matches("ohms?|v\\d+"));
    Component component = component(lower);
    if (words.size() == 1 && words.get(0).matches("[rx]s?")) {
      component = words.get(0).startsWith("r") ? Component.REAL : Component.IMAGINARY;
      words = new ArrayList<>(List.of("z"));
    }
    words.removeIf(word -> component(word) != Component.WHOLE);
    if (words.size() != 1 || !words.get(0).matches("s|gamma|γ|[zy](?:in)?")) {
      return Optional.empty();
    }
    ParameterKind kind =
        ParameterKind.parse(words.get(0).matches("[zy].*") ? words.get(0).substring(0, 1) : "s");
    return Optional.of(
        new Heading(
            text,
            Role.LONE_PARAMETER,
            component,
            OptionalInt.empty(),
            new Entry(kind, "1", "1", kind.symbol())));
  }

  private static Component component(String text) {
    List<String> words = words(text.toLowerCase(Locale.ROOT));
    for (Map.Entry<Component, Set<String>> known : COMPONENT_WORDS.entrySet()) {
      if (words.stream().anyMatch(known.getValue()::contains)) {
        return known.getKey();
      }
    }
    if (words.contains("r") || words.contains("i")) {
      return words.contains("r") ? Component.REAL : Component.IMAGINARY;
    }
    return text.contains("|") ? Component.MAGNITUDE : Component.WHOLE;
  }

  private static List<String> words(String text) {
    return Stream.of(text.split("[^\\p{L}\\d]+")).filter(word -> !word.isEmpty()).toList();
  }

  /** The number in 2, 02, P2, Port2 and 2:1; any other name as it is. */
  private static String port(String name) {
    return name.replaceFirst("(?i)^(?:port|p)?_?0*(\\d{1,4})(?::1)?$", "$1");
  }
}
