package org.scatterbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileChooserTest {
  @ParameterizedTest
  @CsvSource({
    "fet.s2p, true",
    "FET.S2P, true",
    "bus.s32p, true",
    "a.y1p, true",
    "a.snp, true",
    "a.ts, true",
    "a.amp, true",
    "a.pdf, false",
    "a.shp, false"
  })
  void theDialogOfMacOsOffersDataFilesAndDesigns(String name, boolean isOffered) {
    // The rule of SWT's Cocoa dialog: the name ends as a pattern does after its first star.
    String[] patterns = FileChooser.Kind.openable().patternsFor("cocoa").split(";");
    assertThat(
            Arrays.stream(patterns)
                .anyMatch(pattern -> name.toLowerCase(Locale.ROOT).endsWith(pattern.substring(1))))
        .isEqualTo(isOffered);
  }
}
