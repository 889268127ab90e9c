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
        belt = Machine.start("coscom4-treadmill,serial=" + MARKUP);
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
        browser.awaitText(".setup", "belt can do all of it");
        browser.type("subject", MARKUP);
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
        browser.awaitText(".cue", "The load changes", "2.0 km/h");
        browser.press("Hold");
        browser.awaitText(".position", "Stage 1 of 2", "held");
        browser.type("marker", "lactate");
        browser.type("value", "2,4" + Keys.ENTER);
        browser.awaitText(".receipt", "lactate 2.4");
        browser.press("Resume");
        browser.press("Skip");
        browser.awaitText(".position", "Stage 2 of 2 · " + MARKUP);
        browser.awaitText(BELT + ".outcome", "is complete", "The machine confirmed the stop");

        browser.press("View the report");
        browser.driver.switchTo().frame(browser.find("iframe"));
        browser.awaitText("html", "lactate", "2.4", MARKUP);
        assertThat(browser.driver.findElements(By.tagName("img"))).isEmpty();
        browser.driver.switchTo().defaultContent();

        browser.press("Recordings");
        browser.awaitText("#recordings tbody tr", MARKUP, "complete");
        String name = session().get("recording").asText();
        for (String format : List.of("csv", "tcx", "fit", "xdf", "html")) {
            browser.press(format.toUpperCase(Locale.ROOT));
            await().untilAsserted(() ->
                    assertThat(folder.resolve(name + "." + format)).isNotEmptyFile());
        }
    }

    @Test
    void stopEndsManualControlAndSaysThatTheMachineConfirmed() {
        browser.press("Manual");
        browser.press("The subject is in place and ready");
        browser.press("Take control");
        browser.awaitText(".cue", "Set now");
        browser.type("speed", Keys.chord(Keys.CONTROL, "a") + "1,8" + Keys.ENTER);
        browser.press("About");
        browser.awaitText("#notices", "belt: the load changes to 1.8 km/h");
        browser.press("Live");
        await().until(() -> belt.targetSpeed() == 0.5);
        browser.awaitText(BELT + ".reading[data-channel=speed]", "1.8", "km/h");

        browser.find("#stop").click();

        browser.awaitText("#notices", "Stopped, and confirmed by belt");
        assertStoppedFor("requested");
    }

    @Test
    void anotherPageCannotSteerButStopsWithEscape() throws IOException {
        start("600,2,\n");
        browser.openTab(server.link().toString());
        browser.awaitText(".console", "Watching", "Stage 1 of 1");
        assertThat(browser.find(".console").getText()).doesNotContain("Skip");
        belt.awaitMotion();

        browser.type("marker", Keys.ESCAPE.toString());

        assertStoppedFor("requested");
    }

    @Test
    void theLeaseOutlastsAReloadAndTheBackgroundButNotTheTab() throws IOException {
        start("600,2,\n");
        belt.awaitMotion();

        browser.driver.navigate().refresh();
        browser.awaitText(".console", "This page is in control");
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
        browser.awaitText("#notices", "STOP is NOT confirmed", "emergency stop", "No contact with Ergolink");
    }

    @Test
    void aHostileDeviceNameIsPlainText() {
        browser.awaitText(BELT + ".about", MARKUP);

        assertThat(browser.driver.findElements(By.cssSelector("#stations img"))).isEmpty();
    }

    @Test
    void aDeviceAppearsByItselfAndItsValuesTurnStaleWhenItLeaves() throws IOException {
        String pulse = "[data-device=bike] .reading[data-channel=heart_rate]";
        try (Machine bike = Machine.start("coscom4-bike,pulse=77", bikePort)) {
            browser.awaitText(pulse + ":not(.stale)", "77");
        }

        browser.awaitText("[data-device=bike] .status", "detached");
        browser.awaitText(pulse + ".stale", "77", "old");
    }

    @Test
    void aWorkoutThatIsUnclearOrTooFastCannotBeStarted() throws IOException {
        browser.press("New test");
        upload("unclear.csv", "duration,speed\n60,8\n");
        browser.awaitText(".setup .verdict", "unclear.csv", "unit");
        upload("fast.csv", "duration,speed (km/h)\n60,8\n60,30\n");
        browser.awaitText(".setup .verdict", "30 km/h");
        browser.press("The subject is in place and ready");
        assertThat(browser.find(".setup .primary").isEnabled()).isFalse();

        browser.press("Run only the stages that fit");
        browser.awaitText(".summary", "1 stage", "8.0 km/h");
        assertThat(browser.find("[name=ready]").isSelected()).isFalse();
    }

    @Test
    void unitsDriversAndTheNoticeAreShown() {
        browser.press("km/h");
        browser.awaitText(BELT + ".reading[data-channel=speed]", "mph");
        browser.press("mph");
        browser.press("Drivers");
        browser.awaitText("#drivers", "coscom4", "in use", "broken.jar", "failed");
        browser.press("About");
        browser.awaitText("#about-view", "h/p/cosmos sports & medical gmbh");
    }

    @Test
    void theTokenLeavesTheAddressAndIsAskedForWithoutTheLink() throws IOException {
        assertThat(browser.driver.getCurrentUrl()).doesNotContain(Server.TOKEN);

        browser.openTab(server.link().resolve("/").toString());
        browser.awaitText("main", "This page needs the token");
        browser.type("token", Server.TOKEN + Keys.ENTER);

        browser.awaitText(BELT, "treadmill");
    }
}
