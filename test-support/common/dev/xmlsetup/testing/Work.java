package dev.xmlsetup.testing;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.util.function.BiFunction;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Counts the work that a job does, which shows its growth without a clock. The job runs on copies
 * of the project's classes that count each branch and each element that {@code arraycopy} moves.
 * What the JDK does for them shows in the bytes that the thread allocates.
 */
public final class Work {
  private static final int BYTES_PER_STEP = 16;
  private static final ClassLoader COUNTING = new CountingLoader();

  private static long steps;

  private Work() {}

  /** Builds the input for a case and a size, which is not counted, and gives the work to count. */
  public interface Job extends BiFunction<String, Integer, Runnable> {}

  /** How many times the work grows when the size grows tenfold. */
  public static synchronized double growth(Class<? extends Job> type, String name, int size) {
    Job job = countingCopy(type);
    // The first run loads classes and fills caches.
    job.apply(name, size).run();
    long small = count(job.apply(name, size));
    return (double) count(job.apply(name, 10 * size)) / small;
  }

  /** Called by the counting classes. */
  public static void step() {
    steps++;
  }

  /** Called by the counting classes, in place of {@code System.arraycopy}. */
  public static void arraycopy(Object source, int from, Object target, int to, int length) {
    steps += length / BYTES_PER_STEP;
    System.arraycopy(source, from, target, to, length);
  }

  private static long count(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    steps = 0;
    work.run();
    return steps + (threads.getCurrentThreadAllocatedBytes() - allocated) / BYTES_PER_STEP;
  }

  private static Job countingCopy(Class<? extends Job> type) {
    try {
      Constructor<?> constructor = COUNTING.loadClass(type.getName()).getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Job) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the job cannot be made", e);
    }
  }

  private static final class CountingLoader extends ClassLoader {
    CountingLoader() {
      super(Work.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith("dev.xmlsetup.") || name.startsWith(Work.class.getName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
        ClassWriter counting = new ClassWriter(0);
        new ClassReader(file).accept(new Instrumenter(counting), 0);
        byte[] bytes = counting.toByteArray();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  private static final class Instrumenter extends ClassVisitor {
    private static final String WORK = Type.getInternalName(Work.class);

    Instrumenter(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String type, String signature, String[] exceptions) {
      return new MethodVisitor(api, super.visitMethod(access, name, type, signature, exceptions)) {
        @Override
        public void visitJumpInsn(int opcode, Label label) {
          super.visitMethodInsn(Opcodes.INVOKESTATIC, WORK, "step", "()V", false);
          super.visitJumpInsn(opcode, label);
        }

        @Override
        public void visitMethodInsn(
            int opcode, String owner, String called, String descriptor, boolean isInterface) {
          boolean copies = owner.equals("java/lang/System") && called.equals("arraycopy");
          super.visitMethodInsn(opcode, copies ? WORK : owner, called, descriptor, isInterface);
        }
      };
    }
  }
}
