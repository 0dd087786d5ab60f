package io.sitelift.internal.cluster;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.visit.VisitOptions;
import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;

/** The job's settings, which are Spark properties named after the flags of analyze-page. */
record JobOptions(
        boolean auth,
        boolean force,
        boolean offline,
        long timeoutSeconds,
        @Nullable Double rate,
        int pagesPerTask) implements Serializable {
    private static final String PREFIX = "spark.sitelift.";
    private static final Set<String> NAMES = Set.of("auth", "force", "offline", "timeout", "rate", "pagesPerTask");
    private static final int PAGES_PER_TASK = 20;

    static JobOptions of(SparkConf conf) {
        for (var setting : conf.getAllWithPrefix(PREFIX)) {
            if (!NAMES.contains(setting._1())) {
                throw SiteliftException.badInput(PREFIX + setting._1() + " is not a setting. There are: "
                        + String.join(", ", new TreeSet<>(NAMES)) + ".");
            }
        }
        if (conf.getBoolean("spark.speculation", false)) {
            throw SiteliftException.badInput(
                    "Two tasks must not write one page at once. Submit with --conf spark.speculation=false.");
        }
        if (flag(conf, "force") && flag(conf, "offline")) {
            throw SiteliftException.badInput(
                    PREFIX + "force visits pages again, and " + PREFIX + "offline visits none. Set one of them.");
        }
        return new JobOptions(
                flag(conf, "auth"),
                flag(conf, "force"),
                flag(conf, "offline"),
                (long) Math.ceil(number(conf, "timeout")
                        .orElse((double) VisitOptions.DEFAULT.timeout().toSeconds())),
                number(conf, "rate").orElse(null),
                (int) Math.ceil(number(conf, "pagesPerTask").orElse((double) PAGES_PER_TASK)));
    }

    VisitOptions visit() {
        return new VisitOptions(auth, false, Duration.ofSeconds(timeoutSeconds), rate);
    }

    private static boolean flag(SparkConf conf, String name) {
        String value = conf.get(PREFIX + name, "false");
        if (!value.matches("true|false")) {
            throw SiteliftException.badInput(PREFIX + name + " takes true or false, and not \"" + value + "\".");
        }
        return value.equals("true");
    }

    private static Optional<Double> number(SparkConf conf, String name) {
        if (!conf.contains(PREFIX + name)) {
            return Optional.empty();
        }
        String value = conf.get(PREFIX + name);
        if (!value.matches("\\d{1,6}(\\.\\d+)?") || Double.parseDouble(value) == 0) {
            throw SiteliftException.badInput(PREFIX + name + " takes a number above 0, and not \"" + value + "\".");
        }
        return Optional.of(Double.valueOf(value));
    }
}
