package dev.xmlsetup.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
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
                "internal.node",
                "internal.eval",
                "internal.output",
                "internal.load",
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
            .resideInAPackage("dev.xmlsetup." + stages.get(i))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                stages.subList(0, i).stream()
                    .map(stage -> "dev.xmlsetup." + stage)
                    .toArray(String[]::new))
            .check(CLASSES);
      }
    }
    slices().matching("dev.xmlsetup.internal.(*)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheLoaderKnowsWoodstox() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.xmlsetup.internal.load")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.ctc..", "org.codehaus..", "javax.xml.stream..")
        .check(CLASSES);
  }

  @Test
  void theRuntimeNeitherReflectsNorConnectsNorKeepsStaticVariables() {
    noClasses()
        .that()
        .resideInAnyPackage(RUNTIME)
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
