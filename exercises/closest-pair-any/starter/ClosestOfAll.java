import java.util.function.ToDoubleBiFunction;

public class ClosestOfAll {
  /** The least distance between two of the items, or positive infinity for fewer than two. */
  public static <T> double distance(T[] items, ToDoubleBiFunction<T, T> distance) {
    throw new UnsupportedOperationException("ClosestOfAll.distance is not written yet");
  }
}
