package io.sitelift.internal.loss;

import java.util.Set;

/** Why something is not in a document, and what a person can do about it. */
enum Reason {
    RULE("rule", "Dropped by %s. To keep it, narrow or remove the rule."),
    EXCLUSION(
            "exclusion",
            "Dropped by the exclusion %s. To keep it, narrow or remove the exclusion, and analyse the page again."),
    FRAMESET(
            "frameset",
            "The page is a frameset, and its content is in its frames. Add their addresses to the project as pages."),
    SCRIPT_LINK("not-carried", "It ran a script, and is now plain text. Give it a link."),
    NO_FILE(
            "not-carried",
            "It has no file or address that a document can hold. Add it by hand, or build a block for it."),
    POP_UP("hidden-text", "It is in a pop-up. If it matters, write it as a document under /modals/, or into the page."),
    HIDDEN(
            "hidden-text",
            "It floats over the page, or is hidden with nothing known to open it. If it matters, add it by hand."),
    FORM_MESSAGE(
            "form",
            "It is a message that a form showed once it was sent. Put it on a page, and name that in a row of the type confirmation in the form's sheet."),
    FLOATING("floating", "It floats over the page, as a chat button does. Add it by hand, or build a block for it."),
    CONTROL(
            "control",
            "It worked a slider or a panel, and the block brings controls of its own. Check that they suffice."),
    FORM(
            "form",
            "It belongs to a field, and found no place in a form's sheet. Map the component to the form block, or add it by hand."),
    CHROME(
            "nav",
            "It was taken for part of the %s, and the document that the page shows there lacks it. Add it there, or correct the detection with a rule."),
    BACKGROUND(
            "background",
            "It lay behind a section, whose Section Metadata names it as background. Nothing shows that yet: add code that reads data-background."),
    STYLING("background", "It lay behind words, where the document has no place for it. Add it to the site's styles."),
    /** The note on the download has the cause. */
    MISSING_PICTURE("missing-picture", ""),
    UNPLACED("lost", "The document has no place for it. Add it by hand, or correct the component with a rule.");

    private final String code;
    private final String advice;

    Reason(String code, String advice) {
        this.code = code;
        this.advice = advice;
    }

    String code() {
        return code;
    }

    String advice(String detail) {
        return advice.replace("%s", detail);
    }

    /** Whether it applies to what a visitor does not see at first. */
    boolean hidden() {
        return Set.of(POP_UP, HIDDEN, FORM_MESSAGE).contains(this);
    }

    /** Whether it is gone even if the document has the same words or address from somewhere else. */
    boolean certain() {
        return Set.of(RULE, EXCLUSION, FRAMESET, SCRIPT_LINK, NO_FILE).contains(this);
    }
}
