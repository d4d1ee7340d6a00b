package io.shearflow.report.document;

import java.util.List;

/**
 * A report, in the one form that every format is written from.
 *
 * @param main the figure that stands for the whole
 */
public record Document(
    String title, List<String> byline, String version, List<Block> blocks, Block.Figure main) {
  public List<Block.Figure> figures() {
    return blocks.stream()
        .filter(Block.Figure.class::isInstance)
        .map(Block.Figure.class::cast)
        .toList();
  }
}
