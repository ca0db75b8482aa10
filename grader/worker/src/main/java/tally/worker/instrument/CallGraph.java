package tally.worker.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.bytecode.ClassHierarchy;
import tally.worker.runtime.meter.CodeMap;

/**
 * Finds the methods that may recurse. It errs towards yes, which costs only a little tracing:
 * whoever makes a lambda, or an object that the JDK could call back, is taken to call it.
 */
final class CallGraph {
  private final ClassHierarchy hierarchy;
  private final Map<MethodKey, Integer> ids = new LinkedHashMap<>();
  private final Map<String, List<MethodKey>> byName = new HashMap<>();
  private final Map<String, List<Integer>> callbacks = new HashMap<>();
  private final Map<String, List<Handle>> lambdas = new HashMap<>();
  private final Cycles cycles;

  CallGraph(List<ClassNode> classes, ClassHierarchy hierarchy) {
    this.hierarchy = hierarchy;
    List<MethodNode> methods = new ArrayList<>();
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        index(type, method);
        methods.add(method);
      }
    }
    List<List<Integer>> edges = new ArrayList<>();
    for (MethodNode method : methods) {
      edges.add(callees(method));
    }
    cycles = new Cycles(edges);
  }

  int cycles() {
    return cycles.count();
  }

  int cycleOf(MethodKey method) {
    Integer id = ids.get(method);
    // The meter leaves a constructor around its call to super, which would cut a tree in two.
    return id == null || method.name().startsWith("<") ? CodeMap.NONE : cycles.of(id);
  }

  private void index(ClassNode type, MethodNode method) {
    MethodKey key = MethodKey.of(type, method);
    int id = ids.size();
    ids.put(key, id);
    byName.computeIfAbsent(method.name, unused -> new ArrayList<>()).add(key);
    boolean overrides =
        (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0
            && !method.name.equals("<init>");
    if (overrides && extendsTheJdk(type.name)) {
      callbacks.computeIfAbsent(type.name, unused -> new ArrayList<>()).add(id);
    }
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode lambda
          && lambda.bsmArgs.length > 1
          && lambda.bsmArgs[1] instanceof Handle body) {
        lambdas.computeIfAbsent(lambda.name, unused -> new ArrayList<>()).add(body);
      }
    }
  }

  private boolean extendsTheJdk(String type) {
    for (String ancestor : hierarchy.ancestors(type)) {
      if (!hierarchy.contains(ancestor)
          && !ancestor.equals("java/lang/Object")
          && !ancestor.equals("java/lang/Record")) {
        return true;
      }
    }
    return false;
  }

  private List<Integer> callees(MethodNode method) {
    List<Integer> callees = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call) {
        int opcode = call.getOpcode();
        boolean virtual = opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
        addTargets(call.owner, call.name, call.desc, virtual, callees);
        if (opcode == Opcodes.INVOKEINTERFACE) {
          lambdas.getOrDefault(call.name, List.of()).forEach(body -> addTargets(body, callees));
        } else if (call.name.equals("<init>")) {
          for (String ancestor : hierarchy.ancestors(call.owner)) {
            callees.addAll(callbacks.getOrDefault(ancestor, List.of()));
          }
        }
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        for (Object argument : dynamic.bsmArgs) {
          if (argument instanceof Handle body) {
            addTargets(body, callees);
          }
        }
      }
    }
    return callees;
  }

  private void addTargets(Handle handle, List<Integer> callees) {
    int tag = handle.getTag();
    boolean virtual = tag == Opcodes.H_INVOKEVIRTUAL || tag == Opcodes.H_INVOKEINTERFACE;
    addTargets(handle.getOwner(), handle.getName(), handle.getDesc(), virtual, callees);
  }

  private void addTargets(
      String owner, String name, String descriptor, boolean virtual, List<Integer> callees) {
    for (MethodKey target : byName.getOrDefault(name, List.of())) {
      if (target.descriptor().equals(descriptor)
          && (hierarchy.ancestors(owner).contains(target.owner())
              || (virtual && hierarchy.ancestors(target.owner()).contains(owner)))) {
        callees.add(ids.get(target));
      }
    }
  }
}
