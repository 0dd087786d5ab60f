package io.sitelift.internal.detect.type;

import io.sitelift.internal.detect.layout.Atom;
import io.sitelift.internal.detect.layout.Block;
import io.sitelift.internal.detect.layout.PageMeasures;
import io.sitelift.internal.page.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

final class PricingDetector implements Detector {
    @Override
    public String type() {
        return Types.PRICING;
    }

    @Override
    public Evidence weigh(Candidate candidate) {
        if (candidate.isWhole()) {
            Block block = candidate.block();
            boolean plan = block.painted()
                    && block.rect().width() <= 700
                    && hasBigPrice(block, candidate.stage())
                    && hasFeatures(block)
                    && block.content().actions() > 0
                    && !block.content().has(Atom::isLargePicture);
            return plan && candidate.inner().stream().noneMatch(found -> found.is(Types.PRICING))
                    ? Evidence.of(0.6, "one boxed plan with a large price, features and a button")
                    : Evidence.none();
        }
        long priced =
                candidate.items().stream().filter(PricingDetector::hasPrice).count();
        if (!candidate.repeats()
                || candidate.most(Block::isAtom)
                || candidate.most(item -> item.content().length() > 1200)
                || priced < Math.min(2, candidate.items().size() - (candidate.across() > 1 ? 1 : 0))) {
            return Evidence.none();
        }

        boolean mostPriced = priced * 2 >= candidate.items().size();
        boolean large = mostPriced && candidate.items().stream().anyMatch(item -> hasBigPrice(item, candidate.stage()));
        boolean bare = candidate.most(
                item -> item.content().texts().size() <= 2 && item.content().actions() == 0);
        return Evidence.of(0.1, candidate.arrangement())
                .add(mostPriced, 0.55, "a price in each")
                .add(large, 0.2, "prices in large type")
                .add(mostPriced && candidate.most(PricingDetector::hasFeatures), 0.3, "lists of features")
                .add(candidate.mostHave(Atom::isLargePicture), -0.4, "a large picture in each, as products have")
                .add(bare && candidate.across() > 2, -0.3, "only a figure and its label");
    }

    private static boolean hasPrice(Block item) {
        return Words.hasPrice(item.content().texts().stream()
                .filter(text -> text.length() <= 60)
                .map(Atom::text)
                .collect(Collectors.joining(" ")));
    }

    private static boolean hasBigPrice(Block item, PageMeasures stage) {
        return hasPrice(item)
                && item.content()
                        .has(atom -> atom.fontSize() >= stage.bodySize() * 1.4
                                && atom.length() <= 30
                                && atom.text().matches(".*\\d.*"));
    }

    private static boolean hasFeatures(Block item) {
        List<Atom> texts = item.content().texts();
        return IntStream.range(2, texts.size())
                .anyMatch(i -> texts.get(i).sameFont(texts.get(i - 1))
                        && texts.get(i).sameFont(texts.get(i - 2))
                        && texts.get(i).length() <= 90);
    }
}
