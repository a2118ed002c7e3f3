package dev.xmlsetup.processor.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.syntax.ElementNames;
import dev.xmlsetup.processor.model.ClassSettings;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.model.UserFunction;
import dev.xmlsetup.spi.Description;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.util.Elements;

/** Writes the method in which a table tells the runtime what its class declares. */
final class DescriptionWriter {
  private static final int NAMES_PER_CALL = 8;

  private final TableMembers members;
  private final SetupClass model;
  private final Elements elements;
  private final List<CodeBlock> calls = new ArrayList<>();

  DescriptionWriter(TableMembers members, Elements elements) {
    this.members = members;
    this.model = members.model;
    this.elements = elements;
  }

  /** To be called last, when all the names are known. */
  MethodSpec method(MatcherWriter matching) {
    settingsAndNames();
    matching.wildcardCalls().forEach(call -> add("$L", call));
    if (matching.wildcardCalls().isEmpty() && matching.matchesDocument()) {
      add("matchesDocument()");
    }
    if (matching.matchesLeaves()) {
      add("matchesLeaves()");
    }
    model.methods().forEach(this::method);
    for (UserFunction function : model.functions()) {
      add(
          "$L($S, '$L', $S)",
          function.isFinalizer() ? "finalizer" : "function",
          function.name(),
          function.resultLetter(),
          function.parameterLetters());
    }

    return describe();
  }

  /** The same for the table of an {@code @XmlRecord}, which has no setups. */
  MethodSpec ofRecord() {
    settingsAndNames();
    return describe();
  }

  private void settingsAndNames() {
    settings();
    List<String> names = members.names();
    for (int i = 0; i < names.size(); i += NAMES_PER_CALL) {
      add(
          "names($L)",
          strings(names.subList(i, Math.min(names.size(), i + NAMES_PER_CALL)).stream()));
    }
  }

  private MethodSpec describe() {
    MethodSpec signature =
        RendererGenerator.override("describe")
            .addParameter(Description.class, "description")
            .build();
    List<List<CodeBlock>> chunks = MethodSplitter.split(calls, call -> call);
    MethodSpec.Builder whole = signature.toBuilder();
    for (int i = 0; i < chunks.size(); i++) {
      MethodSpec.Builder part = chunks.size() == 1 ? whole : MethodSplitter.part(signature, i + 1);
      chunks.get(i).forEach(part::addStatement);
      if (chunks.size() > 1) {
        members.add(part.build());
        whole.addStatement(MethodSplitter.call(part.build()));
      }
    }
    return whole.build();
  }

  /** Only what the class itself says. The runtime adds what it inherits, as that may change. */
  private void settings() {
    ClassSettings settings = model.settings();
    add("type($S, $T.class)", model.name(), model.out());
    if (settings.gives("format")) {
      add("format($T.$L)", Format.class, settings.format());
    }
    if (settings.gives("indent")) {
      add("indent($L)", settings.indent());
    }
    if (settings.gives("unmatched")) {
      add("unmatched($T.$L)", Unmatched.class, settings.unmatched());
    }
    if (model.parent() != null) {
      add("superclass($T.table())", RendererGenerator.rendererOf(model.parent()));
    }
    model
        .included()
        .forEach(part -> add("include($T.table())", RendererGenerator.rendererOf(part)));
    if (settings.gives("xpathNamespace")) {
      add("xpathNamespace($S)", settings.xpathNamespace());
    }
    model.paths().stream()
        .map(ParsedPath::elementNames)
        .filter(names -> names != ElementNames.NONE)
        .max(Comparator.naturalOrder())
        .ifPresent(names -> add("namesElementsInXPath($L)", names == ElementNames.UNPREFIXED));
    if (settings.gives("record")) {
      add("record($S)", settings.record());
    }
    if (settings.ownDefaultNamespace() != null) {
      add("namespace($S, $S)", "", settings.ownDefaultNamespace());
    }
    settings
        .namespaces()
        .forEach(
            (prefix, uri) -> {
              if (!settings.inheritedPrefixes().contains(prefix)) {
                add("namespace($S, $S)", prefix, uri);
              }
            });
  }

  private void method(SetupMethod method) {
    for (SetupClass ancestor : model.chain().subList(1, model.chain().size())) {
      ancestor.methods().stream()
          .filter(
              other ->
                  other.element().getSimpleName().contentEquals(method.element().getSimpleName())
                      && elements.overrides(method.element(), other.element(), model.type()))
          .forEach(other -> add("replaces($S, $S)", ancestor.name(), other.signature()));
    }
    if (method.prepares()) {
      add("preparation($S)", method.signature());
    } else {
      add(
          "setup($L)",
          strings(
              Stream.concat(
                  Stream.of(method.signature(), method.name()),
                  method.paths().stream().map(ParsedPath::text).distinct())));
    }
  }

  private void add(String call, Object... arguments) {
    calls.add(CodeBlock.of("description." + call, arguments));
  }

  private static CodeBlock strings(Stream<String> texts) {
    return texts.map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(",$W"));
  }
}
