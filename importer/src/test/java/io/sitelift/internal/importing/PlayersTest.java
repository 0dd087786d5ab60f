package io.sitelift.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.sitelift.internal.document.EdsDocument;
import io.sitelift.internal.document.Flow;
import io.sitelift.internal.document.Section;
import io.sitelift.internal.document.Span;
import io.sitelift.internal.document.VideoAddresses;
import io.sitelift.internal.model.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayersTest {
    @ParameterizedTest
    @CsvSource({
        "video, https://player.vimeo.com/video/123?autoplay=1, video, https://vimeo.com/123, false",
        "video, https://vimeo.com/channels/staff/123, video, https://vimeo.com/123, false",
        "video, https://player.vimeo.com/video/123?h=ab12, none, https://vimeo.com/123/ab12, true",
        "embed, https://www.youtube.com/embed/videoseries?list=PL1, none, https://www.youtube.com/playlist?list=PL1, true",
        "embed, https://www.youtube.com/embed?listType=playlist&list=PL1, none, https://www.youtube.com/playlist?list=PL1, true",
        "video, https://www.youtube-nocookie.com/embed/a_b-c?list=PL1, video, https://www.youtube.com/watch?v=a_b-c&list=PL1, true",
        "video, http://youtu.be/abc?t=4, video, https://www.youtube.com/watch?v=abc&t=4, true",
        "video, https://www.youtube.com/shorts/abc, video, https://www.youtube.com/watch?v=abc, false",
        "video, https://cdn.example/a.mp4?v=2, video, https://cdn.example/a.mp4?v=2#.mp4, false",
        "video, /films/a.mp4#t=0.1, video, /films/a.mp4#.mp4, false",
        "video, /films/a.mp4, video, /films/a.mp4, false",
        "video, /films/youtube-cut.mp4, none, /films/youtube-cut.mp4, true",
        "video, https://player.example/embed/7, embed, https://player.example/embed/7, false",
        "embed, http://maps.example/?q=1, embed, https://maps.example/?q=1, true",
        "embed, http://maps.example:8080/, embed, http://maps.example:8080/, true"
    })
    void aBlockGetsAnAddressThatItCanPlayOrBecomesALink(
            String block, String old, String newBlock, String address, boolean noted) {
        List<Warning> notes = new ArrayList<>();
        Flow player = Flow.EdsBlock.stacked(block, List.of(List.of(Flow.Paragraph.of(Span.link(old, old)))));

        EdsDocument document = Players.playable(new EdsDocument(List.of(new Section(List.of(player)))), notes::add);

        assertThat(document.flows().map(flow -> flow instanceof Flow.EdsBlock named ? named.name() : "none"))
                .containsExactly(newBlock);
        assertThat(document.allSpans()).containsExactly(Span.link(address, address));
        assertThat(notes).hasSize(noted ? 1 : 0);
    }

    @Test
    void anAddressThatWasPastedOnceStaysAsItIs() {
        List<String> hosts = List.of(
                "https://www.youtube.com/", "http://youtu.be/", "https://player.vimeo.com/", "https://vimeo.com/");
        List<String> steps =
                List.of("embed/", "video/", "watch", "?v=", "&list=", "?h=", "123", "ab", "/", "#", "videoseries");
        Random random = new Random(12);
        for (int i = 0; i < 5000; i++) {
            String address = hosts.get(random.nextInt(hosts.size()))
                    + random.ints(random.nextInt(6), 0, steps.size())
                            .mapToObj(steps::get)
                            .collect(Collectors.joining());
            String pasted = VideoAddresses.pasted(address);

            assertThat(VideoAddresses.pasted(pasted)).as(address).isEqualTo(pasted);
        }
    }
}
