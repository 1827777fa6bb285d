package org.scatterbench.design.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JunitXmlTest {
  @Test
  void eachDesignIsAClassOfItsOwnInItsFoldersPackage() {
    List<Verdict> verdicts =
        Stream.of(
                "lna.amp",
                "./rev.b/lna.amp",
                "rev.b/lna.cir",
                "lna.v2.amp",
                "lna_v2.amp",
                Path.of("sub/pa.amp").toAbsolutePath().toString())
            .map(
                name ->
                    new Verdict(
                        Path.of(name), List.of(new Verdict.Case("Gain", List.of())), List.of()))
            .toList();
    assertThat(
            Pattern.compile("classname=\"(.*?)\"")
                .matcher(JunitXml.of(verdicts))
                .results()
                .map(match -> match.group(1)))
        .containsExactly("lna", "rev_b.lna", "rev_b.lna_cir", "lna_v2", "lna_v2_2", "sub.pa");
  }
}
