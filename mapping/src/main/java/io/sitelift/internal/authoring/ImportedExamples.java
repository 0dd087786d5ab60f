package io.sitelift.internal.authoring;

import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Sheet;
import io.sitelift.internal.survey.Example;
import java.util.List;
import java.util.Optional;

/** What the import makes of a report's examples. The importer builds on the mappings, so it is handed in. */
public interface ImportedExamples {
    ImportedExamples NONE = example -> Optional.empty();

    /** Empty where the page's record cannot be read. */
    Optional<Content> of(Example example);

    /**
     * One component.
     *
     * @param sections its blocks and default content. Only the nav has several sections
     * @param sheets those of its forms
     * @param parts what it holds, whatever it is mapped to; its items' first
     */
    record Content(List<List<Flow>> sections, List<Sheet> sheets, List<RoledFlow> parts) {}

    /** {@code role} is a field's type, such as heading or image. */
    record RoledFlow(String role, Flow flow) {}
}
