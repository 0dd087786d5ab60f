package io.sitelift.internal.cli;

import io.sitelift.internal.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Serves the home page of a repository's drafts with the content that EDS would get from its da or Word form. */
record RoundTrips(Path repository) {
    private static final String MEDIA_URL = "https://media.invalid/site";

    /** Imports the site in both forms. */
    static RoundTrips of(MigratedNursery site) {
        Path out = site.repository().resolve("trip");
        site.run("import-content", "--auth", "--format", "da,docx", "--out", out, "--media-url", MEDIA_URL);
        return new RoundTrips(site.repository());
    }

    /** Gives the address of the page. */
    String throughWord() throws IOException {
        Path folder = repository.resolve("trip/docx");
        WordConverter.convert(List.of(folder.resolve("index.docx"), folder.resolve("footer.docx")));
        return serve("docx", main(folder.resolve("index.docx.html")), main(folder.resolve("footer.docx.html")));
    }

    String throughDa() throws IOException {
        Path folder = repository.resolve("trip/da");
        return serve(
                "da", previewed(main(folder.resolve("index.html"))), previewed(main(folder.resolve("footer.html"))));
    }

    private String serve(String format, Element main, Element footer) throws IOException {
        String folder = "trip/" + format;
        Document page = Jsoup.parse(repository.resolve("drafts/index.html"));
        page.outputSettings().prettyPrint(false);
        page.selectFirst("main").replaceWith(main);
        page.selectFirst("meta[name=footer]").attr("content", "/" + folder + "/shown-footer");
        AtomicFiles.write(
                repository.resolve(folder + "/shown.html"),
                page.outerHtml().replace(MEDIA_URL, "/" + folder + "/media"));
        AtomicFiles.write(repository.resolve(folder + "/shown-footer.plain.html"), footer.html());
        return "/" + folder + "/shown";
    }

    /** What EDS does to a source at preview: settings become a section's classes and data. */
    private static Element previewed(Element main) {
        for (Element row : main.select(".section-metadata > div")) {
            Element section = row.parent().parent();
            String picture = row.select("img").attr("src");
            String value = picture.isEmpty() ? row.child(1).text() : picture;
            String name = row.child(0).text().toLowerCase(Locale.ROOT);
            section.attr(name.equals("style") ? "class" : "data-" + name, value.replace(", ", " "));
        }
        main.select(".section-metadata, .metadata, main > div:has(> .metadata:only-child)")
                .remove();
        return main;
    }

    private static Element main(Path file) throws IOException {
        Document document = Jsoup.parse(file);
        document.outputSettings().prettyPrint(false);
        return document.selectFirst("main");
    }
}
