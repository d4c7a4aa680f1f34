package org.laje.report;

import java.awt.image.BufferedImage;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPageable;
import org.apache.pdfbox.rendering.PDFRenderer;

/** A finished PDF, to look at or to print. Each call reads it afresh, so any thread may call. */
public final class Pages {
    private final byte[] pdf;

    public Pages(byte[] pdf) {
        this.pdf = pdf.clone();
    }

    public static boolean hasPrinter() {
        return PrinterJob.lookupPrintServices().length > 0;
    }

    public int count() throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return document.getNumberOfPages();
        }
    }

    /** A page, counted from 0, at so many pixels a point. */
    public BufferedImage render(int page, float scale) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFRenderer(document).renderImage(page, scale);
        }
    }

    /** Through the system's dialog; false if the user cancels there. */
    public boolean print(String jobName) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PrinterJob job = PrinterJob.getPrinterJob();
            job.setJobName(jobName);
            job.setPageable(new PDFPageable(document));
            boolean wanted = job.printDialog();
            if (wanted) {
                job.print();
            }
            return wanted;
        } catch (PrinterException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
