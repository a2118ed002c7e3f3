package dev.xmlsetup.processor.generate;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes the methods that find an element's setup: a switch on its name, with each name's
 * candidates last first.
 */
final class MatcherWriter {
  private final TableMembers members;
  private final PathWriter paths;

  private final FinalizerWriter finalizers;
  private final Map<String, List<Candidate>> byName = new LinkedHashMap<>();
  private final List<Candidate> anyName = new ArrayList<>();
  private final List<Candidate> leaves = new ArrayList<>();
  private final Set<CodeBlock> wildcardCalls = new LinkedHashSet<>();
  private final SwitchWriter forward = new SwitchWriter();
  private int forwardCount;
  private boolean matchesDocument;

  private record Candidate(int setup, Code test, String lpath) {
    Code guarded() {
      return Code.comparison("before > $L", setup).and(test);
    }

    CodeBlock statement() {
      return CodeBlock.builder()
          .beginControlFlow("if ($L)", guarded().block())
          .add("return $L; // $L\n", setup, TableMembers.comment(lpath))
          .endControlFlow()
          .build();
    }
  }

  MatcherWriter(TableMembers members, PathWriter paths, FinalizerWriter finalizers) {
    this.members = members;
    this.paths = paths;

    this.finalizers = finalizers;
    List<SetupMethod> methods = members.model.methods();
    for (int setup = 0; setup < methods.size(); setup++) {
      for (ParsedPath path : methods.get(setup).paths()) {
        add(setup, path);
      }
    }
  }

  /** The calls on a {@code Description} that say what {@code matchAnyName} can match. */
  Set<CodeBlock> wildcardCalls() {
    return wildcardCalls;
  }

  boolean matchesDocument() {
    return matchesDocument;
  }

  boolean matchesLeaves() {
    return !leaves.isEmpty();
  }

  void addTo(TypeSpec.Builder table) {
    SwitchWriter names = new SwitchWriter();
    byName.forEach(
        (local, candidates) -> {
          Candidate only = candidates.get(0);
          CodeBlock action =
              candidates.size() > 1
                  ? CodeBlock.of("$L(nodes, node, before)", chain(local, candidates, 0))
                  : only.test.equals(Code.TRUE)
                      ? CodeBlock.of("$L", only.setup)
                      : CodeBlock.of("$L$W? $L : NO_SETUP", only.guarded().block(), only.setup);
          names.add(
              members.number(local),
              members.name(local),
              action,
              candidates.size() > 1 || only.test.equals(Code.TRUE) ? "" : only.lpath);
        });
    names.addTo(
        table,
        matcher("matchByName").build(),
        "nodes.name(node)",
        CodeBlock.of("NO_SETUP"),
        members);
    if (!anyName.isEmpty()) {
      table.addMethod(matcher("matchAnyName").addCode(statements("*", anyName, 0)).build());
    }
    if (!leaves.isEmpty()) {
      table.addMethod(matcher("matchLeaf").addCode(statements("leaf()", leaves, 0)).build());
    }
    MethodSpec select =
        RendererGenerator.override("select")
            .returns(Selection.class)
            .addParameter(Nodes.class, "nodes")
            .addParameter(int.class, "lpath")
            .build();
    forward.addTo(table, select, "lpath", RendererGenerator.unknown("lpath"), members);
  }

  private void add(int setup, ParsedPath path) {
    Query query = path.query();
    List<Step> steps = query.steps();
    if (query.finalizer().kind() == Finalizer.Kind.ALL
        && steps.stream()
            .allMatch(
                step ->
                    (step.axis() == Axis.SELF || step.axis() == Axis.ROOT)
                        && step.names().isAny()
                        && step.tests().isEmpty())) {
      anyName.add(
          0,
          new Candidate(setup, Code.comparison("node == $T.DOCUMENT", Nodes.class), path.text()));
      matchesDocument = true;
      return;
    }
    UpwardMatchWriter upward = new UpwardMatchWriter(members, paths.expressions, path);
    boolean up = !path.isLpath() || UpwardMatchWriter.isPossible(query);
    NameTest last =
        steps.isEmpty() || query.finalizer().kind() == Finalizer.Kind.USER
            ? NameTest.ANY
            : steps.get(steps.size() - 1).names();
    boolean isNamed =
        !last.negated() && last.names().stream().allMatch(name -> name.local() != null);
    Code rest = up ? upward.rest() : forward(path);
    if (last.kind() != NameTest.Kind.ELEMENT && last.kind() != NameTest.Kind.ELEMENT_OR_DOCUMENT) {
      leaves.add(0, new Candidate(setup, UpwardMatchWriter.leaf(last).and(rest), path.text()));
      if (last.kind() != NameTest.Kind.NODE) {
        return;
      }
    }
    if (!isNamed || last.names().isEmpty()) {
      anyName.add(
          0, new Candidate(setup, up ? upward.element(last, "node").and(rest) : rest, path.text()));
      wildcardCalls.addAll(
          up && !steps.isEmpty()
              ? WildcardCalls.of(
                  steps.get(steps.size() - 1), members.model.settings().inheritedPrefixes())
              : WildcardCalls.ANY);
      return;
    }
    last.names().stream()
        .collect(
            Collectors.groupingBy(
                name -> requireNonNull(name.local()), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (local, names) -> {
              members.name(local);
              Code namespace =
                  up
                      ? Code.any(
                          names.stream()
                              .map(name -> paths.expressions.namespace(name, "node"))
                              .toList())
                      : Code.TRUE;
              byName
                  .computeIfAbsent(local, key -> new ArrayList<>())
                  .add(0, new Candidate(setup, namespace.and(rest), path.text()));
            });
  }

  private Code forward(ParsedPath path) {
    Code selected =
        paths.run(path.query().steps(), Code.atom("$T.ofDocument(nodes)", Selection.class));
    forward.add(
        forwardCount,
        String.valueOf(forwardCount),
        finalizers.nodes(path.query().finalizer(), selected).block(),
        path.text());
    return Code.atom("nodes.isSelected($L, node)", forwardCount++);
  }

  private String chain(String name, List<Candidate> candidates, int part) {
    return members.helper(
        List.of(name, part),
        "match",
        name,
        method -> parameters(method).addCode(statements(name, candidates, part)));
  }

  private CodeBlock statements(String name, List<Candidate> candidates, int part) {
    List<Candidate> here = MethodSplitter.first(candidates, Candidate::statement);
    CodeBlock.Builder code = CodeBlock.builder();
    here.forEach(candidate -> code.add(candidate.statement()));
    List<Candidate> more = candidates.subList(here.size(), candidates.size());
    return code.addStatement(
            "return $L",
            more.isEmpty() ? "NO_SETUP" : chain(name, more, part + 1) + "(nodes, node, before)")
        .build();
  }

  private static MethodSpec.Builder matcher(String name) {
    return parameters(RendererGenerator.override(name));
  }

  private static MethodSpec.Builder parameters(MethodSpec.Builder method) {
    return method
        .returns(int.class)
        .addParameter(Nodes.class, "nodes")
        .addParameter(int.class, "node")
        .addParameter(int.class, "before");
  }
}
