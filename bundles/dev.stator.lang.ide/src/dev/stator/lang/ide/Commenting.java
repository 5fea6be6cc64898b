package dev.stator.lang.ide;

import dev.stator.lang.edit.Edit;
import dev.stator.lang.problem.Span;
import dev.stator.text.Lines;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Toggles line comments. */
public final class Commenting {
    private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*+(// ?|(?=\\S))");

    private Commenting() {}

    /** Comments out the lines that the selection touches, or brings them back if they all are comments. */
    public static List<Edit> toggle(String text, Span selection) {
        var lines = new Lines(text);
        int start = lines.start(lines.position(selection.offset()).line());
        int end = Math.max(selection.end(), selection.offset() + 1);
        List<MatchResult> found = LINE.matcher(text)
                .region(start, text.length())
                .results()
                .takeWhile(line -> line.start() < end)
                .toList();
        boolean allComments = found.stream().noneMatch(line -> line.group(1).isEmpty());
        return found.stream()
                .map(line -> allComments
                        ? Edit.delete(Span.between(line.start(1), line.end(1)))
                        : Edit.insert(line.start(1), "// "))
                .toList();
    }
}
