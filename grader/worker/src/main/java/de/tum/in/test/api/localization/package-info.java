/** A stand-in for the annotation with which Ares chooses a language. */
package de.tum.in.test.api.localization;
