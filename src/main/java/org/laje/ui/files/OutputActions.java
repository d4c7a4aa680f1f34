package org.laje.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.document.DataTable;
import org.laje.drawing.field.Plot;
import org.laje.file.Disk;
import org.laje.model.Logo;
import org.laje.model.limits.InvalidInput;
import org.laje.report.Exports;
import org.laje.report.Logos;
import org.laje.report.Pages;
import org.laje.report.SlabSource;
import org.laje.report.Spreadsheet;
import org.laje.system.ErrorLog;
import org.laje.system.Lazy;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.ui.session.Dialogs;
import org.laje.ui.session.Session;

/** Prints the sheet, and exports it, the drawings and the tables. */
public final class OutputActions {
    public final LastSheet sheet;
    private final Session session;
    private final Dialogs dialogs;
    private final FileActions files;
    private final ErrorLog log;

    public OutputActions(Session session, Dialogs dialogs, FileActions files, ErrorLog log) {
        this.session = session;
        this.dialogs = dialogs;
        this.files = files;
        this.log = log;
        this.sheet = new LastSheet(session);
    }

    public void exportPdf() {
        files.export("menu.exportPdf", SlabSource.PDF, sheet.current()::get);
    }

    public void print() {
        if (!files.isSound()) {
            return;
        }
        Lazy<byte[]> pdf = sheet.current();
        String name = files.name();
        session.jobs.detached(() -> {
            if (!dialogs.hasPrinter()) {
                return () -> offerPdf(session.text("print.none"), session.text("print.instead"));
            }
            try {
                new Pages(pdf.get()).print(name);
                return () -> {};
            } catch (Exception e) {
                Text reason = e instanceof InvalidInput fault
                        ? fault.reason()
                        : Text.joined(" ", List.of(Text.of("print.instead"), log.add(e)));
                return () -> offerPdf(session.text("print.failed"), reason.in(session.language()));
            }
        });
    }

    public void exportDxf() {
        Calculation calculation = session.calculation();
        Language language = session.language();
        files.export("menu.exportDxf", ".dxf", () -> Exports.dxf(calculation, language));
    }

    /** The plot that the Fields tab shows. */
    public void exportPlot(boolean asVectors) {
        Calculation calculation = session.calculation();
        Language language = session.language();
        Plot plot = session.plot();
        LoadCase loadCase = session.loadCase();
        if (asVectors) {
            files.export("menu.exportSvg", ".svg", () -> Exports.svg(calculation, plot, loadCase, language));
        } else {
            files.export("menu.exportPng", ".png", () -> Exports.png(calculation, plot, loadCase, language));
        }
    }

    public void exportTable(DataTable table) {
        Calculation calculation = session.calculation();
        Language language = session.language();
        LoadCase loadCase = session.loadCase();
        files.export(
                "menu.export-" + Words.of(table),
                ".csv",
                () -> Spreadsheet.csvFile(table.of(calculation, loadCase), language));
    }

    public void chooseLogo() {
        dialogs.chooseToOpen(new Dialogs.FileQuestion(
                        session.text("sheet.logo"),
                        "PNG, JPEG",
                        List.of(".png", ".jpg", ".jpeg"),
                        Optional.empty(),
                        ""))
                .ifPresent(file -> session.jobs.detached(() -> readLogo(file)));
    }

    /** Off the JavaFX thread, since a photograph takes a while. Returns what to do on it. */
    private Runnable readLogo(Path file) {
        Text reason = Text.of("sheet.notImage");
        try {
            Optional<Logo> logo = Logos.read(file);
            if (logo.isPresent()) {
                return () -> session.edit(
                        "", draft -> draft.set("sheet.logo", logo.get().base64()));
            }
        } catch (IOException e) {
            reason = Disk.reason(file, e);
        }
        String detail = reason.in(session.language());
        return () -> dialogs.showError(session.text("file.openFailed", file.getFileName()), detail);
    }

    private void offerPdf(String headline, String detail) {
        if (dialogs.confirm(headline, detail, session.text("menu.exportPdf"), session.text("action.cancel"))) {
            exportPdf();
        }
    }
}
