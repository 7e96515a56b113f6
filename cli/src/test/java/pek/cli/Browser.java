package pek.cli;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;
import tools.jackson.databind.JsonNode;

/** Headless Chromium, with the driver from the PATH so that Selenium downloads none. */
final class Browser implements AutoCloseable {
  private final ChromeDriverService service;
  private final RemoteWebDriver driver;
  private final String reader;

  Browser() throws IOException {
    ChromeOptions options = new ChromeOptions().setBinary(Tools.find("chromium").toFile());
    options.addArguments(
        "--headless",
        "--window-size=1366,900",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--disable-sync");
    if (new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
    try (InputStream in = Browser.class.getResourceAsStream("read-viewer.js")) {
      reader = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Tools.find("chromedriver").toFile())
            .usingAnyFreePort()
            .build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options, false);
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
  }

  void open(Path page, String fragment) {
    driver.get(page.toUri() + fragment);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** The value of an expression, which may use the functions of {@code read-viewer.js}. */
  JsonNode evaluate(String expression) {
    String script = reader + "return Promise.resolve(" + expression + ").then(JSON.stringify);";
    return Pek.JSON.readTree((String) driver.executeScript(script));
  }

  /** The errors and warnings since this was last asked. */
  List<String> complaints() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
