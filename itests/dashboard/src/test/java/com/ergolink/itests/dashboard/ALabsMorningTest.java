package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A morning in a lab with two machines, from its set-up to a comparison, all in the page. axe-core sees each view. */
@Timeout(240)
class ALabsMorningTest {
    private static final String HOSTILE = "=../<b>\"Test\" & 'Person'</b>";
    private static final String BELT = "[data-device=belt] ";
    private static final String BIKE = "[data-device=bike] ";

    @TempDir
    Path folder;

    private Api api;
    private Browser browser;

    @Test
    void twoSubjectsAtOnceThenTheNextAndAComparison() throws IOException {
        Instant lastMonth = Instant.now().minus(Duration.ofDays(30));
        EarlierRecording.write(
                folder.resolve("recordings/last-month"), "S-017", lastMonth, 1.0, 1.4, 2.2, 3.4, 5.2, 8.1);
        // axe-core holds the page up for longer than the usual lease.
        Files.writeString(
                Files.createDirectory(folder.resolve("conf")).resolve("com.ergolink.lab.cfg"),
                "lease = 30\nwarning = 0.5\n");
        try (Machine belt = Machine.start("coscom4-treadmill,pulse=120");
                Machine bike = Machine.start("coscom4-bike,pulse=140");
                Server server = new Server(folder, Map.of(), "--port", belt.portNamed("belt"));
                Browser opened = new Browser(folder)) {
            api = new Api(server);
            browser = opened;
            browser.openTab(server.link().toString());
            setTheLabUp(bike);
            buildAProtocol();
            startANewSubjectByKeyboard();
            startAReturningSubject();
            endTheRideEarly();
            assertThat(belt.targetSpeed()).as("the other test goes on").isPositive();
            enterLateLactates();
            readTheReport();
            takeTheNextSubject(belt);
            compareWithLastMonth();
            assertThat(browser.faults()).isEmpty();
        }
    }

    private void setTheLabUp(Machine bike) {
        browser.find(BELT);
        browser.press("Set-up");
        browser.press("Add a port");
        browser.type("address", bike.portNamed("bike") + Keys.ENTER);
        browser.awaitText("#devices", "Bike");
        browser.find("#devices [data-key=bike]").click();
        browser.type("name", "Window <i>bike</i>" + Keys.ENTER);
        browser.awaitText("#devices", "Window <i>bike</i>");
        browser.type("lab_name", "Example Lab" + Keys.ENTER);
        browser.awaitText("#view", "Every report has it");
        browser.assertAccessible();
    }

    private void buildAProtocol() {
        browser.press("Protocols");
        browser.press("New protocol");
        browser.type("name", "Quick steps");
        browser.replace("[name=top]", "200");
        browser.replace("[name=stage]", "0:01");
        browser.press("Fill the table");
        String last = ".steps tbody tr:last-child ";
        browser.awaitText(".sticky", "7 stages in 0:07");
        browser.replace(last + "[name=duration]", "3:0");
        browser.awaitText(".sticky", "Row 7, Duration", "is not a time");
        browser.replace(last + "[name=duration]", "3:00");
        browser.replace(last + "[name=power]", "197,5");
        browser.awaitText(".sticky", "7 stages in 3:06");
        browser.assertAccessible();
        browser.press("Save");
        browser.awaitText(".protocols", "Quick steps");
        assertThat(api.get("workout?key=saved:Quick+steps")
                        .at("/steps/6/power/0")
                        .asDouble())
                .isEqualTo(197.5);
    }

    private void startANewSubjectByKeyboard() {
        browser.press("Overview");
        browser.tabTo(BELT + ".offers .primary", Keys.ENTER);
        browser.tabTo(BELT + ".subject-picker .row button", Keys.ENTER);
        browser.keys("S-018", Keys.TAB, HOSTILE, Keys.TAB, "27.3.1994", Keys.ENTER);
        browser.awaitText(BELT, HOSTILE, "Predicted for age");
        browser.tabTo(BELT + "[name=workout]", "Bru");
        browser.awaitText(BELT, "7 stages in 21:00");
        browser.assertAccessible();
        browser.tabTo(BELT + "[name=ready]", Keys.SPACE);
        browser.tabTo(BELT + ".last .primary", Keys.ENTER);
        browser.awaitText(BELT + ".running", HOSTILE, "Stage 1 of 7", "120", "Ceiling");
    }

    private void startAReturningSubject() {
        int clicksBefore = browser.clicks();
        browser.press(BIKE, "New test");
        browser.press(BIKE, "S-017");
        browser.awaitText(BIKE, "6 stages in 18:00");
        browser.choose(BIKE + "[name=workout]", "Quick steps");
        browser.awaitText(BIKE, "7 stages in 3:06");
        browser.press(BIKE, "The subject is in place and ready");
        browser.press(BIKE, "Start the test");
        // Last month's protocol was offered by itself, so the two clicks that chose another are not counted.
        assertThat(browser.clicks() - clicksBefore).isEqualTo(4);
        browser.awaitText(BIKE + ".running", "S-017", "140", "Ceiling 184");
        assertThat(browser.run("return [...document.querySelectorAll('.station')].map(card => card.dataset.device)"))
                .isEqualTo(List.of("belt", "bike"));
        assertThat(browser.run("return [innerWidth, document.documentElement.scrollHeight <= innerHeight]"))
                .as("two tests need no scrolling")
                .isEqualTo(List.of(1440L, true));
        browser.assertAccessible();
    }

