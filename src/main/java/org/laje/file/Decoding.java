package org.laje.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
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

    /** UTF-8, unless most of the accents are not: one byte pasted from Windows-1252 must not garble the others. */
    private static String narrow(byte[] bytes) {
        String strict = new String(bytes, StandardCharsets.UTF_8);
        if (strict.indexOf('\uFFFD') < 0) {
            return strict;
        }
        String legacy = new String(bytes, Charset.forName("windows-1252"));
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(legacy.charAt(in.position()));
            in.get();
            strays++;
        }
        String mixed = out.flip().toString();
        return mixed.chars().filter(letter -> letter > 127).count() >= 2L * strays ? mixed : legacy;
    }
}
