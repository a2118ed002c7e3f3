package dev.xmlsetup.tests.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class JavadocTest {
  @Test
  void everyPublicMemberIsDocumented() throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);
        Stream<Path> runtime = Files.walk(Path.of("../runtime/src/main/java"));
        Stream<Path> annotations = Files.walk(Path.of("../annotations/src/main/java"))) {
      List<Path> exported =
          Stream.concat(runtime, annotations)
              .filter(
                  file ->
                      file.toString().endsWith(".java") && !file.toString().contains("internal"))
              .toList();
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(exported));
      List<TreePath> members = new ArrayList<>();
      for (CompilationUnitTree unit : task.parse()) {
        unit.getTypeDecls()
            .forEach(type -> collect(new TreePath(new TreePath(unit), type), false, members));
      }
      assertThat(members).hasSizeGreaterThan(400);
      assertThat(
              members.stream()
                  .filter(member -> Trees.instance(task).getDocComment(member) == null)
                  .map(TreePath::getLeaf))
          .isEmpty();
    }
  }

  private static void collect(TreePath path, boolean inInterface, List<TreePath> members) {
    Tree tree = path.getLeaf();
    ModifiersTree modifiers =
        tree instanceof ClassTree type
            ? type.getModifiers()
            : tree instanceof MethodTree method
                ? method.getModifiers()
                : ((VariableTree) tree).getModifiers();
    boolean isPublic =
        inInterface
            || modifiers.getFlags().contains(Modifier.PUBLIC)
            || modifiers.getFlags().contains(Modifier.PROTECTED);
    if (isPublic && !modifiers.getAnnotations().toString().contains("Override")) {
      members.add(path);
      if (tree instanceof ClassTree type) {
        type.getMembers()
            .forEach(
                member ->
                    collect(
                        new TreePath(path, member),
                        type.getKind() == Tree.Kind.INTERFACE
                            || type.getKind() == Tree.Kind.ANNOTATION_TYPE,
                        members));
      }
    }
  }
}
