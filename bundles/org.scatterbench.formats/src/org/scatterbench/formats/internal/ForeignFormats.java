package org.scatterbench.formats.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scatterbench.core.InputException;
import org.scatterbench.touchstone.PlainText;

/**
 * Names the formats that are not read, so that the user learns what a file is and what to export
 * instead.
 */
public final class ForeignFormats {
  private static final String EXPORT = "Export the S-parameters from it as a Touchstone file.";
  private static final String SAVE =
      "On the analyzer, save the measurement as a Touchstone file (SnP).";
  private static final String UNPACK = "Unpack it first; only zip archives are read as they are.";
  private static final String SHEET =
      "Save the sheet as CSV, with headings such as Frequency (GHz), Re(S11) and Im(S11).";
  private static final String SIMULATE =
      "Simulate its S-parameters at your bias point and export them as a Touchstone file, or get the vendor's.";
  private static final int SAMPLE = 4096;

  /** A format, known by a pattern that is found in a file's start or that is its extension. */
  private record Format(Pattern pattern, String name, String remedy) {
    Format(String pattern, String name, String remedy) {
      this(Pattern.compile(pattern), name, remedy);
    }
  }

  /** In the bytes as they are, one character each. */
  private static final List<Format> SIGNATURES =
      List.of(
          new Format(
              "(?s)\\APK\\x03\\x04.*(?:xl/|opendocument\\.spreadsheet)",
              "an Excel or OpenDocument workbook",
              SHEET),
          new Format(
              "(?s)\\APK\\x03\\x04.*(?:\\[Content_Types\\]\\.xml|mimetype)",
              "an Excel workbook or another Office document",
              SHEET),
          new Format(
              "\\APK(?:\\x03\\x04|\\x05\\x06)",
              "a zip archive",
              "Name a file in it, as in vendor.zip/device.s2p; the inspect command lists them. An archive inside another must be unpacked."),
          new Format(
              "\\A\\xd0\\xcf\\x11\\xe0", "an Excel workbook or another Office document", SHEET),
          new Format(
              "\\AMATLAB \\d\\.\\d MAT-file",
              "a MATLAB .mat file",
              "In MATLAB, write a Touchstone file with rfwrite."),
          new Format("\\A\\x89HDF", "an HDF5 file", EXPORT),
          new Format(
              "\\A\\s*+%PDF",
              "a PDF document",
              "Get the Touchstone file from the vendor, or copy the table into a CSV file with headings."),
          new Format("\\A\\{\\\\rtf", "a formatted document (RTF)", "Save it as plain text."),
          new Format("\\A\\x1f\\x8b", "a gzip archive", UNPACK),
          new Format(
              "(?s)\\A(?:7z\\xbc\\xaf|Rar!\\x1a|BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|.{257}ustar)",
              "a 7z, RAR, tar or similar archive",
              UNPACK),
          new Format("\\A(?:\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a)", "a picture", SAVE),
          new Format(
              "\\A(?:\\x93NUMPY|\\x80[\\x02-\\x05][\\x95c])",
              "a NumPy array or a Python pickle",
              "In scikit-rf, write a Touchstone file with write_touchstone."));

  /** For a file that is not text. */
  private static final List<Format> EXTENSIONS =
      List.of(
          new Format(
              "sta|csa|cst|cal|state|zvx|znx|znxml|zvb|set|chx|cfg",
              "a network analyzer's saved state or calibration",
              SAVE),
          new Format(
              "ds",
              "an ADS dataset",
              "In ADS, write it as a Touchstone, MDIF or CITIfile with the Data File Tool."),
          new Format(
              "mat", "a MATLAB .mat file", "In MATLAB, write a Touchstone file with rfwrite."),
          new Format("xls[xmb]?|ods", "an Excel or OpenDocument workbook", SHEET));

