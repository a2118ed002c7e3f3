package dev.xmlsetup.tests.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              "../annotations/target/classes",
              "../runtime/target/classes",
              "../processor/target/classes");
  private static final String[] RUNTIME = {
    "dev.xmlsetup",
    "dev.xmlsetup.batch",
    "dev.xmlsetup.trace",
    "dev.xmlsetup.spi",
    "dev.xmlsetup.internal.."
  };

  @Test
  void theStagesDependOneWay() {
    // Each stage may use those after it.
    for (List<String> stages :
        List.of(
            List.of(
                "internal.render",
                "internal.style",
                "internal.node",
                "internal.eval",
                "internal.output",
                "internal.load",
                "internal.files",
                "internal.scan",
                "internal.tree",
                "internal.syntax",
                "internal.util"),
            List.of(
                "processor.generate",
                "processor.source",
                "processor.check",
                "processor.schema",
                "processor.read",
                "processor.report",
                "processor.model"))) {
      for (int i = 1; i < stages.size(); i++) {
        noClasses()
            .that()
            .resideInAPackage("dev.xmlsetup." + stages.get(i) + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                stages.subList(0, i).stream()
                    .map(stage -> "dev.xmlsetup." + stage + "..")
                    .toArray(String[]::new))
            .check(CLASSES);
      }
    }
    slices().matching("dev.xmlsetup.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void aDocumentKnowsOfNoRender() {
    noClasses()
        .that()
        .haveFullyQualifiedName("dev.xmlsetup.internal.node.Document")
        .or()
        .resideInAPackage("dev.xmlsetup.internal.tree")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            ".*\\.(render|style|trace|output)\\..*|.*\\.(DocumentHost|View|Renderer|Out)")
        .check(CLASSES);
    // Nor may it hold a render's state in disguise. Its identity is a bare object, and is final.
    fields()
        .that()
        .areDeclaredIn("dev.xmlsetup.internal.node.Document")
        .should()
        .bePrivate()
        .check(CLASSES);
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage("..internal.node", "..internal.tree")
        .and()
        .haveRawType(Object.class)
        .should()
        .beFinal()
        .check(CLASSES);
  }

  @Test
  void noClassWritesTheFieldsOfAnother() {
    List<JavaFieldAccess> writes =
        CLASSES.stream()
            .flatMap(type -> type.getFieldAccessesFromSelf().stream())
            .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
            .filter(access -> !access.getOriginOwner().getPackageName().contains(".processor"))
            .toList();
    assertThat(writes)
        .hasSizeGreaterThan(300)
        .filteredOn(
            write ->
                !outermost(write.getOriginOwner())
                    .equals(outermost(write.getTarget().resolveMember().orElseThrow().getOwner())))
        .isEmpty();
  }

  @Test
  void onlyLazyPublishesAValueToOtherThreads() {
    fields()
        .that()
        .haveModifier(JavaModifier.VOLATILE)
        .should()
        .beDeclaredIn("dev.xmlsetup.internal.util.Lazy")
        .check(CLASSES);
  }

  private static JavaClass outermost(JavaClass type) {
    return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
  }

  @Test
  void onlyTheLoaderKnowsWoodstox() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Woodstox(Internals|Attributes).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.ctc..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.xmlsetup.internal.load..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.ctc..", "org.codehaus..", "javax.xml.stream..")
        .check(CLASSES);
  }

  @Test
  void theRuntimeNeitherReflectsNorConnectsNorKeepsStaticVariables() {
    // ClassPathResource reads the text of a resource's URL, and never opens it. Renderers is for
    // tools, and no render uses it.
    noClasses()
        .that()
        .resideInAnyPackage(RUNTIME)
        .and()
        .doNotHaveSimpleName("ClassPathResource")
        .and()
        .doNotHaveSimpleName("Renderers")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.reflect\\..*|java\\.net\\.(URL.*|Socket|http.*)|java\\.util\\.logging.*")
        .check(CLASSES);
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(RUNTIME)
        .and()
        .areStatic()
        .should()
        .beFinal()
        .check(CLASSES);
  }

  @Test
  void nothingPublicShowsAnInternalType() {
    List<JavaClass> exported =
        CLASSES.stream()
            .filter(
                type ->
                    type.getPackageName().matches("dev\\.xmlsetup(\\.(batch|trace|spi))?")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(exported).hasSizeGreaterThan(30);
    assertThat(
            exported.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
        .noneMatch(type -> type.getPackageName().contains(".internal"));
  }
}
