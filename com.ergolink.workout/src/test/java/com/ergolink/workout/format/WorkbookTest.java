package com.ergolink.workout.format;

import static com.ergolink.workout.format.Reading.refusal;
import static com.ergolink.workout.format.Reading.steps;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.workout.Workout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final String HEADER =
            "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='inlineStr'><is><t>power</t></is></c></row>";

    /** Its styles are general, mm:ss, h:mm, per cent, and a date. */
    private static byte[] workbook(String rows) throws IOException {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                        "<workbook xmlns:r='r'><sheets><sheet name='Notes' r:id='a'/><sheet name='Test' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels", """
                        <Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='/xl/b.xml'/>
                        <Relationship Id='c' Type='x/sharedStrings' Target='c.xml'/>
                        <Relationship Id='d' Type='x/styles' Target='d.xml'/></Relationships>""",
                "xl/a.xml", "<worksheet/>",
                "xl/b.xml", "<worksheet><sheetData>" + HEADER + rows + "</sheetData></worksheet>",
                "xl/c.xml", "<sst><si><r><t>dura</t></r><r><t>tion</t></r></si></sst>",
                "xl/d.xml", """
                        <styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='45'/><xf numFmtId='20'/>
                        <xf numFmtId='9'/><xf numFmtId='14'/></cellXfs></styleSheet>""");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String row(int timeStyle, String time, int powerStyle, String power) {
        return "<row r='7'><c r='B7' s='" + timeStyle + "'>" + time + "</c><c r='C7' s='" + powerStyle + "'>" + power
                + "</c></row>";
    }

    @Test
    void timesPercentagesAndFormulasReadAsTheyAreShown() throws IOException {
        assertThat(steps(workbook(row(1, "<v>2.0833333333333333E-3</v>", 3, "<v>0.75</v>")
                        + row(0, "<v>90</v>", 0, "<f>C7*2</f><v>1.125</v>"))))
                .containsExactly("180s power 150", "90s power 1.12");
    }

    @Test
    void threeMinutesThatBecameThreeHoursAreNamed() throws IOException {
        assertThat(refusal(workbook(row(2, "<v>0.125</v>", 0, "<v>50</v>"))))
                .startsWith("w, line 7")
                .contains("turned minutes into hours");
    }

    @Test
    void datesAndFormulasWithoutAResultAreNoNumbers() throws IOException {
        assertThat(refusal(workbook(row(0, "<v>60</v>", 4, "<v>45000</v>")))).contains("line 7", "a date");
        assertThat(refusal(workbook(row(0, "<v>60</v>", 0, "<f>A1</f>"))))
                .contains("line 7", "a formula without a result");
    }

    @Test
    void aTornOrSwollenWorkbookIsRefused() throws IOException {
        assertThat(refusal(Arrays.copyOf(workbook(""), 300))).contains("no whole .xlsx");
        assertThat(refusal(workbook(" ".repeat(50_000_001)))).contains("50 MB");
    }

    @Test
    void aHiddenRowIsRunAndNamed() throws IOException {
        String step = row(0, "<v>60</v>", 0, "<v>50</v>");
        byte[] content = workbook(step + step.replace("r='7'", "r='8' hidden='1'")
                + "<row r='9' hidden='1'/><col min='3' max='9' hidden='true'/>");
        Workout workout = Formats.read(BuiltInFormat.all(), "w", content, Reading.SCALED);

        assertThat(workout.steps()).hasSize(2);
        assertThat(workout.notes())
                .anyMatch(note -> note.startsWith("row 8 is hidden"))
                .anyMatch(note -> note.startsWith("column 'power' is hidden"));
    }
}
