package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.Connections;
import org.scatterbench.core.algebra.Outcome;
import org.scatterbench.core.network.Network;

/** Joins, terminates and reorders ports that the user names by their numbers in the file. */
final class PortEdits {
  private final Console console;
  private final int filePorts;

  /** For each port that is left, its number in the file. */
  private List<Integer> origins;

  PortEdits(Console console, int filePorts) {
    this.console = console;
    this.filePorts = filePorts;
    origins = new ArrayList<>(IntStream.rangeClosed(1, filePorts).boxed().toList());
  }

  /** A port's number, as typed. */
  static int portNumber(String text) {
    if (!text.strip().matches("\\d{1,4}")) {
      throw new InputException(
          "\"" + text + "\" is not a port.", "Give its number, counting from 1.");
    }
    return Integer.parseInt(text.strip());
  }

  /** The two sides of a separator, in an option's value that should look like {@code example}. */
  static List<String> halves(String text, String separator, String example) {
    List<String> halves = List.of(text.split(separator, 2));
    if (halves.size() != 2) {
      throw new InputException(
          "\"" + text + "\" has no \"" + separator + "\".", "Type it like " + example + ".");
    }
    return halves;
  }

  Outcome apply(
      Network network, List<String> joins, List<String> terminations, List<Integer> kept) {
    Outcome outcome = Outcome.of(network);
    for (String join : joins) {
      List<Integer> pair =
          halves(join, ",", "--join 3,4").stream().map(PortEdits::portNumber).toList();
      outcome =
          outcome.then(
              n -> Outcome.of(Connections.join(n, current(pair.get(0)), current(pair.get(1)))));
      origins.removeAll(pair);
    }
    for (String termination : terminations) {
      List<String> halves = halves(termination, "=", "--terminate 2=25+j10");
      Integer port = portNumber(halves.get(0));
      outcome = outcome.then(n -> terminate(n, current(port), halves.get(1)));
      origins.remove(port);
    }
    if (!kept.isEmpty()) {
      outcome =
          outcome.then(n -> Connections.reorder(n, kept.stream().map(this::current).toList()));
      origins = new ArrayList<>(kept);
    }
    return outcome;
  }

  List<Integer> origins() {
    return origins;
  }

  boolean keptAll() {
    return origins.size() == filePorts;
  }

  /** The names of the ports that are left. One that had only its number gets its new number. */
  List<String> names(List<String> inFile) {
    List<String> names = new ArrayList<>();
    for (int origin : origins) {
      String name = inFile.get(origin - 1);
      names.add(name.equals(Integer.toString(origin)) ? Integer.toString(names.size() + 1) : name);
    }
    return names;
  }

  private int current(int filePort) {
    if (filePort < 1 || filePort > filePorts) {
      throw new InputException(
          "A " + filePorts + "-port has no port " + filePort + ".", "Ports count from 1.");
    }
    if (!origins.contains(filePort)) {
      throw new InputException(
          "Port " + filePort + " is already joined or terminated.", "Name each port once.");
    }
    return origins.indexOf(filePort) + 1;
  }

  private Outcome terminate(Network network, int port, String load) {
    if (OnePortCommand.isFile(load)) {
      return Connections.terminate(network, port, console.readData(Path.of(load)).network());
    }
    return Connections.terminate(network, port, Converters.loadOhm(load));
  }
}
