package pek.bench;

/** A geometric mean. */
final class Mean {
  private double logarithms;
  private int count;

  void add(double ratio) {
    logarithms += Math.log(ratio);
    count++;
  }

  double value() {
    return Math.exp(logarithms / count);
  }
}
