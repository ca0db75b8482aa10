/** How f stands to g: f = o(g), f = Θ(g) or f = ω(g). */
public enum Relation {
  LITTLE_O,
  THETA,
  LITTLE_OMEGA
}
