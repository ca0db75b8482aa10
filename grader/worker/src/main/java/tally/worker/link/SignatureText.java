package tally.worker.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tally.worker.bytecode.Bytecode;

/** Turns a method's generic signature or descriptor into Java's spelling, with simple names. */
final class SignatureText {
  private static final Map<Character, String> PRIMITIVES =
      Map.of(
          'V', "void", 'Z', "boolean", 'B', "byte", 'C', "char", 'S', "short", 'I', "int", 'J',
          "long", 'F', "float", 'D', "double");

  private final String signature;
  private final List<String> variables = new ArrayList<>();
  private final List<String> parameters = new ArrayList<>();
  private int at;

  private SignatureText(String signature) {
    this.signature = signature;
  }

  static SignatureText read(String signature) {
    SignatureText text = new SignatureText(signature);
    if (text.skip('<')) {
      while (!text.skip('>')) {
        text.variables.add(text.variable());
      }
    }
    text.skip('(');
    while (!text.skip(')')) {
      text.parameters.add(text.type());
    }
    return text;
  }

  String typeParameters() {
    return variables.isEmpty() ? "" : "<" + String.join(", ", variables) + "> ";
  }

  List<String> parameters() {
    return parameters;
  }

  String result() {
    return new SignatureText(signature.substring(at)).type();
  }

  private String variable() {
    String name = upTo(":");
    List<String> bounds = new ArrayList<>();
    while (skip(':')) {
      if (signature.charAt(at) != ':') {
        bounds.add(type());
      }
    }
    bounds.remove("Object");
    return bounds.isEmpty() ? name : name + " extends " + String.join(" & ", bounds);
  }

  private String type() {
    char tag = signature.charAt(at++);
    return switch (tag) {
      case '[' -> type() + "[]";
      case '*' -> "?";
      case '+' -> "? extends " + type();
      case '-' -> "? super " + type();
      case 'T', 'L' -> named();
      default -> PRIMITIVES.getOrDefault(tag, "?");
    };
  }

  private String named() {
    String name = Bytecode.simpleName(upTo("<.;"));
    if (skip('<')) {
      List<String> arguments = new ArrayList<>();
      while (!skip('>')) {
        arguments.add(type());
      }
      name += "<" + String.join(", ", arguments) + ">";
    }
    return signature.charAt(at++) == '.' ? name + "." + named() : name;
  }

  private String upTo(String ends) {
    int start = at;
    while (ends.indexOf(signature.charAt(at)) < 0) {
      at++;
    }
    return signature.substring(start, at);
  }

  private boolean skip(char wanted) {
    boolean found = signature.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }
}
