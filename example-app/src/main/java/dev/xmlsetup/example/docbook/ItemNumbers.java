package dev.xmlsetup.example.docbook;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Key;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Numbers list items and steps, so that an item and a reference to it always agree. */
@XmlSetups(format = Format.TEX)
class ItemNumbers {
  private static final Key<String> NUMBER = Key.named("item number");

  record NumberedList(
      XmlNode node,
      @Att(defaultValue = "arabic") Numeration numeration,
      @Att("startingnumber") Optional<Integer> start,
      @Att String continuation) {}

  /** An item's number in its own list. One with a bullet is known by its place. */
  static String of(XmlNode item) {
    return item.param(NUMBER).orElseGet(() -> Integer.toString(item.positionByName()));
  }

  /** With the numbers of the items around it, such as "2.b". */
  static String inFull(XmlNode item) {
    String outer =
        item
            .all("ancestor::(listitem|step)[parent::(orderedlist|procedure|substeps)]/reverse()")
            .stream()
            .filter(around -> around.tag().equals(item.tag()))
            .map(around -> of(around) + ".")
            .collect(joining());
    return outer + of(item);
  }

  /** A list continues the last one at its own depth, not one inside that. */
  @XmlPrepare
  void number(@Select("orderedlist|procedure|substeps") List<NumberedList> lists) {
    Map<String, Integer> nextInSeries = new HashMap<>();
    for (NumberedList list : lists) {
      String series = list.node().tag() + list.node().count("ancestor::orderedlist");
      boolean continues = list.continuation().equals("continues");
      int number = list.start().orElse(continues ? nextInSeries.getOrDefault(series, 1) : 1);
      for (XmlNode item : list.node().all("/(listitem|step)")) {
        if (item.att("override").matches("\\d{1,9}")) {
          number = Integer.parseInt(item.att("override"));
        }
        item.setParam(NUMBER, list.numeration().format(number++));
      }
      nextInSeries.put(series, number);
    }
  }
}
