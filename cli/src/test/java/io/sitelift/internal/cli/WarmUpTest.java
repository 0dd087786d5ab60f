package io.sitelift.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.project.Project;
import io.sitelift.internal.survey.Survey;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmUpTest {
    @Test
    void theLaunchersRehearsalReachesDetectionAndEveryReport(@TempDir Path folder) {
        assertThat(WarmUp.rehearse(folder)).isZero();

        Project project = Project.open(folder, warning -> {});
        assertThat(Survey.of(project).pairs()).hasSizeGreaterThan(4);
        assertThat(project.mappingReport()).exists();
    }
}
