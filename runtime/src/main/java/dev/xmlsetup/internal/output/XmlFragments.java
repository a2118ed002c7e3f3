package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.output.OutputNamespaces.Declaration;
import dev.xmlsetup.internal.util.XmlPart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Notes what in a fragment of XML depends on the place where it will stand, and writes fragments
 * with that made anew.
 */
final class XmlFragments {
  private final XmlSink sink;
  private final List<Captured.Deferred> deferred = new ArrayList<>(0);

  /** Whether what is written outside any element of the sink is still the content of one. */
  private boolean isEnclosed;

  XmlFragments(XmlSink sink) {
    this.sink = sink;
  }

  void enclose() {
    isEnclosed = true;
  }

  boolean isInElement() {
    return sink.open.depth() > 0 || isEnclosed;
  }

  /** Leaves it to the place where this fragment is written to add something here. */
  void defer(Consumer<XmlSink> writer) {
    defer(sink.out.size(), partCount(), writer);
  }

  void spell(Consumer<XmlSink> spelling) {
    int from = sink.out.size();
    int fromPart = partCount();
    int known = deferred.size();
    spelling.accept(sink);
    if (!sink.isFile()) {
      List<Declaration> inside = sink.namespaces.inScope();
      boolean isContent = isInElement();
      deferred.subList(known, deferred.size()).clear();
      defer(from, fromPart, place -> place.fragments.spellWithin(inside, isContent, spelling));
    }
  }

  /** Forgets what has been taken back from the end of the buffer. */
  void dropTakenBack() {
    while (!deferred.isEmpty() && deferred.get(deferred.size() - 1).from() >= sink.out.size()) {
      deferred.remove(deferred.size() - 1);
    }
  }

  Captured.Xml captured() {
    Outline outline = sink.outline();
    return new Captured.Xml(
        deferred, outline == null ? null : outline.parts, sink.flavor().isVersion11());
  }

  void write(Captured fragment) {
    int copied = 0;
    int copiedParts = 0;
    for (Captured.Deferred next : fragment.xml.deferred()) {
      append(fragment, copied, next.from());
      noteParts(fragment, copied, next.from(), copiedParts, next.fromPart());
      copiedParts = next.toPart();
      copied = next.to();
      next.writer().accept(sink);
    }
    append(fragment, copied, fragment.bytes.size());
    noteParts(fragment, copied, fragment.bytes.size(), copiedParts, Integer.MAX_VALUE);
  }

  private void defer(int from, int fromPart, Consumer<XmlSink> writer) {
    deferred.add(new Captured.Deferred(from, sink.out.size(), fromPart, partCount(), writer));
  }

  private void spellWithin(
      List<Declaration> inside, boolean isContent, Consumer<XmlSink> spelling) {
    boolean wasEnclosed = isEnclosed;
    isEnclosed |= isContent;
    try {
      sink.namespaces.within(inside, () -> spell(spelling));
    } finally {
      isEnclosed = wasEnclosed;
    }
  }

  private void append(Captured fragment, int from, int to) {
    if (sink.flavor().isVersion11()) {
      sink.flavor().requireLiteral(fragment.bytes.string(from, to));
    } else if (fragment.xml.isVersion11()
        && XmlFlavor.CONTROL_REFERENCE.matcher(fragment.bytes.string(from, to)).find()) {
      throw new IllegalStateException(
          "this fragment holds a control character of XML 1.1, and the file is XML 1.0");
    }
    sink.append(fragment.bytes, from, to);
  }

  /** Takes over the parts of a piece of a fragment that has just been appended. */
  private void noteParts(Captured fragment, int from, int to, int fromPart, int toPart) {
    List<XmlPart> parts = fragment.xml.parts();
    Outline outline = sink.outline();
    if (parts == null) {
      sink.note(XmlPart.Kind.MARKUP, sink.out.size() - (to - from), "", "");
    } else if (outline != null) {
      for (XmlPart part : parts.subList(fromPart, Math.min(toPart, parts.size()))) {
        outline.parts.add(part.movedBy(sink.out.size() - to));
      }
    }
  }

  private int partCount() {
    Outline outline = sink.outline();
    return outline == null ? 0 : outline.parts.size();
  }
}
