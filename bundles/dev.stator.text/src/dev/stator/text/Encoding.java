package dev.stator.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** How the characters of a file are stored, found from its bytes so that it can be written back the same way. */
public record Encoding(Charset charset, boolean byteOrderMark) {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    private static final String MARK = "\uFEFF";
    private static final int SAMPLE_BYTES = 4096;

    // UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own.
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** Reads the stream, to its end if need be: the only letter that is not UTF-8 may be in the last line. */
    public static Encoding detect(InputStream bytes) throws IOException {
        var stream = new PushbackInputStream(bytes, SAMPLE_BYTES);
        byte[] head = stream.readNBytes(SAMPLE_BYTES);
        for (Charset charset : MARKED) {
            byte[] mark = MARK.getBytes(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, true);
            }
        }
        if (hasZeroHighBytes(head, 1)) {
            return new Encoding(StandardCharsets.UTF_16LE, false);
        }
        if (hasZeroHighBytes(head, 0)) {
            return new Encoding(StandardCharsets.UTF_16BE, false);
        }
        stream.unread(head);
        try {
            new InputStreamReader(stream, StandardCharsets.UTF_8.newDecoder()).transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return new Encoding(WINDOWS_1252, false);
        }
    }

    /** In UTF-16, Latin letters, digits and spaces all have a zero in the same half. */
    private static boolean hasZeroHighBytes(byte[] head, int half) {
        int latin = 0;
        for (int i = 0; i + 1 < head.length; i += 2) {
            if (head[i + half] == 0 && head[i + 1 - half] != 0) {
                latin++;
            }
        }
        return latin > head.length / 4;
    }

    /** The bytes that the file starts with, before its first character. */
    public byte[] prefix() {
        return byteOrderMark ? MARK.getBytes(charset) : new byte[0];
    }

    /** Fails rather than replace a character that this encoding lacks. */
    public byte[] encode(String text) throws CharacterCodingException {
        ByteBuffer buffer = charset.newEncoder().encode(CharBuffer.wrap(byteOrderMark ? MARK + text : text));
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }
}
