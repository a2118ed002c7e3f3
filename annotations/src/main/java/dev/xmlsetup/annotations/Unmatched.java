package dev.xmlsetup.annotations;

/** What happens to an element that has no setup. */
public enum Unmatched {
  /** Its content is flushed. */
  FLUSH,
  /** It is left out, with all that it holds. The root element is always flushed. */
  HIDE,
  /** Its content is flushed between its tags, which show as text. */
  SHOW_TAGS,
  /** Its content is flushed inside a copy of the element. For HTML and XML. */
  COPY,
  /** The render fails. */
  ERROR,
  /** Its content is flushed, and the render gives a warning, once for each name. */
  WARN
}
