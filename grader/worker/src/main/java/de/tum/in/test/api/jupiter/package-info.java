/** Stand-ins for the annotations with which Ares marks public and hidden tests. */
package de.tum.in.test.api.jupiter;
