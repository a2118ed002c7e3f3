package dev.xmlsetup.processor.schema;

import com.thaiopensource.relaxng.parse.IllegalSchemaException;
import com.thaiopensource.relaxng.parse.compact.CompactParseable;
import com.thaiopensource.relaxng.parse.sax.SAXParseable;
import com.thaiopensource.relaxng.pattern.PatternDumper;
import com.thaiopensource.relaxng.pattern.SchemaBuilderImpl;
import com.thaiopensource.relaxng.pattern.SchemaPatternBuilder;
import com.thaiopensource.resolver.Identifier;
import com.thaiopensource.resolver.Input;
import com.thaiopensource.resolver.Resolver;
import com.thaiopensource.resolver.xml.sax.SAXResolver;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.relaxng.datatype.Datatype;
import org.relaxng.datatype.DatatypeBuilder;
import org.relaxng.datatype.DatatypeLibrary;
import org.relaxng.datatype.DatatypeStreamingValidator;
import org.relaxng.datatype.ValidationContext;
import org.relaxng.datatype.helpers.StreamingValidatorImpl;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Has Jing read and simplify a RELAX NG schema, in XML or compact syntax. */
final class RelaxNgReader extends DefaultHandler implements Resolver {
  private final LocalFiles files;

  private RelaxNgReader(LocalFiles files) {
    this.files = files;
  }

  static Schema read(URI location, LocalFiles files, boolean compact) throws IOException {
    RelaxNgReader reader = new RelaxNgReader(files);
    Input input = new Input();
    reader.open(location.toString(), null, input);
    SAXResolver resolver = new SAXResolver(reader);
    try {
      // Jing shows its patterns only as text.
      return SimpleGrammar.read(
          PatternDumper.toString(
              SchemaBuilderImpl.parse(
                  compact
                      ? new CompactParseable<>(input, reader, reader)
                      : new SAXParseable<>(resolver.createSAXSource(input), resolver, reader),
                  reader,
                  library -> new AnyText(),
                  new SchemaPatternBuilder(),
                  false)));
    } catch (SAXParseException e) {
      throw new IOException(e.getSystemId() + ":" + e.getLineNumber() + ": " + e.getMessage(), e);
    } catch (SAXException | IllegalSchemaException e) {
      throw new IOException(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public void resolve(Identifier module, Input input) throws IOException {
    open(module.getUriReference(), module.getBase(), input);
  }

  @Override
  public void open(Input input) throws IOException {
    if (!input.isOpen()) {
      open(input.getUri(), null, input);
    }
  }

  @Override
  public void error(SAXParseException e) throws SAXException {
    throw e;
  }

  private void open(String reference, @Nullable String base, Input input) throws IOException {
    LocalFiles.Opened module = files.open(reference, base);
    input.setUri(module.address());
    input.setByteStream(module.content());
  }

  /**
   * Stands for every datatype while Jing reads. Each is a new instance, as Jing merges the patterns
   * of equal ones.
   */
  private static final class AnyText implements DatatypeLibrary, DatatypeBuilder, Datatype {
    @Override
    public DatatypeBuilder createDatatypeBuilder(String type) {
      return this;
    }

    @Override
    public Datatype createDatatype(String type) {
      return new AnyText();
    }

    @Override
    public Datatype createDatatype() {
      return new AnyText();
    }

    @Override
    public void addParameter(String name, String value, ValidationContext context) {}

    @Override
    public boolean isValid(String text, ValidationContext context) {
      return true;
    }

    @Override
    public void checkValid(String text, ValidationContext context) {}

    @Override
    public DatatypeStreamingValidator createStreamingValidator(ValidationContext context) {
      return new StreamingValidatorImpl(this, context);
    }

    @Override
    public Object createValue(String text, ValidationContext context) {
      return text;
    }

    @Override
    public boolean sameValue(Object one, Object other) {
      return one.equals(other);
    }

    @Override
    public int valueHashCode(Object value) {
      return value.hashCode();
    }

    @Override
    public int getIdType() {
      return ID_TYPE_NULL;
    }

    @Override
    public boolean isContextDependent() {
      return false;
    }
  }
}
