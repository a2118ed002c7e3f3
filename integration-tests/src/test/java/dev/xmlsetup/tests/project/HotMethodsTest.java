package dev.xmlsetup.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Two methods keep the JIT compiler's work small by being too long for it to inline. */
class HotMethodsTest {
  /** HotSpot's default for {@code FreqInlineSize}. */
  private static final int LONGEST_INLINED = 325;

  @ParameterizedTest
  @CsvSource({"scan.Skimmer, restOfTag", "render.Dispatcher, dispatch"})
  void isTooLongToBeInlined(String type, String method) throws IOException {
    ClassWriter copy = new ClassWriter(0);
    Label end = new Label();
    new ClassReader("dev.xmlsetup.internal." + type)
        .accept(
            new ClassVisitor(Opcodes.ASM9, copy) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String descriptor, String signature, String[] thrown) {
                return !name.equals(method)
                    ? null
                    : new MethodVisitor(
                        Opcodes.ASM9,
                        super.visitMethod(access, name, descriptor, signature, thrown)) {
                      @Override
                      public void visitMaxs(int stack, int locals) {
                        visitLabel(end);
                      }
                    };
              }
            },
            ClassReader.SKIP_FRAMES);

    assertThat(end.getOffset()).isGreaterThan(LONGEST_INLINED);
  }
}
