package io.shearflow.figures.thin;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.Point;
import io.shearflow.figures.SectionPlot;
import io.shearflow.figures.canvas.Palette;
import io.shearflow.figures.canvas.Pen;
import io.shearflow.geometry.Network;
import io.shearflow.geometry.graph.Contact;
import io.shearflow.geometry.graph.Strip;
import io.shearflow.model.Warning;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Marks how a section is put together: its fasteners, its first plies, and where its walls were
 * joined, miss or touch.
 */
final class JoinMarks {
  private JoinMarks() {}

  static void fasteners(SectionPlot drawing, Network network, boolean named) {
    Set<String> labelled = new HashSet<>();
    for (Network.Run link : network.links()) {
      Strip strip = network.edges().get(link.first());
      Point middle = drawing.at(strip.curve().at(0.5));
      Point across =
          SectionPlot.way(strip.curve().tangent(0)).times(9 + drawing.pixels(strip.length()) / 2);
      drawing.pen.line(middle.minus(across), middle.plus(across), Palette.series(3), 3.5);
      drawing.labels.avoid(List.of(middle.minus(across), middle.plus(across)));
      drawing.key.add(Pen.Symbol.LINE, Palette.series(3), "fastener");
      String name = requireNonNull(strip.fastener()).node().name();
      if (named && labelled.add(name)) {
        drawing.labels.near(
            Pen.shortened(name), middle.plus(across), across, Pen.SMALL, Palette.series(3));
      }
    }
  }

  static void contacts(SectionPlot drawing, Network network) {
    Network.Layout layout = network.layout();
    for (Contact contact : layout == null ? List.<Contact>of() : layout.contacts()) {
      Point middle = contact.from().plus(contact.to()).times(0.5);
      if (contact.kind() == Warning.JOINED) {
        drawing.mark(Pen.Symbol.RING, contact.to(), Palette.series(2), "joined here");
      } else if (contact.kind() == Warning.NEAR_GAP) {
        drawing.mark(Pen.Symbol.RING, middle, Palette.ORANGE, "gap, left open");
      } else {
        drawing.mark(Pen.Symbol.RING, middle, Palette.series(4), "touching, not fastened");
      }
    }
  }

  /** A wall typed backwards is another laminate, so the side is always shown. */
  static void firstPly(SectionPlot drawing, Strip edge, WallTraces.Trace trace) {
    if (edge.laminate() == null) return;
    drawing.pen.draw(
        Pen.path(
            trace.samples().stream()
                .map(
                    sample ->
                        drawing
                            .at(sample.at())
                            .plus(
                                SectionPlot.way(
                                        new Point(sample.tangent().y(), -sample.tangent().x()))
                                    .times(6)))
                .toList()),
        Palette.MUTED,
        Pen.dashes(1));
    drawing.key.add(Pen.Symbol.DASHES, Palette.MUTED, "the first ply's side");
  }
}
