package notes

import dev.xmlsetup.*
import dev.xmlsetup.annotations.*
import java.util.Optional

class Note {
  @XmlSetup("list")
  fun list(@Select("/item") items: List<XmlNode>, @Att start: Optional<Int>, out: MarkupOut) {
    out.start("ol").att("start", start.orElse(1)).apply(items).end().text(items.size)
  }

  @XmlSetup("item")
  fun item(item: XmlNode, out: MarkupOut) {
    out.element("li", item)
  }

  @XmlSetup("item[@done]")
  fun doneItem() {}
}

fun main() {
  val html = NoteRenderer.create().renderToString(Input.text("<list><item>a</item><item done=''>b</item></list>"))
  check(html == "<ol start=\"1\"><li>a</li></ol>2") { html }
}
