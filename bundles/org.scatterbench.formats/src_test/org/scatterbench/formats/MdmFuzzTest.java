package org.scatterbench.formats;

import org.junit.jupiter.api.Test;
import org.scatterbench.formats.internal.MdmReader;

/** The MDM reader gives networks or a placed error, whatever the text. */
public class MdmFuzzTest {
  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    Reading.assertResultOrMessage(name -> new MdmReader().read(name, data), "a.txt");
  }

  @Test
  void mutantsOfGoodFilesGiveAResultOrAMessage() {
    Reading.mutate(MdmFuzzTest::fuzzerTestOneInput, "two-gates.mdm");
  }
}
