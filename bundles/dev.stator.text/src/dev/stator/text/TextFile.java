package dev.stator.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small file's characters, with the encoding that writes them back unchanged. */
public record TextFile(Path path, String text, Encoding encoding) {
    /** Reads at most {@code limit} bytes, so that a huge or endless file is refused at once. */
    public static TextFile read(Path path, int limit) throws BadInputException {
        try (InputStream stream = Files.newInputStream(path)) {
            return read(path, stream, limit);
        } catch (IOException e) {
            throw new BadInputException(path, e);
        }
    }

    /** For a version that is not on the disk. The path is only its name. */
    public static TextFile read(Path path, InputStream stream, int limit) throws BadInputException {
        try {
            byte[] bytes = stream.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new BadInputException(path, Position.START, tooLarge(limit));
            }
            Encoding encoding = Encoding.detect(new ByteArrayInputStream(bytes));
            return new TextFile(path, decode(path, bytes, encoding), encoding);
        } catch (IOException e) {
            throw new BadInputException(path, e);
        }
    }

    public static String tooLarge(int limit) {
        return "the file is over the limit of " + Numbers.format(limit / (1024.0 * 1024)) + " MB";
    }

    private static String decode(Path path, byte[] bytes, Encoding encoding) throws BadInputException {
        int start = encoding.prefix().length;
        CharBuffer characters = CharBuffer.allocate(bytes.length);
        boolean failed = encoding.charset()
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes, start, bytes.length - start), characters, true)
                .isError();
        String text = characters.flip().toString();
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new BadInputException(path, new Lines(text).position(zero), "this is a binary file, not text");
        }
        if (failed) {
            throw new BadInputException(
                    path,
                    new Lines(text).position(text.length()),
                    "this is not " + encoding.charset() + " text; the file is binary or damaged");
        }
        return text;
    }

    public void replaceWith(String newText) throws BadInputException {
        try (AtomicFile file = new AtomicFile(path)) {
            file.stream().write(encoding.encode(newText));
            file.commit();
        } catch (IOException e) {
            throw new BadInputException(path, e);
        }
    }
}
