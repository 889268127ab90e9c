package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, used as an operator would. Each step waits until the page is ready for it. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;
    private final String blankTab;
    private int clicks;

    Browser(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find("chromium").toFile())
                // The sandbox cannot start in a container, and the only page is ours.
                .addArguments("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--disable-gpu")
                .addArguments("--lang=en-GB", "--no-proxy-server", "--disable-component-update")
                // Background tabs are to be slowed down, as they are for users.
                .setExperimentalOption(
                        "excludeSwitches",
                        List.of("disable-background-timer-throttling", "disable-backgrounding-occluded-windows"))
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.find("chromedriver").toFile())
                        .build(),
                options);
        blankTab = driver.getWindowHandle();
    }

    /** Returns the tab's handle. */
    String openTab(String address) {
        driver.switchTo().newWindow(WindowType.TAB);
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 1440, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver.get(address);
        return driver.getWindowHandle();
    }

    void closeTabs() {
        driver.getWindowHandles().stream()
                .filter(tab -> !tab.equals(blankTab))
                .forEach(tab -> driver.switchTo().window(tab).close());
        driver.switchTo().window(blankTab);
    }

    WebElement find(String selector) {
        return await().ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(() -> driver.findElement(By.cssSelector(selector)), Objects::nonNull);
    }

    void type(String field, String text) {
        find("[name=" + field + "]").sendKeys(text);
    }

    /** Types over what a field holds. */
    void replace(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** Types wherever the keyboard is. */
    void keys(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Presses Tab until the keyboard is on an element, and types there. */
    void tabTo(String selector, CharSequence keys) {
        WebElement wanted = find(selector);
        for (int presses = 0; !wanted.equals(driver.switchTo().activeElement()); presses++) {
            assertThat(presses).as("presses of Tab to reach %s", selector).isLessThan(60);
            keys(Keys.TAB);
        }
        keys(keys);
    }

    void choose(String list, String option) {
        find(list).click();
        find(list).findElement(By.xpath(".//option[.='" + option + "']")).click();
    }

    Object run(String script) {
        return driver.executeScript(script);
    }

    /** How often {@link #press} has pressed. */
    int clicks() {
        return clicks;
    }

    /** Asks axe-core for serious and critical faults in what is shown. */
    void assertAccessible() {
        if (run("return window.axe?.version") == null) {
            try (InputStream script = Browser.class.getResourceAsStream("/axe.min.js")) {
                run(new String(script.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        assertThat(run("""
                const { violations } = await axe.run({ preload: false, resultTypes: ["violations"] });
                return violations
                  .filter(({ impact }) => impact === "serious" || impact === "critical")
                  .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
                """)).isEqualTo(List.of());
    }

    void press(String label) {
        press("body", label);
    }

    /** Presses the first button, link or checkbox that is shown with this label, within an element. */
    void press(String within, String label) {
        clicks++;
        By labelled = By.xpath(".//*[self::button or self::a or self::label][normalize-space()='" + label + "']");
        await().ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> find(within).findElements(labelled).stream()
                        .filter(element -> element.isDisplayed() && element.isEnabled())
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("there is no '" + label + "' to press in: "
                                + find("body").getText()))
                        .click());
    }

    void awaitText(String selector, String... texts) {
        await().ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> assertThat(find(selector).getText()).contains(texts));
    }

    /** Script errors and breaches of the content security policy, since the last call. */
    List<String> faults() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource") || message.contains("status of 404"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
