package tally.protocol.exercise;

import java.util.List;

/**
 * What solutions may call.
 *
 * @param allowed packages, classes or members that are opened beyond the default
 */
public record Rules(List<Ban> banned, List<String> allowed) {}
