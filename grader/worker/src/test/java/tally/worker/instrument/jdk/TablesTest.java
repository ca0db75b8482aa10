package tally.worker.instrument.jdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.exercise.Ban;
import tally.protocol.exercise.Rules;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.instrument.tables.MemberTable;

/** Holds the tables against the JDK that runs the test. */
@Tag("jdk25")
class TablesTest {
  private static final List<MemberTable> TABLES =
      List.of(MemberRules.PRICES, MemberRules.PINS, JdkAccess.TABLE, Bans.ROUTES);

  private static final String FULLY_PRICED =
      """
      Arrays Collections Iterable Collection List ArrayList LinkedList Vector Stack Queue Deque
      ArrayDeque PriorityQueue Set HashSet LinkedHashSet SortedSet NavigableSet TreeSet Map HashMap
      LinkedHashMap IdentityHashMap WeakHashMap Hashtable EnumMap SortedMap NavigableMap TreeMap
      ConcurrentHashMap ConcurrentSkipListMap ConcurrentSkipListSet ConcurrentLinkedQueue
      ConcurrentLinkedDeque CopyOnWriteArrayList CopyOnWriteArraySet BitSet CharSequence String
      StringBuilder StringBuffer Stream IntStream LongStream DoubleStream Collectors BigInteger
      BigDecimal\
      """;

  @Test
  void everyPublicMethodOfTheWorkingClassesHasItsOwnPrice() {
    Set<String> unpriced = new TreeSet<>();
    for (String name : FULLY_PRICED.split("\\s+")) {
      Class<?> type = JdkName.parse(name).type();
      assertThat(MemberRules.PRICES.entryFor(new JdkMember(type, "unheardOf", "()V", false)))
          .as("a catch-all row for " + name)
          .isNull();
      methodsOf(type).stream()
          .filter(member -> MemberRules.PRICES.entryFor(member) == null)
          .forEach(member -> unpriced.add(member.shown() + member.descriptor()));
    }
    assertThat(unpriced).isEmpty();
  }

