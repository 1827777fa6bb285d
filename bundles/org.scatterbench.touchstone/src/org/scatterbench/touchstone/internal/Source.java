package org.scatterbench.touchstone.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** The bytes of a file, which are never all in memory unless the caller has put them there. */
public abstract sealed class Source {
  private static final int COUNTING_BYTES = 1 << 16;
  private static final long EVERY_BYTE = 0x0101010101010101L;

  /** A file on disk, or a pipe. */
  public static Source of(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new IOException("it is a folder");
    }
    return new OnDisk(file, attributes.isRegularFile() ? attributes.size() : -1);
  }

  /** Bytes in memory. */
  public static Source of(byte[] content) {
    return new InMemory(content);
  }

  /** The number of bytes, or −1 for a pipe, which can be opened only once. */
  abstract long size();

  abstract InputStream open() throws IOException;

  /** The number of line feeds, or 0 where they cannot be counted beforehand. It is only a guide. */
  final long countLineFeeds() {
    if (size() < 0) {
      return 0;
    }
    ByteBuffer buffer = ByteBuffer.allocate(COUNTING_BYTES + Long.BYTES);
    long count = 0;
    try (InputStream in = open()) {
      for (int length = in.readNBytes(buffer.array(), 0, COUNTING_BYTES);
          length > 0;
          length = in.readNBytes(buffer.array(), 0, COUNTING_BYTES)) {
        count += countLineFeeds(buffer.putLong(length, 0), length);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return count;
  }

  /**
   * Eight bytes at a time: adding 127 to a byte's low bits sets its top bit unless all are zero.
   */
  private static int countLineFeeds(ByteBuffer bytes, int length) {
    long low = 0x7F * EVERY_BYTE;
    int count = 0;
    for (int i = 0; i < length; i += Long.BYTES) {
      long difference = bytes.getLong(i) ^ '\n' * EVERY_BYTE;
      count += Long.bitCount(~((difference & low) + low | difference | low));
    }
    return count;
  }

  private static final class OnDisk extends Source {
    private final Path file;
    private final long size;

    OnDisk(Path file, long size) {
      this.file = file;
      this.size = size;
    }

    @Override
    long size() {
      return size;
    }

    @Override
    InputStream open() throws IOException {
      return Files.newInputStream(file);
    }
  }

  private static final class InMemory extends Source {
    private final byte[] content;

    InMemory(byte[] content) {
      this.content = content;
    }

    @Override
    long size() {
      return content.length;
    }

    @Override
    InputStream open() {
      return new ByteArrayInputStream(content);
    }
  }
}
