package tally.worker.instrument.tables;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Parses numbers, operands, function calls, brackets and the four operators. */
final class FormulaParser {
  private final String text;
  private int position;

  FormulaParser(String text) {
    this.text = text.replace(" ", "");
  }

  PriceFormula whole() {
    PriceFormula formula = sum();
    expect(position == text.length());
    return formula;
  }

  private PriceFormula sum() {
    PriceFormula formula = product();
    while (true) {
      if (take('+')) {
        formula = new PriceFormula.Arithmetic(formula, Opcodes.DADD, product());
      } else if (take('-')) {
        formula = new PriceFormula.Arithmetic(formula, Opcodes.DSUB, product());
      } else {
        return formula;
      }
    }
  }

  private PriceFormula product() {
    PriceFormula formula = atom();
    while (true) {
      if (take('*')) {
        formula = new PriceFormula.Arithmetic(formula, Opcodes.DMUL, atom());
      } else if (take('/')) {
        formula = new PriceFormula.Arithmetic(formula, Opcodes.DDIV, atom());
      } else {
        return formula;
      }
    }
  }

  private PriceFormula atom() {
    if (take('(')) {
      PriceFormula inner = sum();
      expect(take(')'));
      return inner;
    }
    int start = position;
    while (position < text.length() && Character.isLetterOrDigit(text.charAt(position))) {
      position++;
    }
    expect(position > start);
    String word = text.substring(start, position);
    if (Character.isDigit(word.charAt(0))) {
      return new PriceFormula.Constant(Long.parseLong(word));
    }
    if (!take('(')) {
      return new PriceFormula.Operand(word);
    }
    List<PriceFormula> arguments = new ArrayList<>();
    while (!take(')')) {
      expect(arguments.isEmpty() || take(','));
      arguments.add(sum());
    }
    return new PriceFormula.Application(FormulaFunctions.find(word, arguments.size()), arguments);
  }

  private boolean take(char symbol) {
    boolean found = position < text.length() && text.charAt(position) == symbol;
    if (found) {
      position++;
    }
    return found;
  }

  private void expect(boolean met) {
    if (!met) {
      throw new IllegalArgumentException("Bad formula at " + position + ": " + text);
    }
  }
}
