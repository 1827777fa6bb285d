package org.scatterbench.design.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.io.UserFolders;

/**
 * The Windows network shares from which this user has put files into designs. Windows signs in to
 * any server that a path names, so a design from someone else may use no other share.
 *
 * @param list a text file with a share on each line, such as //server/rf
 */
record NetworkShares(Path list) {
  private static final Pattern SHARE = Pattern.compile("//[^/?.][^/]*/[^/]+");

  static NetworkShares ofUser() {
    return new NetworkShares(UserFolders.data().resolve("network-shares.txt"));
  }

  /** Notes the share, if the path is on one. The user must have chosen the path. */
  void allow(String path) {
    Optional<String> share = shareOf(path);
    if (share.isPresent() && !isAllowed(share.get())) {
      try {
        Files.createDirectories(list.resolveSibling("."));
      } catch (IOException e) {
        throw UserFiles.failure(list, "written", e, "Copy " + path + " next to the design.");
      }
      String lines =
          Stream.concat(lines(), share.stream())
              .map(line -> line + System.lineSeparator())
              .collect(Collectors.joining());
      AtomicFiles.writeString(list, lines);
    }
  }

  /**
   * @throws InputException unless the path is on a share of the list
   */
  void require(String path) {
    String share = shareOf(path).orElseThrow(() -> refusal(path));
    if (!isAllowed(share)) {
      throw new InputException(
          "\"" + path + "\" is a network address on a share that you have not used before.",
          "If you trust it, add the line " + share + " to " + list + ".");
    }
  }

  /** The error for an address that no list can allow. */
  static InputException refusal(String address) {
    return new InputException(
        "\"" + address + "\" is a network address, which a design may not use.",
        "Copy the file next to the design.");
  }

  private boolean isAllowed(String share) {
    return lines()
        .flatMap(line -> shareOf(line.strip()).stream())
        .anyMatch(share::equalsIgnoreCase);
  }

  private Stream<String> lines() {
    return Files.exists(list)
        ? UserFiles.decodeUnicode(UserFiles.readSmall(list)).lines()
        : Stream.empty();
  }

  private static Optional<String> shareOf(String path) {
    Matcher share = SHARE.matcher(path.replace('\\', '/'));
    return share.lookingAt() ? Optional.of(share.group()) : Optional.empty();
  }
}
