package de.tum.in.test.api;

/** How Ares reads the argument of {@link WhitelistPath}. */
public enum PathType {
  EXACT,
  STARTS_WITH,
  GLOB,
  GLOB_ABSOLUTE,
  REGEX,
  REGEX_ABSOLUTE
}
