# What the launchers of the package and of a checkout share. It sets $java and $options.
# shellcheck shell=bash

missing() {
  echo "sitelift: $1" >&2
  exit 3
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null ||
  missing "$java was not found. Sitelift needs Java 17 or newer. On Debian: sudo apt-get install default-jdk"

# Java 17 decodes file names and arguments by the locale, whatever its flags say.
if [[ $(locale charmap 2>/dev/null) != UTF-8 ]]; then
  [[ $OSTYPE == darwin* ]] && export LC_ALL=en_US.UTF-8 || export LC_ALL=C.UTF-8
fi

options=("@${BASH_SOURCE[0]%/*}/java.options")

# Huge pages make fresh memory cheap for pictures.
huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
if [[ -r $huge_pages && $(<$huge_pages) == *'[madvise]'* ]]; then options+=(-XX:+UseTransparentHugePages); fi

# Java cannot tell whether standard error, where the progress bar goes, is a terminal.
if [[ -t 2 ]]; then options+=(-Dsitelift.terminal=true); fi
