package io.shearflow.report.view;

import io.shearflow.report.document.Block;
import io.shearflow.report.document.Text;
import io.shearflow.report.page.Page;
import io.shearflow.report.page.Terminal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a report or a summary says of one kind of member. */
public interface MemberView {
  /** What it is, in a few words. */
  String kind();

  void summarise(Terminal out);

  /**
   * Sets out the results that answer the problem, and returns their main figure if they have one.
   */
  Block.@Nullable Figure answer(Page page);

  /** The names of its load cases; none if it has no such thing. */
  default List<String> cases() {
    return List.of();
  }

  /**
   * For the editor: one case's main results and all its figures, the most telling first. {@code
   * index} is among the {@link #cases}, or −1 for the worst.
   */
  void glance(Page page, int index);

  Block.Figure draw(Page page);

  /** Lists what was read. */
  void describe(Page page);

  List<Text> assumptions(Page page);

  void work(Page page);

  /** The results that the answer leaves out. */
  void results(Page page);

  /** Adds up the results afresh. */
  void balance(Balances balances);
}
