package dev.stator.diagram.sheet;

import dev.stator.lang.Checked;
import dev.stator.text.AtomicFile;
import dev.stator.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Saves a program's diagram as a file. The command line and the IDE both use it. */
public final class Export {
    private Export() {}

    /** As SVG or PDF, by the file's extension. Requires a text that can be drawn. */
    public static void save(Checked checked, Path file) throws BadInputException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".svg") && !name.endsWith(".pdf")) {
            throw new BadInputException(file, "the name of a diagram must end in .svg or .pdf");
        }
        try (var saved = new AtomicFile(file)) {
            saved.stream()
                    .write(
                            name.endsWith(".svg")
                                    ? SvgPainter.paint(Sheet.whole(checked))
                                    : PdfPainter.paint(Sheet.pages(checked)));
            saved.commit();
        } catch (IOException e) {
            throw new BadInputException(file, e);
        }
    }
}
