package dev.xmlsetup.processor.check;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.Covering;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds setups that a later one of the same class always overrides. It proves that, or stays
 * silent.
 */
final class ShadowedSetupCheck {
  private final Reporter reporter;

  ShadowedSetupCheck(Reporter reporter) {
    this.reporter = reporter;
  }

  private record Later(SetupMethod method, ParsedPath path) {}

  void check(SetupClass model) {
    List<Later> later = new ArrayList<>();
    for (int i = model.methods().size() - 1; i >= 0; i--) {
      SetupMethod method = model.methods().get(i);
      Map<ParsedPath, Later> dead = new LinkedHashMap<>();
      for (ParsedPath path : method.paths()) {
        winner(path.query(), later).ifPresent(winner -> dead.put(path, winner));
      }
      dead.forEach(
          (path, winner) -> report(method, path, winner, dead.size() == method.paths().size()));
      method.paths().forEach(path -> later.add(new Later(method, path)));
    }
  }

  private void report(SetupMethod method, ParsedPath path, Later winner, boolean wholly) {
    Object[] words = {method.shown(), winner.method.shown(), '"' + winner.path.text() + '"'};
    List<Step> steps = path.query().steps();
    At start = path.isLpath() || steps.isEmpty() ? new At(0) : steps.get(0).at();
    Finding overridden = Message.OVERRIDDEN.at(path.text(), start, words);
    if (!overridden.isSuppressedAt(winner.method.element())
        && !overridden.isSuppressedAt(method.element())) {
      reporter.report(
          path.site(),
          wholly ? overridden : Message.LPATH_OVERRIDDEN.at(path.text(), start, words));
    }
  }

  /** Each name of the last step may be taken by another setup. */
  private static Optional<Later> winner(Query query, List<Later> later) {
    Optional<Later> found = Optional.empty();
    for (Query part : byLastName(query)) {
      found =
          later.stream()
              .filter(candidate -> Covering.covers(candidate.path.query(), part))
              .findFirst();
      if (found.isEmpty()) {
        return later.stream().filter(candidate -> candidate.path.query().equals(query)).findFirst();
      }
    }
    return found;
  }

  private static List<Query> byLastName(Query query) {
    Step last = query.steps().isEmpty() ? null : query.steps().get(query.steps().size() - 1);
    if (last == null || last.names().negated() || last.names().names().size() < 2) {
      return List.of(query);
    }
    return last.names().names().stream()
        .map(
            name -> {
              List<Step> steps = new ArrayList<>(query.steps());
              steps.set(
                  steps.size() - 1,
                  new Step(
                      last.axis(),
                      new NameTest(false, List.of(name)),
                      last.css(),
                      last.tests(),
                      last.at()));
              return new Query(steps, query.finalizer(), 0);
            })
        .toList();
  }
}
