package org.laje.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.laje.calculation.Calculation;
import org.laje.file.Examples;
import org.laje.plate.PlateSolution;
import org.laje.report.Pdfs;
import org.laje.report.Report;
import org.laje.text.Language;

class SessionTest {
    private final Session session = new Session(Examples.open("bedroom"), Language.PT);

    @Test
    void aNewTitleBlockKeepsTheResultsAndANewThicknessDoesNot() {
        PlateSolution solved = session.calculation().elastic();
        session.edit("", draft -> {
            draft.set("title", "L7");
            draft.set("sheet.project", "Edifício Ipê");
        });
        assertThat(session.calculation().slab().title()).isEqualTo("L7");
        assertThat(session.calculation().slab().titleBlock().project()).isEqualTo("Edifício Ipê");
        assertThat(session.calculation().elastic()).isSameAs(solved);

        session.edit("", draft -> draft.set("geometry.h_cm", 20.0));
        assertThat(session.calculation().elastic()).isNotSameAs(solved);
    }

    @Test
    void aRetitledSheetIsTheOneThatAFreshCalculationGives() throws IOException {
        LastSheet sheet = new LastSheet(session);
        byte[] first = sheet.current().get();
        assertThat(sheet.current().get()).isSameAs(first);
        session.edit("", draft -> draft.set("title", "L7"));
        Calculation fresh = new Calculation(session.calculation().slab());
        assertThat(Pdfs.text(sheet.current().get()))
                .contains("L7")
                .isEqualTo(Pdfs.text(Report.pdf(fresh, Language.PT, LocalDate.now(ZoneId.systemDefault()))));
    }
}
