package org.laje.report;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import org.laje.model.Logo;

/** Turns an image file into a logo small enough to travel in every slab. */
public final class Logos {
    private static final double WIDTH = 600;
    private static final double HEIGHT = 200;

    private Logos() {}

    /** Empty if the file is not an image, or is a damaged one. */
    public static Optional<Logo> read(Path file) throws IOException {
        BufferedImage image;
        try (InputStream in = Files.newInputStream(file)) {
            image = ImageIO.read(in);
        } catch (IIOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
        if (image == null) {
            return Optional.empty();
        }
        // By halves, because one long step skips pixels and breaks up thin lettering.
        while (fit(image) < 0.5) {
            image = scaled(image, 0.5);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(scaled(image, fit(image)), "png", png);
        return Optional.of(Logo.of(png.toByteArray()));
    }

    private static double fit(BufferedImage image) {
        return Math.min(1, Math.min(WIDTH / image.getWidth(), HEIGHT / image.getHeight()));
    }

    private static BufferedImage scaled(BufferedImage source, double scale) {
        BufferedImage small = new BufferedImage(
                (int) Math.max(1, Math.round(scale * source.getWidth())),
                (int) Math.max(1, Math.round(scale * source.getHeight())),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D out = small.createGraphics();
        out.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        out.drawImage(source, 0, 0, small.getWidth(), small.getHeight(), null);
        out.dispose();
        return small;
    }
}
