package io.sitelift.internal.port.style;

import io.sitelift.internal.port.code.Code;
import io.sitelift.internal.port.code.Conventions;
import io.sitelift.internal.port.code.EdsProject;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The classes that the source's runtime gives one name and the target's another. */
public record ClassRenames(List<Rename> renames) {
    /** One class. */
    public record Rename(String from, String to) {
        /** Within a selector or a string. */
        public List<Code.Edit> edits(Code code, int start, int end) {
            return word(from)
                    .matcher(code.text())
                    .region(start, end)
                    .results()
                    .map(found -> new Code.Edit(found.start(), found.end(), to))
                    .toList();
        }
    }

    public static ClassRenames between(EdsProject source, EdsProject target) {
        List<Rename> renames = new ArrayList<>();
        for (List<String> synonyms : Conventions.SHIPPED.classSynonyms()) {
            for (String from : synonyms) {
                if (gives(source, from) && !gives(target, from)) {
                    synonyms.stream()
                            .filter(to -> gives(target, to))
                            .limit(1)
                            .forEach(to -> renames.add(new Rename(from, to)));
                }
            }
        }
        return new ClassRenames(renames);
    }

    /** A selector that only looks for the class does not count: the boilerplate still has such. */
    private static boolean gives(EdsProject project, String name) {
        return Stream.concat(project.files().core().stream(), Stream.of(Conventions.ENTRY))
                .flatMap(path -> project.script(path).literals().stream())
                .anyMatch(literal -> List.of(literal.text().split(" ")).contains(name));
    }

    private static Pattern word(String name) {
        return Pattern.compile("(?<![\\w-])" + Pattern.quote(name) + "(?![\\w-])");
    }
}
