package io.sitelift.internal.cluster;

import io.sitelift.internal.visit.HostPace;
import io.sitelift.internal.visit.Pace;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.jspecify.annotations.Nullable;

/** Holds each host's rate across the cluster: the driver keeps the turns, and executors ask it for each one. */
public final class ClusterPlugin implements SparkPlugin {
    private static volatile Pace onDriver = new HostPace(null);
    private static volatile @Nullable PluginContext onExecutor;

    static void keepTurns(Pace pace) {
        onDriver = pace;
    }

    /** Only spans of time are sent, since the machines' clocks may differ. */
    static Pace sharedPace() {
        return new Pace() {
            @Override
            public Duration reserve(String url, Instant now) {
                return ask(new Question(url, null));
            }

            @Override
            public void holdUntil(String url, Instant time) {
                ask(new Question(url, Duration.between(Instant.now(), time)));
            }

            @Override
            public Duration pauseLeft(String url, Instant now) {
                return ask(new Question(url, Duration.ZERO));
            }
        };
    }

    @Override
    public DriverPlugin driverPlugin() {
        return new DriverPlugin() {
            @Override
            public Object receive(Object message) {
                Question question = (Question) message;
                if (question.hold() == null) {
                    return onDriver.reserve(question.url(), Instant.now());
                }
                onDriver.holdUntil(question.url(), Instant.now().plus(question.hold()));
                return onDriver.pauseLeft(question.url(), Instant.now());
            }
        };
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return new ExecutorPlugin() {
            @Override
            public void init(PluginContext context, Map<String, String> fromDriver) {
                onExecutor = context;
            }

            @Override
            public void shutdown() {
                ExecutorWork.end();
            }
        };
    }

    private static Duration ask(Question question) {
        try {
            return (Duration) Objects.requireNonNull(onExecutor).ask(question);
        } catch (Exception e) {
            throw new IllegalStateException("The driver gave no turn", e);
        }
    }

    /** A request for the host's next turn or, with {@code hold}, for a pause; the answer is how long to wait. */
    private record Question(String url, @Nullable Duration hold) implements Serializable {}
}
