package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Bytes;

/** Comments and processing instructions. */
final class CommentAndInstructionScanner {
  private final Window window;
  private final WrittenNames names;
  private final CharacterScanner characters;
  private final TreeBuilder builder;
  private final LoaderRules rules;
  private final Bytes data = new Bytes(0);

  CommentAndInstructionScanner(
      Window window,
      WrittenNames names,
      CharacterScanner characters,
      TreeBuilder builder,
      LoaderRules rules) {
    this.window = window;
    this.names = names;
    this.characters = characters;
    this.builder = builder;
    this.rules = rules;
  }

  /** {@code Comment ::= '<!--' (Char* - (Char* '--' Char*)) '-->'} */
  int comment(int from) {
    int line = window.line();
    int column = window.column(from);
    int end = dataUntil("--", from + "<!--".length());
    if (end == NO_MATCH || !window.startsWith(end, "-->")) {
      return NO_MATCH;
    }
    if (rules.keepsComments()) {
      builder.commentOrInstruction("", data.toString(), line, column);
    }
    return end + "-->".length();
  }

  /** {@code PI ::= '<?' (NCName - [Xx][Mm][Ll]) (S (Char* - (Char* '?>' Char*)))? '?>'} */
  int instruction(int from) {
    int line = window.line();
    int column = window.column(from);
    WrittenName target = names.at(window.bytes(), from + 2);
    if (target == null || !target.prefix.name.isEmpty() || target.local.equalsIgnoreCase("xml")) {
      return NO_MATCH;
    }
    window.skipColumns(target.extraBytes);
    int afterTarget = from + 2 + target.length;
    int start = window.skipSpace(afterTarget);
    int end = dataUntil("?>", start);
    if (end == NO_MATCH || (start == afterTarget && end > start)) {
      return NO_MATCH;
    }
    rules.addInstruction(target.local, data.toString(), line, column);
    return end + "?>".length();
  }

  private int dataUntil(String end, int from) {
    data.clear();
    int at = characters.until(end, from, data);
    return data.size() > rules.limit(Limit.TEXT_SIZE) ? NO_MATCH : at;
  }
}
