package dev.xmlsetup.internal.render;

import dev.xmlsetup.Out;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.eval.CompiledLpath;
import dev.xmlsetup.internal.eval.Evaluation;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.spi.Finalizers;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.Values;
import org.jspecify.annotations.Nullable;

/** Writes what an lpath selects, as its finalizer says. */
final class MatchWriter {
  private final Dispatcher dispatcher;
  private final SetupMatcher matcher;
  private final Node start;
  private final CompiledLpath lpath;
  private final Evaluation run;

  MatchWriter(Dispatcher dispatcher, Node start, String lpath, Object[] values) {
    this.dispatcher = dispatcher;
    this.matcher = dispatcher.mode().matcherOf(start);
    // For a user's own document, the lpath must see the same fork as the setups do.
    View view = start.view();
    this.start =
        view.host().equals(matcher.document())
            ? start
            : new View(matcher.document(), view.vocabulary()).node(start.id());
    this.lpath = view.lpath(lpath, values, false);
    this.run = this.start.view().evaluation(values, start.id());
  }

  /** With {@code contentOnly}, the matches' own setups are left out. */
  void write(boolean contentOnly) {
    RecordStreaming records =
        matcher.tree().isOpen(start.id()) ? dispatcher.session().records() : null;
    if (records != null && records.selectsOnlyRecords(lpath.query())) {
      records.forEachRecord(
          dispatcher.mode(),
          matcher,
          start.id(),
          lpath.query().steps().get(0),
          contentOnly ? dispatcher.walk()::content : dispatcher::apply);
    } else if (lpath.query().finalizer().givesNodes()) {
      join(contentOnly, "", "");
    } else {
      writeFinalized(contentOnly);
    }
  }

  private void writeFinalized(boolean contentOnly) {
    Out out = dispatcher.session().out();
    switch (lpath.query().finalizer().kind()) {
      case TEXT -> join(true, "", "");
      case CONCAT, CONCATRANGE ->
          join(
              contentOnly || lpath.isTextOnly(run),
              lpath.separator(run, false),
              lpath.separator(run, true));
      case STRIPPED -> {
        for (XmlNode match : Finalizers.handles(matches())) {
          out.flush(match, Whitespace.COLLAPSE);
        }
      }
      case CONTEXT -> out.raw(lpath.value(run, start.id()));
      case COMMAND -> command(Values.or(lpath.argument(run, 0), ""), lpath.argument(run, 1));
      default -> out.text(lpath.value(run, start.id()));
    }
  }

  private Selection matches() {
    return lpath.select(run, start.id());
  }

  private void join(boolean contentOnly, String separator, String lastSeparator) {
    Selection list = matches();
    for (int i = 0; i < list.size(); i++) {
      if (i > 0) {
        dispatcher.session().output().sink().text(i == list.size() - 1 ? lastSeparator : separator);
      }
      if (contentOnly) {
        dispatcher.walk().content(matcher, list.get(i));
      } else {
        dispatcher.apply(matcher, list.get(i));
      }
    }
  }

  private void command(String setup, @Nullable String otherwise) {
    Selection list = matches();
    for (int i = 0; i < list.size(); i++) {
      dispatcher.call(matcher, list.get(i), setup);
    }
    if (list.size() == 0 && otherwise != null) {
      dispatcher.call(matcher, start.id(), otherwise);
    }
  }
}
