package io.sitelift.internal.discover;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** A folder's files that no link has led to. They wait until all linked pages have been visited. */
final class Unlinked {
    private final Set<String> files = new HashSet<>();
    private final Deque<PageAddress> waiting = new ArrayDeque<>();
    private boolean reached;

    void add(PageAddress file) {
        if (files.add(file.key())) {
            waiting.add(file);
        }
    }

    /** A link that a script made may lead to one after all. It counts if it comes from a linked page. */
    void noteLinkTo(PageAddress address) {
        if (!reached) {
            files.remove(address.key());
        }
    }

    boolean contains(PageAddress address) {
        return files.contains(address.key());
    }

    Optional<PageAddress> next() {
        reached |= !waiting.isEmpty();
        return Optional.ofNullable(waiting.poll());
    }

    Collection<PageAddress> waiting() {
        return waiting;
    }
}
