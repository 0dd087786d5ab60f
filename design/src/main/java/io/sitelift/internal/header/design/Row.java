package io.sitelift.internal.header.design;

import java.util.List;

/** A visual row of the header. Rows count from 1, and their groups run from the start of the line. */
public record Row(int number, Band band, List<ItemGroup> groups) {
    public String selector() {
        return ".nav-row-" + number;
    }

    public boolean has(Role role) {
        return groups.stream().anyMatch(group -> group.role() == role);
    }

    /** What a person would call it. */
    public String kind() {
        if (has(Role.SECTIONS)) {
            return has(Role.BRAND) ? "brand and main menu" : "main menu";
        }
        return has(Role.BRAND) ? "brand" : has(Role.NOTICE) ? "notice bar" : "utility links";
    }
}