    private void endTheRideEarly() {
        browser.awaitText(BIKE + ".position", "Stage 7 of 7");
        browser.replace(BIKE + "[name=rpe]", "19" + Keys.ENTER);
        browser.awaitText(BIKE + ".receipt", "Saved for Stage 7: RPE 19");
        browser.press(BIKE, "End test");
        browser.press(BIKE, "Exhaustion");
        browser.awaitText(BIKE + ".running", "Recovery", "Exhaustion");
        browser.press(BIKE, "End recovery");
        browser.awaitText(BIKE + ".idle .ending", "S-017", "Exhaustion");
    }

    private void enterLateLactates() {
        browser.press(BIKE, "Results");
        browser.find("[data-stage=rest] [name=lactate]").click();
        for (String value : List.of("0,9", "1,0", "1,2", "1,8", "28", "4,2", "6.7")) {
            browser.keys(value, Keys.ENTER);
        }
        browser.awaitText("#view", "Saved: Stage 6, Lactate");
        browser.replace("[data-stage='4'] [name=lactate]", "2,8" + Keys.ENTER);
        browser.find("[data-stage='4'] .corrected");
        browser.replace("[data-stage='4'] [name=rpe]", "99" + Keys.ENTER);
        browser.awaitText("#view", "Stage 4, RPE: enter a value from 0 to 20");
        browser.replace("[data-stage='4'] [name=note]", HOSTILE + Keys.ENTER);
        browser.find("[data-stage='2'] [name=counts]").click();
        browser.find(".plot .hollow");
        browser.find(".plot .mark");

        String recording = "recordings/" + session("bike").get("recording").asText();
        api.post(recording + "/entries", "{\"stage\":\"recovery+3:00\",\"lactate\":9.1}")
                .success();
        await().alias("what a second person entered appears")
                .until(() -> browser.find("[data-stage='recovery+180'] [name=lactate]")
                        .getDomProperty("value")
                        .equals("9.1"));
        assertThat(api.get(recording + "/results").get("history").findValuesAsText("value"))
                .containsSubsequence("28", "2.8", HOSTILE);
        browser.assertAccessible();
    }

    private void readTheReport() {
        browser.press("Report");
        browser.awaitText("#view", "which the print dialog would stop");
        browser.driver.switchTo().frame(browser.find("iframe"));
        browser.awaitText("html", "Example Lab", "S-017", "exhaustion", HOSTILE);
        browser.driver.switchTo().defaultContent();
    }

    private void takeTheNextSubject(Machine belt) {
        browser.press("Overview");
        assertThat(session("belt").at("/progress/distance").asDouble()).isGreaterThan(5);
        browser.press(BELT, "End test");
        browser.press(BELT, "End recovery");
        belt.awaitStandstill();
        browser.press(BELT, "New test");
        browser.press(BELT, "New subject");
        browser.type("id", "S-019" + Keys.ENTER);
        browser.awaitText(BELT + ".subject-picker h3", "S-019");
        browser.replace(BELT + "[name=rest]", "2:00");
        browser.awaitText(BELT, "7 stages");
        browser.press(BELT, "The subject is in place and ready");
        browser.press(BELT, "Start the test");
        browser.awaitText(BELT + ".running", "S-019", "Rest", "Exercise 0:00");
        assertThat(browser.find(BELT).getText()).doesNotContain(HOSTILE).doesNotContainPattern("0\\.0[1-9].km\\b(?!/)");
        browser.keys(Keys.ESCAPE);
        await().until(() -> session("belt").hasNonNull("result"));
    }

    private void compareWithLastMonth() {
        browser.find("#language").click();
        browser.find("#theme").click();
        browser.press("Probanden");
        browser.awaitText("#view", HOSTILE);
        browser.press("S-017");
        browser.press("Markierte Tests vergleichen");
        browser.awaitText("#view", "Schwellen", "Veränderung", "%");
        assertThat(
                        browser.run(
                                "return new Set([...document.querySelectorAll('.curve')].map(curve => curve.dataset.colour)).size"))
                .isEqualTo(2L);
        browser.assertAccessible();

        browser.press("Aufzeichnungen");
        browser.type("q", "S-019");
        await().until(() -> !browser.find("#recordings").getText().contains("S-017"));
        browser.assertAccessible();
        browser.press("Löschen");
        browser.awaitText("#recordings", "Keine Aufzeichnung gefunden");
        browser.press("Papierkorb");
        browser.press("Wiederherstellen");
        browser.awaitText("#recordings", "Der Papierkorb ist leer");
        assertThat(api.get("recordings?subject=S-019")).hasSize(1);
    }

    private JsonNode session(String machine) {
        return Api.elements(api.get("sessions"))
                .filter(session -> session.get("machine").asText().equals(machine))
                .findFirst()
                .orElseThrow();
    }
}
