package org.scatterbench.touchstone.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** Makes every encoding one in which digits, signs and line ends are single ASCII bytes. */
public final class Encodings {
  private static final int SAMPLE_BYTES = 512;
  private static final String UNICODE_LINE_ENDS = "\u0085\u2028\u2029";

  /** In order of likelihood. A data line is tried in each, since their dashes and spaces differ. */
  private static final List<String> CODE_PAGES =
      List.of("windows-1252", "x-MacRoman", "IBM850", "windows-31j", "GBK");

  private Encodings() {}

  /** The text without its byte-order mark, and as UTF-8 if it was UTF-16 or UTF-32. */
  static InputStream asciiCompatible(InputStream raw, Findings findings) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, SAMPLE_BYTES);
    byte[] sample = in.readNBytes(SAMPLE_BYTES);
    String start = new String(sample, StandardCharsets.ISO_8859_1);
    int mark = start.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
    in.unread(sample, mark, sample.length - mark);
    String wide = wideEncoding(start);
    if (!wide.isEmpty()) {
      findings.note(0, "The file was read as " + wide + ".");
      return new Utf8Stream(new InputStreamReader(in, Charset.forName(wide)));
    }
    if (start.startsWith("PK\3\4") || start.startsWith("\u001f\u008b")) {
      throw findings.error(
          0,
          "This is an archive or a spreadsheet, not text.",
          "Unpack it, or save it as plain text.");
    }
    if (start.startsWith("%PDF")
        || start.startsWith("{\\rtf")
        || start.startsWith("\u00d0\u00cf\21")) {
      throw findings.error(
          0, "This is a formatted document, not plain text.", "Save it as plain text.");
    }
    if (start.indexOf('\n') < 0
        && start.indexOf('\r') < 0
        && hasUnicodeLineEnd(new String(sample, StandardCharsets.UTF_8))) {
      return new Utf8Stream(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
    return in;
  }

  /** The lines of a text, whichever of the usual encodings and line ends it has. */
  public static List<String> lines(byte[] content) {
    byte[] bytes;
    try (InputStream in = asciiCompatible(new ByteArrayInputStream(content), new Findings(""))) {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= bytes.length; i++) {
      if (i == bytes.length || bytes[i] == '\n' || bytes[i] == '\r') {
        lines.add(i == start ? "" : code(bytes, start, i));
        i += i + 1 < bytes.length && bytes[i] == '\r' && bytes[i + 1] == '\n' ? 1 : 0;
        start = i + 1;
      }
    }
    return lines;
  }

  /** A comment: UTF-8 if it is valid as such, else the Western code page. */
  static String comment(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf('\ufffd') < 0
        ? text
        : new String(bytes, from, to - from, Charset.forName(CODE_PAGES.get(0)));
  }

  /**
   * The part of a line before its comment, in the code page that makes plain text of it, if any.
   */
  static String code(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\ufffd') < 0) {
      return text;
    }
    for (String name : CODE_PAGES) {
      if (Charset.isSupported(name)) {
        String candidate = new String(bytes, from, to - from, Charset.forName(name));
        if (Typography.isAscii(Typography.plain(candidate))) {
          return candidate;
        }
      }
    }
    return comment(bytes, from, to);
  }

  private static boolean hasUnicodeLineEnd(String text) {
    return text.chars().anyMatch(c -> UNICODE_LINE_ENDS.indexOf(c) >= 0);
  }

  /** By the byte-order mark, or else by where the zero bytes of ASCII characters fall. */
  private static String wideEncoding(String start) {
    if (start.startsWith("\u00ff\u00fe")) {
      return start.startsWith("\0\0", 2) ? "UTF-32LE" : "UTF-16LE";
    }
    if (start.startsWith("\u00fe\u00ff")) {
      return "UTF-16BE";
    }
    if (start.indexOf(0) < 0) {
      return "";
    }
    int[] zeros = new int[4];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 4] += start.charAt(i) == 0 ? 1 : 0;
    }
    StringBuilder pattern = new StringBuilder();
    for (int count : zeros) {
      pattern.append(8 * count > start.length() ? '0' : 'x');
    }
    return Map.of("x0x0", "UTF-16LE", "0x0x", "UTF-16BE", "x000", "UTF-32LE", "000x", "UTF-32BE")
        .getOrDefault(pattern.toString(), "");
  }

  /** Characters as UTF-8, with line feeds for Unicode's own line ends and no byte-order marks. */
  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] characters = new char[8193];
    private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return refill() ? ready.read() : -1;
    }

    @Override
    public int read(byte @Nullable [] target, int offset, int length) throws IOException {
      return refill() ? ready.read(Objects.requireNonNull(target), offset, length) : -1;
    }

    private boolean refill() throws IOException {
      while (ready.available() == 0) {
        int count = reader.read(characters, 0, characters.length - 1);
        if (count < 0) {
          return false;
        }
        if (Character.isHighSurrogate(characters[count - 1])) {
          count += Math.max(0, reader.read(characters, count, 1));
        }
        String text = new String(characters, 0, count).replace("\ufeff", "");
        for (char end : UNICODE_LINE_ENDS.toCharArray()) {
          text = text.replace(end, '\n');
        }
        ready = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
      }
      return true;
    }
  }
}
