package tally.worker.instrument.jdk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Rules;
import tally.worker.instrument.jdk.Bans.Breach;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.instrument.tables.MemberTable;
import tally.worker.instrument.tables.MemberTreatment;

/** Looks a member up in all the tables, under one exercise's rules. */
final class MemberRules {
  static final MemberTable PRICES = new MemberTable("prices.txt");
  static final MemberTable PINS = new MemberTable("pins.txt");

  private final JdkAccess access;
  private final Bans bans;
  private final @Nullable MemberTable reading;
  private final @Nullable MemberTable program;
  private final Map<String, Ruling> known = new HashMap<>();

  /**
   * All that is to be done about one member.
   *
   * @param refusal the message when the member is closed to solutions
   */
  record Ruling(
      @Nullable String refusal, List<Breach> breaches, MemberTreatment treatment, boolean priced) {
    boolean leavesAlone() {
      return refusal == null && priced && breaches.isEmpty() && treatment.isEmpty();
    }
  }

  MemberRules(Rules rules) {
    access = new JdkAccess(rules.allowed());
    bans = new Bans(rules.banned());
    reading = rules.readsFiles() ? new MemberTable("reading.txt") : null;
    program = rules.runsMain() ? new MemberTable("program.txt") : null;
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
    String guard = program == null ? null : program.entryFor(member);
    String objection = guard == null ? access.objection(member) : null;
    guard = objection == null || reading == null ? guard : reading.entryFor(member);
    if ((objection != null && guard == null) || member.isField()) {
      String refusal = objection == null ? null : member.shown() + " is not allowed. " + objection;
      return new Ruling(refusal, List.of(), MemberTreatment.parse(""), true);
    }
    String price = PRICES.entryFor(member);
    String pin = guard == null ? PINS.entryFor(member) : guard;
    MemberTreatment treatment =
        MemberTreatment.parse((price == null ? "" : price) + ";" + (pin == null ? "" : pin));
    return new Ruling(null, bans.brokenBy(member), treatment, price != null || pin != null);
  }
}
