package dev.xmlsetup.processor.model;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.spi.Axis;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a node in a method's body comes from: the node of a setup, and the paths that lead on from
 * that, one after the other.
 */
public record NodeOrigin(SetupMethod setup, List<Query> paths) {
  public static NodeOrigin of(SetupMethod setup) {
    return new NodeOrigin(setup, List.of());
  }

  public NodeOrigin then(Query query) {
    return new NodeOrigin(setup, Stream.concat(paths.stream(), Stream.of(query)).toList());
  }

  /**
   * Whether it may be the document node, where a search of all descendants is probably intended.
   */
  public boolean mayBeDocument() {
    List<Query> last =
        paths.isEmpty()
            ? setup.paths().stream().map(ParsedPath::query).toList()
            : List.of(paths.get(paths.size() - 1));
    return last.isEmpty()
        ? setup.prepares()
        : last.stream()
            .anyMatch(
                query ->
                    (query.xpath() instanceof Expr.Path path ? path.steps() : query.steps())
                        .stream()
                            .allMatch(
                                step ->
                                    step.axis() == Axis.ROOT
                                        || (step.axis() == Axis.SELF && paths.isEmpty())));
  }
}
