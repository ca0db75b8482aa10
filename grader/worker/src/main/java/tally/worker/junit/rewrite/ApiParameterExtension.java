package tally.worker.junit.rewrite;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.worker.check.CheckContext;
import tally.worker.check.hunt.HuntingInputs;
import tally.worker.check.hunt.HuntingLadder;
import tally.worker.check.inputs.GeneratedInputs;
import tally.worker.check.ladder.SizeLadder;

/** Added to check classes as they are loaded, so that their tests can take the API's parameters. */
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(ApiParameterExtension.Parameters.class)
public @interface ApiParameterExtension {
  /** Supplies {@link Inputs} and {@link Ladder}. */
  final class Parameters implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      Class<?> type = parameter.getParameter().getType();
      return type == Inputs.class || type == Ladder.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      boolean hunts = CheckContext.current().hunt() != null;
      if (parameter.getParameter().getType() == Inputs.class) {
        return hunts ? new HuntingInputs(GeneratedInputs.USUAL) : GeneratedInputs.USUAL;
      }
      return hunts ? new HuntingLadder(SizeLadder.USUAL) : SizeLadder.USUAL;
    }
  }
}
