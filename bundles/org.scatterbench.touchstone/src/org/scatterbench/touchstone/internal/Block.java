package org.scatterbench.touchstone.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.scatterbench.core.io.Limits;

/**
 * Some whole lines of a file, with the numbers of those that hold nothing else before their
 * comment. Scanning needs no context, so blocks are scanned in parallel. A block is reused, not
 * thread-safe.
 */
final class Block {
  /** The count of a line that must be looked at as text. */
  static final int TEXT = -1;

  /** The numbers of one frequency at the limit on ports. */
  static final int MOST_NUMBERS = 2 * Limits.PORTS * Limits.PORTS + 1;

  /** Squares and products of numbers up to this size stay finite. */
  static final double LARGEST = 1e100;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final int MOST_DIGITS = 18;
  private static final int LONGEST_NUMBER = 400;

  private static final long EVERY_BYTE = 0x0101010101010101L;

  private byte[] bytes;
  private ByteBuffer words;
  private double[] numbers;
  private int numberCount;
  private int lines;

  /** For each line: where it starts, where its comment or its end starts, and its count. */
  private int[] lineIndex;

  Block(int capacity) {
    bytes = new byte[capacity + Long.BYTES];
    words = wordsOf(bytes);
    numbers = new double[capacity / 8 + 16];
    lineIndex = new int[3 * (capacity / 64 + 16)];
  }

  /** The buffer, made at least that long. Its content is kept. */
  byte[] reserve(int capacity) {
    if (bytes.length < capacity + Long.BYTES) {
      bytes = Arrays.copyOf(bytes, capacity + Long.BYTES);
      words = wordsOf(bytes);
    }
    return bytes;
  }

  /** The memory that the block holds. */
  long footprintBytes() {
    return bytes.length + 8L * numbers.length + 4L * lineIndex.length;
  }

  private static ByteBuffer wordsOf(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  int lines() {
    return lines;
  }

  /** The numbers of all the lines that are not {@link #TEXT}, in order. */
  double[] numbers() {
    return numbers;
  }

  /** How many numbers a line holds, or {@link #TEXT}. Lines count from 0. */
  int count(int line) {
    return lineIndex[3 * line + 2];
  }

  /** The line up to its comment. */
  String code(int line) {
    return Encodings.code(bytes, lineIndex[3 * line], lineIndex[3 * line + 1]);
  }

  boolean hasComment(int line) {
    return bytes[lineIndex[3 * line + 1]] == '!';
  }

  /** What follows the line's first "!". */
  String comment(int line) {
    return Encodings.comment(bytes, lineIndex[3 * line + 1] + 1, lineIndex[3 * line + 3]).strip();
  }

  /** Scans the buffer up to {@code length}, where a line has just ended. */
  void scan(int length) {
    lines = 0;
    numberCount = 0;
    int position = 0;
    while (position < length) {
      position = scanLine(position, length);
    }
    lineIndex[3 * lines] = length;
  }

  private int scanLine(int start, int length) {
    byte[] text = bytes;
    int first = numberCount;
    int position = start;
    int end = start;
    while (end >= 0) {
      position = end;
      while (text[position] == ' ' || text[position] == '\t') {
        position++;
      }
      end =
          endsCode(text[position]) || numberCount - first > MOST_NUMBERS
              ? -1
              : scanNumber(position);
    }
    int count = numberCount - first;
    if (!endsCode(text[position])) {
      count = TEXT;
      numberCount = first;
      while (!endsCode(text[position])) {
        position++;
      }
    }
    addLine(start, position, count);
    while (text[position] != '\n' && text[position] != '\r') {
      position++;
    }
    return text[position] == '\r' && position + 1 < length && text[position + 1] == '\n'
        ? position + 2
        : position + 1;
  }

  private static boolean endsCode(byte b) {
    return b == '\n' || b == '\r' || b == '!';
  }

  private void addLine(int start, int codeEnd, int count) {
    if (3 * lines + 6 > lineIndex.length) {
      lineIndex = Arrays.copyOf(lineIndex, 2 * lineIndex.length);
    }
    lineIndex[3 * lines] = start;
    lineIndex[3 * lines + 1] = codeEnd;
    lineIndex[3 * lines + 2] = count;
    lines++;
  }

  /**
   * Stores the number that starts here, correctly rounded, and returns its end; or returns −1.
   * Where the digits and the power of ten are both exact as doubles, one division or product rounds
   * once.
   */
  private int scanNumber(int start) {
    byte[] text = bytes;
    // Signs come at random, so they are worked out without a branch that would be mispredicted.
    int minus = ((text[start] & 0xFF ^ '-') - 1) >>> 31;
    int firstDigit = start + (text[start] == '+' ? 1 : minus);
    int position = firstDigit;
    long mantissa = 0;
    int c = text[position];
    while (isDigit(c)) {
      mantissa = 10 * mantissa + (c - '0');
      c = text[++position];
    }
    int digits = position - firstDigit;
    int exponent = 0;
    if (c == '.') {
      int point = position++;
      long eight = words.getLong(position) - '0' * EVERY_BYTE;
      if (((eight | eight + (0x7F - 9) * EVERY_BYTE) & 0x80 * EVERY_BYTE) == 0) {
        mantissa = 100_000_000 * mantissa + valueOfEight(eight);
        position += Long.BYTES;
      }
      c = text[position];
      while (isDigit(c)) {
        mantissa = 10 * mantissa + (c - '0');
        c = text[++position];
      }
      exponent = point + 1 - position;
      digits -= exponent;
    }
    if ((c | ' ') == 'e') {
      int exponentSign = text[++position];
      position += exponentSign == '-' | exponentSign == '+' ? 1 : 0;
      int from = position;
      int written = 0;
      for (c = text[position]; isDigit(c) && written < 10_000; c = text[++position]) {
        written = 10 * written + (c - '0');
      }
      digits = position == from ? 0 : digits;
      exponent += exponentSign == '-' ? -written : written;
    }
    if (digits == 0 || !(c == ' ' || c == '\t' || endsCode((byte) c))) {
      return -1;
    }
    if (digits > MOST_DIGITS || mantissa > 1L << 53 || Math.abs(exponent) >= POWERS.length) {
      return storeLong(start, position);
    }
    double size = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
    store(size * (1 - 2 * minus));
    return position;
  }

  /**
   * Eight digits, one in each byte with the first lowest, are joined in twos, in fours, and whole.
   */
  private static long valueOfEight(long digits) {
    long twos = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
  }

  private static boolean isDigit(int c) {
    return (char) (c - '0') < 10;
  }

  private int storeLong(int start, int end) {
    double value =
        end - start > LONGEST_NUMBER
            ? Double.NaN
            : JavaDoubleParser.parseDouble(bytes, start, end - start);
    if (!(Math.abs(value) <= LARGEST)) {
      return -1;
    }
    store(value);
    return end;
  }

  private void store(double value) {
    if (numberCount == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numberCount);
    }
    numbers[numberCount++] = value;
  }
}
