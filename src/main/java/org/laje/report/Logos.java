package org.laje.report;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.laje.model.Logo;

/** Turns an image file into a logo small enough to travel in every slab. */
public final class Logos {
    private static final double WIDTH = 600;
    private static final double HEIGHT = 200;

    private Logos() {}

    /** Empty if the file is not an image. */
    public static Optional<Logo> read(Path file) throws IOException {
        BufferedImage source = ImageIO.read(file.toFile());
        if (source == null) {
            return Optional.empty();
        }
        double scale = Math.min(1, Math.min(WIDTH / source.getWidth(), HEIGHT / source.getHeight()));
        BufferedImage small = new BufferedImage(
                (int) Math.max(1, scale * source.getWidth()),
                (int) Math.max(1, scale * source.getHeight()),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D out = small.createGraphics();
        out.setRenderingHint(
                java.awt.RenderingHints.KEY_INTERPOLATION, java.awt.RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        out.drawImage(source, 0, 0, small.getWidth(), small.getHeight(), null);
        out.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(small, "png", png);
        return Optional.of(Logo.of(png.toByteArray()));
    }
}
