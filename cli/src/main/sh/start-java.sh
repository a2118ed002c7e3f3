# Sourced by the start scripts. Usage: start_java JAR ARGUMENT...
# Runs a jar of the command line, with the JVM flags that suit the size of its work.
start_java() {
  local jar=$1 java=${JAVA_HOME:+$JAVA_HOME/bin/}java flags=() archive
  shift
  if ! user_tunes_jvm; then
    # The JVM would report an archive that it cannot use on standard output, inside the document.
    flags=(-Xlog:disable)
    if archive=$(class_archive "$java" "$jar"); then
      flags+=("-XX:SharedArchiveFile=$archive" -Xshare:auto)
    fi
    if input_is_small "$@"; then
      flags+=(-XX:TieredStopAtLevel=1)
    else
      # Optimize the code that runs for each node, in small pieces, but not what runs once for a file.
      flags+=(-XX:MaxInlineLevel=9 -XX:InlineSmallCode=1000 -XX:LoopUnrollLimit=0 -XX:Tier3DelayOn=1000
        -XX:Tier4InvocationThreshold=100000 -XX:Tier4BackEdgeThreshold=3000000
        -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=400000)
    fi
    # This collector adds the least to each write of a reference. A small young generation leaves
    # nearly all the heap to a large document. It grows only if collecting takes 2% of the time,
    # because fresh pages cost more than that.
    flags+=(-XX:+UseParallelGC -XX:NewRatio=15 -XX:GCTimeRatio=49)
    if has_huge_pages; then
      flags+=(-XX:+UseTransparentHugePages)
    fi
  fi
  # shellcheck disable=SC2086
  exec "$java" ${flags[@]+"${flags[@]}"} ${JAVA_OPTS:-} -jar "$jar" "$@"
}

# Options for the collector, its pages, the compilers, archives or the JVM's log could clash with
# ours, and a file of options may hold any of them.
user_tunes_jvm() {
  case " ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *GC* | *-Xmn* | *New* | *Aggressive* | *Pages*) return 0 ;;
    *Tier* | *Compil* | *JVMCI* | *-Xshare* | *Shared* | *Archive* | *AOT*) return 0 ;;
    *-Xlog* | *-verbose* | *" @"* | *Flags=* | *OptionsFile*) return 0 ;;
    *) return 1 ;;
  esac
}

# Whether Linux offers large pages, which spare a fresh heap most of its page faults. Elsewhere the
# JVM would refuse the flag, or warn of it.
has_huge_pages() {
  local modes
  read -r modes </sys/kernel/mm/transparent_hugepage/enabled && [[ $modes != *'[never]'* ]]
} 2>/dev/null

# Whether the run will be over before the optimizing compiler has paid for itself. That is so up to
# about 1.5 GB of XML. The size of a pipe is unknown, so it counts as large.
input_is_small() {
  local inputs=() previous='' argument
  for argument in "$@"; do
    case $previous in
      --out | --style | --allow | --catalog | --report | --classpath | --class-path | -cp) ;;
      *)
        [ "$argument" != - ] && [ ! -p "$argument" ] || return 1
        [[ $argument == /* ]] || argument=./$argument
        [ ! -e "$argument" ] || inputs+=("$argument")
        ;;
    esac
    previous=$argument
  done
  [ ${#inputs[@]} -gt 0 ] || return 1
  { find -L "${inputs[@]}" -type f -exec du -kL {} + || true; } 2>/dev/null |
    awk '{ kibibytes += /\.(gz|bz2|xz)$/ ? 10 * $1 : $1 } kibibytes > 1500000 { exit 1 }' 2>/dev/null
}

# Prints the path of an archive of the classes that a run loads, or fails if there is none.
# The second run makes it, so that a machine that runs only once does not wait for it.
class_archive() {
  local java jar=$2 cache=${XDG_CACHE_HOME:-${HOME:-.}/.cache} pair state
  java=$(command -v "$1") || return 1
  # The JVM reads a colon as the start of a second archive.
  [[ $cache == /* && $cache != *:* ]] || return 1
  cache=$cache/xmlsetup/v1/archives
  # shellcheck disable=SC2012
  pair=$(cksum <<<"$java $jar") && state=$(LC_ALL=C TZ=UTC ls -lLi "$java" "$jar" | cksum) || return 1
  pair=$cache/${pair%% *}
  state=$pair-${state%% *}
  if [ "$jar" -nt "$state" ]; then
    rm -rf "$pair"-* && mkdir -p "$state"
    find "$cache" -mindepth 1 -maxdepth 1 -mtime +30 -exec rm -rf {} +
  elif [ ! -e "$state/tried" ] && mkdir "$state/tried"; then
    # Only one of several runs gets here, and a failure is not repeated. An archive appears whole.
    "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$state/classes" -jar "$jar" rehearse &&
      "$java" -Xshare:dump "-XX:SharedClassListFile=$state/classes" "-XX:SharedArchiveFile=$state/part" -cp "$jar" &&
      mv -f "$state/part" "$state/classes.jsa"
  fi </dev/null >/dev/null
  [ -r "$state/classes.jsa" ] && echo "$state/classes.jsa"
} 2>/dev/null
