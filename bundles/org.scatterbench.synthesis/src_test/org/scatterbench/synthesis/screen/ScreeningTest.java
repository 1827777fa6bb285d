package org.scatterbench.synthesis.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.Progress;
import org.scatterbench.testing.Shared;

class ScreeningTest {
  @TempDir Path folder;

  @BeforeEach
  void fill() throws IOException {
    Files.createDirectories(folder.resolve("a b/ü"));
    Files.copy(Shared.example("devices/fet.s2p"), folder.resolve("a b/ü/fet.s2p"));
    Files.copy(Shared.example("devices/bjt.s2p"), folder.resolve("bjt.s2p"));
    Files.writeString(
        folder.resolve("pozar.s2p"), "# GHz S MA R 50\n2 0.72 -116 2.6 76 0.03 57 0.73 -54\n");
    Files.writeString(folder.resolve("pad.s2p"), "# GHz S MA R 50\n2 0 0 0.5 0 0.5 0 0 0\n");
    Files.writeString(folder.resolve("high.s2p"), "# GHz S MA R 50\n9 0.7 0 2 0 0.03 0 0.7 0\n");
    Files.writeString(folder.resolve("load.s1p"), "# GHz S MA R 50\n2 0.1 0\n");
    Files.writeString(
        folder.resolve("broken.s2p"), "# GHz S MA R 50\n2 0.7 oops 2 0 0.03 0 0.7 0\n");
    Files.writeString(folder.resolve("sheet.pdf"), "%PDF");
  }

  private Screening screen(Filter filter, ScreeningOrder ranking) {
    return Screening.of(folder, 2e9, filter, ranking, Progress.NONE);
  }

  private static List<String> names(Screening screening) {
    return screening.devices().stream()
        .map(device -> device.file().getFileName().toString())
        .toList();
  }

  @Test
  void ranksTheTreeAndNamesEverySkippedFile() {
    Screening screening = screen(Filter.NONE, ScreeningOrder.NOISE);
    assertThat(names(screening)).containsExactly("fet.s2p", "bjt.s2p", "pozar.s2p");
    ScreenedDevice pozar = screening.devices().get(2);
    assertThat(pozar.maxGain().db()).isCloseTo(16.710, within(1e-3));
    assertThat(pozar.k()).isCloseTo(1.1948, within(1e-4));
    assertThat(pozar.nfMinDb()).isNaN();
    Map<String, String> reasons =
        screening.skipped().stream()
            .collect(
                Collectors.toMap(
                    each -> each.file().getFileName().toString(), Screening.Skipped::reason));
    assertThat(reasons)
        .containsOnlyKeys("pad.s2p", "high.s2p", "load.s1p", "broken.s2p", "sheet.pdf");
    assertThat(reasons.get("pad.s2p")).contains("passive");
    assertThat(reasons.get("high.s2p")).contains("9 GHz");
    assertThat(reasons.get("broken.s2p")).startsWith("Line 2").contains("oops");
    assertThat(names(screen(Filter.NONE, ScreeningOrder.STABILITY))).startsWith("pozar.s2p");
    assertThat(screen(Filter.NONE, ScreeningOrder.GAIN).devices())
        .extracting(device -> -device.maxGain().db())
        .isSorted();
  }

  @Test
  void aFilteredDeviceIsNamedToo() {
    Screening quiet =
        screen(
            new Filter(OptionalDouble.empty(), OptionalDouble.of(0.8), OptionalDouble.empty()),
            ScreeningOrder.GAIN);
    assertThat(names(quiet)).containsExactly("fet.s2p");
    assertThat(quiet.skipped())
        .filteredOn(each -> each.reason().startsWith("Filtered out"))
        .hasSize(2);
    assertThat(
            names(
                screen(
                    new Filter(OptionalDouble.of(16), OptionalDouble.empty(), OptionalDouble.of(1)),
                    ScreeningOrder.GAIN)))
        .containsExactly("pozar.s2p");
  }

  @Test
  void stabilizingCostsAnUnstableDeviceAndLeavesAStableOneAlone() {
    Screening screening = screen(Filter.NONE, ScreeningOrder.GAIN).stabilized(3, Progress.NONE);
    assertThat(screening.devices())
        .extracting(device -> -device.stabilized().orElseThrow().maxGainDb())
        .isSorted();
    for (ScreenedDevice device : screening.devices()) {
      double lostDb = device.maxGain().db() - device.stabilized().orElseThrow().maxGainDb();
      assertThat(Math.abs(lostDb) < 1e-9).as(device.name()).isEqualTo(device.isStableThroughout());
    }
  }

  @Test
  void aLinkThatLoopsIsSkippedAndAMissingFolderRefused() throws IOException {
    Files.createSymbolicLink(folder.resolve("a b/up"), folder);
    assertThat(screen(Filter.NONE, ScreeningOrder.GAIN).skipped())
        .anyMatch(each -> each.reason().contains("link to a folder above"));
    assertThatThrownBy(
            () ->
                Screening.of(
                    folder.resolve("none"), 2e9, Filter.NONE, ScreeningOrder.GAIN, Progress.NONE))
        .hasMessageContaining("no such folder");
  }
}
