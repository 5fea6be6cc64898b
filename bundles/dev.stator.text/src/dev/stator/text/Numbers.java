package dev.stator.text;

import java.math.BigDecimal;

/** Numbers as text: with a point in every locale, and reading back to the same value. */
public final class Numbers {
    private static final double PLAIN_BELOW = 1e15;
    private static final double PLAIN_FROM = 1e-6;

    private Numbers() {}

    /** A value that is exactly a 32-bit float is written as that float: 0.1, not 0.10000000149. */
    public static String format(double value) {
        double size = Math.abs(value);
        if (value == Math.rint(value) && size < PLAIN_BELOW) {
            return Long.toString((long) value);
        }
        String digits = (float) value == value ? Float.toString((float) value) : Double.toString(value);
        if (digits.indexOf('E') < 0) {
            return digits;
        }
        return size >= PLAIN_FROM && size < PLAIN_BELOW
                ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
                : digits.replace(".0E", "E").replace('E', 'e');
    }

    /** Rounds to a whole number, with halves going away from zero. */
    public static double round(double value) {
        double whole = Math.floor(Math.abs(value) + 0.5);
        return value < 0 ? 0 - whole : whole;
    }

    /** A count with its noun: "1 block", "3 blocks". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
