package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** The page in a real browser, against a real process and a simulated belt. */
@Timeout(120)
class PageTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String BELT = "[data-device=belt] ";

    @TempDir
    static Path folder;

    private static Machine belt;
    private static int bikePort;
    private static Server server;
    private static Browser browser;
    private static Api api;
    private String tab;

    @BeforeAll
    static void serve() throws IOException {
        belt = Machine.start("coscom4-treadmill,pulse=70,serial=" + MARKUP);
        bikePort = Machine.freePort();
        Path drivers = Files.createDirectory(folder.resolve("drivers"));
        Files.writeString(drivers.resolve("broken.jar"), "no bundle");
        server = new Server(
                folder,
                Map.of(),
                "--port",
                belt.portNamed("belt"),
                "--port",
                "tcp://127.0.0.1:" + bikePort + ",name=bike,driver=coscom4",
                "--drivers",
                drivers.toString());
        browser = new Browser(folder);
        api = new Api(server);
    }

    @AfterAll
    static void close() {
        server.close();
        belt.close();
        browser.close();
    }

    @BeforeEach
    void open() throws IOException {
        tab = browser.openTab(server.link().toString());
        browser.find(BELT);
    }

    @AfterEach
    void leaveNoFaultAndNoTest() {
        List<String> faults = browser.faults();
        browser.closeTabs();
        api.stopAll();
        assertThat(faults).isEmpty();
    }

    private static void upload(String name, String table) throws IOException {
        browser.find("input[type=file]")
                .sendKeys(Files.writeString(folder.resolve(name), table).toString());
    }

    private static void start(String table) throws IOException {
        browser.press("New test");
        upload("walk.csv", "duration,speed (km/h),label\n" + table);
        browser.awaitText(".start-form", "up to");
        browser.replace("[name=recovery]", "0");
        browser.press("The subject is in place and ready");
        browser.press("Start the test");
    }

    private static JsonNode session() {
        return Api.elements(api.get("sessions"))
                .filter(session -> session.get("machine").asText().equals("belt"))
                .findFirst()
                .orElseThrow();
    }

    private static void assertStoppedFor(String cause) {
        belt.awaitStandstill();
        JsonNode result = await().until(() -> session().get("result"), JsonNode::isObject);
        assertThat(result.get("cause").asText()).as("%s", result).isEqualTo(cause);
        assertThat(result.get("confirmed").asBoolean()).isTrue();
    }

    private static void assertRunsOnForLongerThanALease() {
        double until = session().at("/progress/elapsed").asDouble() + 3.2;
        await().until(() -> session().at("/progress/elapsed").asDouble() > until
                || session().hasNonNull("result"));
        assertThat(session().get("result").isNull()).as("%s", session()).isTrue();
    }

    @Test
    void aWorkoutRunsFromItsUploadToItsReportAndExports() throws IOException {
        start("60,2,first\n3,3," + MARKUP + "\n");
        browser.awaitText(".cue", "Next, in", "2.0");
        browser.press("Hold");
        browser.awaitText(".position", "Stage 1 of 2", "held");
        browser.type("lactate", "2,4" + Keys.ENTER);
        browser.awaitText(".receipt", "Lactate 2.4");
        browser.press("Resume");
        browser.press("Next stage");
        browser.awaitText(".position", "Stage 2 of 2 · " + MARKUP);
        browser.awaitText(BELT + ".idle .ending", "Protocol completed");

        browser.press("Results");
        browser.press("Report");
        browser.driver.switchTo().frame(browser.find("iframe"));
        browser.awaitText("html", "2.4", MARKUP);
        assertThat(browser.driver.findElements(By.tagName("img"))).isEmpty();
        browser.driver.switchTo().defaultContent();

        browser.press("Back to the test");
        browser.press("Export");
        String name = session().get("recording").asText();
        for (String format : List.of("csv", "tcx", "fit", "xdf", "html")) {
            browser.press(format.toUpperCase(Locale.ROOT));
            await().untilAsserted(() ->
                    assertThat(folder.resolve(name + "." + format)).isNotEmptyFile());
        }
    }

    @Test
    void stopEndsManualControlAndSaysThatTheMachineConfirmed() {
        browser.press("Manual control");
        browser.replace("[name=recovery]", "0");
        browser.press("The subject is in place and ready");
        browser.press("Take control");
        browser.awaitText(".cue", "Set now");
        browser.type("speed", Keys.chord(Keys.CONTROL, "a") + "1,8" + Keys.ENTER);
        browser.press("About");
        browser.awaitText("#calm", "belt", "the load changes to 1.8");
        browser.press("Overview");
        await().until(() -> belt.targetSpeed() == 0.5);
        browser.awaitText(BELT + ".gauge.load", "1.8", "km/h");

        browser.find("#stop").click();

        browser.awaitText("#notices", "Stopped, and confirmed by belt");
        assertStoppedFor("requested");
    }

    @Test
    void anotherPageCannotSteerButStopsWithEscape() throws IOException {
        String other = browser.openTab(server.link().toString());
        browser.find(BELT);
        browser.driver.switchTo().window(tab);
        start("600,2,\n");
        browser.awaitText(".running", "Next stage");
        browser.driver.switchTo().window(other);
        browser.awaitText(".running", "controlled from another page", "Stage 1 of 1", "End test");
        assertThat(browser.find(".running").getText()).doesNotContain("Next stage");
        belt.awaitMotion();

        browser.type("marker", Keys.ESCAPE.toString());

        assertStoppedFor("requested");
    }

    @Test
    void theLeaseOutlastsAReloadAndTheBackgroundButNotTheTab() throws IOException {
        start("600,2,\n");
        belt.awaitMotion();

        browser.driver.navigate().refresh();
        browser.awaitText(".running", "Next stage");
        // A browser takes minutes to slow a hidden tab's timers to one a minute. These never fire.
        browser.driver.executeScript("window.setTimeout = window.setInterval = window.requestAnimationFrame = () => 0;"
                + "for (let timer = 0; timer < 10000; timer++) clearTimeout(timer);");
        browser.driver.switchTo().newWindow(WindowType.TAB);
        String front = browser.driver.getWindowHandle();
        assertRunsOnForLongerThanALease();
        assertThat(belt.speed()).isPositive();

        browser.driver.switchTo().window(tab).close();
        browser.driver.switchTo().window(front);

        assertStoppedFor("lease_lapsed");
    }

    @Test
    void withoutTheNetworkTheBeltStopsAndStopIsNotClaimed() throws IOException {
        start("600,2,\n");
        belt.awaitMotion();

        browser.driver.executeCdpCommand("Network.enable", Map.of());
        browser.driver.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", true, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));

        assertStoppedFor("lease_lapsed");
        browser.find("#stop").click();
        browser.awaitText("#notices", "STOP is NOT confirmed", "emergency stop");
        browser.awaitText("#alarms", "No contact with Ergolink");
    }

    @Test
    void alarmsStandByDangerAndTheWorstIsHeard() throws IOException {
        browser.run(
                "window.pitches = new Set(); const start = OscillatorNode.prototype.start;"
                        + "OscillatorNode.prototype.start = function (time) { pitches.add(this.frequency.value); start.call(this, time); };");
        browser.press("Manual control");
        browser.replace("[name=max_heart_rate]", "60");
        browser.press("The subject is in place and ready");
        browser.press("Take control");
        browser.awaitText("#alarms", "the pulse reached the ceiling of 60");

        try (Machine bike = Machine.start("coscom4-bike", bikePort)) {
            api.awaitState("bike", "idle", "stopped");
            try (Controller rider = new Controller(api, "{\"machine\":\"bike\",\"confirmed\":true}")) {
                rider.awaitProgress("phase", "running");
                rider.command("load", "{\"power\":50}").success();
                await().until(() -> bike.loadsReceived() > 0);
                bike.simulation().close();
                browser.awaitText(".alarm:first-child", "bike: stop NOT confirmed");
            }
        }
        browser.awaitText(".alarm:nth-child(2)", "ceiling");
        await().until(() ->
                browser.run("return pitches.has(880) && pitches.has(988)").equals(true));
        browser.assertAccessible();
        assertThat(browser.run("const { x, y } = document.getElementById('stop').getBoundingClientRect();"
                        + "return document.elementFromPoint(x + 20, y + 20).id"))
                .isEqualTo("stop");

        try (Machine bike = Machine.start("coscom4-bike", bikePort)) {
            browser.press("Acknowledge");
            browser.awaitText("#calm", "No alarms");
            assertThat(bike.loadsReceived()).isZero();
        }
    }

    @Test
    void aCheckStartsOnlyWhenTheMachineIsClearAndEscapeEndsIt() {
        browser.press("Set-up");
        browser.find("#devices a[href$=belt]").click();
        browser.awaitText("#view", "three times, at 3.0");
        assertThat(browser.find("#view .primary").isEnabled()).isFalse();
        browser.press("Nobody is on the machine, and everybody is clear of it");
        browser.press("Start the check");
        browser.awaitText("#findings", "Passed", "The check is running");
        belt.awaitMotion();

        browser.keys(Keys.ESCAPE);
        browser.awaitText("#findings", "The check was ended early", "Skipped");
        belt.awaitStandstill();
    }

    @Test
    void aHostileDeviceNameIsPlainText() {
        browser.awaitText(BELT + ".about", MARKUP);

        assertThat(browser.driver.findElements(By.cssSelector("#room img"))).isEmpty();
    }

    @Test
    void aDeviceAppearsByItselfAndItsValuesTurnStaleWhenItLeaves() throws IOException {
        String pulse = "[data-device=bike] .reading[data-channel=heart_rate]";
        try (Machine bike = Machine.start("coscom4-bike,pulse=77", bikePort)) {
            browser.awaitText(pulse + ":not(.stale)", "77");
        }

        browser.awaitText("[data-device=bike] header", "Disconnected");
        browser.awaitText("#alarms", "bike does not answer");
        browser.awaitText(pulse + ".stale", "77", "old");
    }

    @Test
    void aWorkoutThatIsUnclearOrTooFastCannotBeStarted() throws IOException {
        browser.press("New test");
        upload("unclear.csv", "duration,speed\n60,8\n");
        browser.awaitText(".protocol-picker .verdict", "unclear.csv", "unit");
        upload("fast.csv", "duration,speed (km/h)\n60,8\n60,30\n");
        browser.awaitText(".protocol-picker .verdict", "30 km/h");
        browser.press("The subject is in place and ready");
        assertThat(browser.find(".start-form .primary").isEnabled()).isFalse();

        browser.press("Run only the stages that fit");
        browser.awaitText(".protocol-picker .verdict", "1 stage", "8.0");
        assertThat(browser.find("[name=ready]").isSelected()).isFalse();
    }

    @Test
    void unitsDriversAndTheNoticeAreShown() {
        browser.press("km/h");
        browser.awaitText(BELT + ".reading[data-channel=speed]", "mph");
        browser.press("mph");
        browser.press("Set-up");
        browser.awaitText("#drivers", "coscom4", "In use", "broken.jar", "Failed");
        browser.press("About");
        browser.awaitText("#view", "h/p/cosmos sports & medical gmbh");
    }

    @Test
    void theTokenLeavesTheAddressAndIsAskedForWithoutTheLink() throws IOException {
        assertThat(browser.driver.getCurrentUrl()).doesNotContain(Server.TOKEN);

        browser.openTab(server.link().resolve("/").toString());
        browser.awaitText("main", "This page needs its access link");
        browser.type("token", Server.TOKEN + Keys.ENTER);

        browser.awaitText(BELT, "Treadmill");
    }
}
