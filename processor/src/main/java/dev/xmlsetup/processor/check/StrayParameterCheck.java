package dev.xmlsetup.processor.check;

import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Param;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/**
 * Refuses {@code @Att} and {@code @Select} on a method that is not a setup, such as an override.
 */
public final class StrayParameterCheck {
  private StrayParameterCheck() {}

  public static void check(RoundEnvironment round, Reporter reporter) {
    for (Element marked :
        round.getElementsAnnotatedWithAny(Set.of(Att.class, Select.class, Param.class))) {
      Element method = marked.getEnclosingElement();
      if (method != null
          && method.getKind() == ElementKind.METHOD
          && method.getAnnotation(XmlSetup.class) == null
          && method.getAnnotation(XmlPrepare.class) == null) {
        reporter.report(Site.of(marked), Message.NO_SETUP, method.getSimpleName() + "()");
      }
    }
  }
}
