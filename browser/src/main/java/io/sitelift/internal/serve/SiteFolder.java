package io.sitelift.internal.serve;

import io.sitelift.internal.error.SiteliftException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A folder of HTML that stands for a site. */
public final class SiteFolder {
    private static final Pattern NOT_THE_SITE = Pattern.compile("\\..*|node_modules|1-site-inventory|2-eds-mapping");
    /** As many as one sitemap may list. */
    private static final int MOST_PAGES = 50_000;

    private SiteFolder() {}

    /** The path of each page as in an address, the home page first, then the shallowest. */
    public static List<String> pages(Path folder) {
        return List.copyOf(files(folder).keySet());
    }

    /** The file of each of the {@link #pages}, in their order. */
    public static Map<String, Path> files(Path folder) {
        Map<String, Path> pages = new TreeMap<>(Comparator.<String>comparingInt(path -> path.split("/").length)
                .thenComparing(Comparator.naturalOrder()));
        try {
            Path root = folder.toRealPath();
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes) {
                    boolean foreign = !below.equals(root)
                            && NOT_THE_SITE
                                    .matcher(String.valueOf(below.getFileName()))
                                    .matches();
                    return foreign ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.(s?html?|xhtml)")) {
                        pages.put(address(root, file), file);
                    }
                    return pages.size() < MOST_PAGES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
                }
            });
        } catch (IOException e) {
            throw SiteliftException.cannotRead(folder, e);
        }
        return pages;
    }

    private static String address(Path root, Path file) {
        String path = URI.create(file.toUri().toASCIIString())
                .getRawPath()
                .substring(URI.create(root.toUri().toASCIIString()).getRawPath().length());
        return ("/" + path).replaceFirst("/index\\.html?$", "/");
    }
}
