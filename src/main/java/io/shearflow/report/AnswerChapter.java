package io.shearflow.report;

import io.shearflow.api.Diagnostic;
import io.shearflow.api.Result;
import io.shearflow.member.Solution;
import io.shearflow.report.document.Block;
import io.shearflow.report.page.Page;
import io.shearflow.report.table.Verdicts;
import io.shearflow.report.view.MemberView;
import org.jspecify.annotations.Nullable;

/** The opening of a report: the verdict, the few results that matter most, and any warnings. */
final class AnswerChapter {

  /** Further warnings follow the answer, so that it stays on the first page. */
  private static final int MOST_FIRST = 2;

  private AnswerChapter() {}

  static Block.@Nullable Figure write(
      Page page, Solution solution, MemberView view, boolean withVerdict) {
    Result result = solution.result();
    String verdict = Verdicts.sentence(result, page.units);
    if (verdict != null && withVerdict) {
      page.callout(Block.Tone.of(result), "**@**", verdict);
    }

    for (Diagnostic warning :
        result.warnings().subList(0, Math.min(MOST_FIRST, result.warnings().size()))) {
      warn(page, warning);
    }
    page.say(
        "For this @@:",
        view.kind(),
        result.cases().size() > 1
            ? ", in the worst of "
                + result.cases().size()
                + " load cases, '"
                + result.worstCase()
                + "'"
            : "");
    Block.Figure main = view.answer(page);
    result.warnings().stream().skip(MOST_FIRST).forEach(warning -> warn(page, warning));
    return main;
  }

  private static void warn(Page page, Diagnostic warning) {
    page.callout(
        Block.Tone.WARNING,
        "**Warning** (@, line @): @.",
        warning.code(),
        warning.place().line(),
        warning.message());
  }
}
