package org.scatterbench.ui.internal.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns Markdown into passages. */
final class MarkdownReader {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();
  private static final Passage.Span PLAIN = new Passage.Span("", false, false, false, "");

  private final List<Passage> passages = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  private MarkdownReader() {}

  static List<Passage> read(String markdown) {
    MarkdownReader reader = new MarkdownReader();
    reader.block(PARSER.parse(markdown), 0, "");
    return List.copyOf(reader.passages);
  }

  private void block(Node node, int depth, String bullet) {
    if (node instanceof Heading heading) {
      Passage.Words title = wordsOf(heading, PLAIN);
      passages.add(new Passage.Heading(heading.getLevel(), anchorOf(title.text()), title));
    } else if (node instanceof Paragraph
        && node.getFirstChild() instanceof Image image
        && image.getNext() == null) {
      passages.add(new Passage.Picture(image.getDestination(), wordsOf(image, PLAIN)));
    } else if (node instanceof Paragraph) {
      passages.add(new Passage.Paragraph(depth, bullet, wordsOf(node, PLAIN)));
    } else if (node instanceof FencedCodeBlock code) {
      listing(code.getLiteral());
    } else if (node instanceof IndentedCodeBlock code) {
      listing(code.getLiteral());
    } else if (node instanceof TableBlock) {
      passages.add(
          new Passage.Rows(
              childrenOf(node)
                  .flatMap(MarkdownReader::childrenOf)
                  .map(MarkdownReader::cellsOf)
                  .toList()));
    } else if (node instanceof ListBlock) {
      int number = node instanceof OrderedList list ? list.getMarkerStartNumber() : 0;
      for (Node item : childrenOf(node).toList()) {
        block(item, depth + 1, node instanceof OrderedList ? number++ + "." : "•");
      }
    } else {
      childrenOf(node)
          .forEach(child -> block(child, depth, child == node.getFirstChild() ? bullet : ""));
    }
  }

  private void listing(String code) {
    passages.add(
        new Passage.Listing(
            code.lines()
                .map(
                    line ->
                        new Passage.Words(List.of(new Passage.Span(line, false, false, true, ""))))
                .toList()));
  }

  /** The name that GitHub gives a heading, so that the same links work there and here. */
  private String anchorOf(String heading) {
    String name =
        heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
    int earlier = anchors.merge(name, 1, Integer::sum) - 1;
    return earlier == 0 ? name : name + "-" + earlier;
  }

  private static List<Passage.Words> cellsOf(Node row) {
    Passage.Span style =
        new Passage.Span("", row.getParent() instanceof TableHead, false, false, "");
    return childrenOf(row).map(cell -> wordsOf(cell, style)).toList();
  }

  private static Passage.Words wordsOf(Node node, Passage.Span style) {
    return new Passage.Words(spansOf(node, style).toList());
  }

  private static Stream<Passage.Span> spansOf(Node node, Passage.Span outer) {
    Passage.Span style =
        new Passage.Span(
            "",
            outer.isBold() || node instanceof StrongEmphasis,
            outer.isItalic() || node instanceof Emphasis,
            node instanceof Code,
            node instanceof Link link ? link.getDestination() : outer.link());
    if (node instanceof Text text) {
      return Stream.of(style.with(text.getLiteral()));
    } else if (node instanceof Code code) {
      return Stream.of(style.with(code.getLiteral()));
    } else if (node instanceof HtmlInline tag) {
      return Stream.of(style.with(tag.getLiteral()));
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return Stream.of(style.with(" "));
    }
    return childrenOf(node).flatMap(child -> spansOf(child, style));
  }

  private static Stream<Node> childrenOf(Node node) {
    Stream.Builder<Node> children = Stream.builder();
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children.build();
  }
}
