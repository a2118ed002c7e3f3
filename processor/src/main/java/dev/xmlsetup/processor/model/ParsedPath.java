package dev.xmlsetup.processor.model;

import dev.xmlsetup.internal.syntax.Query;

/** An lpath from an annotation. */
public record ParsedPath(String text, Query query, Site site) {}
