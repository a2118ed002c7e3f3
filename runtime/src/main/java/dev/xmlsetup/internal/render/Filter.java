package dev.xmlsetup.internal.render;

import dev.xmlsetup.Out;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.internal.eval.Evaluator;
import dev.xmlsetup.internal.node.Answer;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.spi.Selection;
import org.jspecify.annotations.Nullable;

/** Writes what an lpath selects, as its finalizer says. */
final class Filter {
  private final Dispatcher dispatcher;
  private final Binding binding;
  private final Node start;
  private final Answer answer;
  private final Selection list;

  Filter(Dispatcher dispatcher, Node start, String lpath, Object[] values) {
    this.dispatcher = dispatcher;
    this.start = start;
    this.binding = dispatcher.bindingOf(start.view().document);
    this.answer = Answer.of(start, lpath, values, Evaluator.ALL, false);
    this.list = answer.list();
  }

  void write(boolean contentOnly) {
    Finalizer finalizer = answer.finalizer();
    Evaluator arguments = answer.evaluator();
    Out out = dispatcher.out;
    if (finalizer.givesNodes()) {
      join(contentOnly, "", "");
      return;
    }
    switch (finalizer.kind()) {
      case TEXT -> join(true, "", "");
      case CONCAT, CONCATRANGE ->
          join(
              contentOnly || arguments.isTextOnly(finalizer),
              arguments.separator(finalizer, false),
              arguments.separator(finalizer, true));
      case STRIPPED -> {
        for (int i = 0; i < list.size(); i++) {
          out.flush(start.view().node(list.get(i)), Whitespace.COLLAPSE);
        }
      }
      case CONTEXT -> out.raw(answer.value());
      case COMMAND -> command(arguments.word(finalizer, 0), arguments.optionalWord(finalizer, 1));
      default -> out.text(answer.value());
    }
  }

  private void join(boolean contentOnly, String separator, String lastSeparator) {
    for (int i = 0; i < list.size(); i++) {
      if (i > 0) {
        dispatcher.render.sink.text(i == list.size() - 1 ? lastSeparator : separator);
      }
      if (contentOnly) {
        dispatcher.content(binding, list.get(i));
      } else {
        dispatcher.apply(binding, list.get(i));
      }
    }
  }

  private void command(String setup, @Nullable String otherwise) {
    for (int i = 0; i < list.size(); i++) {
      dispatcher.call(binding, list.get(i), setup);
    }
    if (list.size() == 0 && otherwise != null) {
      dispatcher.call(binding, start.id, otherwise);
    }
  }
}
