/**
 * Stand-ins for annotations of the Ares test framework, under its names, so that tests written for
 * it compile unchanged. They come before any Ares jar in a course, whose extensions therefore never
 * run.
 */
package de.tum.in.test.api;
