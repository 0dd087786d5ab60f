package io.sitelift.internal.authoring;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.survey.Example;
import java.util.List;
import java.util.Optional;

/** What the import makes of a report's examples. The importer builds on the mappings, so it is handed in. */
public interface ImportedExamples {
    /** Empty where the import writes no such content on a page, or the page's record cannot be read. */
    Optional<Content> of(Example example);

    /** One component's blocks and default content, with the sheets of its forms. */
    record Content(List<Flow> flows, List<Sheet> sheets) {}
}
