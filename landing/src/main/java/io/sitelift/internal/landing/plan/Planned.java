package io.sitelift.internal.landing.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sitelift.internal.landing.design.DesignSystem;
import io.sitelift.internal.landing.design.Widget;
import io.sitelift.internal.landing.spec.PageSection;
import java.util.List;

/**
 * A section, ready to be written.
 *
 * @param explicit whether the spec named the component
 * @param content what goes into the JSON: its fields without the settings, and with what was missing filled in
 */
public record Planned(
        PageSection section,
        String key,
        String kind,
        String component,
        Widget widget,
        boolean explicit,
        ObjectNode content,
        SectionStyle setting) {
    public List<ObjectNode> items() {
        return new PageSection(key, 0, content).items();
    }

    public String id() {
        return DesignSystem.kebabCase(key);
    }

    public List<String> wording() {
        return new PageSection(key, 0, content).wording();
    }
}
