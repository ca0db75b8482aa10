package tally.worker.link;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.bytecode.Bytecode;

/** Writes a method or field as it would be declared in source. */
final class DeclarationText {
  private static final int SHOWN_MODIFIERS =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE | Modifier.STATIC;

  private DeclarationText() {}

  static String of(ClassNode owner, MethodNode method) {
    SignatureText signature =
        SignatureText.read(method.signature == null ? method.desc : method.signature);
    List<String> parameters = new ArrayList<>(signature.parameters());
    if (method.parameters != null && method.parameters.size() == parameters.size()) {
      for (int i = 0; i < parameters.size(); i++) {
        parameters.set(i, parameters.get(i) + " " + method.parameters.get(i).name);
      }
    }
    String name =
        method.name.equals("<init>")
            ? Bytecode.simpleName(owner.name)
            : signature.result() + " " + method.name;
    return modifiers(method.access)
        + signature.typeParameters()
        + name
        + "("
        + String.join(", ", parameters)
        + ")";
  }

  static String of(FieldNode field) {
    String type =
        SignatureText.read("()" + (field.signature == null ? field.desc : field.signature))
            .result();
    return modifiers(field.access)
        + (Bytecode.has(field.access, Opcodes.ACC_FINAL) ? "final " : "")
        + type
        + " "
        + field.name;
  }

  private static String modifiers(int access) {
    String text = Modifier.toString(access & SHOWN_MODIFIERS);
    return text.isEmpty() ? "" : text + " ";
  }
}
