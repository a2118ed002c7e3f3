package dev.xmlsetup.internal.load;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.dtd.DTDId;
import com.ctc.wstx.dtd.DTDSubset;
import com.ctc.wstx.ent.EntityDecl;
import com.ctc.wstx.evt.WEntityReference;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.io.SystemId;
import com.ctc.wstx.io.WstxInputLocation;
import com.ctc.wstx.stax.WstxEventFactory;
import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.util.SymbolTable;
import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.load.dtd.ExpansionMeter;
import dev.xmlsetup.internal.util.Lazy;
import dev.xmlsetup.internal.util.Pool;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.XMLEvent;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * All that the loader needs of Woodstox beyond the Stax2 API, each with the guarantee that needs
 * it. Only {@link WoodstoxAttributes} also names types of Woodstox. An instance serves one reader.
 */
public final class WoodstoxInternals {
  public static final int BUFFER_LENGTH = 8192;

  private static final String OLDEST_VERSION = "6.5.1";
  private static final Lazy<Boolean> NEW_ENOUGH = new Lazy<>();
  private static final Pool<Symbols> SYMBOLS = new Pool<>();
  private static final int MOST_KEPT_SYMBOLS = 8192;

  private static final Pattern UNDECLARED_PREFIX =
      Pattern.compile("Undeclared namespace prefix \"([^\"]+)\"");
  private static final Pattern CHARACTER_CODE =
      Pattern.compile("\\(code (?:0x(\\p{XDigit}{1,6})|(\\d{1,7}))");
  private static final Map<String, Limit> LIMITS =
      Map.of(
          "Maximum attribute size",
          Limit.ATTRIBUTE_SIZE,
          "Attribute limit",
          Limit.ATTRIBUTE_COUNT,
          "Text size",
          Limit.TEXT_SIZE);

  private final Symbols symbols = Objects.requireNonNullElseGet(SYMBOLS.take(), Symbols::new);
  private final WstxInputFactory factory;
  private final ReaderConfig config;
  private final Map<String, String> knownCharacters = new HashMap<>();

  /** An external DTD as Woodstox keeps it. It is immutable. */
  public static final class ParsedDtd {
    private final DTDSubset subset;

    private ParsedDtd(DTDSubset subset) {
      this.subset = subset;
    }
  }

  /** What a reader asks for. */
  public interface Supplies {
    Object external(
        @Nullable String publicId, String systemId, String declaredIn, @Nullable String name);

    Reader undeclared(String name);

    /** Is told of a name that has been read, which stands in a buffer. */
    void name(String name, char[] buffer, int start);

    /** The document's external DTD, if it need not be parsed. */
    @Nullable ParsedDtd cachedDtd();

    /** Offers an external DTD that owes nothing to the document's internal subset. */
    void parsed(ParsedDtd dtd);
  }

  public WoodstoxInternals(Settings settings, Supplies supplies) {
    // Parsing a DTD once: Woodstox's own cache would ignore permissions and changed files.
    factory =
        new WstxInputFactory() {
          @Override
          public synchronized @Nullable DTDSubset findCachedDTD(DTDId id) {
            ParsedDtd dtd = supplies.cachedDtd();
            return dtd == null ? null : dtd.subset;
          }

          @Override
          public synchronized void addCachedDTD(DTDId id, DTDSubset subset) {
            supplies.parsed(new ParsedDtd(subset));
          }
        };
    config = factory.getConfig().createNonShared(symbols);
    config.doCacheDTDs(true);
    // Errors with their place: lazy parsing would throw them later, unchecked.
    config.doParseLazily(false);
    config.doInternNsURIs(true);
    config.setInputBufferLength(BUFFER_LENGTH);
    // Limits before the heap is full: long text comes in pieces, and tags are checked as they grow.
    config.setShortestReportedTextSegment(4096);
    config.setMaxAttributeSize(settings.intLimit(Limit.ATTRIBUTE_SIZE));
    config.setMaxAttributesPerElement(settings.intLimit(Limit.ATTRIBUTE_COUNT));
    config.setMaxTextLength(settings.intLimit(Limit.TEXT_SIZE));
    // These two are counted by the loader instead, across files and by size.
    config.setMaxElementDepth(Integer.MAX_VALUE);
    config.setMaxEntityCount(Long.MAX_VALUE);
    // No connection and no file without permission: Woodstox resolves nothing itself.
    XMLResolver external = supplies::external;
    config.setDtdResolver(external);
    config.setEntityResolver(external);
    config.setUndeclaredEntityResolver(
        (publicId, systemId, base, name) -> supplies.undeclared(name));
  }

  /**
   * For JAXP's sources and results: the standard lookup might find an implementation that loses
   * text.
   */
  public static XMLInputFactory inputFactory() {
    return new WstxInputFactory();
  }

  /** The JDK's events do not keep the order of attributes. */
  public static XMLEventFactory eventFactory() {
    return new WstxEventFactory();
  }

  public static XMLEvent entityReference(String name) {
    return new WEntityReference(null, name);
  }

  public static Location location(int line, int column) {
    return new WstxInputLocation(null, null, "", -1L, line, column);
  }

  /** Older versions garble attribute defaults and lose a limit, and applications may force one. */
  static void requireVersion() {
    if (!NEW_ENOUGH.get(WoodstoxInternals::isNewEnough)) {
      throw new Refusal(
          "this document needs Woodstox "
              + OLDEST_VERSION
              + " or newer, and the class path has an older one. Raise the version of com.fasterxml.woodstox:woodstox-core in your build.");
    }
  }

