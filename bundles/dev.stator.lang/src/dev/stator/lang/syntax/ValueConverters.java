package dev.stator.lang.syntax;

import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens into attribute values. Numbers stay as they were typed, so no conversion can fail. */
public class ValueConverters implements IValueConverterService {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");

    /** The text as a string of the language. */
    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\R", " ") + '"';
    }

    @Override
    public Object toValue(String text, String rule, INode node) {
        if (text == null) {
            return null;
        }
        // The parser qualifies the rule with the grammar's name.
        if (rule.endsWith("STRING")) {
            return text.length() < 2
                    ? ""
                    : ESCAPE.matcher(text.substring(1, text.length() - 1)).replaceAll("$1");
        }
        return text.replace(" ", "");
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? quote(value.toString()) : value.toString();
    }
}
