package dev.stator.sim.input;

import dev.stator.text.BadInputException;
import java.io.Closeable;
import java.io.IOException;

/** Sets the inputs of a simulation as its time passes. */
public interface InputFeed extends Closeable {
    InputFeed NONE = millis -> {};

    /** Applies all changes up to and including this time. */
    void applyUntil(long millis) throws BadInputException;

    @Override
    default void close() throws IOException {}
}
