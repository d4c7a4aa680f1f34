package org.laje.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.laje.geometry.Arc;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;

/** One line of JSON, written through Jackson. A number that does not exist is null. */
final class JsonLine {
    private static final JsonFactory JSON = new JsonFactory();

    private final JsonGenerator out;

    private interface Writing {
        void run() throws IOException;
    }

    private JsonLine(JsonGenerator out) {
        this.out = out;
    }

    /** The object whose members the consumer writes. */
    static String of(Consumer<JsonLine> members) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            JsonLine line = new JsonLine(out);
            line.braces(() -> members.accept(line));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    void put(String key, String value) {
        write(() -> out.writeStringField(key, value));
    }

    void put(String key, boolean value) {
        write(() -> out.writeBooleanField(key, value));
    }

    void put(String key, int value) {
        write(() -> out.writeNumberField(key, value));
    }

    void put(String key, double value) {
        write(Double.isFinite(value) ? () -> out.writeNumberField(key, value + 0.0) : () -> out.writeNullField(key));
    }

    void put(String key, Point point) {
        write(() -> {
            out.writeFieldName(key);
            out.writeArray(new double[] {point.x(), point.y()}, 0, 2);
        });
    }

    /** An arc adds its bulge. */
    void putEnds(Curve line) {
        put("from_m", line.from());
        put("to_m", line.to());
        if (line instanceof Arc) {
            put("bulge", line.bulge());
        }
    }

    /** Each as [x1, y1, x2, y2], to a tenth of a millimetre. */
    void putLines(String key, List<Segment> lines) {
        write(() -> {
            out.writeArrayFieldStart(key);
            for (Segment line : lines) {
                double[] ends = DoubleStream.of(
                                line.from().x(),
                                line.from().y(),
                                line.to().x(),
                                line.to().y())
                        .map(value -> Math.round(1e4 * value) / 1e4)
                        .toArray();
                out.writeArray(ends, 0, ends.length);
            }
            out.writeEndArray();
        });
    }

    void object(String key, Runnable members) {
        write(() -> out.writeFieldName(key));
        braces(members);
    }

    <T> void objects(String key, List<T> items, Consumer<T> members) {
        write(() -> out.writeArrayFieldStart(key));
        items.forEach(item -> braces(() -> members.accept(item)));
        write(out::writeEndArray);
    }

    private void braces(Runnable members) {
        write(out::writeStartObject);
        members.run();
        write(out::writeEndObject);
    }

    private static void write(Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