  /** At the start of the text, whatever follows. */
  private static final List<Format> OPENINGS =
      List.of(
          new Format(
              "\\Aversion https://git-lfs",
              "a Git LFS pointer, not the file that it stands for",
              "Fetch the file with \"git lfs pull\", or download it again."),
          new Format(
              "(?is)\\A(?:<\\?xml[^>]*+>\\s*+)?(?:<!--.{0,2000}?-->\\s*+)?<(?:!doctype html|html|head|body|meta|script)\\b",
              "a web page (HTML), perhaps saved in place of a download",
              "Download the file itself, by its raw or download link."),
          new Format(
              "\\A<Qucs Dataset",
              "a Qucs dataset",
              "In Qucs, export the S-parameters as Touchstone or CSV."),
          new Format("\\A<Qucs Schematic", "a Qucs schematic", SIMULATE),
          new Format("\\A<(?:\\?xml|[A-Za-z][\\w:]*+ xmlns)", "an XML document", EXPORT),
          new Format(
              "\\A(?:\\{\\s*+\"|\\[\\s*+\\{)",
              "a JSON document",
              "Export a Touchstone or CSV file instead."),
          new Format(
              "(?s)\\ATitle:.{0,2000}\\nPlotname:",
              "a SPICE simulator's raw output",
              "In LTspice, use File > Export data as text; in ngspice, write a Touchstone file with wrs2p."),
          new Format("\\AVersion 4\\S*+\\s++SHEET", "an LTspice schematic", SIMULATE),
          new Format("\\ASDATCV", "a METAS VNA Tools file with covariances", EXPORT),
          new Format(
              "(?im)^\\h*+(?:BEGIN\\h++XParam|VAR\\h++fund_1\\b)",
              "an X-parameter model, which is nonlinear",
              "Export the small-signal S-parameters as a Touchstone file."));

  /** Anywhere in a text that has no option line. */
  private static final List<Format> STATEMENTS =
      List.of(
          new Format(
              "(?im)^\\h*+(?:\\.(?:subckt|model)\\h|simulator\\h++lang)",
              "a SPICE model, not S-parameters",
              SIMULATE),
          new Format(
              "(?im)^\\[IBIS[ _]Ver\\]",
              "an IBIS model",
              "Get the Touchstone file from the vendor."),
          new Format(
              "(?im)^\\W*+(?:load|source)[ -]?pull\\b",
              "load-pull data, which is large-signal",
              "Export the small-signal S-parameters as a Touchstone file."));

  private ForeignFormats() {}

  /** Why a file is not read, if its format is one of these. */
  public static Optional<InputException> refusal(String fileName, byte[] start) {
    String raw = new String(start, 0, Math.min(start.length, SAMPLE), StandardCharsets.ISO_8859_1);
    String extension = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    Optional<Format> named =
        EXTENSIONS.stream()
            .filter(format -> format.pattern().matcher(extension).matches())
            .findFirst();
    Optional<Format> signed = find(SIGNATURES, raw);
    Optional<Format> found = signed.isPresent() ? named.or(() -> signed) : ofText(start, named);
    return found.map(
        format ->
            new InputException("This is " + format.name() + ".", format.remedy()).in(fileName, 0));
  }

  private static Optional<Format> ofText(byte[] start, Optional<Format> named) {
    List<String> lines;
    try {
      lines = PlainText.lines(start);
    } catch (InputException notText) {
      return Optional.of(named.orElseGet(ForeignFormats::binary));
    }
    String text = String.join("\n", lines).strip();
    Optional<Format> opening = find(OPENINGS, text);
    if (opening.isPresent()
        || lines.stream().anyMatch(line -> TouchstoneReader.isOptionLine(Lines.code(line)))) {
      return opening;
    }
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    // Old files are padded at their ends with zero bytes, which do not count.
    int end = sample.length();
    while (end > 0 && sample.charAt(end - 1) == 0) {
      end--;
    }
    if (50 * sample.chars().limit(end).filter(c -> c < ' ' && "\t\n\f\32".indexOf(c) < 0).count()
        > sample.length()) {
      return Optional.of(named.orElseGet(ForeignFormats::binary));
    }
    return find(STATEMENTS, text.replaceAll("(?m)^\\h*+!.*", ""));
  }

  private static Format binary() {
    return new Format(
        "",
        "a binary file, such as an analyzer's saved state or a simulator's dataset",
        "In the program that wrote it, export a Touchstone file.");
  }

  private static Optional<Format> find(List<Format> formats, String text) {
    return formats.stream().filter(format -> format.pattern().matcher(text).find()).findFirst();
  }
}
