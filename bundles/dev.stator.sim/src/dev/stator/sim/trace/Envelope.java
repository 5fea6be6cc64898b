package dev.stator.sim.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A curve of any length in fixed memory. Each slice of time keeps its first, lowest, highest and last point, so that a
 * pulse of one cycle survives.
 */
final class Envelope {
    /** A value and its time. */
    record Sample(long millis, double value) {}

    private final long sliceMillis;
    private final List<Sample> kept = new ArrayList<>();
    private final long[] times = new long[4];
    private final double[] values = new double[4];
    private long slice = -1;

    Envelope(long durationMillis, int slices) {
        sliceMillis = durationMillis / slices + 1;
    }

    void add(long millis, double value) {
        if (millis / sliceMillis != slice) {
            keepSlice();
            slice = millis / sliceMillis;
            Arrays.fill(times, millis);
            Arrays.fill(values, value);
        }
        if (value < values[1]) {
            put(1, millis, value);
        }
        if (value > values[2]) {
            put(2, millis, value);
        }
        put(3, millis, value);
    }

    private void put(int place, long millis, double value) {
        times[place] = millis;
        values[place] = value;
    }

    private void keepSlice() {
        if (slice >= 0) {
            IntStream.range(0, times.length)
                    .mapToObj(i -> new Sample(times[i], values[i]))
                    .distinct()
                    .sorted(Comparator.comparingLong(Sample::millis))
                    .filter(sample ->
                            kept.isEmpty() || kept.get(kept.size() - 1).value() != sample.value())
                    .forEach(kept::add);
        }
    }

    /** Ends the curve, and gives the points at which it changes. */
    List<Sample> changes() {
        keepSlice();
        slice = -1;
        return List.copyOf(kept);
    }
}
