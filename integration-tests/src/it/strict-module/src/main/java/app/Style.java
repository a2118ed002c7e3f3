package app;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import java.util.List;
import java.util.Optional;

/** Has one of each kind of generated code, for the linters to see. */
final class Style {
  enum Kind {
    PLAIN
  }

  record Item(@Att Optional<Kind> kind, @Select(".") String text) {}

  @LpathFunction
  boolean small(int number) {
    return number < 3;
  }

  @XmlSetup({"{a ~ b > c:nth-child(odd)}", "a//b/c[@x or @y and not(../d)]", "!a[@n div 2 > 1]"})
  void other(@Select("/*[-1]") Optional<XmlNode> last, @Select("^^/count()") int one) {}

  @XmlSetup("list[small(count(item)) and find(text(), '%a')]")
  void list(@Select("/item") List<Item> items, MarkupOut out) {
    items.forEach(item -> out.element("li", item.text()));
  }
}
