package stringent.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import stringent.files.Bundled;

/** A person at a real browser, who finds things by the words on the page. Making one signs the last one out. */
public final class Browser {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("browser.patienceSeconds", 120));
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");
    private static final int WIDE = 1280;
    private static final int NARROW = 390;

    private static final String AXE = """
            const done = arguments[0];
            axe.run(document, {resultTypes: ['violations']}).then(result => done(result.violations
                .filter(found => found.impact === 'serious' || found.impact === 'critical')
                .flatMap(found => found.nodes.map(node => `${found.id} at ${node.target}: ${node.failureSummary}`))));
            """;

    private final ChromeDriver driver = Chromium.shared();
    private final URI site;

    public Browser(URI site) {
        this.site = site;
        driver.get("about:blank");
        driver.executeCdpCommand(
                "Storage.clearDataForOrigin", Map.of("origin", site.toString(), "storageTypes", "all"));
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        javaScript(true);
        view(WIDE, "light");
        consoleErrors();
    }

    /** Becomes the holder of a session, without the sign-in page. */
    public Browser withSession(String secret) {
        driver.executeCdpCommand(
                "Network.setCookie", Map.of("name", "stringent-session", "value", secret, "url", site.toString()));
        return this;
    }

    public Browser javaScript(boolean on) {
        driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !on));
        return this;
    }

    /** Opens a path of the site, or a whole link to it. */
    public Browser open(String path) {
        driver.get(site.resolve(path).toString());
        return this;
    }

    /** Fills the field whose label begins with this text: types, picks an option by its text, or chooses a file. */
    public Browser fill(String label, String value) {
        WebElement field = field(label);
        String type = String.valueOf(field.getDomAttribute("type"));
        if (field.getTagName().equals("select")) {
            new Select(field).selectByVisibleText(value);
        } else if (type.equals("file")) {
            field.sendKeys(value);
        } else {
            script(
                    "arguments[0].value = arguments[1];"
                            + "for (const type of ['input', 'change'])"
                            + "  arguments[0].dispatchEvent(new Event(type, {bubbles: true}));",
                    field,
                    value);
        }
        return this;
    }

    /** The field whose label begins with this text; click it to tick a box. */
    public WebElement field(String label) {
        return findByScript(
                "a field labelled " + label,
                "return [...document.querySelectorAll('label')]"
                        + ".find(label => label.textContent.trim().startsWith(arguments[0]))?.control",
                label);
    }

    /** Clicks the link or button with this text, agrees if it asks, and waits for the page that follows. */
    public Browser click(String text) {
        boolean asks = despiteLiveUpdates(() -> {
            WebElement control = control(text);
            Object confirms = script("return arguments[0].closest('[data-confirm]') !== null", control);
            script("window.left = true");
            control.click();
            return (Boolean) confirms;
        });
        if (asks) {
            new WebDriverWait(driver, PATIENCE)
                    .until(ExpectedConditions.alertIsPresent())
                    .accept();
        }
        return await("the page after " + text, () ->
                (Boolean) script("return !window.left && document.readyState === 'complete'"));
    }

    /** Clicks a button or a summary that changes the page in place. */
    public Browser press(String text) {
        return press(() -> control(text));
    }

    /** For a control that has no text of its own to be found by. */
    public Browser pressAt(String css) {
        return press(() -> find(css));
    }

    private Browser press(Supplier<WebElement> control) {
        return despiteLiveUpdates(() -> {
            control.get().click();
            return this;
        });
    }

    /** An update may replace an element between finding and clicking it. Nothing was clicked then, so it is found again. */
    private <T> T despiteLiveUpdates(Supplier<T> action) {
        return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(40))
                .ignoring(StaleElementReferenceException.class)
                .until(unused -> Optional.of(action.get()))
                .orElseThrow();
    }

    public WebElement find(String css) {
        await(css, () -> !driver.findElements(By.cssSelector(css)).isEmpty());
        return driver.findElement(By.cssSelector(css));
    }

    /** The visible text of the page. */
    public String text() {
        return (String) script("return document.body.innerText");
    }

    /** The visible text of an element, which is looked for again if a live update replaces it as it is read. */
    public String text(String css) {
        AtomicReference<String> text = new AtomicReference<>();
        await(
                css,
                () -> text.compareAndSet(
                        null, driver.findElement(By.cssSelector(css)).getText()));
        return text.get();
    }

    public String path() {
        return (String) script("return location.pathname + location.search");
    }

    public Browser awaitText(String text) {
        return await("the text " + text, () -> text().contains(text));
    }

    public Browser await(String what, BooleanSupplier condition) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(40))
                .ignoring(WebDriverException.class)
                .withMessage(() -> "waiting for " + what + " at " + path() + ":\n" + text() + "\n" + consoleErrors())
                .until(unused -> condition.getAsBoolean());
        return this;
    }

    public Object script(String code, Object... arguments) {
        return driver.executeScript(code, arguments);
    }

    public ChromeDriver driver() {
        return driver;
    }

    /**
     * Holds the page to the site's standards, wide and light, then narrow and dark: no console error, no serious
     * axe-core finding, no sideways scrolling. Saves target/screenshots/NAME-wide.png and NAME-narrow.png.
     */
    public Browser check(String name) {
        await("formulas and fonts", () -> (Boolean) script(
                "return !document.querySelector('.math:not([data-set])') && document.fonts.status === 'loaded'"));
        if ((Boolean) script("return window.axe === undefined")) {
            driver.executeCdpCommand(
                    "Runtime.evaluate", Map.of("expression", new String(Bundled.read("axe.min.js"), UTF_8)));
        }
        inspect(name + "-wide");
        view(NARROW, "dark");
        inspect(name + "-narrow");
        view(WIDE, "light");
        assertThat(consoleErrors()).as("console errors up to " + name).isEmpty();
        return this;
    }

    private void inspect(String name) {
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
        screenshot(name);
        assertThat((List<?>) driver.executeAsyncScript(AXE))
                .as("axe-core on " + name)
                .isEmpty();
        assertThat((Long) script("return document.documentElement.scrollWidth - innerWidth"))
                .as("pixels by which " + name + " is too wide")
                .isLessThanOrEqualTo(0);
    }

    private void screenshot(String name) {
        Object page = script("return {x: 0, y: 0, scale: 1, width: innerWidth,"
                + " height: Math.min(4000, document.documentElement.scrollHeight)}");
        Map<String, Object> shot = driver.executeCdpCommand(
                "Page.captureScreenshot",
                Map.of("captureBeyondViewport", true, "optimizeForSpeed", true, "clip", page));
        try {
            Files.createDirectories(SCREENSHOTS);
            Files.write(SCREENSHOTS.resolve(name + ".png"), Base64.getDecoder().decode((String) shot.get("data")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Chromium also logs every refusal's status. That is the site's answer, not a fault, unless a file is missing. */
    private List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("/static/") || !message.contains("responded with a status of 4"))
                .toList();
    }

    private void view(int width, String scheme) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    /** The page's own controls come before those of the masthead, and buttons before links. */
    private WebElement control(String text) {
        return findByScript(
                "a link or button named " + text,
                "return ['main button', 'main :is(a, summary)', 'a, button']"
                        + ".flatMap(kind => [...document.querySelectorAll(kind)])"
                        + ".find(control => control.checkVisibility()"
                        + "  && [control.innerText.trim(), control.ariaLabel].includes(arguments[0]))",
                text);
    }

    private WebElement findByScript(String what, String code, String argument) {
        Object found = script(code, argument);
        assertThat(found)
                .as("%s at %s, which reads:%n%s", what, path(), found == null ? text() : "")
                .isNotNull();
        return (WebElement) found;
    }
}
