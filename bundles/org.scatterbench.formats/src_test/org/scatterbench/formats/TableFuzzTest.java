package org.scatterbench.formats;

import org.junit.jupiter.api.Test;
import org.scatterbench.formats.internal.TableReader;

/** The reader of tables gives networks or a placed error, whatever the text. */
public class TableFuzzTest {
  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    Reading.assertResultOrMessage(name -> new TableReader().read(name, data), "a.txt");
  }

  @Test
  void mutantsOfGoodFilesGiveAResultOrAMessage() {
    Reading.mutate(
        TableFuzzTest::fuzzerTestOneInput, "ghz-ri.csv", "rs-ri.csv", "pna-db.csv", "ena.csv");
  }
}
