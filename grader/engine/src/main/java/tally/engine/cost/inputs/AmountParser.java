package tally.engine.cost.inputs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads an amount as people write it: 100, 1e9, 2^31-1, n-1, 2n, n/2 or nums.length. */
final class AmountParser {
  private static final Pattern TOKEN = Pattern.compile("\\d+(e\\d{1,2})?|[a-z]+|\\S");
  private static final int HIGHEST_POWER = 63;

  private final Deque<String> tokens = new ArrayDeque<>();

  private AmountParser(String text) {
    TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
  }

  /** Takes text in lower case. The length of any of the named parameters is n. */
  static Optional<Amount> parse(String text, List<String> parameters) {
    String plain = text.replace("²", "^2").replace("**", "^");
    for (String parameter : parameters) {
      String name = Pattern.quote(parameter);
      plain =
          plain.replaceAll(
              "(?i)\\b%1$s\\.(length|size)(\\(\\))?|\\b(len|length|size)\\(%1$s\\)|\\|%1$s\\|"
                  .formatted(name),
              "n");
    }
    plain =
        plain
            .replaceAll("(integer\\.)?max(_value)?", "2147483647")
            .replaceAll("(integer\\.)?min(_value)?", "-2147483648")
            .replaceAll("(?<=\\d)[_l]", "");
    AmountParser parser = new AmountParser(plain);
    try {
      Amount amount = parser.sum();
      return parser.tokens.isEmpty() ? Optional.of(amount) : Optional.empty();
    } catch (NumberFormatException | ArithmeticException noAmount) {
      return Optional.empty();
    }
  }

  private Amount sum() {
    Amount sum = product();
    while (next("+") || next("-")) {
      String sign = tokens.remove();
      sum = joined(sum, sign, product());
    }
    return sum;
  }

  private Amount product() {
    Amount product = power();
    while (next("*") || next("/") || next("n")) {
      String sign = next("n") ? "*" : tokens.remove();
      product = joined(product, sign, power());
    }
    return product;
  }

  private Amount power() {
    if (skip("-")) {
      Amount positive = power();
      return positive.isFixed()
          ? positive.times(-1)
          : new Amount("-" + positive.bracketed(), n -> -positive.value().applyAsDouble(n));
    }
    Amount base = atom();
    if (!skip("^")) {
      return base;
    }
    Amount exponent = atom();
    if (!exponent.isFixed() || exponent.at(0) > (base.isFixed() ? HIGHEST_POWER : 2)) {
      throw new ArithmeticException("too large");
    }
    Amount power = exponent.at(0) == 0 ? Amount.ONE : base;
    for (int i = 1; i < exponent.at(0); i++) {
      power = joined(power, "*", base);
    }
    return power;
  }

  private Amount atom() {
    if (skip("n")) {
      return Amount.N;
    } else if (skip("(")) {
      Amount inner = sum();
      if (!skip(")")) {
        throw new NumberFormatException("unclosed");
      }
      return inner.isFixed() ? inner : new Amount("(" + inner.java() + ")", inner.value());
    }
    return Amount.of(new BigDecimal(String.valueOf(tokens.poll())).longValueExact());
  }

  private static Amount joined(Amount left, String sign, Amount right) {
    if (left.isFixed() && right.isFixed()) {
      BigInteger a = BigInteger.valueOf(left.at(0));
      BigInteger b = BigInteger.valueOf(right.at(0));
      BigInteger result =
          switch (sign) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            default -> a.divide(b);
          };
      return Amount.of(result.longValueExact());
    }
    if (sign.equals("/") && right.at(1) == 0) {
      throw new ArithmeticException("division by zero");
    }
    DoubleBinaryOperator operator =
        switch (sign) {
          case "+" -> Double::sum;
          case "-" -> (a, b) -> a - b;
          case "*" -> (a, b) -> a * b;
          default -> (a, b) -> Math.floor(a / b);
        };
    return new Amount(
        left.java() + " " + sign + " " + right.java(),
        n -> operator.applyAsDouble(left.value().applyAsDouble(n), right.value().applyAsDouble(n)));
  }

  private boolean next(String token) {
    return token.equals(tokens.peek());
  }

  private boolean skip(String token) {
    return next(token) && tokens.poll() != null;
  }
}
