package dev.stator.targets.value;

/** A drive's floating-point arithmetic, in which infinity, NaN and subnormal numbers never appear. */
public final class Float32 {
    private Float32() {}

    /** Limits an overflow to the largest float, and makes an underflow 0. */
    public static float saturate(float value) {
        float size = Math.abs(value);
        if (size < Float.MIN_NORMAL) {
            return 0;
        }
        return size > Float.MAX_VALUE ? Math.copySign(Float.MAX_VALUE, value) : value;
    }

    public static float add(float a, float b) {
        return saturate(a + b);
    }

    public static float subtract(float a, float b) {
        return saturate(a - b);
    }

    public static float multiply(float a, float b) {
        return saturate(a * b);
    }

    /** Dividing by zero gives zero. */
    public static float divide(float a, float b) {
        return b == 0 ? 0 : saturate(a / b);
    }

    /** The upper limit is tried first, which matters when the two are crossed. */
    public static float limit(float value, float max, float min) {
        if (value > max) {
            return max;
        }
        return value < min ? min : value;
    }
}
