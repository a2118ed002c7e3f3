package dev.xmlsetup.processor.schema;

/**
 * How often something stands in a valid element. A count of {@link #MANY} stands for all higher
 * ones too.
 */
record Occurs(int least, int most) {
  static final int MANY = 2;
  static final Occurs NEVER = new Occurs(0, 0);
  static final Occurs ONCE = new Occurs(1, 1);

  Occurs {
    least = Math.min(MANY, least);
    most = Math.min(MANY, most);
  }

  Occurs plus(Occurs other) {
    return new Occurs(least + other.least, most + other.most);
  }

  Occurs or(Occurs other) {
    return new Occurs(Math.min(least, other.least), Math.max(most, other.most));
  }

  Occurs times(Occurs other) {
    return new Occurs(least * other.least, most * other.most);
  }
}
