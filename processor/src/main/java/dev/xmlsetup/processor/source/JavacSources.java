package dev.xmlsetup.processor.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.xmlsetup.processor.check.Checks;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.read.ClassReader;
import dev.xmlsetup.processor.report.Reporter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Checks each class's bodies once javac has resolved the calls in them. */
final class JavacSources implements Sources, TaskListener {
  private final Trees trees;
  private final Checks checks;
  private final Set<String> checked = new HashSet<>();

  private JavacSources(Trees trees, Checks checks) {
    this.trees = trees;
    this.checks = checks;
  }

  static Sources install(ProcessingEnvironment environment, Checks checks) {
    ProcessingEnvironment javac = unwrapped(environment);
    JavacSources sources = new JavacSources(Trees.instance(javac), checks);
    JavacTask.instance(javac).addTaskListener(sources);
    return sources;
  }

  /** A build tool may wrap javac's environment to watch what a processor does, as Gradle does. */
  private static ProcessingEnvironment unwrapped(ProcessingEnvironment environment) {
    for (Field field : environment.getClass().getDeclaredFields()) {
      try {
        if (field.getType() == ProcessingEnvironment.class
            && field.trySetAccessible()
            && field.get(environment) instanceof ProcessingEnvironment inner) {
          return unwrapped(inner);
        }
      } catch (IllegalAccessException e) {
        return environment;
      }
    }
    return environment;
  }

  @Override
  public List<String> lines(SetupClass model) {
    TreePath type = trees.getPath(model.type());
    if (type == null) {
      return List.of();
    }
    CompilationUnitTree unit = type.getCompilationUnit();
    List<String> lines =
        new ArrayList<>(List.of(unit.getSourceFile().getName().replaceAll(".*[/\\\\]", "")));
    for (SetupMethod method : model.methods()) {
      long position =
          trees
              .getSourcePositions()
              .getStartPosition(unit, trees.getTree(method.element(), method.site().annotation()));
      lines.add(String.valueOf(position < 0 ? 0 : unit.getLineMap().getLineNumber(position)));
    }
    return lines;
  }

  @Override
  public void checkBodiesNow(List<TypeElement> types) {
    for (TypeElement type : types) {
      TypeElement outermost = type;
      while (outermost.getEnclosingElement() instanceof TypeElement outer) {
        outermost = outer;
      }
      check(outermost);
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      check(event.getTypeElement());
    }
  }

  private void check(TypeElement type) {
    TreePath path = checked.add(type.getQualifiedName().toString()) ? trees.getPath(type) : null;
    if (path != null) {
      new BodyScanner(path, trees, new ClassReader(new Reporter(null)), checks).check(path);
    }
  }
}
