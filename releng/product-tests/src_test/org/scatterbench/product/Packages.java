package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What the build has packed, and one copy of it unpacked outside the checkout. */
final class Packages {
  static final Path CHECKOUT = Path.of(System.getProperty("checkout")).toAbsolutePath();
  static final Path ARCHIVES = CHECKOUT.resolve("releng/product/target/products");
  static final Path UPDATE_SITE = CHECKOUT.resolve("releng/product/target/repository");

  static final String PROCESSOR =
      System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86_64";
  private static final Path SCRATCH = scratch();
  static final Path CACHE = SCRATCH.resolve("cache");
  static final Path INSTALLATION = unpack(SCRATCH.resolve("Program files, für alle"));
  static final Path SDK = unpackSdk();

  private Packages() {}

  /** Unpacks this platform's archive, and returns the folder that holds the launcher. */
  static Path unpack(Path folder) {
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    Path top = unpack((mac ? "macosx.cocoa." : "linux.gtk.") + PROCESSOR, folder);
    return mac ? top.resolve("Scatterbench.app/Contents/Eclipse") : top;
  }

  /** Unpacks an archive, and returns the one folder that it holds. */
  static Path unpack(String platform, Path folder) {
    new User(folder).execute("tar", "-xzf", archive(platform)).exits(0);
    File[] made = folder.toFile().listFiles((parent, name) -> name.startsWith("scatterbench-"));
    assertThat(made).hasSize(1);
    return made[0].toPath();
  }

  static Path archive(String platform) {
    return ARCHIVES.resolve(
        "scatterbench-" + platform + (platform.startsWith("win") ? ".zip" : ".tar.gz"));
  }

  private static Path unpackSdk() {
    Path folder = SCRATCH.resolve("my tools");
    new User(folder).jar("xf", CHECKOUT.resolve("releng/sdk/target/scatterbench-sdk.zip")).exits(0);
    return folder.resolve("scatterbench-sdk");
  }

  private static void delete(File file) {
    if (Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS)) {
      Stream.of(file.listFiles()).forEach(Packages::delete);
    }
    file.delete();
  }

  private static Path scratch() {
    try {
      Path folder = Files.createTempDirectory("scatterbench-packages").toRealPath();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
