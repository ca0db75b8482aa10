public record Step(long total, int value) {
  public long next() {
    return total + value;
  }
}
