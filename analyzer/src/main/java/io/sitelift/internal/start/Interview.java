package io.sitelift.internal.start;

import io.sitelift.internal.detect.profile.CmsProfile;
import io.sitelift.internal.detect.profile.CmsProfiles;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.prompt.Prompter;
import io.sitelift.internal.start.list.ListedPage;
import io.sitelift.internal.start.list.PageList;
import io.sitelift.internal.url.SiteAddress;
import io.sitelift.internal.url.Url;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns flags into a charter, and asks for what they leave open. Null stands for a flag that was not given.
 *
 * @param pages a file that lists the first pages
 */
public record Interview(
        @Nullable Path folder,
        @Nullable String url,
        @Nullable String cms,
        @Nullable String authProvider,
        @Nullable String consent,
        @Nullable Path pages) {

    /** Makes the project without a question. */
    public Project takeDefaults(Consumer<String> warnings) {
        return conduct(new Prompter(Reader.nullReader(), new PrintWriter(Writer.nullWriter()), false), warnings);
    }

    /** Makes the project. Where the input ends early, the remaining questions get their defaults. */
    public Project conduct(Prompter prompter, Consumer<String> warnings) {
        Optional<String> givenSite = Optional.ofNullable(url).map(SiteAddress::parse);
        Optional<Project> chosen = folder != null
                ? Optional.of(vacant(folder, warnings))
                : prompter.ask(
                                "Project folder (Enter for projects/<site name>)",
                                "",
                                typed -> folderFrom(typed, warnings))
                        .flatMap(Function.identity());
        String site = givenSite
                .or(() -> prompter.ask("Site URL", "", SiteAddress::parse))
                .orElseThrow(() -> SiteliftException.badInput(
                        "The site's address is missing. Give it like this: --url https://www.example.com/"));
        Project project = chosen.orElseGet(() -> vacant(ProjectCreator.defaultFolder(site), warnings));
        List<ListedPage> listed = pages == null ? List.of() : PageList.read(pages, site, warnings);
        Charter charter = new Charter(
                site,
                cms != null && !cms.equalsIgnoreCase("auto") ? cms : askCms(prompter, site, listed, warnings),
                authProvider != null
                        ? authProvider
                        : prompter.ask("Login provider (form, doccheck or any name)", "none")
                                .orElse(null),
                consent != null
                        ? consent
                        : prompter.ask("Cookie banner (its vendor, or its accept button's selector)", "auto")
                                .orElse(null),
                pages != null ? listed : askPages(prompter, site));
        ProjectCreator.create(project, charter);
        return project;
    }

    private static Optional<Project> folderFrom(String typed, Consumer<String> warnings) {
        try {
            String expanded = typed.startsWith("~/") ? System.getProperty("user.home") + typed.substring(1) : typed;
            return typed.isEmpty() ? Optional.empty() : Optional.of(vacant(Path.of(expanded), warnings));
        } catch (InvalidPathException e) {
            throw SiteliftException.badInput("\"" + typed + "\" cannot name a folder. Choose another name.", e);
        }
    }

    private static Project vacant(Path root, Consumer<String> warnings) {
        Project project = Project.at(root, warnings);
        ProjectCreator.requireVacant(project);
        return project;
    }

    private static String askCms(Prompter prompter, String site, List<ListedPage> listed, Consumer<String> warnings) {
        // A saved site often has no page at its root.
        String first = listed.stream()
                .map(ListedPage::url)
                .filter(page -> page.startsWith(Url.of(site).root() + "/"))
                .findFirst()
                .orElse(site);
        String found = CmsProbe.recognise(first, warnings).orElse("unknown");
        String known = CmsProfiles.shipped().all().stream()
                .filter(profile -> profile.kind() == CmsProfile.Kind.CMS)
                .map(CmsProfile::id)
                .sorted()
                .collect(Collectors.joining(", "));
        prompter.say("Known CMSs: " + known);
        return prompter.ask("CMS", found).orElse(found);
    }

    private static List<ListedPage> askPages(Prompter prompter, String site) {
        prompter.say(
                "First pages, as URLs or paths. An empty line ends the list; with none, the site's URL is the first.");
        List<String> pages = new ArrayList<>();
        while (true) {
            List<String> more =
                    prompter.ask("Page", "", typed -> pagesIn(typed, site)).orElse(List.of());
            if (more.isEmpty()) {
                return ListedPage.merged(pages.stream().map(ListedPage::at).toList());
            }
            pages.addAll(more);
        }
    }

    private static List<String> pagesIn(String typed, String site) {
        return Arrays.stream(typed.split(",?\\s+|,(?=/|https?:)"))
                .filter(page -> !page.isEmpty())
                .map(page -> SiteAddress.page(page, site))
                .toList();
    }
}
