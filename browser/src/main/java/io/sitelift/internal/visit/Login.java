package io.sitelift.internal.visit;

import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.config.Authentication;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.project.Project;
import io.sitelift.internal.url.Url;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The run's login, which all workers share: made once, and again when it has expired. */
final class Login {
    private static final Set<String> BY_HAND = Set.of("sso", "manual");
    /** Pages that this account may never see must not cause one login each. */
    private static final int MOST_RENEWALS_IN_VAIN = 2;

    private final Project project;
    private final SiteConfig config;
    private final VisitOptions options;
    private final SavedLogin saved;
    private final @Nullable FormLogin form;
    private Session session;
    private boolean due;
    private int renewalsInVain;
    private @Nullable PageFailure failure;

    Login(Project project, SiteConfig config, VisitOptions options, Secrets secrets) {
        this.project = project;
        this.config = config;
        this.options = options;
        Authentication authentication = config.authentication();
        saved = new SavedLogin(project);
        session = saved.read().map(state -> new Session(1, state)).orElse(Session.NONE);
        boolean byHand = BY_HAND.contains(Fields.text(authentication.provider()).toLowerCase(Locale.ROOT))
                || (authentication.passwordSelector() == null && (options.headed() || session.state() != null));
        form = options.auth() && !byHand ? new FormLogin(config, secrets) : null;
        due = options.auth() && (form != null || session.state() == null);
    }

    /** Logs in with this browser if that is due. A refused login is not tried again, lest it lock the account. */
    synchronized Session current(Chromium chromium, SiteAccess access) {
        if (due) {
            due = false;
            try {
                session =
                        new Session(session.number() + 1, form == null ? byHand(access) : form.logIn(chromium, access));
            } catch (PageFailure refused) {
                failure = refused;
            } catch (SiteliftException endsTheCommand) {
                failure = new PageFailure(FailureCode.LOGIN_FAILED, String.valueOf(endsTheCommand.getMessage()));
                throw endsTheCommand;
            }
        }
        if (failure != null) {
            throw new PageFailure(FailureCode.LOGIN_FAILED, access.forRecord(failure.message()));
        }
        return session;
    }

    /** Says whether a newer login is to be had than the one that a page has just refused. */
    synchronized boolean expire(Session used) {
        if (due || !used.equals(session)) {
            return true;
        }
        due = options.auth() && (form != null || options.headed()) && renewalsInVain++ < MOST_RENEWALS_IN_VAIN;
        return due;
    }

    /** Fails unless the tab shows the page that was asked for, and not a login in its place. */
    void refuseLoginPage(OpenPage page, String url, PageFacts facts) {
        if (LoginPage.standsIn(page.tab(), config.authentication(), url, facts)) {
            throw new PageFailure(
                    FailureCode.LOGIN_REQUIRED,
                    "The site shows a login (" + Url.of(facts.url()).withoutQuery() + ") in place of the page. "
                            + cure());
        }
        if (EndedSession.standsIn(page, config.authentication(), url, facts)) {
            throw new PageFailure(
                    FailureCode.LOGIN_REQUIRED,
                    "In place of the page, the site says that the session has ended or that a login is needed. "
                            + cure());
        }
    }

    /** A page was had, so the login works. */
    synchronized void noteSuccess() {
        renewalsInVain = 0;
    }

    private synchronized String cure() {
        if (form != null) {
            return "It does so even after logging in: check that the account may see this page.";
        }
        return session.state() == null
                ? "Describe the form under authentication in site-config.json and add --auth; for single sign-on, use --auth --headed."
                : "The saved login has expired: log in again with --auth --headed.";
    }

    private String byHand(SiteAccess access) {
        try (Chromium visible = Chromium.launch(access.recipe().settings().visible(), null)) {
            project.warn("Log in in the browser window that has opened. If it stays open afterwards, close it.");
            String state = new LoginByHand(config, access).await(visible);
            saved.write(state);
            return state;
        }
    }

    /** One login's cookies and storage. The number tells a renewed login from the one before. */
    record Session(int number, @Nullable String state) {
        static final Session NONE = new Session(0, null);

        @Override
        public String toString() {
            return "Session[hidden]";
        }
    }
}
