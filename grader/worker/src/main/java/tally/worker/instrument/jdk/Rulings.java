package tally.worker.instrument.jdk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Rules;
import tally.worker.instrument.jdk.Bans.Breach;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.instrument.tables.Table;
import tally.worker.instrument.tables.Treatment;

/** Looks a member up in all the tables, under one exercise's rules. */
final class Rulings {
  static final Table PRICES = new Table("prices.txt");
  static final Table PINS = new Table("pins.txt");

  private final Access access;
  private final Bans bans;
  private final Map<String, Ruling> known = new HashMap<>();

  /**
   * All that is to be done about one member.
   *
   * @param refusal the message when the member is closed to solutions
   */
  record Ruling(
      @Nullable String refusal, List<Breach> breaches, Treatment treatment, boolean priced) {
    boolean leavesAlone() {
      return refusal == null && priced && breaches.isEmpty() && treatment.isEmpty();
    }
  }

  Rulings(Rules rules) {
    access = new Access(rules.allowed());
    bans = new Bans(rules.banned());
  }

  Ruling on(JdkMember member) {
    String key = member.owner().getName() + "." + member.name() + member.descriptor();
    Ruling ruling = known.get(key);
    if (ruling == null) {
      ruling = decide(member);
      known.put(key, ruling);
    }
    return ruling;
  }

  private Ruling decide(JdkMember member) {
    String objection = access.objection(member);
    if (objection != null || member.isField()) {
      String refusal = objection == null ? null : member.shown() + " is not allowed. " + objection;
      return new Ruling(refusal, List.of(), Treatment.parse(""), true);
    }
    String price = PRICES.entryFor(member);
    String pin = PINS.entryFor(member);
    Treatment treatment =
        Treatment.parse((price == null ? "" : price) + ";" + (pin == null ? "" : pin));
    return new Ruling(null, bans.brokenBy(member), treatment, price != null || pin != null);
  }
}
