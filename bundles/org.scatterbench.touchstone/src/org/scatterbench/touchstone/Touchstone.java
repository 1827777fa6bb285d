package org.scatterbench.touchstone;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.twoport.NoiseParameters;

/** Reads Touchstone files. */
public final class Touchstone {
  private Touchstone() {}

  /** Whether the name ends as Touchstone files do: .s2p, .y3p, .ts and the like. */
  public static boolean hasTouchstoneName(Path file) {
    return UserFiles.extension(file).matches("ts|[syzhg](\\d+|n)p");
  }

  /** Reads a file. */
  public static TouchstoneFile read(Path file) {
    try {
      return read(Files.readAllBytes(file), file.toString());
    } catch (IOException e) {
      throw UserFiles.failure(file, "read", e, "");
    }
  }

  /** Reads a file's content. */
  public static TouchstoneFile read(byte[] content, String fileName) {
    FrequencyUnit unit = FrequencyUnit.GHZ;
    PairFormat format = PairFormat.MA;
    double ohm = 50;
    List<double[]> rows = new ArrayList<>();
    List<double[]> noise = new ArrayList<>();
    int number = 0;
    for (String raw : new String(content, StandardCharsets.ISO_8859_1).split("\r\n|\r|\n")) {
      number++;
      String line = raw.replaceAll("!.*", "").trim().toUpperCase(Locale.ROOT);
      try {
        if (line.startsWith("#")) {
          String[] words = line.substring(1).trim().split("\\s+");
          for (String word : words) {
            if (word.endsWith("HZ")) {
              unit = FrequencyUnit.valueOf(word);
            } else if (word.length() == 2 && Character.isLetter(word.charAt(0))) {
              format = PairFormat.valueOf(word);
            } else if (!word.matches("S|R|")) {
              ohm = Double.parseDouble(word);
            }
          }
        } else if (!line.isEmpty()) {
          double[] row = Arrays.stream(line.split("\\s+")).mapToDouble(Double::parseDouble).toArray();
          if (row.length != 9 && row.length != 5) {
            throw new IllegalArgumentException();
          }
          (row.length == 9 ? rows : noise).add(row);
        }
      } catch (IllegalArgumentException e) {
        throw new InputException("This is not a line of a two-port file.", "").in(fileName, number);
      }
    }
    if (rows.isEmpty()) {
      throw new InputException("The file holds no data.", "").in(fileName, 0);
    }
    double scale = Math.pow(10, unit.exponent());
    double z0 = ohm;
    PairFormat pairs = format;
    Network network = Network.of(rows.stream().mapToDouble(r -> r[0] * scale).toArray(), List.of(new Complex(z0), new Complex(z0)), (p, r, c) -> {
      double x = rows.get(p)[1 + 2 * (r - 1) + 4 * (c - 1)];
      double y = rows.get(p)[2 + 2 * (r - 1) + 4 * (c - 1)];
      return pairs == PairFormat.RI ? new Complex(x, y) : Complexes.polarDegrees(pairs == PairFormat.DB ? Decibels.toAmplitude(x) : x, y);
    });
    if (!noise.isEmpty()) {
      network = network.withNoise(NoiseData.of(noise.stream().mapToDouble(r -> r[0] * scale).toArray(),
          noise.stream().map(r -> new NoiseParameters(r[1], Complexes.polarDegrees(r[2], r[3]), r[4] * z0, z0)).toList()));
    }
    return new TouchstoneFile(network, new Header("1.0", ParameterKind.S, format, unit, List.of(), List.of()), List.of("1", "2"), List.of());
  }
}
