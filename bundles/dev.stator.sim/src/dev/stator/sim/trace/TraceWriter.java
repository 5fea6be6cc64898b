package dev.stator.sim.trace;

import java.io.IOException;

/** Takes a trace row by row, so that its length costs no memory. */
public interface TraceWriter {
    /** The values are those of the probes, in order. The array is used again for the next row. */
    void row(long millis, double[] values) throws IOException;

    /** Writes whatever is still missing, and flushes. */
    void finish() throws IOException;
}
