package tally.engine.report.html;

import java.util.ArrayList;
import java.util.List;

/** A logarithmic axis that puts the values {@code low} and {@code high} at two coordinates. */
record LogAxis(double low, double high, double from, double to) {
  private static final String[] THOUSANDS = {"", " k", " M", " G", " T", " P", " E"};

  record Tick(String at, String label) {}

  /** An axis that starts and ends on powers of ten. */
  static LogAxis decades(double least, double most, double from, double to) {
    double low = Math.floor(Math.log10(least));
    double high = Math.max(low + 1, Math.ceil(Math.log10(most)));
    return new LogAxis(Math.pow(10, low), Math.pow(10, high), from, to);
  }

  double place(double value) {
    return from + (to - from) * Math.log(value / low) / Math.log(high / low);
  }

  String at(double value) {
    return coordinate(place(value));
  }

  List<Tick> decadeTicks() {
    int first = (int) Math.round(Math.log10(low));
    int last = (int) Math.round(Math.log10(high));
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power += (last - first) / 8 + 1) {
      String label = "100".substring(0, power % 3 + 1) + THOUSANDS[power / 3];
      ticks.add(new Tick(at(Math.pow(10, power)), label));
    }
    return ticks;
  }

  /** To a tenth, with a full stop in every locale. */
  static String coordinate(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
