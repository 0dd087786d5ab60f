package io.sitelift.internal.importing;

import io.sitelift.internal.address.LinkRewriter;
import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.document.VideoAddresses;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes the links in video and embed blocks ones that those blocks can play, once it is known where each leads. */
final class Players {
    private final Consumer<Warning> notes;

    private Players(Consumer<Warning> notes) {
        this.notes = notes;
    }

    static EdsDocument playable(EdsDocument document, Consumer<Warning> notes) {
        Players players = new Players(notes);
        List<Section> sections = new ArrayList<>();
        for (Section section : document.sections()) {
            List<Flow> flows = new ArrayList<>();
            for (Flow flow : section.content()) {
                boolean player =
                        flow instanceof Flow.EdsBlock block && block.name().matches("video|embed");
                flows.addAll(player ? players.playable((Flow.EdsBlock) flow) : List.of(flow));
            }
            sections.add(new Section(flows, section.settings()));
        }
        return document.withSections(sections);
    }

    private List<Flow> playable(Flow.EdsBlock block) {
        Optional<String> link =
                block.allSpans().map(Span::href).filter(Objects::nonNull).findFirst();
        if (link.isEmpty()) {
            return List.of(block);
        }
        String address = VideoAddresses.pasted(link.get());
        if (VideoAddresses.misleads(address)) {
            note(
                    address + " is an ordinary link now: the " + block.name()
                            + " block cannot play a playlist, an unlisted Vimeo video or"
                            + " another address with such a service's name in it. Extend the block, or link to one public video.");
            return relinked(block, link.get(), address).rows().stream()
                    .flatMap(List::stream)
                    .flatMap(cell -> cell.content().stream())
                    .toList();
        }
        if (VideoAddresses.isInAPlaylist(address)) {
            note("Of the playlist in " + address
                    + ", the block plays only this video. Add a block for each of the others.");
        }
        if (VideoAddresses.startsLate(address)) {
            note("The block plays " + address
                    + " from its beginning. Extend the block, if the starting point matters.");
        }
        if (VideoAddresses.isOfAService(address)) {
            return List.of(relinked(block, link.get(), address));
        }
        String secure = secured(address);
        Optional<String> file = VideoAddresses.ofFile(secure);
        if (block.name().equals("video") && file.isEmpty()) {
            // The video block would take another service's player for a video file.
            return List.of(relinked(new Flow.EdsBlock("embed", block.rows()), link.get(), secure));
        }
        return List.of(relinked(block, link.get(), block.name().equals("video") ? file.orElseThrow() : secure));
    }

    /** A page that is served over HTTPS shows no frame that is not. A port of its own speaks only one of the two. */
    private String secured(String address) {
        Url parts = Url.of(address);
        if (!parts.scheme().equalsIgnoreCase("http")) {
            return address;
        }
        if (parts.authority().matches(".*:\\d+")) {
            note("Browsers will block " + address + ", as EDS pages are served over HTTPS. Give it an https address.");
            return address;
        }
        note(address + " is now asked for over HTTPS, as browsers would block it otherwise. Check that it shows.");
        return "https" + address.substring("http".length());
    }

    private static Flow.EdsBlock relinked(Flow.EdsBlock block, String old, String address) {
        return (Flow.EdsBlock) block.rewritten(line -> line.stream()
                        .map(span -> old.equals(span.href()) ? LinkRewriter.relinked(span, address) : span)
                        .toList())
                .orElseThrow();
    }

    private void note(String message) {
        notes.accept(new Warning("player", message));
    }
}
