package io.sitelift.internal.cli;

import io.sitelift.internal.files.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A home page with most kinds of blocks, and stories of one template that each have an order of their own. */
final class PotterySite {
    static final int STORIES = 6;

    private static final Path FILES = Path.of("src/test/resources/looks");
    private static final Path FONT = Path.of("../browser/src/test/resources/awkward/squares.ttf");
    private static final String FRAME = """
     <!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>%s</title>
     <link rel="stylesheet" href="site.css">
     <header><nav><a href="index.html">Home</a><a href="story-1.html">Stories</a><a href="story-2.html">Help</a></nav></header>
     <main>%s</main>
     <footer><p>© The Canal Pottery</p></footer>
     """;
    private static final List<String> PARTS = List.of(
            "<h2>At the wheel</h2>",
            "<ul><li>Wedge the clay</li><li>Wet your hands</li></ul>",
            "<p><img src='kiln.svg' alt='The kiln' width='%d'></p>",
            "<blockquote><p>The clay remembers every touch.</p></blockquote>");

    private PotterySite() {}

    static void write(Path folder) {
        for (Path file : List.of(FILES.resolve("site.css"), FILES.resolve("kiln.svg"), FONT)) {
            AtomicFiles.write(folder.resolve(file.getFileName()), AtomicFiles.read(file));
        }
        String home = new String(AtomicFiles.read(FILES.resolve("index.html")), StandardCharsets.UTF_8);
        AtomicFiles.write(folder.resolve("index.html"), FRAME.formatted("Pottery", home));
        for (int story = 1; story <= STORIES; story++) {
            AtomicFiles.write(
                    folder.resolve("story-" + story + ".html"), FRAME.formatted("Story " + story, story(story)));
        }
    }

    private static String story(int number) {
        StringBuilder html = new StringBuilder("<article class='story'><h1>Story " + number + "</h1><div>");
        for (int i = 0; i <= number + 1; i++) {
            html.append("<p>" + ("On day " + i + " we sat down early and worked until the light went. ").repeat(3)
                    + "</p>");
            html.append(i > number ? "" : PARTS.get((number + i) % PARTS.size()).formatted(300 + 40 * number));
        }
        return html + "</div></article>";
    }
}
