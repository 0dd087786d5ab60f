package io.sitelift.internal.browser;

import java.util.List;
import java.util.stream.Stream;

/** The other programs that Sitelift runs, and how each is installed. */
public enum Tool {
    BROWSER("chromium", "--cask google-chrome", "Google.Chrome"),
    NODE("nodejs npm", "node", "OpenJS.NodeJS.LTS"),
    TESSERACT("tesseract-ocr", "tesseract", "UB-Mannheim.TesseractOCR"),
    GIT("git", "git", "Git.Git");

    public static final int OLDEST_NODE = 20;

    private final String debian;
    private final String homebrew;
    private final String winget;

    Tool(String debian, String homebrew, String winget) {
        this.debian = debian;
        this.homebrew = homebrew;
        this.winget = winget;
    }

    /** Whether a version such as 20.11.1 is one of Node's that will do. */
    public static boolean isRecentNode(String version) {
        return Integer.parseInt(version.substring(0, version.indexOf('.'))) >= OLDEST_NODE;
    }

    /** The apt-get command that installs Debian's packages for it, and any {@code more}, without a question. */
    public List<String> aptInstall(String aptGet, String... more) {
        return Stream.of(
                        List.of(
                                aptGet,
                                "install",
                                "-y",
                                "-qq",
                                "--no-install-recommends",
                                "-o",
                                "DPkg::Lock::Timeout=300"),
                        List.of(debian.split(" ", -1)),
                        List.of(more))
                .flatMap(List::stream)
                .toList();
    }

    /** The one command that installs it on this machine. */
    public String cure(Machine machine) {
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return "brew install " + homebrew;
        }
        if (system.startsWith("Windows")) {
            return "winget install " + winget;
        }
        String sudo = machine.root() ? "" : "sudo ";
        if (!machine.debian() && machine.onPath("dnf").isPresent()) {
            return sudo + "dnf install -y " + debian.replace("-ocr", "");
        }
        // The Node of Debian 12 and Ubuntu 24.04 is too old.
        if (this == NODE) {
            return "install the LTS release from https://nodejs.org/";
        }
        return this == BROWSER && !machine.debian()
                ? sudo + "snap install chromium"
                : sudo + "apt-get update && " + sudo + "apt-get install -y " + debian;
    }
}
