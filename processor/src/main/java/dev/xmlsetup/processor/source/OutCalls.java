package dev.xmlsetup.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.source.OpenElements.Content;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** What each method of {@code Out} does to the open elements, and when that is a mistake. */
final class OutCalls {
  private static final Set<String> STARTS =
      Set.of("start", "startParagraph", "startCopy", "startGroup");
  private static final Set<String> ATTRIBUTES = Set.of("att", "trustedAtt", "attIfNotEmpty");
  private static final Set<String> ONLY_IN_XML = Set.of("xmlDeclaration", "instruction");
  private static final Set<String> VOID =
      Set.of(
          "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param",
          "source", "track", "wbr");

  private final Expressions expressions;
  private final boolean writesHtml;
  private final BiConsumer<TreePath, Finding> findings;

  OutCalls(Expressions expressions, boolean writesHtml, BiConsumer<TreePath, Finding> findings) {
    this.expressions = expressions;
    this.writesHtml = writesHtml;
    this.findings = findings;
  }

  static boolean startsOrEnds(String method) {
    return STARTS.contains(method) || method.equals("end");
  }

  OpenElements apply(TreePath call, ExecutableElement method, OpenElements open) {
    String name = method.getSimpleName().toString();
    if (name.equals("declarePrefixes")) {
      // HTML has no prefixes to declare, so there the call is never too late.
      return writesHtml ? open : attribute(call, null, false, open);
    }
    Object first =
        method.getParameters().isEmpty()
            ? null
            : expressions.constant(Expressions.argument(call, 0));
    String constant = first instanceof String text ? text : null;
    if (name.equals("end")) {
      if (open.depth() == 0 && open.isWhole()) {
        findings.accept(call, Message.END_WITHOUT_START.with());
      }
      return open.depth() == 0 ? OpenElements.UNKNOWN : open.end();
    }
    if (ATTRIBUTES.contains(name)) {
      return attribute(call, constant, name.equals("attIfNotEmpty"), open);
    }
    if (writesHtml && ONLY_IN_XML.contains(name)) {
      findings.accept(call, Message.ONLY_IN_XML.with(name));
    } else if (name.equals("xmlDeclaration") && open.depth() > 0) {
      findings.accept(call, Message.LATE_DECLARATION.with());
    }
    Content content = contentOf(name, method, constant);
    // White space may stand in a void element, and a comment is dropped there.
    if (content != Content.UNSURE
        && isVoid(open)
        && !name.equals("comment")
        && !(first != null
            && first.toString().isBlank()
            && (name.equals("text") || name.equals("cdata")))) {
      findings.accept(
          call,
          levelled(
              Message.VOID_CONTENT.with(requireNonNull(open.top().name())),
              content == Content.SURE));
    }
    if (name.equals("element")
        && writesHtml
        && constant != null
        && VOID.contains(constant)
        && !isForeign(open)) {
      Object text = expressions.constant(Expressions.argument(call, 1));
      // A node is fine as long as it is empty, as that of a line break is.
      boolean isNode =
          TypeNames.of(method.getParameters().get(1).asType()).equals(XmlNode.class.getName());
      if (text == null ? !isNode : !text.toString().isBlank()) {
        findings.accept(call, levelled(Message.VOID_CONTENT.with(constant), text != null));
      }
    }
    return STARTS.contains(name)
        ? open.start(call, name.equals("startParagraph") ? "p" : constant)
        : open.with(content);
  }

  /** Reports what is still open where a setup returns. */
  void leave(OpenElements open, @Nullable TreePath earlyReturn) {
    if (open.mustEnd() && open.depth() > 0) {
      String what =
          open.top().name() == null ? "What is started here" : "\"" + open.top().name() + "\"";
      findings.accept(
          earlyReturn != null ? earlyReturn : requireNonNull(open.top().start()),
          earlyReturn != null
              ? Message.UNENDED.with(
                  open.top().name() == null ? "What was started above" : what,
                  " before this return")
              : Message.UNENDED.with(what, " on every branch through the setup"));
    }
  }

  private OpenElements attribute(
      TreePath call, @Nullable String name, boolean mayBeLeftOut, OpenElements open) {
    OpenElements.Frame element = open.top();
    if (element.content() != Content.UNSURE) {
      findings.accept(
          call,
          levelled(
              Message.LATE_ATTRIBUTE.with(), element.content() == Content.SURE && !mayBeLeftOut));
    } else if (name != null && element.attributes().contains(name)) {
      findings.accept(call, levelled(Message.REPEATED_ATTRIBUTE.with(name), !mayBeLeftOut));
    }
    return name == null || mayBeLeftOut ? open : open.withAttribute(name);
  }

  /** The setups that {@code all} and its like call may add attributes, so those say nothing. */
  private static Content contentOf(
      String name, ExecutableElement method, @Nullable String constant) {
    return switch (name) {
      case "start", "startParagraph", "startCopy", "element", "comment", "instruction" ->
          Content.SURE;
      case "text", "raw", "cdata" ->
          method.getParameters().get(0).asType().getKind().isPrimitive()
              ? Content.SURE
              : constant == null
                  ? Content.LIKELY
                  : constant.isEmpty() ? Content.UNSURE : Content.SURE;
      case "flush", "flushExcept", "copy", "trustedCopy", "write", "verbatim" -> Content.LIKELY;
      default -> Content.UNSURE;
    };
  }

  private boolean isVoid(OpenElements open) {
    return writesHtml
        && open.top().name() != null
        && VOID.contains(open.top().name())
        && !isForeign(open);
  }

  private static boolean isForeign(OpenElements open) {
    return open.frames().stream()
        .anyMatch(frame -> "svg".equals(frame.name()) || "math".equals(frame.name()));
  }

  /** What fails only for some documents is left to the strict mode. */
  private static Finding levelled(Finding finding, boolean isSure) {
    return isSure ? finding : finding.ifStrict();
  }
}
