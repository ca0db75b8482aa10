package tally.worker.check.hunt;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Climb;
import tally.api.Generator;
import tally.api.Ladder;
import tally.api.Operations;
import tally.api.OperationsClimb;
import tally.worker.check.hunt.Quarry.Suspect;
import tally.worker.check.ladder.SizeLadder;

/** Hunts for families of inputs that break a check's assertions on cost. */
public record HuntingLadder(SizeLadder usual) implements Ladder {
  @Override
  public Ladder sizes(int first, int top) {
    return sizes(first, top, 2);
  }

  @Override
  public Ladder sizes(int first, int top, int factor) {
    return new HuntingLadder(new SizeLadder(first, top, factor, usual.deciding()));
  }

  @Override
  public Ladder decidingFrom(int size) {
    return new HuntingLadder(new SizeLadder(usual.first(), usual.top(), usual.factor(), size));
  }

  @Override
  @SuppressWarnings("unchecked") // The stand-in takes any type of input.
  public <I, O> Climb<I> climb(Generator<I> generator, Call<I, O> call) {
    Quarry.Calls<I, O> quarry = new Quarry.Calls<>(generator, call);
    return (Climb<I>) hunt(quarry, Climb.class, suspect -> usual.climb(quarry.only(suspect), call));
  }

  @Override
  public <S> OperationsClimb climb(Operations<S> operations) {
    Quarry.Structure<S> quarry = new Quarry.Structure<>(operations);
    return (OperationsClimb)
        hunt(quarry, OperationsClimb.class, suspect -> usual.climb(quarry.only(suspect)));
  }

  /** A climb that makes each assertion on a real climb of each suspect, after any settings. */
  private Object hunt(Quarry quarry, Class<?> type, Function<Suspect, Object> climbOf) {
    HuntSite site = new HuntSite();
    if (site.isSearching()) {
      site.search(
          () -> new ShapeSearch(quarry, site.random()).families(usual.rungs(), site.steps()));
    }
    List<Consumer<Object>> settings = new ArrayList<>();
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (self, method, arguments) -> {
          Consumer<Object> step = climb -> invoke(method, climb, arguments);
          if (method.getDeclaringClass() == Object.class) {
            return method.invoke(site, arguments);
          } else if (!method.getName().startsWith("assert")) {
            settings.add(step);
            return self;
          }
          Consumer<Object> all =
              Stream.concat(settings.stream(), Stream.of(step))
                  .reduce(Consumer::andThen)
                  .orElseThrow();
          site.suspects().forEach(it -> site.tryOut(it, () -> all.accept(climbOf.apply(it))));
          return self;
        });
  }

  private static void invoke(Method method, Object climb, @Nullable Object[] arguments) {
    try {
      method.invoke(climb, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("The API's methods are public", e);
    }
  }
}
