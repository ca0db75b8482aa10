package tally.engine.text;

/** Whether the day or the month comes first in a date such as 3/2/2026. */
public enum DateOrder {
  DMY,
  MDY
}
