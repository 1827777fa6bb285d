package org.scatterbench.formats;

import org.junit.jupiter.api.Test;
import org.scatterbench.formats.internal.MdifReader;

/** The MDIF reader gives networks or a placed error, whatever the text. */
public class MdifFuzzTest {
  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    Reading.assertResultOrMessage(name -> new MdifReader().read(name, data), "a.txt");
  }

  @Test
  void mutantsOfGoodFilesGiveAResultOrAMessage() {
    Reading.mutate(MdifFuzzTest::fuzzerTestOneInput, "isolator.mdf", "two-bias.mdf", "amp.s2d");
  }
}
