package io.sitelift.internal.cluster;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sitelift.internal.error.SiteliftException;
import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobOptionsTest {
    @ParameterizedTest
    @CsvSource({
        "spark.sitelift.rate, 0",
        "spark.sitelift.timeout, soon",
        "spark.sitelift.auth, yes",
        "spark.sitelift.workers, 4",
        "spark.speculation, true"
    })
    void aBadSettingIsRefusedByItsName(String name, String value) {
        assertThatThrownBy(() -> JobOptions.of(new SparkConf(false).set(name, value)))
                .isInstanceOf(SiteliftException.class)
                .hasMessageContaining(name);
    }
}
