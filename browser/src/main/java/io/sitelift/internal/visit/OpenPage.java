package io.sitelift.internal.visit;

import com.fasterxml.jackson.databind.JsonNode;
import io.sitelift.internal.browser.Answer;
import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Scripts;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.browser.World;
import io.sitelift.internal.files.Json;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.url.Url;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A page in a tab, with Sitelift's scripts loaded beside it. */
public final class OpenPage {
    private static final String SCRIPT = Scripts.bundle(OpenPage.class, "dom.js", "links.js", "facts.js", "settle.js");

    private final Tab tab;
    private final SiteAccess access;
    private final Settling settling;
    private final Map<WarningCode, Warning> warnings = new EnumMap<>(WarningCode.class);
    private @Nullable World world;
    private int document;
    private boolean clicked;
    private String clickedAt = "";

    OpenPage(Tab tab, SiteAccess access, Instant deadline) {
        this.tab = tab;
        this.access = access;
        settling = new Settling(this, deadline);
    }

    public Tab tab() {
        return tab;
    }

    public World world() {
        return Objects.requireNonNull(world);
    }

    /** Waits for what the page is loading, and lets what it has put off for the next few seconds happen now. */
    public void settle() {
        settling.settle();
    }

    /** Waits only for what the page is loading. */
    public void awaitRequests() {
        settling.awaitRequests();
    }

    /** Fails for a page that shows nothing, as one does whose script never got beyond its spinner. */
    public void requireContent() {
        if (world().call(PageFacts.class, "facts", List.of()).blank()) {
            throw Faults.emptyPage();
        }
    }

    /** True once for each attempt, so that a banner whose button reloads the page is not clicked for ever. */
    public boolean mayClick() {
        boolean first = !clicked;
        clicked = true;
        clickedAt = first ? tab.url() : clickedAt;
        return first;
    }

    public void warn(WarningCode code, String message) {
        warnings.putIfAbsent(code, new Warning(code.id(), access.forRecord(message)));
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings.values());
    }

    /** See {@link SiteAccess#forRecord}. */
    public String forRecord(String text) {
        return access.forRecord(text);
    }

    /** A function's result, with secrets hidden and a local folder's pages under their lasting address. */
    public <T> T callForRecord(Class<T> result, String function, Object... arguments) {
        String json =
                forRecord(world().call(JsonNode.class, function, arguments).toString());
        return Json.bind(Json.parse(json.getBytes(StandardCharsets.UTF_8), function), result, function);
    }

    void enter() {
        warnings.clear();
        document = tab.traffic().documents();
        world = tab.devTools().isolate(SCRIPT);
    }

    /** Whether a click has led to another page. It says so once. */
    boolean strayed() {
        boolean strayed = !clickedAt.isEmpty() && !Url.of(clickedAt).isAtPlaceOf(tab.url());
        clickedAt = "";
        return strayed;
    }

    void requireSameDocument() {
        if (tab.traffic().documents() != document) {
            throw BrowserException.navigated();
        }
    }

    Answer answer() {
        String fault = tab.traffic().documentFault();
        Optional<Answer> answer = tab.traffic().document();
        if (!fault.isEmpty() && answer.filter(given -> given.status() >= 400).isEmpty()) {
            throw Faults.ofNetwork(fault);
        }
        return answer.orElseThrow(() -> Faults.notHtml("no content"));
    }

    String contentType() {
        return world().call(Settling.State.class, "state").contentType();
    }

    void awaitMarkup() {
        settling.awaitMarkup();
    }

    public boolean hasTime() {
        return settling.hasTime();
    }

    PageFacts facts() {
        checkSize();
        return world().call(PageFacts.class, "facts", Challenges.selectors(), refreshHeader());
    }

    void checkSize() {
        PageLimits.check(world().call(PageLimits.Size.class, "size"));
    }

    PageLinks links() {
        return world().call(PageLinks.class, "links", refreshHeader());
    }

    private String refreshHeader() {
        return answer().header("refresh");
    }
}
