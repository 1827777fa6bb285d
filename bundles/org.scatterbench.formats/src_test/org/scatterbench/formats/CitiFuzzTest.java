package org.scatterbench.formats;

import org.junit.jupiter.api.Test;
import org.scatterbench.formats.internal.CitiReader;

/** The CITIfile reader gives networks or a placed error, whatever the text. */
public class CitiFuzzTest {
  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    Reading.assertResultOrMessage(name -> new CitiReader().read(name, data), "a.txt");
  }

  @Test
  void mutantsOfGoodFilesGiveAResultOrAMessage() {
    Reading.mutate(CitiFuzzTest::fuzzerTestOneInput, "simple.cti", "analyser.cti");
  }
}
