package dev.xmlsetup.example.jats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nu.validator.validation.SimpleDocumentValidator;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks that need nothing but the page. */
final class PageChecks {
  private static final List<String> errors = new ArrayList<>();
  private static @Nullable SimpleDocumentValidator checker;

  private PageChecks() {}

  static List<String> idAndLinkFaults(Document page) {
    List<String> faults = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (String id : page.select("[id]").eachAttr("id")) {
      if (!ids.add(id)) {
        faults.add("repeated id " + id);
      }
    }
    for (String href : page.select("a[href^=#]").eachAttr("href")) {
      if (!ids.contains(URI.create(href).getFragment())) {
        faults.add("no target for " + href);
      }
    }
    return faults;
  }

  /** The errors that the Nu HTML checker finds. Its schemas come from its jar. */
  static synchronized List<String> htmlErrors(String html) throws Exception {
    if (checker == null) {
      DefaultHandler collector =
          new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
              errors.add(e.getMessage());
            }

            @Override
            public void fatalError(SAXParseException e) {
              error(e);
            }
          };
      checker = new SimpleDocumentValidator(true, false, false);
      checker.setUpMainSchema("http://s.validator.nu/html5-all.rnc", collector);
      checker.setUpValidatorAndParsers(collector, false, false);
    }
    errors.clear();
    InputSource source = new InputSource(new ByteArrayInputStream(html.getBytes(UTF_8)));
    source.setEncoding("UTF-8");
    checker.checkHtmlInputSource(source);
    return List.copyOf(errors);
  }
}
