package org.scatterbench.testing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** A short, seeded run of a fuzz target: the same entry point that Jazzer drives for longer. */
public final class Mutations {
  private static final List<String> AWKWARD =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "-",
          ".",
          "..",
          "e",
          "0",
          "-1",
          "1e999",
          "1e-999",
          "99999999999",
          "NaN",
          "-inf",
          "!",
          "#",
          "[",
          "]",
          "(",
          ")",
          "\"",
          "@",
          "j",
          "\0",
          "−",
          "\u00a0",
          "\ufeff",
          "İ");

  private Mutations() {}

  /**
   * Feeds the target each seed and then that many mutants. A failure shows the input that caused
   * it.
   */
  public static void run(List<String> seeds, int mutants, Consumer<byte[]> target) {
    Random random = new Random(1);
    for (int i = -seeds.size(); i < mutants; i++) {
      String text = seeds.get(Math.floorMod(i, seeds.size()));
      for (int edits = i < 0 ? 0 : 1 + random.nextInt(3); edits > 0; edits--) {
        text = mutate(text, seeds.get(random.nextInt(seeds.size())), random);
      }
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      if (i >= 0 && bytes.length > 0 && random.nextInt(8) == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      try {
        target.accept(bytes);
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        throw new AssertionError("Failed on:\n" + new String(bytes, StandardCharsets.UTF_8), e);
      }
    }
  }

  private static String mutate(String text, String donor, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
    int donorFrom = random.nextInt(donor.length() + 1);
    String middle =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> text.substring(from, to).repeat(2);
          case 2 ->
              donor.substring(donorFrom, Math.min(donor.length(), donorFrom + random.nextInt(40)));
          default -> AWKWARD.get(random.nextInt(AWKWARD.size()));
        };
    return text.substring(0, from) + middle + text.substring(to);
  }
}
