package dev.xmlsetup.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.processor.check.Checks;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.read.ClassReader;
import dev.xmlsetup.processor.report.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Knows the declarations and setup classes around the places in one top-level class. It reports a
 * finding once, unless one of those declarations suppresses it.
 */
final class Surroundings {
  private final CompilationUnitTree file;
  private final Trees trees;
  private final ClassReader reader;
  private final Checks checks;
  private final Map<TypeElement, SetupClass> models = new HashMap<>();
  private final Set<List<Object>> reported = new HashSet<>();
  private @Nullable List<SetupClass> neighbours;

  Surroundings(CompilationUnitTree file, Trees trees, ClassReader reader, Checks checks) {
    this.file = file;
    this.trees = trees;
    this.reader = reader;
    this.checks = checks;
  }

  void report(TreePath place, Finding found) {
    Finding finding = checks.settled(found);
    if (finding != null
        && declarations(place).stream().noneMatch(finding::isSuppressedAt)
        && reported.add(List.of(place.getLeaf(), finding))) {
      trees.printMessage(
          finding.kind(), finding.text(), place.getLeaf(), place.getCompilationUnit());
    }
  }

  /**
   * A class without a format of its own may be included by, or be a mode of, one that writes XML.
   */
  boolean writesHtml(TreePath place) {
    SetupClass owner = owner(place);
    return owner != null
        && owner.settings().format() == Format.HTML
        && (owner.chain().stream().anyMatch(member -> member.settings().gives("format"))
            || neighbours().stream().noneMatch(other -> other.settings().format() == Format.XML));
  }

  /** The setup classes of the same package. */
  List<SetupClass> neighbours() {
    if (neighbours == null) {
      neighbours = reader.readAllIn(requireNonNull(trees.getElement(new TreePath(file))));
    }
    return neighbours;
  }

  /** The nearest setup class around a place, or null. */
  @Nullable SetupClass owner(TreePath place) {
    for (Element declaration : declarations(place)) {
      TypeElement setups =
          declaration instanceof TypeElement
              ? ClassReader.nearestSetupClass(declaration.asType())
              : null;
      if (setups != null) {
        return models.computeIfAbsent(setups, reader::read);
      }
    }
    return null;
  }

  /** A helper may be handed a node of any setup class in its package. */
  Dialect helpersDialect() {
    return neighbours().stream().map(SetupClass::dialect).reduce(Dialect.PLAIN, Dialect::plus);
  }

  List<Element> declarations(TreePath place) {
    List<Element> around = new ArrayList<>();
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      Element element =
          tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree
              ? trees.getElement(path)
              : null;
      if (element != null) {
        around.add(element);
      }
    }
    return around;
  }
}
