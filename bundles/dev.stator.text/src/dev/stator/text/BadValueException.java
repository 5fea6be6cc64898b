package dev.stator.text;

import java.util.Optional;

/** A name, a number or a choice that a user has given, and that cannot be taken. The message says why. */
public final class BadValueException extends Exception {
    private static final long serialVersionUID = 1L;

    public BadValueException(String message) {
        // Without a stack trace: this is an answer to the user, not a fault.
        super(message, null, false, false);
    }

    public static void refuse(Optional<String> objection) throws BadValueException {
        if (objection.isPresent()) {
            throw new BadValueException(objection.get());
        }
    }
}
