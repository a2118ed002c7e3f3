package dev.xmlsetup.processor.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.spi.SetupTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Modifier;
import javax.tools.StandardLocation;

/** Writes {@code XRenderer}: its factory methods, and the table inside it. */
public final class RendererGenerator {
  private final SetupClass model;
  private final ProcessingEnvironment environment;
  private final TableMembers members;
  private final GeneratedClass renderer;

  public RendererGenerator(SetupClass model, ProcessingEnvironment environment) {
    this.model = model;
    this.environment = environment;
    this.members = new TableMembers(model);
    this.renderer = new GeneratedClass(model.type(), rendererOf(model).simpleName(), environment);
  }

  /** {@code lines} goes to a resource, so that the code is the same under every compiler. */
  public void write(List<String> lines) throws IOException {
    Filer filer = environment.getFiler();
    renderer.write(type(), table(), members);
    if (!lines.isEmpty()) {
      try (OutputStream file =
          filer
              .createResource(
                  StandardLocation.CLASS_OUTPUT,
                  "",
                  "META-INF/xmlsetup/" + model.name() + ".lines",
                  model.type())
              .openOutputStream()) {
        file.write((String.join("\n", lines) + "\n").getBytes(UTF_8));
      }
    }
  }

  static ClassName rendererOf(SetupClass model) {
    return ClassName.get(TypeNames.packageOf(model.type()), TypeNames.renderer(model.type()));
  }

  static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  static CodeBlock unknown(String what) {
    return CodeBlock.of(
        "throw new $T($S + $L)", IllegalArgumentException.class, "no " + what + " ", what);
  }

  private TypeSpec.Builder type() {
    TypeName supplier =
        ParameterizedTypeName.get(
            ClassName.get(Supplier.class), WildcardTypeName.subtypeOf(members.setupsType()));
    TypeSpec.Builder type = renderer.start("Makes renderers for the setups of {@code $L}.\n");
    if (model.isInstantiable()) {
      type.addMethod(
          GeneratedClass.factory(
                  "create", "The renderer, which makes a new instance for each document.")
              .returns(Renderer.class)
              .addStatement("return TABLE.renderer()")
              .build());
    }
    return type.addMethod(
            GeneratedClass.factory(
                    "create", "A renderer that asks a supplier for each document's instance.")
                .returns(Renderer.class)
                .addParameter(supplier, "setups")
                .addStatement("return TABLE.renderer(setups)")
                .build())
        .addMethod(
            GeneratedClass.factory(
                    "table", "For the generated code of classes that extend or include this one.")
                .returns(
                    ParameterizedTypeName.get(
                        ClassName.get(SetupTable.class), WildcardTypeName.subtypeOf(Object.class)))
                .addStatement("return TABLE")
                .build());
  }

  private TypeSpec.Builder table() {
    PathWriter paths = new PathWriter(members);
    FinalizerWriter finalizers = new FinalizerWriter(members, paths.expressions);
    TypeSpec.Builder table =
        GeneratedClass.table(ParameterizedTypeName.get(SetupTable.class, Object.class));
    MatcherWriter matching = new MatcherWriter(members, paths, finalizers);
    matching.addTo(table);
    new CallWriter(members, paths, finalizers).addTo(table);
    if (model.isInstantiable()) {
      table.addMethod(
          override("newSetups")
              .returns(members.setupsType())
              .addStatement(
                  "return new $T$L()",
                  ClassName.get(model.type()),
                  model.type().getTypeParameters().isEmpty() ? "" : "<>")
              .build());
    }
    return table.addMethod(
        new DescriptionWriter(members, environment.getElementUtils()).method(matching));
  }
}
