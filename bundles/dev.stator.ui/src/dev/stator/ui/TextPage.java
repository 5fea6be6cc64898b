package dev.stator.ui;

/** An editor whose text is one of its pages. */
@FunctionalInterface
public interface TextPage {
    /** Brings the text to the front, unless it is in sight already. */
    void showText();
}
