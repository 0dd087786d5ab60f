package io.sitelift.internal.cluster;

import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.AtomicFiles;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A project on any of Hadoop's file systems. Files are named from its root, with slashes. */
final class Store {
    private final FileSystem files;
    private final Path root;

    Store(String address, Configuration hadoop) {
        try {
            FileSystem named = new Path(address).getFileSystem(hadoop);
            // Else a local folder would get a checksum file beside each file, which an edit would make wrong.
            files = named instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : named;
            root = files.makeQualified(new Path(address));
        } catch (IOException | RuntimeException e) {
            throw failed("open", address, e);
        }
    }

    String address() {
        return root.toString();
    }

    /** Every file below a folder, which need not exist. */
    List<String> list(String folder) {
        List<String> names = new ArrayList<>();
        try {
            for (FileStatus entry : files.listStatus(path(folder))) {
                String name = folder + "/" + entry.getPath().getName();
                names.addAll(entry.isDirectory() ? list(name) : List.of(name));
            }
            return names;
        } catch (FileNotFoundException none) {
            return List.of();
        } catch (IOException e) {
            throw failed("list", path(folder), e);
        }
    }

    Optional<byte[]> read(String name) {
        try (InputStream in = files.open(path(name))) {
            return Optional.of(in.readAllBytes());
        } catch (FileNotFoundException none) {
            return Optional.empty();
        } catch (IOException e) {
            throw failed("read", path(name), e);
        }
    }

    /** The file is never seen in part. The next attempt writes over what a killed one left. */
    void write(String name, byte[] content) {
        Path file = path(name);
        Path partial = new Path(file.getParent(), "." + file.getName() + AtomicFiles.PARTIAL);
        try {
            try (OutputStream out = files.create(partial, true)) {
                out.write(content);
            }
            if (!moveOntoNothing(partial, file)) {
                files.delete(file, false);
                if (!files.rename(partial, file)) {
                    throw new IOException("it could not be moved into place");
                }
            }
        } catch (IOException e) {
            throw failed("write", file, e);
        }
    }

    void delete(String name) {
        try {
            files.delete(path(name), false);
        } catch (IOException e) {
            throw failed("delete", path(name), e);
        }
    }

    /** Where the target exists, a local folder replaces it, HDFS says no, and S3 throws. */
    private boolean moveOntoNothing(Path from, Path to) throws IOException {
        try {
            return files.rename(from, to);
        } catch (FileAlreadyExistsException exists) {
            return false;
        }
    }

    private Path path(String name) {
        return new Path(root, new Path(null, null, name));
    }

    private static SiteliftException failed(String verb, Object place, Exception cause) {
        return SiteliftException.badInput(
                "Cannot " + verb + " " + place + ": " + cause.getMessage()
                        + ". Check the address, and that the driver and every executor may write there.",
                cause);
    }
}