  @Test
  void everyCallThatTheTablesMentionIsRewrittenToValidBytecode() throws Exception {
    List<Ban> bans =
        Stream.of("multiply", "divide", "gcd", "sqrt", "pow", "modPow", "add", "valueOf")
            .map(name -> new Ban("BigInteger." + name, 64))
            .toList();
    Set<String> names = new TreeSet<>(List.of(FULLY_PRICED.split("\\s+")));
    TABLES.forEach(table -> names.addAll(table.rowsByHeading().keySet()));
    List<ClassNode> callers =
        names.stream()
            .map(name -> JdkName.parse(name.replace('$', '.')))
            .filter(Objects::nonNull)
            .map(JdkName::type)
            .distinct()
            .map(TablesTest::callerOfAll)
            .toList();
    assertThat(callers).hasSizeGreaterThan(200);

    List<String> faults = new ArrayList<>();
    for (ClassNode caller : callers) {
      try {
        LibraryCalls.rewrite(List.of(caller), new Rules(bans, List.of(), false, false), null);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        caller.accept(writer);
        Class.forName(caller.name, true, new ByteLoader(Map.of(caller.name, writer.toByteArray())));
        assertCallsExist(caller);
      } catch (IllegalArgumentException | LinkageError | AssertionError fault) {
        faults.add(caller.name + ": " + fault.toString().lines().findFirst().orElseThrow());
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void everyHeadingAndPatternNamesSomethingInTheJdk() {
    assumeTrue(Runtime.version().feature() >= 25, "the tables name members that JDK 17 lacks");
    Set<String> unmatched = new TreeSet<>();
    for (MemberTable table : TABLES) {
      Set<MemberTable.Row> rows = new HashSet<>();
      Set<MemberTable.Row> matched = new HashSet<>();
      table
          .rowsByHeading()
          .forEach(
              (heading, own) -> {
                Class<?> type = JdkMember.classNamed(heading.replace("+", ""));
                if (type == null && !JdkAccess.isPackage(heading)) {
                  unmatched.add(heading);
                } else if (type != null) {
                  List<JdkMember> members = everythingIn(type);
                  rows.addAll(own);
                  own.stream()
                      .filter(row -> members.stream().anyMatch(row::matches))
                      .forEach(matched::add);
                }
              });
      rows.removeAll(matched);
      rows.forEach(row -> unmatched.add(row.toString()));
    }
    assertThat(unmatched).isEmpty();
  }

  /** The verifier does not look for the overloads that "with" and "as" name. */
  private static void assertCallsExist(ClassNode caller) {
    for (MethodNode method : caller.methods) {
      for (var instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call
            && call.owner.startsWith("java/")
            && !method.name.endsWith("$" + (call.name + call.desc).hashCode())) {
          String name = call.name.equals("<init>") ? JdkMember.CONSTRUCTOR : call.name;
          assertThat(methodsOf(JdkInheritance.jdkClass(call.owner)))
              .as(call.owner + "." + name + call.desc)
              .anyMatch(
                  member -> member.name().equals(name) && member.descriptor().equals(call.desc));
        }
      }
    }
  }

  private static List<JdkMember> methodsOf(Class<?> type) {
    return Stream.concat(
            Arrays.stream(type.getMethods())
                .filter(
                    method -> type == Object.class || method.getDeclaringClass() != Object.class)
                .filter(method -> !isRedundantBridge(type, method)),
            Arrays.stream(type.getConstructors()))
        .map(member -> JdkMember.of(type, member))
        .toList();
  }

  /** Javac calls a bridge only where it stands for a method of a class that is not public. */
  private static boolean isRedundantBridge(Class<?> type, Method method) {
    return method.isBridge()
        && Arrays.stream(type.getMethods())
            .anyMatch(
                other ->
                    !other.isBridge()
                        && other.getName().equals(method.getName())
                        && other.getParameterCount() == method.getParameterCount());
  }

  private static List<JdkMember> everythingIn(Class<?> type) {
    List<JdkMember> members = new ArrayList<>(methodsOf(type));
    for (Method method : type.getDeclaredMethods()) {
      members.add(JdkMember.of(type, method));
    }
    for (Field field : type.getFields()) {
      members.add(new JdkMember(type, field.getName(), Type.getDescriptor(field.getType()), true));
    }
    return members;
  }

  private static ClassNode callerOfAll(Class<?> type) {
    ClassNode caller = new ClassNode();
    String name = "Calls_" + type.getName().replace('.', '_');
    caller.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
    String owner = Type.getInternalName(type);
    for (JdkMember member : methodsOf(type)) {
      if (member.isConstructor() && Modifier.isAbstract(type.getModifiers())) {
        continue;
      }
      List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(member.descriptor())));
      int opcode = type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
      Type returned = Type.getReturnType(member.descriptor());
      if (member.isConstructor()) {
        opcode = Opcodes.INVOKESPECIAL;
        returned = Type.getType(type);
      } else if (member.isStatic()) {
        opcode = Opcodes.INVOKESTATIC;
      } else {
        parameters.add(0, Type.getType(type));
      }
      String called = member.isConstructor() ? "<init>" : member.name();
      String label =
          member.name() + caller.methods.size() + "$" + (called + member.descriptor()).hashCode();
      String descriptor = Type.getMethodDescriptor(returned, parameters.toArray(new Type[0]));
      MethodNode method = new MethodNode(Opcodes.ACC_STATIC, label, descriptor, null, null);
      if (member.isConstructor()) {
        method.visitTypeInsn(Opcodes.NEW, owner);
        method.visitInsn(Opcodes.DUP);
      }
      Bridges.passOn(
          method,
          new MethodInsnNode(opcode, owner, called, member.descriptor(), type.isInterface()));
      caller.methods.add(method);
    }
    return caller;
  }
}
