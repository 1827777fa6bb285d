package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Changes that a user or a vendor makes to files. */
final class Edits {
  private Edits() {}

  /** Adds a goal before a design's first one. */
  static void addGoal(Path design, String attributes) throws IOException {
    String text = Files.readString(design);
    assertThat(text).contains("<goals ");
    Files.writeString(
        design, text.replaceFirst("<goals ", "<goals " + attributes + "/>\n  <goals "));
  }

  /** Halves |S21| in a two-port file that is written as magnitudes and angles. */
  static void halveTheGain(Path device) throws IOException {
    assertThat(Files.readString(device)).containsPattern("(?im)^#.* MA ");
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(device)) {
      String[] numbers = line.strip().split("\\s+");
      if (numbers.length == 9 && Character.isDigit(numbers[0].charAt(0))) {
        numbers[3] = Double.toString(Double.parseDouble(numbers[3]) / 2);
      }
      lines.add(String.join(" ", numbers));
    }
    Files.write(device, lines);
  }
}
