package org.laje.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text, in the encodings that editors really save. */
final class Decoding {
    private Decoding() {}

    static String decode(byte[] bytes) {
        String text = isWide(bytes, 0)
                ? new String(bytes, StandardCharsets.UTF_16LE)
                : isWide(bytes, 1) ? new String(bytes, StandardCharsets.UTF_16BE) : narrow(bytes);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** UTF-16 with its low byte at this offset: the file starts with its mark, or with an ASCII character and a zero. */
    private static boolean isWide(byte[] bytes, int low) {
        return bytes.length >= 2
                && ((bytes[low] == (byte) 0xFF && bytes[1 - low] == (byte) 0xFE)
                        || (bytes[low] != 0 && bytes[1 - low] == 0));
    }

    private static String narrow(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
