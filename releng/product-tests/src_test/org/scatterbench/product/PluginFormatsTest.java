package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A third party's reader and exporter, in the installed product. */
class PluginFormatsTest {
  /**
   * Reads "PAD" and then one transmission for each block. The file or the name says how to fail.
   */
  private static final String SOURCE =
      """
      package sample;
      import java.util.*;
      import java.util.function.*;
      import org.apache.commons.math3.complex.Complex;
      import org.scatterbench.analysis.*;
      import org.scatterbench.core.*;
      import org.scatterbench.core.network.*;
      public class Sample implements DataReader, Exporter {
        public String id() { return "%s"; }
        public String name() { return "Pad list"; }
        public String extension() { return "pad"; }
        public List<String> extensions() { return List.of("pad"); }
        public boolean recognizes(String name, byte[] start) {
          misbehave(name.startsWith("blind") ? "throw" : "");
          return new String(start).startsWith("PAD");
        }
        public DataContent read(String name, byte[] content) {
          misbehave(new String(content));
          List<DataBlock> blocks = new ArrayList<>();
          for (String word : new String(content).substring(3).strip().split(" ")) {
            Complex s21 = new Complex(Double.parseDouble(word));
            Network network = Network.of(new double[] {1e9, 3e9}, List.of(new Complex(50), new Complex(50)),
                (point, row, column) -> row == column ? new Complex(0.1) : row == 2 ? s21 : new Complex(0.01));
            blocks.add(new DataBlock(Map.of("gain", word), network, List.of()));
          }
          return new DataContent("Pad list", blocks, List.of());
        }
        public byte[] export(ExportedDesign design, String name, Consumer<Problem> notes) {
          misbehave(name);
          notes.accept(Problem.warning("Only a summary.", ""));
          return (design.frequencyHz() + " " + design.subject().network().ports() + " " + design.partsList().headings())
              .getBytes(java.nio.charset.StandardCharsets.UTF_8);
        }
        private static void misbehave(String text) {
          if (text.contains("throw")) { throw new IllegalStateException("out of cheese"); }
          if (text.contains("hang")) { new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); }
        }
      }
      """;

  private User user;

  @BeforeEach
  void installThePlugin(@TempDir Path folder) throws IOException {
    user = new User(folder);
    assertThat(user.scatterbench("plugins", "install", build("pads", "summary")).exits(0).out())
        .contains("a reader of Pad list", "export --as summary");
    Files.writeString(user.file("q.pad"), "PAD 2 4");
    user.scatterbench("design", "q.pad", "--select", "gain=4", "--at", "2GHz", "-o", "q.amp")
        .exits(0);
  }

  private Path build(String name, String exporterId) throws IOException {
    return SamplePlugin.compile(
        user,
        name,
        SOURCE.formatted(exporterId),
        "org.scatterbench.core.network,org.apache.commons.math3.complex",
        List.of("DataReader", "Exporter"));
  }

  @Test
  void itsFormatsWorkWhereverTheBuiltInOnesDo() throws IOException {
    assertThat(user.scatterbench("inspect", "q.pad").exits(0).out())
        .contains("2 blocks of Pad list");
    assertThat(user.scatterbench("screen", ".", "--at", "2GHz").exits(0).out())
        .contains("q.pad [gain=2]", "q.pad [gain=4]");
    assertThat(
            user.scatterbench("export", "q.amp", "--as", "summary", "-o", "q.txt").exits(0).err())
        .contains("Only a summary.");
    assertThat(user.file("q.txt")).content().startsWith("2.0E9 2 [Reference");
    assertThat(user.scatterbench("plugins", "install", build("usurper", "spice")).exits(2).err())
        .contains("repeats the exporter id");
  }

  @Test
  void itsFaultsAndHangsBecomeMessagesAndLoseNothing() throws IOException {
    user.with("SCATTERBENCH_PLUGIN_TIMEOUT", 5);
    for (Map.Entry<String, String> fault :
        Map.of("throw", "out of cheese", "hang", "did not answer").entrySet()) {
      Files.writeString(user.file("bad.pad"), "PAD " + fault.getKey());
      assertThat(user.scatterbench("inspect", "bad.pad").exits(2).err())
          .contains("bad.pad", "com.example.pads", fault.getValue());
      Path old = Files.writeString(user.file(fault.getKey() + ".txt"), "old");
      assertThat(
              user.scatterbench("export", "q.amp", "--as", "summary", "-o", old.getFileName())
                  .exits(2)
                  .err())
          .contains("com.example.pads", fault.getValue());
      assertThat(old).hasContent("old");
    }
    Files.writeString(user.file("bad.pad"), "PAD NaN");
    assertThat(user.scatterbench("inspect", "bad.pad").exits(2).err())
        .contains("com.example.pads", "not finite");
    Files.writeString(user.file("blind.s1p"), "A title\n# GHz S MA R 50\n1 .5 0\n");
    assertThat(user.scatterbench("inspect", "blind.s1p").exits(0).err())
        .contains("warning: The plug-in com.example.pads failed");
  }
}
