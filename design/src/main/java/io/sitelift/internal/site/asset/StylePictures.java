package io.sitelift.internal.site.asset;

import io.sitelift.internal.asset.ImageKinds;
import io.sitelift.internal.document.Image;
import io.sitelift.internal.files.AtomicFiles;
import io.sitelift.internal.media.Downloads;
import io.sitelift.internal.media.PictureStore;
import io.sitelift.internal.model.Warning;
import io.sitelift.internal.page.PageTree;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The pictures that only styles name, such as a bullet or a pattern, and the favicon. They are code, and no editor's content. */
public final class StylePictures {
    private static final int LARGEST_FAVICON_BYTES = 16_000;
    private static final int FAVICON_PX = 48;

    private final PictureStore pictures;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    public StylePictures(PictureStore pictures) {
        this.pictures = pictures;
    }

    /** The address of the repository's copy. */
    public Optional<String> copy(String address) {
        PictureStore.Outcome outcome = pictures.fetch(address);
        Optional.ofNullable(outcome.note()).ifPresent(warnings::add);
        return Optional.ofNullable(outcome.stored()).map(stored -> {
            files.put("styles/pictures/" + stored.name(), AtomicFiles.read(stored.file()));
            return "/styles/pictures/" + stored.name();
        });
    }

    /** Where a page says that its icon is, and where browsers look for it. */
    public static List<String> faviconsOf(PageTree tree) {
        Stream<String> named =
                tree.select("link[rel~=(?i)(^|\\s)icon][href]").stream().map(link -> link.attribute("href"));
        return Stream.concat(named, Stream.of("/favicon.ico"))
                .map(tree::resolve)
                .toList();
    }

    public void addFavicon(List<String> addresses, Downloads downloads) {
        for (String address : addresses) {
            Optional<byte[]> icon = iconFile(address, downloads);
            if (icon.isPresent()) {
                files.put("favicon.ico", icon.get());
                return;
            }
        }
        warnings.add(new Warning(
                "favicon", "The old site's favicon could not be had. Replace favicon.ico in the repository."));
    }

    public Map<String, byte[]> files() {
        return files;
    }

    public Set<Warning> warnings() {
        return warnings;
    }

    private Optional<byte[]> iconFile(String address, Downloads downloads) {
        try {
            byte[] bytes = AtomicFiles.read(downloads.of(address, 2));
            boolean ico = bytes.length > 4 && ByteBuffer.wrap(bytes).getInt() == 0x100;
            if (ico && bytes.length <= LARGEST_FAVICON_BYTES) {
                return Optional.of(bytes);
            }
        } catch (Downloads.Unavailable gone) {
            return Optional.empty();
        }
        return Optional.ofNullable(pictures.fetch(address).stored())
                .map(any -> pictures.forWord(address))
                .map(image -> image.height() > FAVICON_PX
                        ? ImageKinds.shrunk(image, FAVICON_PX).orElse(image)
                        : image)
                .filter(image -> image.extension().equals("png") && image.bytes().length < LARGEST_FAVICON_BYTES)
                .map(StylePictures::asIco);
    }

    /** An icon file may hold a PNG as it is. */
    private static byte[] asIco(Image png) {
        int headerBytes = 22;
        ByteBuffer ico = ByteBuffer.allocate(headerBytes + png.bytes().length).order(ByteOrder.LITTLE_ENDIAN);
        ico.putShort((short) 0).putShort((short) 1).putShort((short) 1);
        ico.put((byte) png.width())
                .put((byte) png.height())
                .putShort((short) 0)
                .putShort((short) 1)
                .putShort((short) 32);
        return ico.putInt(png.bytes().length)
                .putInt(headerBytes)
                .put(png.bytes())
                .array();
    }
}
