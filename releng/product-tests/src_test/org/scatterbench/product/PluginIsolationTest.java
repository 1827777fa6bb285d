package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginIsolationTest {
  private static final String DEVICE = "examples/devices/fet.s2p";
  private static final String THROW = "throw new IllegalStateException(\"out of cheese\");";
  private static final String HANG =
      "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();";

  private User user;

  @BeforeEach
  void installAGoodPlugin(@TempDir Path folder) throws IOException {
    user = new User(folder).withExamples();
    user.scatterbench("plugins", "install", SamplePlugin.named("good").build(user)).exits(0);
  }

  @Test
  void pluginsThatFailWhileRunningAreNamed() throws IOException {
    putInTheStore(
        SamplePlugin.named("throws").running(THROW),
        SamplePlugin.named("hangs").running(HANG),
        SamplePlugin.named("empty").running("return null;"));

    assertThat(user.scatterbench("run", "throws", DEVICE).exits(2).err())
        .contains("com.example.throws", "out of cheese");
    assertThat(user.scatterbench("run", "empty", DEVICE).exits(2).err())
        .contains("com.example.empty", "returned null");
    assertThat(user.scatterbench("run", "good", DEVICE, "--format", "json").exits(0).out())
        .startsWith("{")
        .doesNotContain("chatter");
    user.with("SCATTERBENCH_PLUGIN_TIMEOUT", 3);
    assertThat(user.scatterbench("run", "hangs", DEVICE).exits(2).err())
        .contains("com.example.hangs did not answer");
  }

  @Test
  void pluginsThatCannotLoadAreNamedAndTheRestWork() throws IOException {
    putInTheStore(
        SamplePlugin.named("throws").constructing(THROW),
        SamplePlugin.named("hangs").constructing(HANG),
        SamplePlugin.named("unresolved").importing("com.example.absent"),
        SamplePlugin.named("nosy").importing("org.scatterbench.core.io"),
        SamplePlugin.named("usurper").withId("stability"),
        SamplePlugin.named("twin").withId("good"));
    Files.writeString(user.pluginStore().resolve("junk.jar"), "not a jar");
    user.with("SCATTERBENCH_PLUGIN_TIMEOUT", 3);

    Outcome good = user.scatterbench("run", "good", DEVICE).exits(0);
    assertThat(good.out()).containsPattern("from +good");
    assertThat(good.err())
        .containsPattern("com.example.throws .*out of cheese")
        .containsPattern("com.example.hangs did not answer")
        .containsPattern("com.example.unresolved does not resolve.*com.example.absent")
        .containsPattern("com.example.nosy uses org.scatterbench.core.io")
        .containsPattern("com.example.usurper repeats .*stability.*Scatterbench")
        .containsPattern("com.example.twin repeats .*com.example.good")
        .containsPattern("junk.jar.*not a plug-in");
    assertThat(user.scatterbench("run", "stability", DEVICE).exits(0).err())
        .doesNotContain("plug-in");

    user.scatterbench("plugins", "remove", "com.example.hangs").exits(0);
    user.scatterbench("plugins", "remove", "junk.jar").exits(0);
    assertThat(user.scatterbench("plugins").exits(0).out())
        .contains("com.example.twin")
        .doesNotContain("hangs", "junk");
  }

  @Test
  void aFaultyUpdateIsRefusedAndAGoodOneReplacesTheOld() throws IOException {
    Path faulty = SamplePlugin.named("good").constructing(THROW).build(user);
    assertThat(user.scatterbench("plugins", "install", faulty).exits(2).err())
        .contains("out of cheese", "not installed");
    user.scatterbench("run", "good", DEVICE).exits(0);

    user.scatterbench("plugins", "install", SamplePlugin.named("good").withId("better").build(user))
        .exits(0);
    assertThat(user.pluginStore().toFile().list()).hasSize(1);
    user.scatterbench("run", "better", DEVICE).exits(0);
  }

  @Test
  void commandsThatLoadPluginsRunSideBySide() {
    IntStream.range(0, 4)
        .parallel()
        .forEach(run -> user.scatterbench("run", "good", DEVICE).exits(0));
  }

  private void putInTheStore(SamplePlugin... plugins) throws IOException {
    for (SamplePlugin plugin : plugins) {
      Files.copy(plugin.build(user), user.pluginStore().resolve(plugin.name() + ".jar"));
    }
  }
}
