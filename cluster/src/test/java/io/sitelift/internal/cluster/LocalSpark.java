package io.sitelift.internal.cluster;

import io.sitelift.internal.files.Digests;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A spark-submit of the packaged job, from a Spark installation that is made of the test's own libraries. */
final class LocalSpark implements AutoCloseable {
    private static final Path JOB = Path.of("target/job").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(8);
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    /** What a real installation lacks must come from the job's jar. */
    private static final Pattern NOT_OF_SPARK = Pattern.compile(
            "sitelift|playwright|jsoup|pebble|crawler-commons|networknt|slf4j-nop|wiremock|junit|jqwik|assertj");

    private final Path log;
    private final Process submit;

    LocalSpark(Path home, String project, String... settings) throws IOException {
        Path jars = Files.createDirectories(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (jar.endsWith(".jar")
                    && !NOT_OF_SPARK
                            .matcher(jar.replaceFirst(".*/repository/", ""))
                            .find()) {
                Files.createSymbolicLink(jars.resolve(Digests.of(jar) + ".jar"), Path.of(jar));
            }
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), QUICK_START));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
        command.addAll(List.of(
                "-cp", jars + "/*", "org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
        Stream.concat(
                        Stream.of(
                                "spark.ui.enabled=false",
                                "spark.local.dir=" + home,
                                "spark.executor.extraJavaOptions=" + QUICK_START),
                        Stream.of(settings))
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.addAll(List.of(
                "--jars",
                JOB.resolve("driver-bundle.jar").toString(),
                JOB.resolve("sitelift-job.jar").toString(),
                project));
        log = Path.of("target/local-cluster.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME", home.toString(), "SPARK_SCALA_VERSION", "2.13", "SPARK_LOCAL_IP", "127.0.0.1"));
        submit = builder.start();
    }

    void await(BooleanSupplier done) throws IOException, InterruptedException {
        Instant limit = Instant.now().plus(PATIENCE);
        while (!done.getAsBoolean()) {
            if (!submit.isAlive() || Instant.now().isAfter(limit)) {
                throw new AssertionError("The job did not get that far:\n" + log());
            }
            Thread.sleep(200);
        }
    }

    List<ProcessHandle> executors() {
        return submit.children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .toList();
    }

    int status() throws IOException, InterruptedException {
        await(() -> !submit.isAlive());
        return submit.exitValue();
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        submit.descendants().forEach(ProcessHandle::destroyForcibly);
        submit.destroyForcibly();
    }
}
