package de.tum.in.test.api;

/** What {@link WhitelistPath} allows in Ares. */
public enum PathActionLevel {
  READ,
  READLINK,
  WRITE,
  DELETE,
  EXECUTE
}
