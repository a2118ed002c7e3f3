package dev.xmlsetup.processor.source;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Finds the constants that the library's methods would refuse as names. */
final class ConstantNames {
  private ConstantNames() {}

  /** What is wrong with a constant as one argument of a method, or null. */
  static @Nullable String problem(ExecutableElement method, int index, String name) {
    String call =
        Expressions.ownerOf(method).replaceFirst("^dev\\.xmlsetup\\.", "")
            + "."
            + method.getSimpleName();
    if (index > 0 && !call.equals("TexOut.start")) {
      return null;
    }
    return switch (call) {
      case "MarkupOut.start",
          "MarkupOut.element",
          "MarkupOut.att",
          "MarkupOut.trustedAtt",
          "MarkupOut.attIfNotEmpty",
          "Editor.rename",
          "Editor.setAtt",
          "Editor.wrap",
          "Editor.wrapTogether" ->
          XmlNames.isQualified(name)
              ? null
              : "is not a name for an element or attribute. Write the name alone, and give attributes with att().";
      case "MarkupOut.instruction" ->
          XmlNames.isLocal(name) && !name.equalsIgnoreCase("xml")
              ? null
              : "is not the target of an instruction. Write a name without a colon, or call xmlDeclaration().";
      case "TexOut.command", "TexOut.start" ->
          name.matches(
                  call.endsWith("start") && method.getParameters().size() == 1
                      ? "[A-Za-z]*"
                      : "[A-Za-z]+")
              ? null
              : "is not the name of a command. Write letters only, without the backslash.";
      case "TexOut.option", "TexOut.rawOption", "TexOut.label" ->
          method.getParameters().size() == 1 || name.matches("[A-Za-z0-9:]*")
              ? null
              : "is not the key of an option. Write letters and digits only.";
      default ->
          namesAttribute(method) && name.startsWith("@")
              ? "is not an attribute's name. Write it without @."
              : null;
    };
  }

  /** Whether the first argument is the name of an attribute that a node is asked for. */
  static boolean namesAttribute(ExecutableElement method) {
    return Expressions.ownerOf(method).equals(XmlNode.class.getName())
        && Set.of("att", "hasAtt", "refAtt", "refs", "chainAtt")
            .contains(method.getSimpleName().toString());
  }

  /** Whether a string as the first argument is the name of a setup that is to run. */
  static boolean namesSetup(ExecutableElement method) {
    return Expressions.isOfApi(method)
        && Set.of("call", "bind").contains(method.getSimpleName().toString());
  }
}
