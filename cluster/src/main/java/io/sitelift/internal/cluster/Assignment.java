package io.sitelift.internal.cluster;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.project.Project;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkFiles;
import org.apache.spark.util.SerializableConfiguration;

/**
 * What every executor is told once. Settings travel as they are typed, so each {@code ${NAME}} is read on the executor.
 *
 * @param settings the content of the project's settings, by their names in the store
 */
record Assignment(String address, SerializableConfiguration hadoop, Map<String, byte[]> settings, JobOptions options)
        implements Serializable {
    private static final String INVENTORY = "1-site-inventory/";

    static Assignment read(String address, Configuration hadoop, JobOptions options) {
        Store store = new Store(address, hadoop);
        Map<String, byte[]> settings = new HashMap<>();
        Stream.concat(
                        Stream.of(INVENTORY + "site-config.json", INVENTORY + "taxonomy.json"),
                        store.list(INVENTORY + "profiles").stream())
                .forEach(name -> store.read(name).ifPresent(content -> settings.put(name, content)));
        if (!settings.containsKey(INVENTORY + "site-config.json")) {
            throw SiteliftException.badInput("There is no Sitelift project in " + store.address()
                    + ". Make one with sitelift start-analysis, and copy its folder there.");
        }
        return new Assignment(store.address(), new SerializableConfiguration(hadoop), settings, options);
    }

    Store store() {
        return new Store(address, hadoop.value());
    }

    /** A local project with these settings and no pages yet, in a folder that Spark clears away. */
    Project unpack() {
        Path scratch = Path.of(SparkFiles.getRootDirectory());
        try {
            // A site without a name of its own is called after its project's folder.
            Path root = Files.createTempDirectory(scratch, "sitelift-").resolve(address.replaceFirst(".*/", ""));
            settings.forEach((name, content) -> AtomicFiles.write(root.resolve(name), content));
            return Project.open(root, System.err::println);
        } catch (IOException e) {
            throw SiteliftException.cannotWrite(scratch, e);
        }
    }
}
