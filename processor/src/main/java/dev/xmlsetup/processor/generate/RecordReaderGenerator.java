package dev.xmlsetup.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.xmlsetup.RecordReader;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.RecordTable;
import java.io.IOException;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Writes {@code XReader} for an {@code @XmlRecord}: its factory method, and the table inside it.
 */
public final class RecordReaderGenerator {
  private final SetupClass model;
  private final ProcessingEnvironment environment;

  public RecordReaderGenerator(SetupClass model, ProcessingEnvironment environment) {
    this.model = model;
    this.environment = environment;
  }

  public void write() throws IOException {
    ClassName record = ClassName.get(model.type());
    GeneratedClass reader =
        new GeneratedClass(model.type(), TypeNames.generated(model.type(), "Reader"), environment);
    TableMembers members = new TableMembers(model);
    PathWriter paths = new PathWriter(members);
    CallWriter calls =
        new CallWriter(members, paths, new FinalizerWriter(members, paths.expressions));
    TypeSpec.Builder table =
        GeneratedClass.table(ParameterizedTypeName.get(ClassName.get(RecordTable.class), record))
            .addMethod(
                RendererGenerator.override("read")
                    .returns(record)
                    .addParameter(Nodes.class, "nodes")
                    .addParameter(int.class, "node")
                    .addStatement(
                        "return $L",
                        calls.construct(model.type(), model.methods().get(0).arguments()))
                    .build())
            .addMethod(new DescriptionWriter(members, environment.getElementUtils()).ofRecord());
    reader.write(
        reader
            .start("Makes readers of {@code $L} records.\n")
            .addMethod(
                GeneratedClass.factory("create", "The reader, with the default loader.")
                    .returns(ParameterizedTypeName.get(ClassName.get(RecordReader.class), record))
                    .addStatement("return TABLE.reader()")
                    .build()),
        table,
        members);
  }
}
