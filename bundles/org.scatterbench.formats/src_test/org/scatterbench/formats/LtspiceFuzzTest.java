package org.scatterbench.formats;

import org.junit.jupiter.api.Test;
import org.scatterbench.formats.internal.LtspiceReader;

/** The LTspice reader gives networks or a placed error, whatever the text. */
public class LtspiceFuzzTest {
  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    Reading.assertResultOrMessage(name -> new LtspiceReader().read(name, data), "a.txt");
  }

  @Test
  void mutantsOfGoodFilesGiveAResultOrAMessage() {
    Reading.mutate(LtspiceFuzzTest::fuzzerTestOneInput, "ltspice.txt");
  }
}
