package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, used as an operator would. Each step waits until the page is ready for it. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;
    private final String blankTab;

    Browser(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find("chromium").toFile())
                // The sandbox cannot start in a container, and the only page is ours.
                .addArguments("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--disable-gpu")
                .addArguments("--window-size=1440,1100", "--no-proxy-server", "--disable-component-update")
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
        driver.switchTo().newWindow(WindowType.TAB).get(address);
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

    /** Presses the first button, link or checkbox that is shown with this label. */
    void press(String label) {
        By labelled = By.xpath("//*[self::button or self::a or self::label][normalize-space()='" + label + "']");
        await().ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> driver.findElements(labelled).stream()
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
