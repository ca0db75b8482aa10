package tally.worker.instrument.tables;

import java.lang.reflect.Method;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** An expression over one call's operands. Its arithmetic is in doubles, which do not overflow. */
public sealed interface PriceFormula {
  static PriceFormula parse(String text) {
    return new FormulaParser(text).whole();
  }

  /** Writes the code that leaves the value on the stack, and returns the value's type. */
  Type push(Operands operands);

  default void pushAs(Type wanted, Operands operands) {
    operands.convert(push(operands), wanted);
  }

  /** A number. */
  record Constant(double value) implements PriceFormula {
    @Override
    public Type push(Operands operands) {
      operands.code().dconst(value);
      return Type.DOUBLE_TYPE;
    }
  }

  /** One of the names that {@link Operands} knows. */
  record Operand(String name) implements PriceFormula {
    @Override
    public Type push(Operands operands) {
      return operands.load(name);
    }
  }

  /** A sum, difference, product or quotient. */
  record Arithmetic(PriceFormula left, int opcode, PriceFormula right) implements PriceFormula {
    @Override
    public Type push(Operands operands) {
      left.pushAs(Type.DOUBLE_TYPE, operands);
      right.pushAs(Type.DOUBLE_TYPE, operands);
      operands.code().visitInsn(opcode);
      return Type.DOUBLE_TYPE;
    }
  }

  /** A call of one of the {@link FormulaFunctions}. */
  record Application(Method function, List<PriceFormula> arguments) implements PriceFormula {
    @Override
    public Type push(Operands operands) {
      Type[] parameters = Type.getArgumentTypes(function);
      for (int i = 0; i < parameters.length; i++) {
        arguments.get(i).pushAs(parameters[i], operands);
      }
      operands
          .code()
          .visitMethodInsn(
              Opcodes.INVOKESTATIC,
              Type.getInternalName(function.getDeclaringClass()),
              function.getName(),
              Type.getMethodDescriptor(function),
              false);
      return Type.getReturnType(function);
    }
  }
}
