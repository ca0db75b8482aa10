package tally.worker.instrument;

import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Writes a rewritten class as bytes, without loading any class to work out its frames. */
final class ClassFiles {
  private ClassFiles() {}

  /** The first {@code ownMethods} methods keep javac's frames. Those added since get new ones. */
  static byte[] write(ClassNode type, int ownMethods) {
    ClassWriter writer =
        new ClassWriter(ClassWriter.COMPUTE_MAXS) {
          @Override
          protected String getCommonSuperClass(String first, String second) {
            return "java/lang/Object";
          }
        };
    type.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          private int written;

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            if (written++ == ownMethods) {
              writer.setFlags(ClassWriter.COMPUTE_FRAMES);
            }
            return super.visitMethod(access, name, descriptor, signature, exceptions);
          }
        });
    return writer.toByteArray();
  }
}
