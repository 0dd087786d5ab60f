package io.sitelift.internal.visit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodesTest {
    @Test
    void theManualGivesACureForEachCode() {
        Stream<String> codes = Stream.concat(
                Stream.of(FailureCode.values()).map(FailureCode::id),
                Stream.of(WarningCode.values()).map(WarningCode::id));

        assertThat(Path.of("../docs/troubleshooting.md"))
                .content()
                .contains(codes.map(code -> "`" + code + "`").toList());
    }

    @Test
    void aPageThatTheHeapCannotHoldIsRefusedBeforeItsSnapshotIsTaken() {
        PageLimits.Size huge = new PageLimits.Size(1, 1, Runtime.getRuntime().maxMemory());

        assertThatThrownBy(() -> PageLimits.withRoomFor(huge, () -> fail("taken")))
                .isInstanceOfSatisfying(
                        PageFailure.class, failure -> assertThat(failure.code()).isEqualTo(FailureCode.OUT_OF_MEMORY));
        assertThat(PageLimits.withRoomFor(new PageLimits.Size(1000, 10, 50_000), () -> "taken"))
                .isEqualTo("taken");
    }
}
