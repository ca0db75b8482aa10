package tally.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import tally.api.Generator;
import tally.api.Generators;

/** Sets of two or more points, each laid out to expose one kind of fault. */
final class PointLayouts {
  static final Generator<Point[]> ALL =
      Generator.<Point[]>of("random", (random, n) -> scattered(random, n, 1))
          .and("tiny", (random, n) -> scattered(random, n, 1e7))
          .and("vast", (random, n) -> scattered(random, n, n / 1e7))
          .and("crowded strip", (random, n) -> crowdedStrip(random, n, n / 2))
          .and("wide pair", (random, n) -> widePair(random, n, n / 2))
          .and("crowded inner strip", (random, n) -> crowdedStrip(random, n, innerCut(random, n)))
          .and("wide inner pair", (random, n) -> widePair(random, n, innerCut(random, n)))
          .and("nearly vertical", (random, n) -> upright(random, n, 0.5))
          .and("vertical line", (random, n) -> upright(random, n, 0))
          .and("cross", PointLayouts::cross)
          .and("three columns", PointLayouts::columns)
          .and("one repeat", PointLayouts::oneRepeat)
          .shrinkingWhere(points -> points.length >= 2);

  /** Points of every shape. Many share an x, and some coincide. */
  static final Generator<Point[]> SHAPES =
      Generators.points(-100_000, 100_000)
          .map(pairs -> Stream.of(pairs).map(it -> new Point(it[0], it[1])).toArray(Point[]::new))
          .shrinkingWhere(points -> points.length >= 2);

  static final Generator<Point[]> DISTINCT_SHAPES = SHAPES.map(PointLayouts::movedApart);

  private PointLayouts() {}

  /** Raises each point by another fraction, which keeps a vertical line vertical. */
  private static Point[] movedApart(Point[] points) {
    Point[] moved = new Point[points.length];
    Arrays.setAll(moved, i -> new Point(points[i].x(), points[i].y() + (double) i / moved.length));
    return moved;
  }

  /** Whole numbers over a divisor, which print briefly. No two points share an x. */
  private static Point[] scattered(Random random, int n, double divisor) {
    return shuffled(
        random,
        n,
        i -> {
          int x = 100 * i + random.nextInt(100) - 50 * n;
          int y = random.nextInt(100 * n) - 50 * n;
          return new Point(x / divisor, y / divisor);
        });
  }

  /** The closest pair straddles the cut, and a point of each side lies between them in y. */
  private static Point[] crowdedStrip(Random random, int n, int cut) {
    double lean = random.nextBoolean() ? 1 : -1;
    return amidOthers(
        random,
        n,
        cut,
        new Point(-lean, 0),
        new Point(lean, 96 + random.nextInt(4)),
        new Point(-92, 45 + random.nextInt(4)),
        new Point(92, 50 + random.nextInt(4)));
  }

  /** One of the closest pair is almost at the edge of the strip. */
  private static Point[] widePair(Random random, int n, int cut) {
    double side = random.nextBoolean() ? 1 : -1;
    return amidOthers(
        random,
        n,
        cut,
        new Point(side, 0),
        new Point(-96 * side, random.nextInt(21) - 10),
        new Point(2 * side, 100),
        new Point(-side, 300));
  }

  /** How many points lie left of a cut that the second or third level of calls makes. */
  private static int innerCut(Random random, int n) {
    int parts = random.nextBoolean() ? 4 : 8;
    return n * (1 + 2 * random.nextInt(parts / 2)) / parts;
  }

  /**
   * Puts a figure at a cut, give or take a point since halves can be cut in several ways. Scales
   * below and above 1 expose a distance that is mixed up with its square.
   */
  private static Point[] amidOthers(Random random, int n, int cut, Point... figure) {
    int onLeft = cut - figure.length / 2 + random.nextInt(3) - 1;
    double scale = random.nextBoolean() ? 1 : 1.0 / 1024;
    return shuffled(
        random,
        n,
        i -> {
          int rank = i - figure.length;
          double x = rank < onLeft ? -400 - 200 * rank : 400 + 200 * (rank - onLeft);
          Point point = rank < 0 ? figure[i] : new Point(x, random.nextInt(2000) - 1000);
          return new Point(scale * point.x(), scale * point.y());
        });
  }

  /** Narrower than any distance, so that every point is in every strip. */
  private static Point[] upright(Random random, int n, double width) {
    return shuffled(random, n, i -> new Point(5 + width * random.nextDouble(), along(random, i)));
  }

  /**
   * Defeats a scan along either axis: half of the points lie between the closest pair in x, and the
   * rest in y.
   */
  private static Point[] cross(Random random, int n) {
    double lean = random.nextBoolean() ? 1 : -1;
    Point[] pair = {new Point(-0.5, -0.5 * lean), new Point(0.5, 0.5 * lean)};
    return shuffled(
        random,
        n,
        i -> {
          double along = along(random, i) * (i % 4 < 2 ? 1 : -1);
          double aside = (i - n / 2) / (2.0 * n);
          return i < 2 ? pair[i] : i % 2 == 0 ? new Point(aside, along) : new Point(along, aside);
        });
  }

  private static Point[] columns(Random random, int n) {
    return shuffled(random, n, i -> new Point(3 * random.nextInt(3), along(random, i)));
  }

  private static Point[] oneRepeat(Random random, int n) {
    Point[] points = scattered(random, n, 1);
    Point twin = random.nextBoolean() ? points[0] : medianByX(points);
    int other = points[n - 1] == twin ? 0 : n - 1;
    points[other] = new Point(twin.x(), twin.y());
    return shuffled(random, n, i -> points[i]);
  }

  private static Point medianByX(Point[] points) {
    List<Point> byX = new ArrayList<>(List.of(points));
    byX.sort((p, q) -> Double.compare(p.x(), q.x()));
    return byX.get(points.length / 2);
  }

  /** The i-th position on a line, with uneven gaps of at least 2. */
  private static double along(Random random, int i) {
    return (10_000 * i + random.nextInt(8000)) / 1000.0;
  }

  private static Point[] shuffled(Random random, int n, IntFunction<Point> point) {
    Point[] points = new Point[n];
    Arrays.setAll(points, point);
    Collections.shuffle(Arrays.asList(points), random);
    return points;
  }
}
