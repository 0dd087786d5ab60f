package io.sitelift.internal.landing.vue;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.landing.design.DesignSystem;
import io.sitelift.internal.landing.design.Widget;
import io.sitelift.internal.landing.plan.Planned;
import io.sitelift.internal.landing.plan.SectionStyle;
import io.sitelift.internal.landing.spec.Field;
import io.sitelift.internal.landing.vue.PageView.Bit;
import io.sitelift.internal.render.SourceRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Writes the page. It holds no content: every text, link and picture comes from the JSON. */
public final class VueWriter {
    private static final int USUAL_COLUMNS = 3;
    private static final int GRID = 12;

    private final DesignSystem design;
    private final List<PageView.Mapped> lists = new ArrayList<>();
    private final Map<String, Set<String>> propsUsed = new TreeMap<>();

    public VueWriter(DesignSystem design) {
        this.design = design;
    }

    public String write(String name, List<Planned> sections, JsonNode meta) {
        // The main heading is the hero's, unless another heading comes before it.
        Optional<Planned> lead = sections.stream()
                .filter(planned -> !planned.widget().look().equals("navigation")
                        && !Field.text(planned.content(), Field.TITLE).isBlank())
                .findFirst()
                .filter(planned -> planned.widget().look().equals("hero"));
        List<PageView.Part> parts = sections.stream()
                .map(planned -> part(planned, lead.filter(planned::equals).isPresent()))
                .toList();
        boolean paragraphs = parts.stream()
                .anyMatch(part ->
                        Stream.of(part.before(), part.inside(), part.after()).anyMatch(Bits::hasParagraphs));
        PageView view = new PageView(
                name,
                lead.isEmpty(),
                paragraphs,
                lists,
                parts,
                StyleRules.of(sections, meta, design.theme()),
                design.classes());
        return Indentation.apply(SourceRenderer.render("page.vue.peb", view));
    }

    /** The props that the written page gives each component. */
    public Map<String, Set<String>> propsUsed() {
        return propsUsed;
    }

    private PageView.Part part(Planned planned, boolean leads) {
        Widget widget = planned.widget();
        Holder section = Holder.of(Holder.member("content", planned.key()), planned.content());
        Optional<String> itemsKey = section.named(Field.ITEMS).stream().findFirst();
        String column = column(planned);
        if (widget.repeats() && itemsKey.isPresent()) {
            return grid(planned, section, itemsKey.get(), column);
        }
        Widget.Items items = widget.items();
        boolean takesItems = items != null && itemsKey.isPresent();
        Binding binding = Binding.of(takesItems ? without(section, itemsKey.get()) : section, widget.props(), true);
        if (items != null && itemsKey.isPresent()) {
            binding.props().put(items.prop(), mapped(planned, section, itemsKey.get(), items));
        }
        if (widget.levelProp() != null) {
            binding.props().put(widget.levelProp(), leads ? "'h1'" : "'h2'");
        }
        if (widget.props().containsKey(Field.LAYOUT) && planned.setting().columns() > 0) {
            binding.props()
                    .put(
                            widget.props().get(Field.LAYOUT),
                            String.valueOf(planned.setting().columns()));
        }
        if (widget.props().containsKey(Field.BACKGROUND)
                && !planned.setting().background().isEmpty()) {
            binding.props()
                    .put(
                            widget.props().get(Field.BACKGROUND),
                            "'" + planned.setting().background() + "'");
        }
        List<Bit> words = Bits.words(binding.rest(), leads ? "h1" : "h2");
        List<Bit> others = Bits.others(binding.rest(), section, column);
        boolean slotted = widget.slot() != null;
        return new PageView.Part(
                tag(widget),
                planned.id(),
                classes(planned, slotted),
                planned.setting().centred(),
                slotted ? List.of() : words,
                planned.component(),
                attributes(planned, binding),
                "",
                widget.repeats() ? column : "",
                Fields.text(widget.slot()),
                slotted ? joined(words, others) : List.of(),
                slotted ? List.of() : others);
    }

    /** A component that shows one item stands in each column of a row, below the section's own heading. */
    private PageView.Part grid(Planned planned, Holder section, String itemsKey, String column) {
        Widget widget = planned.widget();
        Holder item = section.entries(itemsKey, "item");
        Binding binding = Binding.of(item, widget.props(), widget.slot() != null);
        Binding own = Binding.of(without(section, itemsKey), Map.of(), true);
        own.props().forEach(binding.props()::putIfAbsent);
        List<Bit> before = new ArrayList<>(Bits.words(own.rest(), "h2"));
        if (Field.text(planned.content(), Field.TITLE).isBlank()
                && !item.named(Field.TITLE).isEmpty()) {
            // The items' headings are of the third level, so they need one of the second above them.
            before.add(0, new Bit("hidden", "content.meta.title", "", "h2", false, List.of()));
        }
        return new PageView.Part(
                "section",
                planned.id(),
                classes(planned, false),
                planned.setting().centred(),
                before,
                planned.component(),
                attributes(planned, binding),
                section.at(itemsKey),
                column,
                Fields.text(widget.slot()),
                joined(Bits.words(binding.rest(), "h3"), Bits.others(binding.rest(), item, "col-12")),
                Bits.others(own.rest(), section, column));
    }

    private String mapped(Planned planned, Holder section, String key, Widget.Items items) {
        Binding binding = Binding.of(section.entries(key, "item"), items.fields(), false);
        String name =
                (planned.key().matches("[A-Za-z]\\w*") ? planned.key() : "section" + (lists.size() + 1)) + "Items";
        if (items.id() != null) {
            binding.props().put(items.id(), "`" + planned.id() + "-${index}`");
        }
        lists.add(new PageView.Mapped(name, section.at(key), items.id() != null, binding.entries()));
        return name;
    }

    private List<String> attributes(Planned planned, Binding binding) {
        propsUsed
                .computeIfAbsent(planned.component(), added -> new TreeSet<>())
                .addAll(binding.props().keySet());
        return binding.attributes(planned.widget()).stream()
                .map(attribute -> attribute.replaceFirst("^:(.*)=\"'([\\w-]*)'\"$", "$1=\"$2\""))
                .toList();
    }

    private static String column(Planned planned) {
        SectionStyle setting = planned.setting();
        int usual = planned.widget().repeats() ? planned.widget().columns() : USUAL_COLUMNS;
        int columns = setting.columns() > 0 ? setting.columns() : usual;
        return columns == 1
                ? "col-12"
                : (setting.phoneColumns() > 1 ? "col-" + GRID / setting.phoneColumns() + " " : "") + "col-md-"
                        + GRID / columns;
    }

    /** Only a section that is all words is centred as a whole. */
    private static String classes(Planned planned, boolean wordy) {
        return "section-" + planned.id() + (wordy && planned.setting().centred() ? " text-center" : "")
                + (planned.setting().hideOnPhone() ? " d-none d-md-block" : "");
    }

    /** A header or a footer brings its own landmark. */
    private static String tag(Widget widget) {
        return widget.look().matches("navigation|footer") ? "div" : "section";
    }

    private static Holder without(Holder holder, String key) {
        return holder.only(
                holder.keys().stream().filter(other -> !other.equals(key)).toList());
    }

    private static List<Bit> joined(List<Bit> first, List<Bit> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
