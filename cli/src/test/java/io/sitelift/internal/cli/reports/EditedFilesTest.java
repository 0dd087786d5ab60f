package io.sitelift.internal.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.mapping.Mapping;
import io.sitelift.internal.mapping.Mappings;
import io.sitelift.internal.mapping.Match;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.taxonomy.Taxonomy;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditedFilesTest {
    @TempDir
    Path folder;

    private Results results;

    @BeforeEach
    void makeProject() {
        results = Results.shop(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
    void aMappingAsAPersonSavesItIsReadAndItsCommentsAreKeptInACopy(String charset) throws IOException {
        byte[] typed = ((charset.startsWith("UTF") ? "\uFEFF" : "")
                        + "{ // ours\r\n \"mappings\": [{\"site\": \"card\", \"eds\": \"tiles\", \"match\": \"Direct\", \"notes\": \"café\",},],}")
                .getBytes(Charset.forName(charset));
        Files.write(results.project.mappingFile(), typed);

        String said = results.run("map-to-eds", "--suggest").err();

        assertThat(results.mapping("card", null))
                .extracting(Mapping::match, Mapping::notes)
                .containsExactly(Match.DIRECT, "café");
        assertThat(Path.of(said.replaceFirst("(?s).*They are kept in (.*\\.bak).*", "$1")))
                .hasBinaryContent(typed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "{¶\"mappings\": []¶\"matchStyles\": {}}~line 3~missing comma",
                "{¶“mappings”: []}~line 2~straight double quotes",
                "{\"mappings\": [],¶\"mappings\": []}~line 2~Join the two",
                "{\"note\": \"C:\\sites\"}~line 1~Write a backslash",
                "{\"formatVersion\": 2}~format version 2~Update Sitelift"
            })
    void aBrokenFileIsNamedWithItsPlaceAndCureAndStays(String text, String place, String cure) throws IOException {
        Path file = Files.writeString(results.project.mappingFile(), text.replace('¶', '\n'));

        Command refused = Command.run(folder, "map-to-eds", "--suggest");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(file.toString(), place, cure);
        assertThat(Files.readString(file)).isEqualTo(text.replace('¶', '\n'));
    }

    @Test
    void aMisspeltFieldIsWarnedOfOnceAndAPersonsOwnIsNot() {
        results.project.updateConfig(config -> {
            config.put("owner", "Marketing").putArray("exclusion");
            config.withObjectProperty("viewport").put("widht", 1200);
            config.withArray("pages")
                    .forEach(page -> ((ObjectNode) page).put("Template", "x").put("id", 1));
        });

        assertThat(results.run("status").err().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("site-config.json", "\"pages[0].Template\"", "Did you mean \"template\"?"),
                        line -> assertThat(line).contains("\"viewport.widht\"", "Did you mean \"width\"?"),
                        line -> assertThat(line).contains("\"exclusion\"", "Did you mean \"exclusions\"?"));
    }

    @Test
    void eachEditedFileNamesASchemaThatItMeetsAndThatHasEveryField() throws IOException {
        results.run("map-to-eds", "--suggest");
        Project project = results.project;
        Map<Path, Class<?>> files = Map.of(
                project.configFile(),
                SiteConfig.class,
                project.taxonomyFile(),
                Taxonomy.class,
                project.mappingFile(),
                Mappings.class);

        for (Map.Entry<Path, Class<?>> file : files.entrySet()) {
            ObjectNode tree = JsonFiles.tree(file.getKey());
            Path schemaFile = file.getKey().resolveSibling(tree.get("$schema").asText());
            Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                    .getSchema(Files.readString(schemaFile));
            ObjectNode described = JsonFiles.tree(schemaFile);
            described.withObjectProperty("properties").remove("formatVersion");

            assertThat(schema.validate(tree)).isEmpty();
            assertThat(schema.validate(tree.put("formatVersion", 2))).isNotEmpty();
            assertDescribes(described, file.getValue());
        }
    }

    private static void assertDescribes(JsonNode schema, Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            assertDescribes(
                    schema.get(arguments.length == 1 ? "items" : "additionalProperties"),
                    arguments[arguments.length - 1]);
        } else if (type instanceof Class<?> record && record.isRecord()) {
            List<RecordComponent> fields = List.of(record.getRecordComponents());
            assertThat(schema.get("properties").fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrderElementsOf(
                            fields.stream().map(RecordComponent::getName).toList());
            fields.forEach(
                    field -> assertDescribes(schema.get("properties").get(field.getName()), field.getGenericType()));
        }
    }
}
