package io.sitelift.internal.port.sample;

import io.sitelift.internal.catalogue.Catalogue;
import io.sitelift.internal.checkout.Checkout;
import io.sitelift.internal.port.code.CodeFinding;
import io.sitelift.internal.port.code.ProjectPaths;
import io.sitelift.internal.port.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Content for a block: the projects' own where they have some, or else made up. */
public final class BlockSamples {
    private final Plan plan;
    private final List<BlockSample> found;

    public BlockSamples(Plan plan) {
        this.plan = plan;
        Map<List<String>, BlockSample> byOptions = new LinkedHashMap<>();
        Stream.of(plan.source().files(), plan.target().files())
                .flatMap(this::foundIn)
                .forEach(sample -> byOptions.putIfAbsent(sample.options(), sample));
        found = byOptions.values().stream()
                .sorted(Comparator.comparingInt(sample -> sample.options().size()))
                .toList();
    }

    /** What to try for the block without options, the most likely first. */
    public List<BlockSample> candidates() {
        if (!found.isEmpty()) {
            return List.of(found.get(0));
        }
        String script = ProjectPaths.mainFile(plan.block(), ".js");
        boolean onlyBuilt = !plan.analysis().autoBlocking().isEmpty()
                && !plan.source().script(script).exports().isEmpty()
                && plan.source().script(script).export("default").isEmpty();
        if (onlyBuilt || plan.block().matches("header|footer")) {
            return List.of(trigger());
        }
        MadeUp madeUp = new MadeUp(plan.block(), expectedHeading());
        List<BlockSample> candidates = new ArrayList<>();
        Catalogue.SHIPPED
                .block(plan.block())
                .flatMap(known -> madeUp.from(known.authoring()))
                .ifPresent(candidates::add);
        Pieces.SHIPPED.guesses().forEach(shape -> candidates.add(madeUp.from(shape)));
        return candidates;
    }

    /** A sample for each variant, {@code base} first. */
    public List<BlockSample> variants(BlockSample base) {
        List<BlockSample> all = new ArrayList<>(List.of(base));
        if (base.origin() != BlockSample.Origin.TRIGGER) {
            found.stream().filter(sample -> !sample.equals(base)).forEach(all::add);
            new Variants(plan)
                    .options().stream()
                            .filter(option -> found.stream()
                                    .noneMatch(sample -> sample.options().contains(option)))
                            .forEach(option -> all.add(base.as(option)));
        }
        return all;
    }

    public BlockSample trigger() {
        return MadeUp.trigger(plan.analysis().autoBlocking());
    }

    private String expectedHeading() {
        return plan.analysis().findings().stream()
                .filter(finding -> finding.topic() == CodeFinding.Topic.HEADING)
                .map(finding -> finding.subject().substring(0, 2))
                .findFirst()
                .orElse("h3");
    }

    private Stream<BlockSample> foundIn(Checkout project) {
        return project.under("").stream()
                .filter(path -> path.endsWith(".html") && project.text(path).contains(plan.block()))
                .flatMap(path -> Jsoup.parse(project.text(path)).select("div[class]:has(> div > div)").stream()
                        .filter(this::isAuthored)
                        .map(table -> sample(project, path, table)));
    }

    /** A table as it is delivered: neither decorated yet, nor some template's markup. */
    private boolean isAuthored(Element table) {
        return table.className().split("\\s+")[0].equals(plan.block())
                && !table.hasAttr("data-block-status")
                && table.select("> :not(div), > div[class]").isEmpty();
    }

    private BlockSample sample(Checkout project, String path, Element table) {
        table.select("picture > source").remove();
        for (Element image : table.select("img")) {
            Optional<String> file =
                    ProjectPaths.resolve(path, image.attr("src")).filter(project::has);
            image.attr("src", file.map(own -> "/" + own).orElse(Pieces.PICTURE));
        }
        List<String> options = table.classNames().stream().skip(1).toList();
        return new BlockSample(BlockSample.Origin.PROJECT, project.name() + "/" + path, Pieces.html(table), options);
    }
}
