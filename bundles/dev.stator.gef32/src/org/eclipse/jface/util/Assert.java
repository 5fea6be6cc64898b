package org.eclipse.jface.util;

/** The checks that GEF 3.2 expects under this name, which JFace no longer has. As a fragment, only GEF sees them. */
public final class Assert {
    private Assert() {}

    public static void isNotNull(Object value) {
        isNotNull(value, "");
    }

    public static void isNotNull(Object value, String message) {
        isTrue(value != null, "null argument: " + message);
    }

    public static boolean isTrue(boolean condition) {
        return isTrue(condition, "");
    }

    public static boolean isTrue(boolean condition, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(condition, message);
    }
}
