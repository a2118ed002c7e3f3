package dev.xmlsetup.processor.model;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where a message belongs: an element, or one of its annotations, or a value in that. */
public record Site(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  public static Site of(Element element) {
    return new Site(element, null, null);
  }
}
