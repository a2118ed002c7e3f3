package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.spi.Finalizers;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An lpath of a method body, ready to run: its steps and its finalizer. Threads share it. */
public final class CompiledLpath {
  private final String text;
  private final Query query;
  private final Finalizer finalizer;
  private final CompiledPath path;

  // What each run asks of the finalizer.
  private final boolean givesNodes;
  private final boolean givesAll;

  private final List<Compiled.Text> arguments = new ArrayList<>();
  private final @Nullable UserCall userFinalizer;

  CompiledLpath(String text, Query query) {
    this.text = text;
    this.query = query;
    this.finalizer = query.finalizer();
    this.path = new CompiledPath(query.steps());
    this.givesNodes = finalizer.givesNodes();
    this.givesAll = finalizer.kind() == Finalizer.Kind.ALL;
    for (Expr argument : finalizer.arguments()) {
      arguments.add(ValueCompiler.text(argument));
    }
    this.userFinalizer =
        finalizer.kind() == Finalizer.Kind.USER
            ? new UserCall(
                UserFunctions.FINALIZER_MARK, finalizer.signature(), finalizer.arguments())
            : null;
  }

  String text() {
    return text;
  }

  public Query query() {
    return query;
  }

  /** Fails unless the lpath takes this many bound values and, if nodes are needed, gives nodes. */
  public CompiledLpath checked(int boundValues, boolean nodesNeeded) {
    if (query.boundValues() != boundValues) {
      throw query.wrongValues(text, boundValues);
    }
    if (nodesNeeded && !givesNodes) {
      throw finalizer.givesNoNodes(text);
    }
    return this;
  }

  /** The nodes that the finalizer gives or works on. */
  public Selection select(Evaluation run, int start) {
    return givesAll ? path.select(run, start, CompiledPath.ALL) : selectFinalized(run, start);
  }

  private Selection selectFinalized(Evaluation run, int start) {
    Selection list = path.select(run, start, finalizer.needsFirstOnly() ? 1 : CompiledPath.ALL);
    return switch (finalizer.kind()) {
      case REVERSE -> list.reverse();
      case FIRST -> list.at(1);
      case LAST -> list.at(-1);
      case POSITION, NAME, TAG, INDEX -> list.at(arguments.isEmpty() ? 1 : position(run, 0));
      case CONCATRANGE -> list.range(position(run, 0), position(run, 1));
      case USER ->
          givesNodes
              ? Finalizers.selection(
                  run.nodes(),
                  (List<?>) requireNonNull(callUser(run, list), "a finalizer returned null"))
              : list;
      default -> list;
    };
  }

  /** The first of the nodes, or {@code NONE}. */
  public int first(Evaluation run, int start) {
    return givesAll ? path.first(run, start) : select(run, start).get(0);
  }

  public int count(Evaluation run, int start) {
    return givesAll || finalizer.kind() == Finalizer.Kind.COUNT
        ? path.count(run, start)
        : select(run, start).size();
  }

  /** The finalizer's value; for one that gives nodes, the first one's text. "" if there is none. */
  public String value(Evaluation run, int start) {
    if (finalizer.kind() == Finalizer.Kind.COUNT) {
      return String.valueOf(count(run, start));
    }
    return Values.or(
        givesNodes ? run.nodes().read(first(run, start)) : valueOf(run, select(run, start)), "");
  }

  /** One of the finalizer's arguments, or null if it is not given. */
  public @Nullable String argument(Evaluation run, int index) {
    return index < arguments.size() ? arguments.get(index).of(run, NONE, Compiled.NO_LIST) : null;
  }

  /** A separator of {@code concat} or {@code concatrange}. */
  public String separator(Evaluation run, boolean last) {
    return Values.or(argument(run, finalizer.separatorIndex(last)), "");
  }

  /**
   * Whether {@code concat} or {@code concatrange} was told to leave out the elements' own setups.
   */
  public boolean isTextOnly(Evaluation run) {
    return Functions.isTrue(argument(run, finalizer.separatorIndex(false) + 2));
  }

  private @Nullable String valueOf(Evaluation run, Selection list) {
    return switch (finalizer.kind()) {
      case ALL, REVERSE, FIRST, LAST, POSITION -> run.nodes().read(list.get(0));
      case COUNT -> String.valueOf(list.size());
      case INDEX -> String.valueOf(Finalizers.index(list));
      case MATCH -> String.valueOf(Finalizers.match(list));
      case DEPTH -> String.valueOf(Finalizers.depth(list));
      case TEXT, CONTEXT -> Finalizers.text(list);
      case UPPER -> Functions.upper(Finalizers.text(list));
      case LOWER -> Functions.lower(Finalizers.text(list));
      case STRIPPED -> Finalizers.stripped(list);
      case LETTERED -> Finalizers.lettered(list);
      case NAME -> Finalizers.name(list);
      case TAG -> Finalizers.tag(list);
      case TAGS -> Finalizers.tags(list);
      case ATTRIBUTE ->
          Finalizers.attribute(list, Values.or(argument(run, 0), ""), argument(run, 1));
      case CHAINATTRIBUTE ->
          Finalizers.chainAttribute(list, Values.or(argument(run, 0), ""), argument(run, 1));
      case CONCAT, CONCATRANGE ->
          Finalizers.concat(list, separator(run, false), separator(run, true));
      case COMMAND ->
          throw new IllegalArgumentException(
              "command() calls setups, which write. Use the lpath with Out.all().");
      case USER -> Evaluation.asText(callUser(run, list));
    };
  }

  private @Nullable Object callUser(Evaluation run, Selection list) {
    return requireNonNull(userFinalizer).call(run, Finalizers.handles(list), NONE, list);
  }

  private int position(Evaluation run, int index) {
    return Evaluation.asPosition(Functions.number(argument(run, index)));
  }
}