  /** {@code address} comes back as the place where an entity was declared. */
  public XMLStreamReader2 open(Reader characters, String address) throws XMLStreamException {
    return factory.createSR(
        config,
        SystemId.construct(address),
        ReaderBootstrapper.getInstance(null, null, characters, null),
        false,
        false);
  }

  /**
   * Refusing entity bombs: see {@link ExpansionMeter} for why it needs each name. Null stops that.
   */
  public void tellNamesTo(@Nullable Supplies listener) {
    symbols.listener = listener;
  }

  /** Named characters as fast as numeric ones: the resolver costs a new input source each time. */
  public void defineCharacter(String name, String replacement) {
    knownCharacters.put(name, replacement);
    config.setCustomInternalEntities(knownCharacters);
  }

  /** The general entities of the DTD that has just been read. Stax2 would copy them all. */
  static Map<String, ? extends EntityDeclaration> entitiesOf(XMLStreamReader2 reader)
      throws XMLStreamException {
    return reader.getDTDInfo().getProcessedDTDSchema() instanceof DTDSubset dtd
            && dtd.getGeneralEntityMap() != null
        ? dtd.getGeneralEntityMap()
        : Map.of();
  }

  /** Whether an entity's declaration stands outside the document's own file. */
  static boolean isDeclaredInFile(EntityDeclaration entity) {
    return ((EntityDecl) entity).wasDeclaredExternally();
  }

  public void close() {
    symbols.listener = null;
    if (symbols.size() <= MOST_KEPT_SYMBOLS) {
      SYMBOLS.give(symbols);
    }
  }

  // Woodstox reports the kind of an error only in its message, so that is matched to give better
  // advice. If the wording changes, Woodstox's own message is shown.

  static @Nullable Limit limitIn(String message) {
    for (Map.Entry<String, Limit> limit : LIMITS.entrySet()) {
      if (message.startsWith(limit.getKey())) {
        return limit.getValue();
      }
    }
    return null;
  }

  static @Nullable String undeclaredPrefixIn(String message) {
    Matcher prefix = UNDECLARED_PREFIX.matcher(message);
    return prefix.find() ? prefix.group(1) : null;
  }

  /** The character that a message complains of, 0 for the end of the file, or else -1. */
  static int characterIn(String message) {
    Matcher code = CHARACTER_CODE.matcher(message);
    if (code.find()) {
      return code.group(1) != null
          ? Integer.parseInt(code.group(1), 16)
          : Integer.parseInt(code.group(2));
    }
    return Stream.of("code 0)", "NULL", "EOF", "end of input", "Null char", "null byte")
            .anyMatch(message::contains)
        ? 0
        : -1;
  }

  /**
   * Woodstox tells the place of an earlier declaration by the placeholder for its file's address.
   */
  static String withoutEarlierPlace(String message) {
    return message.replaceFirst(" \\(originally defined at .*", "");
  }

  /** Whether a message is what a bare ampersand or less-than sign in text gives. */
  static boolean isAboutBareMarkup(String message) {
    return Stream.of(
            "expected a semi-colon after the reference", "in content after '<'", "(missing name?)")
        .anyMatch(message::contains);
  }

  /**
   * Where a file ends or starts, version 6 says that the next tag starts at a line of the other
   * file.
   */
  static boolean misplacesMarkupAfterEntity() {
    Package woodstox = WstxInputFactory.class.getPackage();
    return "Woodstox".equals(woodstox.getImplementationTitle())
        && String.valueOf(woodstox.getImplementationVersion()).startsWith("6.");
  }

  /** The manifest may be missing, or be the application's if Woodstox has been shaded into that. */
  private static boolean isNewEnough() {
    Package woodstox = WstxInputFactory.class.getPackage();
    String version =
        "Woodstox".equals(woodstox.getImplementationTitle())
            ? woodstox.getImplementationVersion()
            : null;
    if (version != null && version.matches("\\d+(\\.\\d+)+")) {
      return Arrays.compare(numbersOf(version), numbersOf(OLDEST_VERSION)) >= 0;
    }
    try {
      XMLStreamReader2 probe =
          (XMLStreamReader2)
              new WstxInputFactory()
                  .createXMLStreamReader(
                      new StringReader("<!DOCTYPE a [<!ATTLIST a d CDATA '&#233;'>]><a/>"));
      probe.next();
      probe.next();
      return probe.getAttributeValue(0).equals("é");
    } catch (XMLStreamException e) {
      return false;
    }
  }

  private static int[] numbersOf(String version) {
    return Arrays.stream(version.split("\\.", -1)).mapToInt(Integer::parseInt).toArray();
  }

  /** Woodstox's table of names, which is kept between documents. */
  private static final class Symbols extends SymbolTable {
    private @Nullable Supplies listener;

    Symbols() {
      super(true, 4096);
    }

    @Override
    public String findSymbol(char[] buffer, int start, int length, int hash) {
      // A file of records may have any number of names. Woodstox needs them only to be interned.
      String name =
          size() <= MOST_KEPT_SYMBOLS
              ? super.findSymbol(buffer, start, length, hash)
              : findSymbolIfExists(buffer, start, length, hash);
      name = name != null ? name : new String(buffer, start, length).intern();
      if (listener != null) {
        listener.name(name, buffer, start);
      }
      return name;
    }
  }
}
