package traps;

public final class Traps {
  public static final String NAME = "SECRET of another exercise";
}
