package org.scatterbench.touchstone.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.scatterbench.core.io.Limits;

/**
 * Cuts a stream into blocks of whole lines. Several threads scan blocks at once, and hand them to
 * the parser one at a time in the order of the file. Memory use does not grow with the file.
 */
final class BlockPipeline {
  /**
   * Small enough for a block, its numbers and its index of lines to stay in a processor's own
   * cache.
   */
  static final int BLOCK_BYTES = 1 << 18;

  /** Beyond this many, threads only wait for their turn with the parser. */
  private static final int MOST_THREADS = 6;

  /** For a folder of small files, fresh buffers would cost as much as the parsing. */
  private static final Queue<Block> SPARE = new ArrayBlockingQueue<>(MOST_THREADS);

  private final InputStream in;
  private final LineParser parser;
  private final int capacity;
  private final Object turn = new Object();

  private byte[] carried = new byte[0];
  private long bytesRead;
  private boolean ended;
  private int blocksCut;
  private int blocksParsed;
  private volatile boolean failed;

  private BlockPipeline(InputStream in, LineParser parser, int capacity) {
    this.in = in;
    this.parser = parser;
    this.capacity = capacity;
  }

  /** Feeds the whole stream to the parser. {@code size} is a guide, and −1 if it is unknown. */
  static void run(InputStream in, long size, LineParser parser) throws IOException {
    int capacity = size < 0 ? BLOCK_BYTES : (int) Math.min(BLOCK_BYTES, size + 16);
    BlockPipeline pipeline = new BlockPipeline(in, parser, capacity);
    try {
      if (size < 4L * BLOCK_BYTES) {
        pipeline.work();
      } else {
        pipeline.workInParallel();
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private void workInParallel() {
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    IntStream.range(0, threads).parallel().forEach(thread -> work());
  }

  private void work() {
    boolean finished = false;
    try {
      Block spare = SPARE.poll();
      Block block = spare == null ? new Block(capacity) : spare;
      for (Cut cut = cut(block); cut.length() != 0 && !failed; cut = cut(block)) {
        block.scan(Math.max(0, cut.length()));
        parseInTurn(block, cut);
      }
      finished = true;
      if (block.footprintBytes() < 4L * BLOCK_BYTES) {
        SPARE.offer(block);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      synchronized (turn) {
        failed |= !finished;
        turn.notifyAll();
      }
    }
  }

  private void parseInTurn(Block block, Cut cut) {
    synchronized (turn) {
      try {
        while (blocksParsed != cut.index() && !failed) {
          turn.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      if (!failed) {
        if (cut.length() < 0) {
          throw parser.lineTooLong();
        }
        parser.parse(block);
        blocksParsed++;
        turn.notifyAll();
      }
    }
  }

  /** Fills the block with the next whole lines. */
  private synchronized Cut cut(Block block) throws IOException {
    int length = carried.length;
    int room = Math.max(capacity, 2 * length);
    System.arraycopy(carried, 0, block.reserve(room), 0, length);
    carried = new byte[0];
    while (!ended) {
      byte[] bytes = block.reserve(room);
      int count = in.readNBytes(bytes, length, room - 1 - length);
      length += count;
      bytesRead += count;
      if (bytesRead > Limits.TOUCHSTONE_BYTES) {
        throw FileParser.tooLarge();
      }
      ended = length < room - 1;
      if (ended) {
        bytes[length] = '\n';
        return new Cut(blocksCut++, length == 0 || bytes[length - 1] == '\n' ? length : length + 1);
      }
      int end = lastLineEnd(bytes, length);
      if (end > 0) {
        carried = Arrays.copyOfRange(bytes, end, length);
        return new Cut(blocksCut++, end);
      }
      if (length > Limits.LINE_BYTES) {
        ended = true;
        return new Cut(blocksCut++, -1);
      }
      room = Math.min(4 * room, Limits.LINE_BYTES + 3);
    }
    return new Cut(blocksCut, 0);
  }

  /**
   * A carriage return at the very end may be half of a line end, so it waits for the next block.
   */
  private static int lastLineEnd(byte[] bytes, int length) {
    int end = bytes[length - 1] == '\r' ? length - 1 : length;
    while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
      end--;
    }
    return end;
  }

  /** A block's place in the file, and its length: 0 after the end, −1 for a line over the limit. */
  private record Cut(int index, int length) {}
}
