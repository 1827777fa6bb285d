package org.scatterbench.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.analysis.host.Plugin;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.formats.internal.CitiReader;
import org.scatterbench.formats.internal.ForeignFormats;
import org.scatterbench.formats.internal.LtspiceReader;
import org.scatterbench.formats.internal.MdifReader;
import org.scatterbench.formats.internal.MdmReader;
import org.scatterbench.formats.internal.TableReader;
import org.scatterbench.touchstone.TouchstoneFile;

/** The search for the reader of one file that is not tidy Touchstone. */
final class Recognition {
  /** In the order in which they are asked: those with keywords of their own come first. */
  static final List<DataReader> BUILT_IN =
      List.of(
          new CitiReader(),
          new MdmReader(),
          new MdifReader(),
          new LtspiceReader(),
          new TableReader());

  private final String name;
  private final byte[] start;
  private final Supplier<byte[]> source;
  private final List<Problem> pluginFaults = new ArrayList<>();
  private byte @Nullable [] content;

  Recognition(String name, byte[] start, Supplier<byte[]> source) {
    this.name = name;
    this.start = start;
    this.source = source;
  }

  static List<DataReader> ofPlugins() {
    return Plugin.installed().stream().flatMap(plugin -> plugin.readers().stream()).toList();
  }

  /** Whether a file's start shows network data, sound or not. */
  static boolean holdsNetwork(String name, byte[] start) {
    return Stream.<Supplier<List<DataReader>>>of(() -> BUILT_IN, Recognition::ofPlugins)
        .flatMap(readers -> readers.get().stream())
        .anyMatch(
            reader ->
                reader.recognizes(name, start)
                    && (!(reader instanceof TableReader) || TableReader.namesParameters(start)));
  }

  LoadedFile read(Supplier<TouchstoneFile> asTouchstone) {
    Optional<InputException> refusal = ForeignFormats.refusal(name, start);
    if (refusal.isEmpty()) {
      try {
        for (DataReader reader : BUILT_IN) {
          if (reader.recognizes(name, start)) {
            return readWith(reader);
          }
        }
      } catch (InputException e) {
        refusal = Optional.of(e);
      }
    }
    for (DataReader reader : ofPlugins()) {
      if (claims(reader)) {
        return readWith(reader);
      }
    }
    try {
      if (refusal.isPresent()) {
        throw refusal.get();
      }
      TouchstoneFile file = asTouchstone.get();
      return LoadedFile.of(
          new TouchstoneFile(
              file.network(), file.header(), file.portNames(), withFaults(file.problems())));
    } catch (InputException e) {
      // A plug-in that could not be loaded may be the one that reads this file.
      Plugin.installed().forEach(plugin -> noteFaults(plugin.problems()));
      throw new InputException(withFaults(e.problems())).in(name, 0);
    }
  }

  private boolean claims(DataReader plugin) {
    try {
      return plugin.recognizes(name, start.clone());
    } catch (InputException e) {
      noteFaults(e.problems());
      return false;
    }
  }

  private void noteFaults(List<Problem> faults) {
    faults.forEach(
        fault -> pluginFaults.add(Problem.warning(fault.cause(), fault.remedy()).in(name, 0)));
  }

  private List<Problem> withFaults(List<Problem> problems) {
    return Stream.concat(problems.stream(), pluginFaults.stream()).toList();
  }

  private LoadedFile readWith(DataReader reader) {
    byte[] bytes = content;
    if (bytes == null) {
      bytes = source.get();
      content = bytes;
    }
    try {
      return new LoadedFile(reader.read(name, bytes), Optional.empty());
    } catch (InputException e) {
      throw e.in(name, 0);
    }
  }
}
