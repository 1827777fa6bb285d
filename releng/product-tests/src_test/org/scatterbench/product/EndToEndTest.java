package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndToEndTest {
  private static final String DEVICE = "examples/devices/fet.s2p";

  @Test
  void aTemplatePluginsGoalPassesAndThenCatchesAChangedDevice(@TempDir Path folder)
      throws IOException {
    User user = new User(folder.resolve("Jörg's #1 LNA+ 100%")).withExamples();
    user.scatterbench("design", DEVICE, "--at", "2.4GHz", "--gain", "14dB", "-o", "lna.amp")
        .exits(0);
    Edits.addGoal(
        user.file("lna.amp"),
        "quantity=\"load-mismatch/least-gain\" limit=\"10\" from=\"2.4E9\" to=\"2.4E9\"");
    assertThat(user.scatterbench("check", "lna.amp").exits(1).out())
        .contains("No analysis \"load-mismatch\" is installed");

    new User(Packages.SDK.resolve("plugin-template")).maven("package").exits(0);
    Outcome installed =
        user.scatterbench(
                "plugins",
                "install",
                Packages.SDK.resolve("plugin-template/target/com.example.mismatch.jar"))
            .exits(0);
    assertThat(installed.err()).contains("runs with your rights");
    assertThat(user.scatterbench("plugins", "list").exits(0).out())
        .containsPattern("load-mismatch .* com.example.mismatch");
    assertThat(
            user.scatterbench("run", "load-mismatch", "lna.amp", "--set", "vswr=3").exits(0).out())
        .contains("Least gain");
    user.scatterbench("report", "lna.amp", "-o", "lna.html").exits(0);
    assertThat(user.file("lna.html")).content(StandardCharsets.UTF_8).contains("Load mismatch");
    user.scatterbench("check", "lna.amp").exits(0);

    Edits.halveTheGain(user.file(DEVICE));
    assertThat(user.scatterbench("check", "lna.amp").exits(1).out())
        .containsPattern("load-mismatch/least-gain.* 2.4 GHz");

    user.scatterbench("plugins", "remove", "com.example.mismatch").exits(0);
    assertThat(user.scatterbench("run", "load-mismatch", "lna.amp").exits(2).err())
        .contains("No analysis");
  }

  @Test
  void theExamplesPassTheirCheck(@TempDir Path folder) {
    Path report =
        Packages.CHECKOUT.resolve("releng/product-tests/target/surefire-reports/TEST-examples.xml");
    new User(folder)
        .scatterbench("check", Packages.INSTALLATION.resolve("examples"), "--junit", report)
        .exits(0);
    assertThat(report)
        .content(StandardCharsets.UTF_8)
        .contains("<testcase")
        .doesNotContain("<failure");
  }

  @Test
  void theRegressionTemplatePassesAndThenFailsAUsersTychoBuild(@TempDir Path folder)
      throws IOException {
    User user = new User(folder.resolve("my designs")).withExamples();
    Files.copy(Packages.SDK.resolve("regression-template/pom.xml"), user.file("pom.xml"));
    Files.createDirectory(user.file("designs"));
    user.scatterbench("design", DEVICE, "--at", "2.4GHz", "--gain", "14dB", "-o", "designs/lna.amp")
        .exits(0);
    Edits.addGoal(
        user.file("designs/lna.amp"),
        "quantity=\"stability/k\" limit=\"0\" from=\"2.4E9\" to=\"2.4E9\"");
    String site = "-Dscatterbench.site=" + Packages.UPDATE_SITE.toUri();
    Path report = user.file("target/surefire-reports/TEST-designs.xml");

    user.maven("verify", site).exits(0);
    assertThat(report)
        .content(StandardCharsets.UTF_8)
        .contains("stability/k")
        .doesNotContain("<failure");

    Edits.halveTheGain(user.file(DEVICE));
    assertThat(user.maven("verify", site).exits(1).out()).contains("FAIL ", "lna.amp");
    assertThat(report).content(StandardCharsets.UTF_8).contains("<failure");
  }
}
