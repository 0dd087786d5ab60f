package io.sitelift.internal.port.link;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/**
 * One thing that the block's code imports or loads, directly or through another file.
 *
 * @param file the importing file in the source
 * @param module the imported file in the source, or its address
 * @param name the export; empty for a whole file
 * @param provider the file that has it in the target; empty if none does
 */
public record Dependency(
        String file,
        int line,
        String module,
        String name,
        boolean dynamic,
        Kind kind,
        Outcome outcome,
        String provider,
        String note) {

    /** Whose code it is. */
    public enum Kind {
        OWN_FILE,
        EDS_CORE,
        PROJECT_HELPER,
        OTHER_BLOCK,
        OUTSIDE_LIBRARY;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What becomes of it. */
    public enum Outcome {
        /** The target has the same code. */
        IN_TARGET,
        /** The target's is used, though its code is not the source's. */
        DIFFERS,
        BROUGHT,
        /** It stays on another host. */
        REMOTE,
        /** Its address is only known when the code runs. */
        COMPUTED,
        MISSING;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The export, or else the module. */
    public String label() {
        return name.isEmpty() ? module : name + " from " + module;
    }

    /** Whether it is neither the block's own nor something that the target has. */
    @JsonIgnore
    public boolean isForeign() {
        return kind != Kind.OWN_FILE && outcome != Outcome.IN_TARGET && outcome != Outcome.DIFFERS;
    }

    Dependency providedBy(String path) {
        return new Dependency(file, line, module, name, dynamic, kind, outcome, path, note);
    }
}
