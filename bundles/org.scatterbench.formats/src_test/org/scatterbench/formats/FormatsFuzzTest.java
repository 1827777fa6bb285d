package org.scatterbench.formats;

import org.junit.jupiter.api.Test;

/**
 * Recognition, with whichever reader it picks, gives networks or a placed error, whatever the text.
 */
public class FormatsFuzzTest {
  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    Reading.assertResultOrMessage(name -> Formats.read(data, name).content(), "a.txt");
  }

  @Test
  void mutantsOfGoodFilesGiveAResultOrAMessage() {
    Reading.mutate(
        FormatsFuzzTest::fuzzerTestOneInput,
        "two-bias.mdf",
        "simple.cti",
        "two-gates.mdm",
        "ltspice.txt",
        "pna-db.csv");
  }
}
