package io.sitelift.internal.site.run;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Setting;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.files.JsonFiles;
import io.sitelift.internal.header.run.SiteHeader;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.nav.HeaderNav;
import io.sitelift.internal.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a project remembers of its last migrate-site, so that names stay and the import can write the same documents.
 *
 * @param names those of looks and icons, as {@link StableNames} keeps them
 * @param foreignBlocks the blocks whose code the repository had before
 * @param header null if the site has none that was migrated
 */
record SavedDesign(
        Map<String, Map<String, String>> names,
        List<String> foreignBlocks,
        @Nullable Header header) {
    static final SavedDesign NONE = new SavedDesign(Map.of(), List.of(), null);

    SavedDesign {
        names = Fields.map(names);
        foreignBlocks = Fields.list(foreignBlocks);
    }

    /**
     * A {@link SiteHeader}, with its nav in a form that JSON can hold.
     *
     * @param inputs changes when its page is recorded anew, or its fonts change
     */
    record Header(
            String inputs,
            Map<String, byte[]> files,
            List<NavSection> nav,
            Map<String, byte[]> pictures,
            int desktopHeight,
            int phoneHeight,
            int breakpoint,
            List<Warning> warnings) {
        static Header of(SiteHeader header, String inputs) {
            List<Warning> warnings = new ArrayList<>(header.warnings());
            header.todo().forEach(todo -> warnings.add(new Warning("header", todo)));
            List<NavSection> sections = header.nav().document().sections().stream()
                    .map(section -> new NavSection(
                            section.content().stream().map(NavLines::of).toList(), section.settings()))
                    .toList();
            return new Header(
                    inputs,
                    new TreeMap<>(header.files()),
                    sections,
                    new TreeMap<>(header.nav().pictures()),
                    header.desktopHeight(),
                    header.phoneHeight(),
                    header.breakpoint(),
                    warnings);
        }

        HeaderNav asNav() {
            List<Section> sections = nav.stream()
                    .map(section -> new Section(
                            section.content().stream().map(NavLines::asFlow).toList(), section.settings()))
                    .toList();
            return new HeaderNav(new EdsDocument(sections), pictures);
        }
    }

    record NavSection(List<NavLines> content, List<Setting> settings) {}

    /** A paragraph, or else a list. */
    record NavLines(List<Span> paragraph, List<Flow.Bullet> list) {
        static NavLines of(Flow flow) {
            return flow instanceof Flow.Bullets bullets
                    ? new NavLines(List.of(), bullets.entries())
                    : new NavLines(flow.allSpans().toList(), List.of());
        }

        Flow asFlow() {
            return list.isEmpty() ? new Flow.Paragraph(paragraph) : new Flow.Bullets(list);
        }
    }

    static Optional<SavedDesign> of(Project project) {
        return JsonFiles.readIfPresent(project.designFile(), SavedDesign.class);
    }
}
