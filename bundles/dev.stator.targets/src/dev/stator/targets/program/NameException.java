package dev.stator.targets.program;

/** A name that does not stand for what it is used as. The message says why. */
public final class NameException extends Exception {
    public NameException(String message) {
        // Without a stack trace: this is an answer to the user, not a fault.
        super(message, null, false, false);
    }
}
