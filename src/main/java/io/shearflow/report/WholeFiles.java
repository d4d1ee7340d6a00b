package io.shearflow.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** Writes files whole or not at all. */
public final class WholeFiles {
  private static final int MOST_LINKS = 40;

  private WholeFiles() {}

  /**
   * Every file is written to the disk under a temporary name first, and only then are they all
   * moved into place. A pipe or a device cannot be replaced, and is written to.
   */
  public static void write(Map<Path, byte[]> files) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        if (Files.exists(file.getKey()) && !Files.isRegularFile(file.getKey())) {
          Files.write(file.getKey(), file.getValue(), StandardOpenOption.WRITE);
          continue;
        }
        Path target = followed(file.getKey());
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) Files.createDirectories(folder);
        Path draft =
            folder.resolve(".shearflow-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        drafts.put(draft, target);
        try (OutputStream out =
            Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC)) {
          if (Files.exists(target)) copyAccess(target, draft);
          out.write(file.getValue());
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : drafts.keySet()) Files.deleteIfExists(draft);
    }
  }

  /** Where a chain of symbolic links ends, whether or not a file is there yet. */
  private static Path followed(Path target) throws IOException {
    Path path = target.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(target.toString(), null, "its links lead round in a circle");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private static void copyAccess(Path old, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null) return;
    PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
    if (!view.readAttributes().permissions().equals(wanted.permissions())) {
      view.setPermissions(wanted.permissions());
    }
    try {
      view.setGroup(wanted.group());
      view.setOwner(wanted.owner());
    } catch (FileSystemException notAllowed) {
      // Only some users may give a file away; for the rest it becomes their own.
    }
  }

  /** Why a file could not be written, in a few words. */
  public static String reason(IOException failure) {
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason != null
        ? reason
        : failure instanceof AccessDeniedException ? "no permission" : "its folder cannot be made";
  }
}
