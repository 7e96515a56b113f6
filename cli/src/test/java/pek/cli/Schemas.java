package pek.cli;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The schemas under {@code docs/schemas}. They let a later release add keys, but here they are
 * closed, so that a key which is written and not described is an error.
 */
enum Schemas {
  CAM("cam"),
  KL1_STATS("kl1-stats"),
  STATE("state"),
  STATS("stats"),
  TRACE("trace"),
  GRIM_STATS("grim-stats"),
  GRIM_SWEEP("grim-sweep"),
  GRIM_TRACE("grim-trace");

  private static final String BASE = "file:///schemas/";

  private final Schema schema;

  Schemas(String name) {
    schema =
        SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12, registry -> registry.schemas(Schemas::text))
            .getSchema(SchemaLocation.of(BASE + name + ".schema.json"));
  }

  private static String text(String location) {
    try {
      Path file = Pek.ROOT.resolve("docs/schemas/" + location.replace(BASE, ""));
      JsonNode schema = Pek.JSON.readTree(Files.readString(file));
      close(schema);
      return schema.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An object may have what it requires or describes. One that names no key is a table. */
  private static void close(JsonNode node) {
    node.forEach(Schemas::close);
    if (node instanceof ObjectNode object) {
      if (object.has("properties") && !object.has("additionalProperties")) {
        object.put("additionalProperties", false);
      } else if (object.has("required") && !object.has("properties")) {
        object.putObject("propertyNames").set("enum", object.get("required"));
      }
    }
  }

  List<Error> errors(JsonNode json) {
    return schema.validate(json);
  }
}
