# Sourced by the run scripts. Usage: launch MODULE ARGUMENT...
# Starts a module's jar, and first builds it if it is missing or older than a source.
launch() {
  local module=$1
  local jar=$root/$module/target/xmlsetup-$module.jar stamp=$root/$module/target/run.stamp log
  shift

  # The stamp is set only after a whole build, so a jar from an interrupted one is not trusted.
  if [ ! -f "$jar" ] || [ ! -f "$stamp" ] ||
    [ -n "$(find "$root/pom.xml" "$root"/{annotations,runtime,processor,cli,"$module"}/{pom.xml,src/main} -newer "$stamp" -print -quit)" ]; then
    echo "Building $jar. The first time, that takes a minute or two." >&2
    rm -f "$stamp"
    if ! log=$(mvn -B -q -f "$root/pom.xml" -pl "$module" -am -Dmaven.test.skip=true package 2>&1 </dev/null); then
      echo "$log" >&2
      exit 3
    fi
    touch "$stamp"
  fi

  source "$root/cli/src/main/sh/start-java.sh"
  start_java "$jar" "$@"
}
