package pek.cli;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The schemas under {@code docs/schemas}. */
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
      return Files.readString(Pek.ROOT.resolve("docs/schemas/" + location.replace(BASE, "")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Error> errors(JsonNode json) {
    return schema.validate(json);
  }
}
