package io.sitelift.internal.port.verify;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/** An item of the checklist. {@code details} says what was seen, or why nothing could be. */
public record Check(String id, String title, State state, List<String> details) {
    /** How an item stands. */
    public enum State {
        PASSED,
        FAILED,
        OPEN;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What is checked. */
    enum Item {
        IMPORTS("Imports resolve"),
        VARIABLES("Custom properties resolve"),
        VARIANTS("Each variant renders at 375 and 1200 px"),
        AUTO_BLOCKING("Auto-blocking fires"),
        CONSOLE("The console is clean"),
        SURROUNDINGS("Content around the block is unchanged"),
        ACCESSIBILITY("Accessibility is no worse"),
        LOAD_COST("Load cost is no worse");

        private final String title;

        Item(String title) {
            this.title = title;
        }

        Check is(State state, List<String> details) {
            String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
            return new Check(id, title, state, details.stream().distinct().toList());
        }

        Check open(String reason) {
            return is(State.OPEN, List.of(reason));
        }

        /** Failed if there are faults, or else open if there are doubts. */
        Check judge(List<String> faults, List<String> doubts, String success) {
            if (!faults.isEmpty()) {
                return is(State.FAILED, faults);
            }
            return doubts.isEmpty() ? is(State.PASSED, List.of(success)) : is(State.OPEN, doubts);
        }
    }
}
