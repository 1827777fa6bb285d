package org.scatterbench.ui.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiPredicate;
import org.scatterbench.core.Progress;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.workspace.FileStamp;

/**
 * A file's text: all of it where it can be edited and written back byte for byte, else one page.
 *
 * @param firstLine the number, from 1, of the first line of {@code text}
 */
record TextContent(
    String text,
    Charset charset,
    FileStamp stamp,
    boolean isEditable,
    int firstLine,
    boolean hasMore) {
  static final int PAGE_LINES = 1000;
  private static final int LARGEST_EDITABLE = 2 << 20;
  private static final int LONGEST_LINE = 4000;
  private static final int SAMPLE_BYTES = 1 << 16;

  /** Reads the file, or the page of it that holds a line. A missing file is empty. */
  static TextContent read(Path file, int line, Progress progress) {
    FileStamp stamp = FileStamp.of(file);
    if (stamp.equals(FileStamp.MISSING)) {
      return new TextContent("", StandardCharsets.UTF_8, stamp, true, 1, false);
    }
    try {
      boolean isSmall = stamp.size() <= LARGEST_EDITABLE;
      byte[] bytes;
      try (InputStream in = Files.newInputStream(file)) {
        bytes = in.readNBytes(isSmall ? LARGEST_EDITABLE : SAMPLE_BYTES);
      }
      Charset charset = charsetOf(bytes);
      String text = new String(bytes, charset);
      if (isSmall
          && text.indexOf(0) < 0
          && text.lines().allMatch(each -> each.length() <= LONGEST_LINE)
          && Arrays.equals(text.getBytes(charset), bytes)) {
        return new TextContent(text, charset, stamp, true, 1, false);
      }
      try (Reader reader = new InputStreamReader(Files.newInputStream(file), charset)) {
        int wanted = (line - 1) / PAGE_LINES * PAGE_LINES + 1;
        Page page = new Page((first, passed) -> first != wanted);
        boolean hasMore = page.fill(reader, stamp.size(), progress);
        return new TextContent(
            page.text.toString().stripTrailing(), charset, stamp, false, page.first, hasMore);
      }
    } catch (IOException e) {
      throw UserFiles.failure(file, "read", e, "");
    }
  }

  /**
   * Gives each page of the file, as it would be shown, with its first line, until told to stop.
   *
   * @throws InputException if the file cannot be read
   */
  void readPages(Path file, Progress progress, BiPredicate<Integer, String> goesOn) {
    try (Reader reader = new InputStreamReader(Files.newInputStream(file), charset)) {
      Page page = new Page((first, full) -> goesOn.test(first, full.toString()));
      if (!page.fill(reader, stamp.size(), progress)) {
        goesOn.test(page.first, page.text.toString());
      }
    } catch (IOException e) {
      throw UserFiles.failure(file, "read", e, "");
    }
  }

  /** Edited text in the file's own encoding, or in UTF-8 if that one lacks a character. */
  byte[] encode(String edited) {
    return edited.getBytes(
        charset.newEncoder().canEncode(edited) ? charset : StandardCharsets.UTF_8);
  }

  static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xff || (bytes[0] != 0 && bytes[1] == 0))) {
      return StandardCharsets.UTF_16LE;
    }
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xfe || bytes[0] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean isUtf8 = new String(bytes, StandardCharsets.UTF_8).indexOf(0xfffd) < 0;
    return isUtf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }

  /** Collects one page in a single pass, holding no more than the page. */
  private static final class Page {
    private final StringBuilder text = new StringBuilder();
    private int first = 1;
    private final BiPredicate<Integer, CharSequence> goesOn;
    private int line = 1;
    private int column;

    /** Asks, when a page is full, whether to go on to the next. */
    Page(BiPredicate<Integer, CharSequence> goesOn) {
      this.goesOn = goesOn;
    }

    /** Says whether the file goes on. A file that ends before the page gives its last page. */
    boolean fill(Reader reader, long size, Progress progress) throws IOException {
      char[] buffer = new char[SAMPLE_BYTES];
      char before = ' ';
      long done = 0;
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        progress.checkCancelled();
        done += count;
        progress.report((double) done / size, "");
        for (int n = 0; n < count; n++) {
          if ((before != '\r' || buffer[n] != '\n') && !add(buffer[n])) {
            return true;
          }
          before = buffer[n];
        }
      }
      return false;
    }

    private boolean add(char character) {
      if (line == first + PAGE_LINES) {
        if (!goesOn.test(first, text)) {
          return false;
        }
        first = line;
        text.setLength(0);
      }
      if (character == '\n' || character == '\r') {
        text.append('\n');
        line++;
        column = 0;
      } else if (column <= LONGEST_LINE) {
        text.append(column == LONGEST_LINE ? '…' : character == 0 ? ' ' : character);
        column++;
      }
      return true;
    }
  }
}
