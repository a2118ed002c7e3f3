package dev.xmlsetup.internal.node;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import java.util.function.Consumer;

/** Edits small documents, in which a bar stands for a line end. */
final class Edited {
  private Edited() {}

  static XmlNode load(String xml) {
    return Loader.standard().lossless().load(Input.text(xml.replace('|', '\n'))).root();
  }

  static XmlNode first(String xml, String lpath) {
    return load(xml).first(lpath).orElseThrow();
  }

  static String written(XmlNode root) {
    return root.toXml().replace('\n', '|');
  }

  static String edited(String xml, Consumer<XmlNode> edit) {
    XmlNode root = load(xml);
    edit.accept(root);
    return written(root);
  }

  static String edited(String xml, String lpath, Consumer<Editor> edit) {
    return edited(xml, root -> edit.accept(root.edit(lpath)));
  }

  static String laidOut(String xml, String lpath, Consumer<Editor> edit) {
    return edited(xml, lpath, editor -> edit.accept(editor.keepingLayout()));
  }
}
