package dev.stator.text;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes XML, and so SVG, in which a user's text stays text. */
public final class Markup {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();

    /** Begins an element. The attributes are names and values in turn. */
    public Markup open(String name, Object... attributes) {
        start(name, attributes).append(">\n");
        open.push(name);
        return this;
    }

    public Markup close() {
        out.append("</").append(open.pop()).append(">\n");
        return this;
    }

    public Markup empty(String name, Object... attributes) {
        start(name, attributes).append("/>\n");
        return this;
    }

    public Markup text(String name, String content, Object... attributes) {
        start(name, attributes)
                .append('>')
                .append(escape(content))
                .append("</")
                .append(name)
                .append(">\n");
        return this;
    }

    /** The document, with all elements closed. */
    public String finish() {
        while (!open.isEmpty()) {
            close();
        }
        return out.toString();
    }

    /** A coordinate, to a hundredth. */
    public static String coordinate(double value) {
        return Numbers.format(Math.round(value * 100) / 100.0);
    }

    private StringBuilder start(String name, Object... attributes) {
        out.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            String value =
                    attributes[i + 1] instanceof Double number ? coordinate(number) : attributes[i + 1].toString();
            out.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(value))
                    .append('"');
        }
        return out;
    }

    /** Characters that XML cannot hold at all become the replacement character. */
    public static String escape(String text) {
        var escaped = new StringBuilder();
        text.codePoints().forEach(character -> {
            boolean allowed = character >= ' '
                    ? character < 0xD800 || character > 0xDFFF && character < 0xFFFE || character > 0xFFFF
                    : character == '\n' || character == '\t';
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(allowed ? character : 0xFFFD);
            }
        });
        return escaped.toString();
    }
}
