package tally.worker.instrument.jdk;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Ban;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.instrument.tables.MemberTable;
import tally.worker.instrument.tables.PriceFormula;

/** Finds the bans that a call breaks, directly or by one of the routes in routes.txt. */
final class Bans {
  static final MemberTable ROUTES = new MemberTable("routes.txt");

  private final List<Resolved> bans = new ArrayList<>();

  /**
   * A ban that applies to a call.
   *
   * @param receiver it applies only when the object called is one of these
   * @param bits the size that is held against the ban's {@code aboveBits}; null when no size helps
   * @param sparesOwn whether a submitted collection, which only inherits the method, may call it
   */
  record Breach(
      Ban ban, Class<?> receiver, @Nullable PriceFormula bits, String reason, boolean sparesOwn) {}

  private record Resolved(Ban ban, JdkName name, Set<String> jobs) {}

  /** One clause of a row: {@code is sorting}, or {@code uses multiplying by bits(b)}. */
  private record Route(boolean defining, String job, @Nullable String bits) {}

  Bans(List<Ban> banned) {
    for (Ban ban : banned) {
      JdkName name = JdkName.parse(ban.call());
      if (name != null) {
        bans.add(new Resolved(ban, name, jobsOf(name)));
      }
    }
  }

  List<Breach> brokenBy(JdkMember call) {
    List<Breach> breaches = new ArrayList<>();
    for (Resolved resolved : bans) {
      Breach breach = breach(resolved, call);
      if (breach != null) {
        breaches.add(breach);
      }
    }
    return breaches;
  }

  private static @Nullable Breach breach(Resolved resolved, JdkMember call) {
    Ban ban = resolved.ban();
    JdkName name = resolved.name();
    if (name.member() == null && computesNothing(call)) {
      return null;
    }
    for (Route route : routes(call)) {
      if (resolved.jobs().contains(route.job())) {
        String reason = name.covers(call) ? "" : ", as a form of " + ban.call();
        return new Breach(ban, Object.class, bits(ban, call, route.bits()), reason, false);
      }
    }
    if (name.covers(call)) {
      // A base class such as AbstractList stores nothing, so it is banned only by its own name.
      boolean sparesOwn = name.member() == null && name.type().isInterface() && isContainer(call);
      boolean extendsBase =
          call.isConstructor() && Modifier.isAbstract(call.owner().getModifiers());
      return sparesOwn && extendsBase
          ? null
          : new Breach(ban, Object.class, bits(ban, call, null), "", sparesOwn);
    }
    if (name.type() == Math.class
        && call.owner() == StrictMath.class
        && (name.member() == null || call.name().equals(name.member()))) {
      return new Breach(
          ban, Object.class, bits(ban, call, null), ", as a form of " + ban.call(), false);
    }
    // LinkedList.get is also reached as List.get, which only the running code can tell.
    boolean throughSupertype =
        call.name().equals(name.member())
            && !call.isStatic()
            && !call.isConstructor()
            && call.owner().isAssignableFrom(name.type());
    return throughSupertype
        ? new Breach(ban, name.type(), bits(ban, call, null), ", as a form of " + ban.call(), false)
        : null;
  }

  private static boolean isContainer(JdkMember call) {
    return Collection.class.isAssignableFrom(call.owner())
        || Map.class.isAssignableFrom(call.owner());
  }

  /** A ban on a class spares these, so that a stray constant or a print does not break it. */
  private static boolean computesNothing(JdkMember call) {
    String name = call.name();
    return Set.of("toString", "hashCode", "equals", "getClass").contains(name)
        || (call.owner().getPackageName().equals("java.math")
            && (Set.of("valueOf", "compareTo", "signum").contains(name)
                || name.endsWith("Value")
                || name.endsWith("ValueExact")));
  }

  private static @Nullable PriceFormula bits(Ban ban, JdkMember call, @Nullable String formula) {
    if (formula != null) {
      return PriceFormula.parse(formula);
    }
    if (ban.aboveBits() <= 0) {
      return null;
    }
    boolean hasReceiver = !call.isStatic() && !call.isConstructor();
    return PriceFormula.parse(hasReceiver ? "min(bits(this), fewestBits(all))" : "fewestBits(all)");
  }

  private static Set<String> jobsOf(JdkName name) {
    Set<String> jobs = new HashSet<>();
    boolean byConstructor = name.member() == null || JdkMember.CONSTRUCTOR.equals(name.member());
    List<JdkMember> members =
        byConstructor
            ? List.of(new JdkMember(name.type(), JdkMember.CONSTRUCTOR, "()V", false))
            : name.methods();
    for (JdkMember member : members) {
      addJobs(member, jobs);
    }
    if (name.member() == null) {
      for (Method method : name.type().getDeclaredMethods()) {
        // A ban on Arrays bans sorting. A ban on ArrayList, which also has a sort, does not.
        if (Modifier.isStatic(method.getModifiers()) || name.type() == BigInteger.class) {
          addJobs(JdkMember.of(name.type(), method), jobs);
        }
      }
    }
    return jobs;
  }

  private static void addJobs(JdkMember member, Set<String> jobs) {
    for (Route route : routes(member)) {
      if (route.defining()) {
        jobs.add(route.job());
      }
    }
  }

  private static List<Route> routes(JdkMember member) {
    String entry = ROUTES.entryFor(member);
    List<Route> routes = new ArrayList<>();
    for (String clause : entry == null ? new String[0] : entry.split(";")) {
      String[] words = clause.strip().split(" ", 4);
      routes.add(new Route(words[0].equals("is"), words[1], words.length > 3 ? words[3] : null));
    }
    return routes;
  }
}
