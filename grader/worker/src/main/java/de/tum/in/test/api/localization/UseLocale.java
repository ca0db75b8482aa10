package de.tum.in.test.api.localization;

/** Chooses the language of Ares's messages, and the default locale. It has no effect. */
public @interface UseLocale {
  String value();
}
